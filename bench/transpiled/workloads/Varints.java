/** Writes ints seven bits at a time and reads them back, through a buffer with a position. */
final class Varints {
    private final byte[] buffer = new byte[100_000];
    private int position;

    private void write(int value) {
        while ((value & ~127) != 0) {
            buffer[position++] = (byte) (value | 128);
            value >>>= 7;
        }
        buffer[position++] = (byte) value;
    }

    private int read() {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = buffer[position++];
            value |= (part & 127) << shift;
            if (part >= 0) return value;
        }
    }

    static String run() {
        Varints varints = new Varints();
        for (int i = 0; i < 15_000; i++) {
            varints.write(i * i);
        }
        varints.position = 0;
        int sum = 0;
        for (int i = 0; i < 15_000; i++) {
            sum += varints.read();
        }
        return Integer.toString(sum);
    }
}
