import java.util.Arrays;
import java.util.function.IntSupplier;

/** Accesses whose checks are left out or made in place, beside those that only look as if they could be. */
public class ArrayChecks {
    private static final int[] FIXED = {1, 2, 3};
    private static int[] shared = {1, 2, 3};

    private final int[] own;
    private Number[] exact = new Number[1];
    private Number[] replaced = new Number[1];

    private static final class Swapper {
        static int index = swap();

        private static int swap() {
            shared = new int[] {5, 6, 7, 8, 9};
            return 4;
        }
    }

    ArrayChecks(int length) {
        own = new int[length];
    }

    private static void show(String label, IntSupplier body) {
        try {
            System.out.println(label + ": " + body.getAsInt());
        } catch (ArrayIndexOutOfBoundsException | ArrayStoreException e) {
            System.out.println(label + ": " + e);
        } catch (NullPointerException e) {
            System.out.println(label + ": null");
        }
    }

    private static int shrink() {
        shared = new int[0];
        return 1;
    }

    private static int counted(int kind, int[] a) {
        int sum = 0;
        switch (kind) {
            case 0 -> {
                for (int i = 0; i < a.length; i++) a[i] = sum += a[i];
            }
            case 1 -> {
                for (int i = a.length - 1; i >= 0; i--) sum = 10 * sum + a[i];
            }
            case 2 -> {
                for (int i = -1; i < a.length; i++) sum += a[i];
            }
            case 3 -> {
                for (int i = 0; i <= a.length; i++) a[i] = i;
            }
            case 4 -> {
                for (int i = a.length - 0; i >= 0; i--) sum += a[i];
            }
            case 5 -> {
                for (int i = a.length - 1; i >= -1; i--) sum += a[i];
            }
            case 6 -> {
                for (int i = 0; i < a.length; i++) a[++i] = a[i];
            }
            case 7 -> {
                for (int i = 0; i < a.length; i++) sum += (a = new int[0]).length + a[i];
            }
            case 8 -> {
                for (int i = a.length - 1; i >= 0; i--, a = new int[0]) sum += a[i];
            }
            case 9 -> {
                for (int i = 0; i < shared.length; i++) sum += shrink() + shared[i];
            }
            default -> {
                for (int i = 0; i < FIXED.length; i++) sum += FIXED[i] + FIXED[i + 1];
            }
        }
        return sum;
    }

    private static int repeated(int kind, int[] a, int i) {
        int sum = 0;
        switch (kind) {
            case 0 -> {
                if (i < 3) sum = a[i];
                a[i] = 1;
            }
            case 1 -> {
                sum = i < 3 && a[i] > 0 ? 1 : 0;
                a[i] = 1;
            }
            case 2 -> {
                sum = a[i - 1];
                i++;
                a[i - 1] = 1;
            }
            case 3 -> {
                try {
                    sum = a[i];
                } catch (ArrayIndexOutOfBoundsException e) {
                    a[i] = 1;
                }
            }
            case 4 -> {
                int at = 0;
                sum = a[at];
                while (at < i) a[at] = a[at++] + a[at];
            }
            case 5 -> {
                int at = i;
                a[at] = a[at = 0] + a[at];
            }
            case 6 -> {
                skip:
                {
                    if (i > 2) break skip;
                    sum = a[i];
                }
                a[i] = 1;
            }
            case 7 -> a[i] = FIXED[i + 1];
            case 8 -> a[i] += shrink();
            default -> sum = a[i]++ + a[i]--;
        }
        return sum + Arrays.hashCode(a);
    }

    private static int stepped(int[] a, int i) {
        try {
            a[i++] = 0;
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(i);
        }
        a[i--] = printed(i);
        return a[i++] + a[i--] + i;
    }

    private static int printed(int value) {
        System.out.println(value);
        return value;
    }

    private int stores(int kind, Number[] given) {
        Number[] local = new Number[1];
        Number[] reassigned = new Number[1];
        Number[] narrower = new Integer[1];
        Number[] cast = (Number[]) new Integer[1];
        (reassigned) = narrower;
        new ArrayChecks(0).exact = new Number[] {1};
        this.replaced = given;
        if (kind > 9) given = new Number[1];
        switch (kind) {
            case 0 -> local[0] = exact[0] = 1.5;
            case 1 -> reassigned[0] = 1.5;
            case 2 -> narrower[0] = 1.5;
            case 3 -> cast[0] = 1.5;
            case 4 -> replaced[0] = 1.5;
            case 5 -> local[1] = 1.5;
            default -> given[0] = 1.5;
        }
        return local[0].intValue();
    }

    private int acrossObjects(ArrayChecks other) {
        int sum = own[2] + this.own[2];
        return sum + other.own[2];
    }

    private static int inPlace(int[][] rows, int row, int column) {
        int sum = 0;
        for (int turn = 0; turn < 2; turn++) sum += rows[row][column + column] + rows[row][(byte) (column + 256)];
        return sum;
    }

    private static int otherElements(int last) {
        String[] names = {"a", null};
        Object[] objects = names;
        char[] letters = {'x', 'y'};
        long[] longs = {Long.MAX_VALUE, 0};
        boolean[] flags = new boolean[2];
        boolean[] marks = {true, false};
        Integer[] boxes = {1, 2};
        for (int i = 0; i <= last; i++) {
            names[i] += letters[i]++;
            flags[i] ^= longs[i]++ > 0;
            marks[i] |= !marks[1 - i];
            boxes[i]++;
            System.out.println(names[i] + letters[i] + longs[i] + flags[i] + marks[i] + boxes[i]);
        }
        for (int i = 0; i < objects.length; i++) objects[i] = boxes[i];
        return 0;
    }

    /** tsc must not take an element for settled by an earlier test. */
    private static int compared(int[] a, char[] letters, String[] names) {
        int sum = a[0] + letters[0] + names[0].length();
        if (a[0] == 1 && letters[0] == 'x') {
            Arrays.fill(a, 2);
            if (a[0] == 2 || letters[0] == 'y') sum++;
            switch (a[0]) {
                case 2 -> sum += 10;
                default -> sum--;
            }
        }
        return sum;
    }

    public static void main(String[] args) {
        for (int each = 0; each <= 10; each++) {
            int kind = each;
            show("counted " + kind, () -> counted(kind, new int[] {1, 2, 3}));
            for (int index : new int[] {-1, 2, 3}) {
                show("repeated " + kind + " at " + index, () -> repeated(kind, new int[] {1, 2, 3}, index));
            }
            show("stores " + kind, () -> new ArrayChecks(0).stores(kind, new Long[1]));
            show("repeated " + kind + " on null", () -> repeated(kind, null, 1));
        }
        for (int index : new int[] {0, 1, Integer.MAX_VALUE}) show("stepped", () -> stepped(new int[2], index));
        show("objects", () -> new ArrayChecks(3).acrossObjects(new ArrayChecks(2)));
        int[][] rows = {{1, 2, 3}, null};
        for (int row = -1; row <= 2; row++) {
            for (int column : new int[] {-1, 1, 2, Integer.MIN_VALUE, Integer.MIN_VALUE + 1}) {
                int at = row;
                show("rows " + row + " " + column, () -> inPlace(rows, at, column));
            }
        }
        show("stored", () -> otherElements(1));
        show("beyond", () -> otherElements(2));
        show("compared", () -> compared(new int[] {1}, new char[] {'x'}, new String[] {""}));
        show("initializer", () -> {
            int sum = 0;
            for (int turn = 0; turn < 2; turn++) sum += shared[Swapper.index];
            return sum;
        });
    }
}
