import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A class to compare, and how to choose input for it. Patterns are regular expressions that match the start of a
 * signature such as "divide(BigDecimal,int)", "new(String)" or "MAX_VALUE".
 */
final class Subject {
  private record Rule<T>(java.util.regex.Pattern pattern, T value) {
    Rule(String pattern, T value) {
      this(java.util.regex.Pattern.compile(pattern), value);
    }

    boolean matches(String signature) {
      return pattern.matcher(signature).lookingAt();
    }
  }

  private static final Set<String> MONITOR_METHODS = Set.of("wait", "notify", "notifyAll");

  final String name;
  final Class<?> type;
  private Function<Inputs, Object> receivers;
  private java.util.regex.Pattern listed = java.util.regex.Pattern.compile("");
  private final List<Rule<Consumer<Call>>> adjustments = new ArrayList<>();
  private final List<Rule<Map.Entry<String, Object>>> notes = new ArrayList<>();
  private final List<Rule<Double>> weights = new ArrayList<>();

  Subject(Class<?> type) {
    this(type, type.getName());
  }

  /** For a class that stands in for something that Java has no class for. */
  Subject(Class<?> type, String name) {
    this.type = type;
    this.name = name;
    this.receivers = inputs -> inputs.of(type);
  }

  /** Where instance methods get their receiver, if Inputs.of does not know the class. */
  Subject receivers(Function<Inputs, Object> source) {
    receivers = source;
    return this;
  }

  /** Changes the receiver and arguments that were chosen by type. Every rule that matches runs, in order. */
  Subject on(String pattern, Consumer<Call> adjustment) {
    adjustments.add(new Rule<>(pattern, adjustment));
    return this;
  }

  /** Multiplies the number of calls. The last rule that matches counts. */
  Subject weight(String pattern, double factor) {
    weights.add(0, new Rule<>(pattern, factor));
    return this;
  }

  /** Lists just these members, for a class whose others another subject compares. */
  Subject only(String pattern) {
    listed = java.util.regex.Pattern.compile(pattern);
    return this;
  }

  /** Members that javalib lacks. The reason is printed in docs/coverage.md. */
  Subject omit(String pattern, String reason) {
    return note(pattern, "omitted", reason);
  }

  /** Members that must exist, but whose results cannot be replayed. The reason is printed in docs/coverage.md. */
  Subject uncompared(String pattern, String reason) {
    return note(pattern, "uncompared", reason);
  }

  /** Members whose finite, non-zero result may be this many doubles away from the JDK's. */
  Subject withinUlps(String pattern, int ulps) {
    return note(pattern, "ulps", ulps);
  }

  private Subject note(String pattern, String key, Object value) {
    Rule<Map.Entry<String, Object>> rule = new Rule<>(pattern, Map.entry(key, value));
    boolean used =
        executables().keySet().stream().anyMatch(rule::matches)
            || fields().stream().map(Field::getName).anyMatch(rule::matches);
    if (!used) throw new IllegalArgumentException(name + " has no member like " + pattern);
    notes.add(rule);
    return this;
  }

  Map<String, Object> notesOn(String signature) {
    Map<String, Object> found = new LinkedHashMap<>();
    for (var rule : notes) if (rule.matches(signature)) found.put(rule.value.getKey(), rule.value.getValue());
    return found;
  }

  double weightOf(String signature) {
    if (signature.equals("getClass()")) return 0;
    return weights.stream().filter(rule -> rule.matches(signature)).findFirst().map(Rule::value).orElse(1.0);
  }

  void prepare(Call call, boolean hasReceiver) {
    if (hasReceiver) call.receiver = receivers.apply(call.in);
    call.chooseArguments();
    for (var rule : adjustments) if (rule.matches(call.signature)) rule.value.accept(call);
  }

  List<Field> fields() {
    return Arrays.stream(type.getFields()).filter(field -> listed.matcher(field.getName()).lookingAt()).sorted(Comparator.comparing(Field::getName)).toList();
  }

  /** Constructors and methods by signature. What Object gives is left out for a class of statics alone. */
  Map<String, Executable> executables() {
    Map<String, Executable> members = new TreeMap<>();
    for (Constructor<?> constructor : type.getConstructors()) members.put(signature("new", constructor), constructor);
    boolean hasInstances =
        Arrays.stream(type.getMethods())
            .anyMatch(m -> m.getDeclaringClass() != Object.class && !java.lang.reflect.Modifier.isStatic(m.getModifiers()));
    for (Method method : type.getMethods()) {
      if (method.getDeclaringClass() == Object.class && (!hasInstances || MONITOR_METHODS.contains(method.getName()))) {
        continue;
      }
      String signature = signature(method.getName(), method);
      // Of the forms of one method, the one with the narrowest result is the one that Java code calls.
      Method rival = (Method) members.get(signature);
      boolean isNarrower = rival != null && rival.getReturnType().isAssignableFrom(method.getReturnType());
      if (rival == null || (isNarrower && (rival.getReturnType() != method.getReturnType() || !method.isBridge()))) {
        members.put(signature, method);
      }
    }
    members.keySet().removeIf(signature -> !listed.matcher(signature).lookingAt());
    return members;
  }

  static String signature(String name, Executable member) {
    return Arrays.stream(member.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(Collectors.joining(",", name + "(", ")"));
  }
}
