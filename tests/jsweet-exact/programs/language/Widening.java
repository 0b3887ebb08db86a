package language;

import static java.lang.Math.abs;
import static java.lang.Long.*;

import java.util.function.*;

/** Each place where Java converts a value without a cast. */
public class Widening {
    interface Scale {
        long FACTOR = 1 << 30;
        long apply(int value);
        static long twice(long value) { return value * 2; }
    }

    static final long MASK = (1L << 40) - 1;
    static long fromInt = 7;
    static float fromLong = 1152921573326323713L;
    static char letter;
    long field = 'a';
    long unset;
    Long box;

    static long widenOnReturn(int value) { return value; }
    static long sum(long... values) {
        long total = 0;
        for (long value : values) total += value;
        return total;
    }
    static String describe(String start, Object... values) {
        for (Object value : values) start += " " + value + ":" + value.getClass().getSimpleName();
        return start;
    }
    static <T> T same(T value) { return value; }
    static <T extends Number> double half(T value) { return value.doubleValue() / 2; }

    public static void main(String[] args) {
        int big = Integer.MAX_VALUE;
        Widening w = new Widening();
        System.out.println(MASK + " " + fromInt + " " + fromLong + " " + (int) letter + " " + w.field + " " + (w.unset + 1) + " " + w.box);
        System.out.println(widenOnReturn(big) + 1);
        System.out.println(sum() + " " + sum(big, big, 'a', (byte) -1) + " " + sum(new long[] {big, 1}));
        System.out.println(describe("boxes", (byte) 1, (short) 2, 3, 4L, 5f, 6d, '7', true, "8"));

        long[][] grid = new long[2][3];
        grid[1][2] += big;
        grid[1][2]++;
        long[][] ragged = new long[2][];
        System.out.println(grid[1][2] + " " + grid[0][2] + " " + ragged[0] + " " + (new char[1])[0] * 1 + " " + new double['\2'].length);
        long[] copy = grid[1].clone();
        copy[2] = 0;
        System.out.println(grid[1][2] + " " + copy.equals(copy.clone()));
        for (double each : new long[] {1L << 60, 3}) System.out.println(each);
        for (long each : new Integer[] {big}) System.out.println(each + 1);

        boolean yes = args.length == 0;
        System.out.println((yes ? 1 : 2L) + " " + (yes ? 1 : 2.0) + " " + (yes ? 'a' : 0) + " " + (yes ? 'a' : big) + " " + (yes ? null : 0));
        Object mixed = yes ? (Object) 1 : "one";
        System.out.println(mixed instanceof Integer);

        Scale scale = value -> value;
        Scale block = value -> { return value * Scale.FACTOR; };
        Scale reference = Math::abs;
        Scale chained = Scale::twice;
        System.out.println(scale.apply(big) + 1 + " " + block.apply(big) + " " + reference.apply(-big - 1) + " " + chained.apply(big));
        LongBinaryOperator add = Long::sum;
        IntToDoubleFunction toDouble = value -> value;
        Function<Integer, String> hex = Long::toHexString;
        ToLongFunction<String> length = String::length;
        BiFunction<Integer, Integer, Long> varargs = Widening::sum;
        Supplier<Widening> create = Widening::new;
        IntFunction<long[]> createArray = long[]::new;
        System.out.println(add.applyAsLong(big, big) + " " + toDouble.applyAsDouble(3) + " " + hex.apply(-1) + " " + (length.applyAsLong("abc") << 40));
        System.out.println(varargs.apply(big, big) + " " + create.get().field + " " + createArray.apply(2)[1]);
        String changing = "before";
        Supplier<String> bound = changing::toUpperCase;
        changing = "after";
        System.out.println(bound.get());

        var inferred = 5L;
        var inferredBox = same(5.0);
        long unboxed = same(big);
        System.out.println(inferred / 2 + " " + inferredBox + " " + (unboxed + 1) + " " + half(5L) + " " + abs(-big - 1) + " " + toBinaryString(MAX_VALUE));

        Byte smallBox = 127;
        Character charBox = 65;
        smallBox++;
        charBox++;
        Integer cached = 127, cachedToo = 127, fresh = 1000, freshToo = 1000;
        System.out.println(smallBox + " " + charBox + " " + (cached == cachedToo) + " " + (fresh == freshToo) + " " + (fresh == 1000));
        Object held = 5L;
        System.out.println(held.equals(5) + " " + held.equals(5L) + " " + (held instanceof Long) + " " + (held instanceof Integer) + " " + ((long) held + 1));
        System.out.println((Object) 0.1f + " " + ((Object) 1e10).hashCode() + " " + Integer.valueOf('7') + " " + ('a' + 1) + " " + (char) ('a' + 1));
        String none = null;
        none += 1;
        none += 2.0f;
        System.out.println(1 + 2 + none + 1 + 2 + null + '`' + "${x}\\\"\t" + (1 + 2) + "\ud83d\ude00\ud83d");

        switch (charBox) {
            case 'A' + 1: System.out.print("B ");
            case 67: System.out.print('C'); break;
            default: System.out.print("other");
        }
        switch (args.length) {
            case 1: long shared = 1; break;
            default: shared = big; System.out.print(shared + 1);
        }
        System.out.printf(" %d %x %x %5.2f %s %c%n", 1L << 40, (byte) -1, -1, 0.125f, 0.1f, 'c');
        System.out.println(new char[] {'o', 'k'});
        outer:
        for (long i = 0, end = 3; i < end; i++) {
            for (int each : new int[] {1, 2}) {
                if (each == 1) while (i == 1) continue outer;
                else System.out.print(i + each);
            }
        }
        System.out.println();
    }
}
