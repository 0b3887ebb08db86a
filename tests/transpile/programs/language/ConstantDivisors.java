/** Longs over constants, for long enough that the engine compiles the divisions into products. */
public class ConstantDivisors {
    private static final long PRIME = 1_000_000_007L;
    private static final int DOZEN = 12;
    private static final long[] EDGES = {0, 1, -1, 99, -100, 1L << 53, Long.MAX_VALUE, Long.MIN_VALUE + 1};

    private static long quotients(long x) {
        long mixed = x / 2 + 3 * (x / 100) + 5 * (x / -7) + 7 * (x / PRIME) + 11 * (x / DOZEN) + x / 1 + x / 'a';
        return mixed ^ x / Integer.MIN_VALUE ^ x / Integer.MAX_VALUE ^ x / (1L << 40) ^ x / 10_000_000_000L ^ x / -1;
    }

    private static long remainders(long x) {
        long mixed = x % 2 + 3 * (x % 100) + 5 * (x % -7) + 7 * (x % PRIME) + 11 * (x % DOZEN) + x % 1 + x % -1;
        mixed %= 1_000_003;
        return mixed ^ x % Integer.MIN_VALUE ^ x % Integer.MAX_VALUE ^ x % 10_000_000_000L;
    }

    public static void main(String[] args) {
        long state = 1;
        long digest = 0;
        for (int turn = 0; turn < 200_000; turn++) {
            state = state * 6364136223846793005L + 1442695040888963407L;
            long x = turn % 5 == 0 ? EDGES[turn % EDGES.length] : state >> turn;
            digest = 31 * (31 * digest + quotients(x)) + remainders(x);
        }
        System.out.println(digest + " " + quotients(Long.MIN_VALUE) + " " + remainders(Long.MIN_VALUE));
    }
}
