import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One call: a receiver and arguments, which a subject may change before it runs. Either may be a Recipe. */
final class Call {
  final String signature;
  final Class<?>[] types;
  final Inputs in;
  final Object[] args;
  Object receiver;
  private final Executable member;

  Call(String signature, Executable member, Inputs in) {
    this.signature = signature;
    this.member = member;
    this.in = in;
    this.types = member.getParameterTypes();
    this.args = new Object[types.length];
  }

  /** Chooses by type. Now and then a reference is null, and often an argument repeats an earlier value. */
  void chooseArguments() {
    for (int index = 0; index < args.length; index++) {
      Object earlier = index > 0 && types[index - 1] == types[index] ? args[index - 1] : null;
      if (earlier == null && !(receiver instanceof Recipe) && types[index].isInstance(receiver)) earlier = receiver;
      if (!types[index].isPrimitive() && in.oneIn(args.length > 1 ? 15 : 60)) continue;
      args[index] = earlier != null && in.oneIn(10) ? earlier : in.of(types[index]);
      if (types[index] == Object.class && receiver != null && in.oneIn(2)) {
        args[index] = receiver instanceof Recipe || in.oneIn(3) ? receiver : in.of(receiver.getClass());
      }
    }
  }

  /** Replaces an argument, unless null was chosen for it. */
  void replace(int index, Object value) {
    if (args[index] != null) args[index] = value;
  }

  int intAt(int index) {
    return (Integer) args[index];
  }

  /** Returns [receiver, arguments, outcome], then the state of the receiver and the arguments that can change. */
  List<Object> run() throws ReflectiveOperationException {
    List<Object> line = new ArrayList<>();
    List<Object> encodedArguments = new ArrayList<>();
    Object[] actual = new Object[args.length];
    for (int index = 0; index < args.length; index++) {
      encodedArguments.add(Encoding.of(args[index], types[index]));
      actual[index] = Recipe.build(args[index]);
    }
    line.add(Encoding.of(receiver, Object.class));
    line.add(encodedArguments);
    Object target = Recipe.build(receiver);
    line.add(outcome(target, actual));
    if (receiver instanceof Recipe) line.add(Encoding.stateOf(target));
    for (int index = 0; index < args.length; index++) {
      boolean canChange = args[index] instanceof Recipe || (args[index] != null && types[index].isArray());
      if (canChange) line.add(Encoding.stateOf(actual[index]));
    }
    return line;
  }

  private Object outcome(Object target, Object[] actual) throws ReflectiveOperationException {
    try {
      if (member instanceof Constructor<?> constructor) return Encoding.of(constructor.newInstance(actual), Object.class);
      Method method = (Method) member;
      return Encoding.of(method.invoke(target, actual), method.getReturnType());
    } catch (InvocationTargetException wrapper) {
      Throwable thrown = wrapper.getCause();
      // The JVM words this message from the JDK's own bytecode, naming its private fields.
      boolean hasMessage = !(thrown instanceof NullPointerException);
      return Map.of("throws", thrown.getClass().getName() + (hasMessage ? ": " + thrown.getMessage() : ""));
    }
  }
}
