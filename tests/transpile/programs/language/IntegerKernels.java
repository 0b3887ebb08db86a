import java.util.function.LongBinaryOperator;

/** Each int and long operation that the output has a form of its own for, before and after the engine optimizes it. */
public class IntegerKernels {
    private static final long[] EDGES = {
        0,
        1,
        -1,
        2,
        -7,
        31,
        32,
        33,
        63,
        64,
        -32,
        46341,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE,
        1L << 31,
        0xffffffffL,
        1L << 32,
        -1L << 32,
        3037000500L,
        (1L << 53) + 1,
        -(1L << 53) - 3,
        (1L << 62) + 513,
        0x9e3779b97f4a7c15L,
        0x0123456789abcdefL,
        Long.MAX_VALUE,
        Long.MIN_VALUE,
        Long.MIN_VALUE + 1
    };

    private static void show(String name, LongBinaryOperator operator) {
        long atEdges = 0;
        for (long a : EDGES) {
            for (long b : EDGES) {
                atEdges = 31 * atEdges + outcome(operator, a, b);
            }
        }
        long whenHot = 0;
        for (int i = 0; i < 30_000; i++) {
            // Operands that never throw, since exceptions are slow.
            whenHot = 31 * whenHot + outcome(operator, EDGES[i % EDGES.length] >> 42, 1 + i % 128);
        }
        long atEachDistance = 0;
        for (long a : EDGES) {
            for (int distance = -65; distance <= 65; distance++) {
                atEachDistance = 31 * atEachDistance + outcome(operator, a, distance);
            }
        }
        System.out.println(name + " " + atEdges + " " + whenHot + " " + atEachDistance);
    }

    private static long outcome(LongBinaryOperator operator, long a, long b) {
        try {
            return operator.applyAsLong(a, b);
        } catch (ArithmeticException e) {
            return e.getMessage().hashCode();
        }
    }

    public static void main(String[] args) {
        show("<<", (a, b) -> a << b);
        show(">>", (a, b) -> a >> b);
        show(">>>", (a, b) -> a >>> b);
        show("shifted sums", (a, b) -> (a + b << (int) b + 1) ^ (a * b >> (int) a - 1) ^ (a - b >>> (int) b - 5));
        show("constant shifts", (a, b) -> (a * b >> 7) + (a >>> 64) + (b >>> 1) / 3 + (a >> 63) + (~b >>> 33));
        show("~", (a, b) -> ~a / 3 + (~(a + b) & b | a ^ b) % 1000);
        show("/ and %", (a, b) -> a / b * 3 + a % b + a / -1);
        show("int / and %", (a, b) -> (int) a / (int) b * 3L + (int) a % (int) b);
        show("to double", (a, b) -> Double.doubleToLongBits(a) ^ Double.doubleToLongBits(a * b));
        show(
                "constants to double",
                (a, b) -> Double.doubleToLongBits((double) a / Long.MAX_VALUE - Long.MIN_VALUE * (double) b));
        show("to float", (a, b) -> 31L * Float.floatToIntBits(a) + Float.floatToIntBits(a + (b << 30) + 1));
        show("masks", (a, b) -> ((a & Long.MIN_VALUE) != 0 ? 1 : 0) + ((a & 1L << b) != 0 ? 2 : 0) + (255 & a) * 4);
        show("compare", (a, b) -> Long.compare(a, b) * 9 + Long.compareUnsigned(a, b) * 3 + Long.signum(a));
        show("from double", (a, b) -> (long) (a / (double) b) + (long) Double.longBitsToDouble(a ^ b << 52));
        show("rotateLeft", (a, b) -> Long.rotateLeft(a, (int) b) + Integer.rotateLeft((int) a, (int) b));
        show("rotateRight", (a, b) -> Long.rotateRight(a, (int) b) + Integer.rotateRight((int) a, (int) b));
        show("long by constants", (a, b) -> Long.rotateLeft(a, 7) * 3 + Long.rotateRight(a, 45) ^ Long.rotateLeft(b, -1)
                + Long.rotateRight(b, 64) * 5 + Long.rotateRight(a + b, 33) + Long.rotateLeft(b, 96));
        show("int by constants", (a, b) -> {
            int word = (int) a;
            byte small = (byte) b;
            return (long) Integer.rotateRight(word, 7) + Integer.rotateLeft(word, 31) * 3L + Long.rotateLeft(small, 9)
                    + Integer.rotateRight(small, -33) * 5L + Integer.rotateLeft(word, 32)
                    + Integer.rotateRight(word++, 1);
        });
        show("leading zeros", (a, b) -> Integer.numberOfLeadingZeros((int) a) + 100 * Long.numberOfLeadingZeros(b));
        show("trailing zeros", (a, b) -> Integer.numberOfTrailingZeros((int) a) + 100 * Long.numberOfTrailingZeros(b));
        show("bitCount", (a, b) -> Integer.bitCount((int) a) + 100 * Long.bitCount(b));
        show("int compare", (a, b) -> Integer.compare((int) a, (char) b));
        show("sum", Long::sum);
        show("int sum", (a, b) -> 3L * Integer.sum((int) a, (int) b) + Long.sum((int) a, 1) / 2);
        show("floating sum", (a, b) -> Float.floatToIntBits(2 * Float.sum(a, b)) + (long) (3 * Double.sum(a, b)));
        show("boxes min", (a, b) -> Long.min(a, b) + Integer.min((int) a, (int) b) + (long) Float.min(a, b));
        show("boxes max", (a, b) -> Long.max(a, b) + Double.doubleToLongBits(Double.max(-0.0 * a, (double) b / b - 1)));
        show("postfix", (a, b) -> {
            int[] cell = {(int) a};
            int count = (int) b;
            return (long) cell[0]++ + 3L * count-- + 5L * cell[0]-- + 7L * count++ + 11L * count + 13L * cell[0];
        });
        show("abs", (a, b) -> Math.abs(a) / 3 + Math.abs((int) b));
        show("min and max", (a, b) -> Math.min(a, b) * 3 + Math.max(a, (int) b));
        show("addExact", Math::addExact);
        show("subtractExact", Math::subtractExact);
        show("multiplyExact", StrictMath::multiplyExact);
        show("int addExact", (a, b) -> Math.addExact((int) a, (int) b));
        show("int subtractExact", (a, b) -> Math.subtractExact((int) a, (short) b));
        show("int multiplyExact", (a, b) -> Math.multiplyExact((int) a, (int) b));
        show("floorDiv and floorMod", (a, b) -> Math.floorDiv(a, b) * 3 + Math.floorMod(a, b));
        show("int floors", (a, b) -> Math.floorDiv((int) a, (int) b) * 3L + Math.floorMod((int) a, (int) b));
        show("floors by an int", (a, b) -> Math.floorMod(a, (int) b) + Math.floorDiv(a, (int) b));
        show("multiplyExact by an int", (a, b) -> Math.multiplyExact(a, (int) b));
    }
}
