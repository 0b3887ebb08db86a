import java.util.Arrays;
import java.util.function.IntPredicate;

/** Local arrays of booleans, which are held as bytes where nothing can tell. */
public class PackedFlags {
    static int calls;

    static int next() {
        return calls++;
    }

    static void onlyIndexed(int size) {
        var flags = new boolean[size];
        Boolean boxed = Boolean.TRUE;
        flags[0] = true;
        flags[1] = size > 2 && !flags[1];
        flags[next()] ^= flags[1];
        flags[2] |= boxed;
        (flags[3]) = boxed;
        flags[3] &= flags[0] == flags[1];
        IntPredicate isSet = index -> flags[index];
        Object element = flags[2];
        System.out.println(flags.length + " " + flags[0] + flags[1] + isSet.test(2) + (flags[3] ? 1 : 0) + element);
        flags[size] = true;
    }

    static void seen(int size) {
        boolean[] passed = new boolean[size];
        boolean[] used = new boolean[size];
        boolean[] captured = new boolean[size];
        boolean[] looped = new boolean[size];
        boolean[] cloned = new boolean[size];
        boolean[] replaced = new boolean[size];
        Object widened = new boolean[size];
        passed[0] = looped[0] = true;
        cloned[1] = true;
        replaced = passed;
        Runnable setter = new Runnable() {
            @Override
            public void run() {
                captured[1] = true;
            }
        };
        setter.run();
        IntPredicate marks = index -> used[index] = true;
        System.out.println(Arrays.toString(passed) + marks.test(0) + (used[1] |= true) + captured[1] + replaced[0]);
        for (boolean each : looped) System.out.println(each);
        System.out.println(Arrays.toString(cloned.clone()) + (widened instanceof boolean[]));
    }

    static void declaredElsewhere(int size) {
        switch (size) {
            case 2:
                boolean[] inCase = new boolean[size];
                inCase[1] = true;
                System.out.println(inCase[1]);
                break;
            default:
        }
        for (boolean[] inLoop = new boolean[size]; !inLoop[1]; inLoop[1] = true) System.out.println(inLoop[0]);
    }

    public static void main(String[] args) {
        for (int size : new int[] {4, -1}) {
            try {
                onlyIndexed(size);
            } catch (RuntimeException e) {
                System.out.println(e);
            }
        }
        seen(2);
        declaredElsewhere(2);
    }
}
