import java.lang.reflect.Executable;

/** One call in a sequence. A subject may change its arguments before it runs, or skip it. */
final class Step {
  final Play play;
  final Inputs in;
  /** The type through which the member is called. */
  final Class<?> owner;
  final String signature;
  final Executable member;
  final Class<?>[] types;
  /** Null for a constructor or a static method. */
  final Object receiver;
  /** Values, arrays, Recipes, what Play.lambda and Play.fixture give, and objects that earlier steps returned. */
  final Object[] args;
  /** What the call returned, for `Sequences.after`. */
  Object result;
  /** Whether a rule or a receiver's source made the call, rather than the sequence itself. */
  boolean isAside;
  /** The receiver's place in the pool. Two places may hold one object of the JDK's, and two of javalib's. */
  Pool.Item item;
  boolean isSkipped;
  boolean hasMessage = true;
  boolean isTraced = true;
  boolean isUnordered;

  Step(Play play, Class<?> owner, String signature, Object receiver) {
    this.play = play;
    this.in = play.in;
    this.owner = owner;
    this.signature = signature;
    this.member = Members.of(owner).get(signature);
    if (member == null) throw new IllegalArgumentException(owner.getName() + " has no " + signature);
    this.types = member.getParameterTypes();
    this.receiver = receiver;
    this.args = new Object[types.length];
  }

  /** Replaces an argument, unless null was chosen for it. */
  void replace(int index, Object value) {
    if (args[index] != null) args[index] = value;
  }

  int intAt(int index) {
    return (Integer) args[index];
  }

  void skip() {
    isSkipped = true;
  }

  /** Compares only the class of what this step throws. */
  void ignoreMessage() {
    hasMessage = false;
  }

  /** Does not compare which lambdas this step calls, and with what. */
  void ignoreTrace() {
    isTraced = false;
  }

  /** Compares the result, and any object made from it, as a bag of elements. */
  void ignoreOrder() {
    isUnordered = true;
  }
}
