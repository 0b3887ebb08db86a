import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;

/** For-each over arrays of primitives, their literals, and chains of long operations on their elements. */
public class ArrayLoops {
    private static int[] shared = {1, 2, 3};
    private static int calls;

    private static int[] counted() {
        calls++;
        return shared;
    }

    private static long next() {
        return ++calls * 0x9e3779b97f4a7c15L;
    }

    private static void source() {
        for (int each : counted()) {
            shared[2] = 30;
            shared = new int[] {7, 8, 9, 10};
            System.out.println(each + " " + calls);
        }
        int[] missing = null;
        try {
            for (int each : missing) System.out.println(each);
        } catch (NullPointerException e) {
            System.out.println("null");
        }
        for (double each : new double[] {}) System.out.println(each);
    }

    private static void nesting() {
        List<IntSupplier> captured = new ArrayList<>();
        int[][] rows = {{1, 2}, {3, 4, 5}};
        outer:
        for (int row : new int[] {0, 1, 0}) {
            for (int cell : rows[row]) {
                if (cell == 4) continue outer;
                captured.add(() -> row * 10 + cell);
            }
        }
        for (IntSupplier each : captured) System.out.println(each.getAsInt());
    }

    private static void conversions() {
        for (char each : "a\uffff".toCharArray()) System.out.println(each + 0);
        for (long each : new char[] {'a', '\uffff'}) System.out.println(each << 40);
        for (double each : new long[] {Long.MAX_VALUE, -3}) System.out.println(each);
        for (Object each : new short[] {-1}) System.out.println(each.getClass().getName() + each);
        for (float each : new float[] {0.1f, -0f, 1, 2, 3, 4, 5, 6, 7}) System.out.println(each);
        byte[] bytes = {127, -128};
        for (byte each : bytes) {
            each++;
            System.out.println(each + Arrays.toString(bytes));
        }
    }

    private static void chains() {
        byte[] data = {-1, 2, -3, 4};
        long word = (data[0] & 0xffL) << 56 | (data[1] & 0xffL) << 32 | (long) data[2] << 8 | data[3];
        long sum = next() * word + next() * 31 - (next() << 7 | next() >>> 57);
        System.out.println(word + " " + sum + " " + (int) (sum * word >>> 20) + " " + (double) (sum * word));
        System.out.println((sum * word << calls) + " " + (sum * word >> calls) + " " + (sum + word >>> calls));
    }

    public static void main(String[] args) {
        source();
        nesting();
        conversions();
        chains();
    }
}
