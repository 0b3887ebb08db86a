import java.lang.reflect.Array;
import java.util.List;

/** Reflection on arrays. Class itself is compared in tests/transpile, where a program has classes of its own. */
final class ReflectionSubjects {
    private ReflectionSubjects() {}

    static List<Object> list() {
        return List.of(new Sequences(Array.class).length(2).size(4).on("", ReflectionSubjects::chooseArray));
    }

    private static void chooseArray(Step step) {
        if (step.signature.startsWith("newInstance")) {
            step.args[0] = step.in.pick(String.class, Integer.class);
            if (step.types[1].isArray()) {
                step.args[1] = step.in.random.ints(step.in.between(0, 3), -1, 4).toArray();
            }
            return;
        }
        Class<?> element = step.in.pick(
                boolean.class, byte.class, char.class, short.class, int.class, long.class, float.class, double.class,
                String.class);
        step.args[0] = step.in.oneIn(20) ? "text" : step.play.array(element);
        if (step.args.length > 1) {
            step.args[1] = step.in.between(-1, 2);
        }
    }
}
