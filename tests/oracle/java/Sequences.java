import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A class to compare by sequences of calls. Each of its members gets sequences of its own, which mix calls to that
 * member with calls to any other, on the receiver and on the objects that earlier calls returned.
 *
 * <p>Patterns match the start of a signature, with or without its receiver's type: "add\\(int" or "Iterator#remove".
 * But for the notes (omit, uncompared), they apply to the followed objects too.
 */
final class Sequences {
  private record Rule<T>(java.util.regex.Pattern pattern, T value) {}

  private static final String[] WORDS = {
    "", "a", "b", "c", "A", "Aa", "BB", "ab", "ba", "one", "two", "six", "ten", "rate", "tax", "net", "gross", "\u00e9",
  };
  static final Function<Inputs, Object> INTEGERS = in -> in.oneIn(10) ? in.anyInt() : in.between(-3, 20);
  static final Function<Inputs, Object> STRINGS = in -> in.pick(WORDS);

  final Subject subject;
  final Class<?> type;
  Function<Play, Object> receivers = Play::anyInstance;
  List<Function<Inputs, Object>> elements = List.of(INTEGERS, STRINGS);
  Function<Inputs, Object> values;
  boolean meddles;
  boolean hashesIdentities;
  int length = 10;
  int size = 12;
  final List<Class<?>> followed =
      new ArrayList<>(List.of(Collection.class, Map.class, Map.Entry.class, Iterator.class, Enumeration.class));
  final Map<Class<?>, List<String>> observers = new LinkedHashMap<>();
  private java.util.regex.Pattern listed = java.util.regex.Pattern.compile("");
  private final List<Rule<Consumer<Step>>> before = new ArrayList<>();
  private final List<Rule<Consumer<Step>>> after = new ArrayList<>();
  private final List<Rule<Double>> weights = new ArrayList<>();

  Sequences(Class<?> type) {
    this.type = type;
    this.subject = new Subject(type);
    followed.add(type);
  }

  /** How a sequence gets its receiver, by calls on the Play. By default, from any constructor or static factory. */
  Sequences receivers(Function<Play, Object> source) {
    receivers = source;
    return this;
  }

  /** What stands for Object and for type variables. Each sequence uses one of the sources. */
  @SafeVarargs
  final Sequences elements(Function<Inputs, Object>... sources) {
    elements = Arrays.asList(sources);
    return this;
  }

  /** What stands for the type variable V, where that must differ from the elements. */
  Sequences values(Function<Inputs, Object> source) {
    values = source;
    return this;
  }

  /** Now and then a lambda clears the collection or the map whose method calls it. */
  Sequences meddling() {
    meddles = true;
    return this;
  }

  /** The elements have identity hashes, so a HashMap or a HashSet of them is compared as a bag. */
  Sequences hashingIdentities() {
    hashesIdentities = true;
    return this;
  }

  /** The steps in a sequence, after its receiver is made and warmed up. */
  Sequences length(int steps) {
    length = steps;
    return this;
  }

  /** The most elements in a new collection or array. */
  Sequences size(int most) {
    size = most;
    return this;
  }

  /** More types whose instances get calls of their own once a call returns them. */
  Sequences follow(Class<?>... types) {
    followed.addAll(List.of(types));
    return this;
  }

  Sequences unfollow(Class<?>... types) {
    followed.removeAll(List.of(types));
    return this;
  }

  /** Methods that take and change nothing, and whose results are compared after every step. */
  Sequences observe(Class<?> owner, String... methods) {
    observers.put(owner, List.of(methods));
    return this;
  }

  /** Changes a step before it runs. Every rule that matches runs, in order. */
  Sequences on(String pattern, Consumer<Step> adjustment) {
    return add(before, pattern, adjustment);
  }

  /** Runs after a step that returned, to make more calls on its result. */
  Sequences after(String pattern, Consumer<Step> sequel) {
    return add(after, pattern, sequel);
  }

  /** Multiplies how often a member is called; 0 keeps it out of other members' sequences. The last match counts. */
  Sequences weight(String pattern, double factor) {
    return add(weights, pattern, factor);
  }

  /** Lists just these members, for a class whose others a Subject compares. */
  Sequences only(String pattern) {
    listed = java.util.regex.Pattern.compile(pattern);
    return this;
  }

  /** As in Subject. No sequence calls these on an object of this type, whichever class it is for. */
  Sequences omit(String pattern, String reason) {
    subject.omit(pattern, reason);
    return this;
  }

  Sequences uncompared(String pattern, String reason) {
    subject.uncompared(pattern, reason);
    return this;
  }

  private <T> Sequences add(List<Rule<T>> rules, String pattern, T value) {
    rules.add(new Rule<>(java.util.regex.Pattern.compile(pattern), value));
    return this;
  }

  private static <T> List<T> matching(List<Rule<T>> rules, Class<?> owner, String signature) {
    String qualified = owner.getSimpleName() + "#" + signature;
    return rules.stream()
        .filter(rule -> rule.pattern.matcher(signature).lookingAt() || rule.pattern.matcher(qualified).lookingAt())
        .map(Rule::value)
        .toList();
  }

  boolean lists(String signature) {
    return listed.matcher(signature).lookingAt();
  }

  double weightOf(Class<?> owner, String signature) {
    List<Double> found = matching(weights, owner, signature);
    return found.isEmpty() ? 1 : found.getLast();
  }

  void adjust(Step step) {
    matching(before, step.owner, step.signature).forEach(rule -> rule.accept(step));
  }

  void finish(Step step) {
    matching(after, step.owner, step.signature).forEach(rule -> rule.accept(step));
  }

  boolean follows(Class<?> view) {
    return view == Comparator.class || followed.stream().anyMatch(each -> each.isAssignableFrom(view));
  }

  private final Map<Class<?>, Map<String, Double>> menus = new LinkedHashMap<>();

  /** The methods that may be called at random on an object of a type, with their weights. */
  Map<String, Double> menuOf(Class<?> view) {
    return menus.computeIfAbsent(view, unused -> {
      Map<String, Double> menu = new LinkedHashMap<>();
      boolean onlyCompares = view == Comparator.class && !followed.contains(view);
      for (Map.Entry<String, Executable> member : Members.of(view).entrySet()) {
        String signature = member.getKey();
        if (!Members.needsReceiver(member.getValue()) || signature.equals("getClass()")) continue;
        if (Members.isNoted(view, signature) || (onlyCompares && !signature.startsWith("compare("))) continue;
        // Emptying a collection often would leave little to see.
        double weight = weightOf(view, signature) * (signature.matches("(clear|retainAll)\\(.*") ? 0.25 : 1);
        if (weight > 0) menu.put(signature, weight);
      }
      return menu;
    });
  }
}
