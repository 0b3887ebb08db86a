/** Seeded input. TeaVM's own Random does not give Java's numbers. */
final class Inputs {
    private int state;

    Inputs(int seed) {
        state = seed;
    }

    static byte[] bytes(int length) {
        Inputs inputs = new Inputs(length);
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) inputs.below(256);
        }
        return bytes;
    }

    int below(int bound) {
        state ^= state << 13;
        state ^= state >>> 17;
        state ^= state << 5;
        return (state >>> 1) % bound;
    }
}
