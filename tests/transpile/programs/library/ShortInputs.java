import java.util.Arrays;
import java.util.Random;

/** Arrays and text of each length on both sides of where the library takes another way for short ones. */
public class ShortInputs {
    private static final String UNITS = "ab\u00e9\ud83d\ude00";

    private static void arrays(Random random, int length) {
        int[] ints = new int[length];
        long[] longs = new long[length];
        byte[] bytes = new byte[length];
        char[] chars = new char[length];
        double[] doubles = new double[length];
        for (int i = 0; i < length; i++) {
            ints[i] = random.nextInt(7) - 3;
            longs[i] = Long.MAX_VALUE + ints[i];
            bytes[i] = (byte) (126 + ints[i]);
            chars[i] = (char) (0x8000 + ints[i]);
            doubles[i] = ints[i] == 3 ? Double.NaN : ints[i] / 2 * (random.nextBoolean() ? 1.0 : -1.0);
        }
        int from = Math.min(1, length);
        int[] part = ints.clone();
        Arrays.sort(part, from, Math.max(from, length - 1));
        System.out.println(Arrays.toString(part) + Arrays.toString(Arrays.copyOfRange(longs, from, length + 1)));
        Arrays.sort(ints);
        Arrays.sort(longs);
        Arrays.sort(bytes);
        Arrays.sort(chars);
        Arrays.sort(doubles);
        System.out.println(Arrays.toString(Arrays.copyOf(bytes, length + 2)) + Arrays.toString(doubles));
        System.out.println(Arrays.hashCode(ints) + " " + Arrays.hashCode(longs) + " " + new String(chars).hashCode());
        StringBuilder places = new StringBuilder();
        for (int key = -4; key <= 4; key++) {
            places.append(Arrays.toString(new int[] {
                Arrays.binarySearch(ints, key),
                Arrays.binarySearch(ints, from, length, key),
                Arrays.binarySearch(longs, Long.MAX_VALUE + key),
                Arrays.binarySearch(bytes, (byte) (126 + key)),
                Arrays.binarySearch(chars, (char) (0x8000 + key)),
                Arrays.binarySearch(doubles, key * -0.0)
            }));
        }
        System.out.println(places);
    }

    private static void text(Random random, int length) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < length; i++) {
            text.append(UNITS.charAt(random.nextInt(UNITS.length())));
        }
        int once = text.reverse().toString().hashCode();
        int twice = text.reverse().toString().hashCode();
        text.append('x').setCharAt(length / 2, '\ude00');
        int edited = text.append('y').substring(1).hashCode();
        System.out.println(once + " " + twice + " " + edited + " " + text.reverse().toString().hashCode());
    }

    public static void main(String[] args) {
        Random random = new Random(1);
        for (int length = 0; length < 36; length++) {
            arrays(random, length);
            text(random, length);
        }
        System.out.println(Arrays.deepToString(new long[2][1][3]) + Arrays.deepToString(new boolean[2][0][3]));
        System.out.println(Arrays.deepToString(new String[2][1][]) + new int[0][1 << 30][1 << 30].length);
    }
}
