import java.util.function.IntSupplier;

/** Arrays in fields that are as good as final, beside those that a call can replace between two accesses. */
public class FieldArrays {
    private static int[] setOnce;
    private static int[] byConstructor = {1, 2};

    private int[] settled;
    private int[] byMethod = {1, 2};
    private int[] byLambda = {1, 2};
    private int[] byOtherObject = {1, 2};
    private int[] byInnerClass = {1, 2};
    private int[] byAnonymousClass = {1, 2};
    private int[] byLateClass = {1, 2};
    private int cursor = 1;
    private final Runnable emptier;

    private static FieldArrays latest;

    static {
        setOnce = new int[] {1, 2};
        setOnce[1]++;
    }

    private final class Inner {
        Inner() {
            byInnerClass = new int[0];
        }
    }

    private static final class Late {
        static final int ZERO = empty();

        static {
            latest.byLateClass = new int[0];
        }

        private static int empty() {
            return 0;
        }
    }

    private static final class Counter {
        private static int[] made = {1, 2};

        {
            made = new int[made.length / 2];
        }

        static int across() {
            return made[1] + (new Counter() == null ? 1 : 0) + made[1];
        }
    }

    FieldArrays(int length) {
        settled = new int[] {1, 2};
        int first = settled[1];
        this.settled = new int[length];
        settled[1] = first;
        emptier = () -> byLambda = new int[0];
    }

    FieldArrays(FieldArrays other) {
        this(2);
        other.byOtherObject = new int[0];
        byConstructor = new int[0];
        new Object() {
            {
                other.byAnonymousClass = new int[0];
            }
        };
    }

    private int change() {
        byMethod = new int[0];
        cursor++;
        emptier.run();
        new Inner();
        new FieldArrays(this);
        return Late.ZERO;
    }

    private int across(int kind) {
        latest = this;
        return switch (kind) {
            case 0 -> byLateClass[1] + change() + byLateClass[1];
            case 1 -> byMethod[1] + change() + byMethod[1];
            case 2 -> byLambda[1] + change() + byLambda[1];
            case 3 -> byOtherObject[1] + change() + byOtherObject[1];
            case 4 -> byInnerClass[1] + change() + byInnerClass[1];
            case 5 -> byAnonymousClass[1] + change() + byAnonymousClass[1];
            case 6 -> settled[cursor] + change() + settled[cursor];
            default -> settled[1] + setOnce[1] + change() + settled[1] + setOnce[1];
        };
    }

    private static int whileLoop(int kind, int[] a, int i) {
        int sum = 0;
        switch (kind) {
            case 0 -> {
                while (a[i] != i) {
                    a[i] = a[a[i]];
                    i = a[i];
                }
            }
            case 1 -> {
                while (a[i] >= 0) sum += a[++i];
            }
            case 2 -> {
                while (a[i++] >= 0) a[i] = 1;
            }
            case 3 -> {
                while (sum < 2 || a[i] < 0) a[i] = sum++;
            }
            case 4 -> {
                while (a[i] >= 0) {
                    i += 5;
                    break;
                }
                a[i] = 1;
            }
            case 5 -> {
                while (sum > 0) sum = a[i];
                a[i] = 1;
            }
            default -> {
                sum = a[i];
                while (a[i] >= 0) {
                    if (i++ < 9) continue;
                    return -1;
                }
            }
        }
        return sum + 10 * i;
    }

    private static void show(String label, IntSupplier body) {
        try {
            System.out.println(label + ": " + body.getAsInt());
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println(label + ": " + e);
        }
    }

    public static void main(String[] args) {
        show("constructor", () -> new FieldArrays(1).cursor);
        show("static", () -> byConstructor[1] + new FieldArrays(new FieldArrays(2)).cursor + byConstructor[1]);
        show("instance block", Counter::across);
        for (int each = 0; each <= 7; each++) {
            int kind = each;
            show("across " + kind, () -> new FieldArrays(2).across(kind));
            for (int index : new int[] {0, 2, 3}) {
                show("while " + kind + " at " + index, () -> whileLoop(kind, new int[] {1, 2, 2}, index));
            }
        }
    }
}
