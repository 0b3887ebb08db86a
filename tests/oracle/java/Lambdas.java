import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Instances of any functional interface. Each has one of the named bodies, which take any values, and adds its calls to
 * the step's trace. tests/oracle/sequences/lambdas.js has the same bodies.
 */
final class Lambdas {
    /** The message of what a lambda throws when it is meant to. */
    static final String PLANNED = "planned";

    /** `count` is the number of earlier calls. */
    private record Invocation(Play play, Object[] args, List<Object> constants, int count) {
        int sum() {
            return args.length == 0
                    ? count
                    : Arrays.stream(args).mapToInt(Lambdas::intOf).sum();
        }

        Object constant(int offset) {
            return constants.get(Math.floorMod(sum() + offset, constants.size()));
        }

        /** Up to three of the constants. Closing the stream shows in the trace, as does each element that is taken. */
        Stream<Object> stream() {
            Object[] elements =
                    IntStream.range(0, sum() & 3).mapToObj(this::constant).toArray();
            return Stream.of(elements).peek(each -> play.trace("inner", each)).onClose(() -> play.trace("closed"));
        }
    }

    private interface Body {
        Object run(Invocation call);
    }

    private static final Map<String, Body> BODIES = Map.ofEntries(
            Map.entry("nothing", call -> null),
            Map.entry("even", call -> (call.sum() & 1) == 0),
            Map.entry("mostly", call -> (call.sum() & 7) != 3),
            Map.entry("small", call -> call.sum() < 10),
            Map.entry("always", call -> true),
            Map.entry("never", call -> false),
            Map.entry("intSum", call -> call.sum() + 1),
            Map.entry("intMix", call -> mix(call.args) % 7),
            Map.entry("longSum", call -> call.sum() * 0x100000001L),
            Map.entry("longMix", call -> (long) (mix(call.args) % 7)),
            Map.entry(
                    "doubleSum",
                    call -> Arrays.stream(call.args).map(Lambdas::doubleOf).reduce(0.1, Double::sum)),
            Map.entry("doubleMix", call -> mix(call.args) % 7 / 10.0),
            Map.entry("first", call -> call.args[0]),
            Map.entry("last", call -> call.args[call.args.length - 1]),
            Map.entry("constant", call -> call.constant(0)),
            Map.entry(
                    "optional",
                    call -> (call.sum() & 7) == 7
                            ? null
                            : Optional.ofNullable((call.sum() & 3) == 0 ? null : call.constant(0))),
            Map.entry("stream", call -> (call.sum() & 7) == 7 ? null : call.stream()),
            Map.entry(
                    "intStream",
                    call -> (call.sum() & 7) == 7 ? null : call.stream().mapToInt(Lambdas::intOf)),
            Map.entry(
                    "longStream",
                    call -> (call.sum() & 7) == 7 ? null : call.stream().mapToLong(Lambdas::intOf)),
            Map.entry(
                    "doubleStream",
                    call -> (call.sum() & 7) == 7 ? null : call.stream().mapToDouble(Lambdas::doubleOf)),
            Map.entry("array", call -> new Object[call.sum()]),
            Map.entry("text", call -> "text " + call.sum()),
            Map.entry("exception", call -> new IllegalStateException("supplied")),
            Map.entry("arrayList", call -> new ArrayList<>()),
            Map.entry("treeSet", call -> new TreeSet<>()),
            Map.entry("linkedHashMap", call -> new LinkedHashMap<>()),
            Map.entry("treeMap", call -> new TreeMap<>()),
            Map.entry("concurrentMap", call -> new java.util.concurrent.ConcurrentHashMap<>()),
            Map.entry("ascending", call -> Integer.compare(intOf(call.args[0]), intOf(call.args[1]))),
            Map.entry("descending", call -> 3 * Integer.compare(intOf(call.args[1]), intOf(call.args[0]))),
            Map.entry("byLowBits", call -> (intOf(call.args[0]) & 3) - (intOf(call.args[1]) & 3)));

    private static final Map<Class<?>, List<String>> BY_RESULT = Map.ofEntries(
            Map.entry(void.class, List.of("nothing")),
            Map.entry(boolean.class, List.of("even", "even", "mostly", "mostly", "small", "always", "never")),
            Map.entry(int.class, List.of("intSum", "intMix")),
            Map.entry(long.class, List.of("longSum", "longMix")),
            Map.entry(double.class, List.of("doubleSum", "doubleMix")),
            Map.entry(Optional.class, List.of("optional")),
            Map.entry(Stream.class, List.of("stream")),
            Map.entry(IntStream.class, List.of("intStream")),
            Map.entry(LongStream.class, List.of("longStream")),
            Map.entry(DoubleStream.class, List.of("doubleStream")),
            Map.entry(Object[].class, List.of("array")),
            Map.entry(String.class, List.of("text")),
            Map.entry(Throwable.class, List.of("exception")),
            Map.entry(Collection.class, List.of("arrayList", "treeSet")),
            Map.entry(Map.class, List.of("linkedHashMap", "treeMap")));

    static double doubleOf(Object value) {
        return switch (value) {
            case null -> 0;
            case Number number -> number.doubleValue();
            case Boolean truth -> truth ? 1 : 0;
            case Character unit -> unit;
            case String text -> text.hashCode();
            case Enum<?> constant -> constant.ordinal();
            case Map.Entry<?, ?> entry -> doubleOf(entry.getKey()) + doubleOf(entry.getValue());
            case Collection<?> collection -> collection.size();
            default -> 1;
        };
    }

    static int intOf(Object value) {
        double number = doubleOf(value);
        return Math.abs(number) <= Integer.MAX_VALUE ? (int) number : 7;
    }

    /** Unlike a sum, this depends on the order of the arguments. */
    private static int mix(Object[] args) {
        int mixed = 5;
        for (Object each : args) mixed = mixed * 31 + intOf(each);
        return mixed;
    }

    static boolean isFunctional(Class<?> type) {
        return type.isAnnotationPresent(FunctionalInterface.class);
    }

    static Method methodOf(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers())
                        && !method.getName().equals("equals"))
                .findFirst()
                .orElseThrow();
    }

    /** The result type of a lambda, such as Stream for {@code Function<T, ? extends Stream<R>>}. */
    private static Type resultOf(Type type) {
        Class<?> raw = Choices.rawOf(type);
        Type result = methodOf(raw).getGenericReturnType();
        if (!(type instanceof ParameterizedType generic) || result instanceof Class) return result;
        Type[] arguments = generic.getActualTypeArguments();
        return arguments[arguments.length - 1];
    }

    /** A lambda that suits a parameter of a method of `receiver`, or Choices.UNKNOWN. */
    static Object any(Play play, Type type, Object receiver) {
        Class<?> raw = Choices.rawOf(type);
        if (raw == Comparator.class) return play.comparator();
        Type result = resultOf(type);
        List<String> bodies = BY_RESULT.get(Choices.rawOf(result));
        if (Choices.isElement(result)) {
            Class<?>[] takes = methodOf(raw).getParameterTypes();
            boolean takesElements = takes.length > 0 && !takes[0].isPrimitive() && play.subject.values == null;
            bodies = takesElements ? List.of("first", "last", "constant", "constant") : List.of("constant");
        }
        if (bodies == null) return Choices.UNKNOWN;
        boolean meddles =
                play.subject.meddles && (receiver instanceof Collection || receiver instanceof Map) && play.in.oneIn(8);
        int failAt = play.in.oneIn(15) ? play.in.between(0, 3) : -1;
        String body = bodies.get(play.in.random.nextInt(bodies.size()));
        return make(play, raw, body, play.in.pick("function", "function", "object"), failAt, meddles ? receiver : null);
    }

    /**
     * @param form what JavaScript passes: a "function", an "object" with the method, or an "instance" of the interface
     * @param failAt the call that throws, counted from 0
     * @param victim a collection or a map that the first call clears
     */
    static Object make(Play play, Class<?> type, String bodyName, String form, int failAt, Object victim) {
        Body body = java.util.Objects.requireNonNull(BODIES.get(bodyName), bodyName);
        List<Object> constants = new ArrayList<>();
        while (constants.size() < 5 && bodyName.matches("constant|optional|.*[sS]tream")) constants.add(play.value());
        int[] count = {0};
        InvocationHandler handler = (self, method, given) -> {
            Object[] args = given == null ? new Object[0] : given;
            if (method.isDefault()) return InvocationHandler.invokeDefault(self, method, args);
            if (method.getName().equals("equals")) return self == args[0];
            if (method.getName().equals("hashCode")) return System.identityHashCode(self);
            if (method.getName().equals("toString")) return "lambda@0";
            // Which comparisons a sort or a search makes is its own affair.
            if (type != Comparator.class) play.trace(bodyName, method.getParameterTypes(), args);
            int earlier = count[0]++;
            if (earlier == failAt) throw new IllegalStateException(PLANNED);
            if (earlier == 0 && victim instanceof Collection<?> collection) collection.clear();
            if (earlier == 0 && victim instanceof Map<?, ?> map) map.clear();
            return body.run(new Invocation(play, args, constants, earlier));
        };
        Object lambda = Proxy.newProxyInstance(Lambdas.class.getClassLoader(), new Class<?>[] {type}, handler);
        List<Object> encoded =
                constants.stream().map(each -> play.encode(each, Object.class)).toList();
        Object victimEncoded = play.encode(victim, Object.class);
        return play.named(
                lambda,
                type,
                Arrays.asList(
                        "lambda",
                        type.getName(),
                        methodOf(type).getName(),
                        bodyName,
                        form,
                        encoded,
                        failAt,
                        victimEncoded));
    }
}
