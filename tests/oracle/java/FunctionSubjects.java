import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** java.util.function, Comparator and Objects. */
final class FunctionSubjects {
    private static final Map<Class<?>, String> BODIES = Map.of(
            void.class, "nothing", boolean.class, "even", int.class, "intMix", long.class, "longMix", double.class,
            "doubleMix");

    static List<Object> list() throws ClassNotFoundException {
        List<String> names = new ArrayList<>(List.of(
                "BiConsumer", "BiFunction", "BiPredicate", "BinaryOperator", "BooleanSupplier", "Consumer", "Function",
                "Predicate", "Supplier",
                "UnaryOperator"));
        List<String> primitives = List.of("Int", "Long", "Double");
        for (String each : primitives) {
            String forms = "%Consumer Obj%Consumer %Supplier %Predicate %Function "
                    + "To%Function To%BiFunction %UnaryOperator %BinaryOperator";
            for (String form : forms.split(" ")) {
                names.add(form.replace("%", each));
            }
            for (String other : primitives) if (!other.equals(each)) names.add(each + "To" + other + "Function");
        }
        List<Object> subjects = new ArrayList<>(List.of(comparator(), objects()));
        for (String name : names) subjects.add(functional(Class.forName("java.util.function." + name)));
        return subjects;
    }

    private static Sequences functional(Class<?> type) {
        String body = BODIES.getOrDefault(Lambdas.methodOf(type).getReturnType(), "constant");
        return new Sequences(type)
                .receivers(play -> play.lambda(type, body))
                .follow(java.util.function.Function.class, java.util.function.BiFunction.class)
                .length(6)
                .weight("(accept|apply|test|get)", 0.5);
    }

    private static Sequences comparator() {
        return new Sequences(Comparator.class)
                .receivers(play -> play.in.oneIn(3) ? play.lambda(Comparator.class, "byLowBits") : play.anyInstance())
                .weight("compare\\(", 12)
                // A comparator's hash is an identity hash, or is made from one.
                .weight("hashCode|toString", 0);
    }

    private static Sequences objects() {
        return new Sequences(Objects.class)
                .length(8)
                .on("check", step -> {
                    for (int index = 0; index < step.args.length; index++) {
                        if (!step.in.oneIn(6)) continue;
                        step.args[index] =
                                step.types[index] == int.class ? (Object) step.in.anyInt() : (Object) step.in.anyLong();
                    }
                })
                .on("equals|compare", step -> step.args[1] = step.in.oneIn(3) ? step.args[0] : step.args[1])
                .on("deepEquals", step -> {
                    long seed = step.in.random.nextLong();
                    step.args[0] = nested(new Inputs(seed), 0);
                    step.args[1] = nested(new Inputs(step.in.oneIn(3) ? seed + 1 : seed), 0);
                })
                .uncompared("toIdentityString", "An identity hash, arbitrary in Java too.");
    }

    private static Object nested(Inputs in, int depth) {
        return switch (in.between(0, depth < 2 ? 6 : 4)) {
            case 0 -> in.pick("a", 1, 1L, null);
            case 1 -> new int[in.between(0, 1)];
            case 2 -> new double[] {in.pick(0.0, -0.0, Double.NaN)};
            case 3 -> new char[in.between(0, 1)];
            case 4 -> new long[in.between(0, 1)];
            default -> new Object[] {nested(in, depth + 1), nested(in, depth + 1)};
        };
    }
}
