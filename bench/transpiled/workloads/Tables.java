/** Int and byte tables: a table-driven checksum, a histogram, a sieve and an edit distance. */
final class Tables {
    private static final int[] CRC = new int[256];
    private static final byte[] DATA = Inputs.bytes(50_000);

    static {
        for (int i = 0; i < CRC.length; i++) {
            int value = i;
            for (int bit = 0; bit < 8; bit++) {
                value = (value & 1) == 0 ? value >>> 1 : value >>> 1 ^ 0xedb88320;
            }
            CRC[i] = value;
        }
    }

    private Tables() {}

    private static int checksum() {
        int crc = -1;
        for (int i = 0; i < DATA.length; i++) {
            crc = CRC[(crc ^ DATA[i]) & 0xff] ^ crc >>> 8;
        }
        return ~crc;
    }

    private static int commonest() {
        int[] counts = new int[256];
        for (byte each : DATA) {
            counts[each & 0xff]++;
        }
        int best = 0;
        for (int count : counts) {
            best = Math.max(best, count);
        }
        return best;
    }

    private static int countPrimes(int limit) {
        boolean[] isComposite = new boolean[limit];
        int count = 0;
        for (int i = 2; i < limit; i++) {
            if (!isComposite[i]) {
                count++;
                for (int multiple = 2 * i; multiple < limit; multiple += i) {
                    isComposite[multiple] = true;
                }
            }
        }
        return count;
    }

    private static int distance(int length) {
        int[][] costs = new int[length + 1][length + 1];
        for (int i = 0; i <= length; i++) {
            costs[i][0] = i;
            costs[0][i] = i;
        }
        for (int i = 1; i <= length; i++) {
            for (int j = 1; j <= length; j++) {
                int change = (DATA[i] & 3) == (DATA[length + j] & 3) ? 0 : 1;
                costs[i][j] = Math.min(costs[i - 1][j - 1] + change, Math.min(costs[i - 1][j], costs[i][j - 1]) + 1);
            }
        }
        return costs[length][length];
    }

    static String run() {
        return checksum() + " " + commonest() + " " + countPrimes(30_000) + " " + distance(150);
    }
}
