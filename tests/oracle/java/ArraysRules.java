import java.lang.reflect.Array;
import java.util.Arrays;

/** Steers the arguments of Arrays' methods. */
final class ArraysRules {
    static Sequences subject() {
        return CollectionSubjects.of(Arrays.class)
                .length(3)
                .size(8)
                .on("Arrays#(equals|compare|mismatch|deepEquals)", ArraysRules::makeAlike)
                .on("Arrays#deep", ArraysRules::nest)
                .on("Arrays#parallelSetAll", step -> {
                    step.ignoreTrace();
                    step.isSkipped = step.play.fails(step.args[1]);
                })
                .on("Arrays#binarySearch", ArraysRules::sortFirst)
                .on("Arrays#copyOf.*Class", step -> step.args[step.args.length - 1] = Object[].class)
                .on("Arrays#copyOf", step -> {
                    int last = step.signature.contains("Range") ? 2 : 1;
                    if (step.in.oneIn(3)) step.args[last] = step.intAt(last) + step.in.between(0, 4);
                    // The overloads differ in which of two faults they report, and a null does not say which is meant.
                    step.isSkipped |= last == 2 && step.args[0] == null && step.intAt(1) > step.intAt(2);
                });
    }

    /** Two random arrays would differ at once. Half of the time the second begins as the first does. */
    private static void makeAlike(Step step) {
        int second = step.args.length > 3 ? 3 : 1;
        if (step.args[0] == null || step.args[second] == null || step.in.oneIn(3)) return;
        int length = Array.getLength(step.args[0]);
        if (step.in.oneIn(2)) step.args[second] = Array.newInstance(step.types[0].getComponentType(), length);
        System.arraycopy(step.args[0], 0, step.args[second], 0, Math.min(length, Array.getLength(step.args[second])));
        if (second == 3 && step.in.oneIn(2)) System.arraycopy(step.args, 1, step.args, 4, 2);
    }

    private static void nest(Step step) {
        Object inner = step.play.array(
                step.in.pick(Object.class, int.class, char.class, double.class, float.class, long.class));
        for (Object each : step.args) {
            if (!(each instanceof Object[] outer) || outer.length == 0) continue;
            int length = Array.getLength(inner);
            outer[0] = Array.newInstance(inner.getClass().getComponentType(), length);
            System.arraycopy(inner, 0, outer[0], 0, step.in.oneIn(4) ? length / 2 : length);
        }
    }

    private static void sortFirst(Step step) {
        if (step.args[0] == null) return;
        int length = Array.getLength(step.args[0]);
        int key = step.args.length > 3 ? 3 : 1;
        if (length > 0 && step.in.oneIn(2)) step.args[key] = Array.get(step.args[0], step.in.between(0, length - 1));
        if (step.types[0] != Object[].class)
            step.play.call(Arrays.class, "sort(" + step.types[0].getSimpleName() + ")", step.args[0]);
    }
}
