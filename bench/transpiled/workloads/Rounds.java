/** The rounds of a hash in the manner of SHA-256: a dozen rotations of an int in one loop. */
final class Rounds {
    private Rounds() {}

    private static void compress(int[] state, int[] words) {
        for (int i = 16; i < words.length; i++) {
            int far = words[i - 15];
            int near = words[i - 2];
            words[i] = words[i - 16]
                    + (Integer.rotateRight(far, 7) ^ Integer.rotateRight(far, 18) ^ far >>> 3)
                    + (Integer.rotateRight(near, 17) ^ Integer.rotateRight(near, 19) ^ near >>> 10);
        }
        int a = state[0];
        int b = state[1];
        int c = state[2];
        int d = state[3];
        for (int i = 0; i < words.length; i++) {
            int first = Integer.rotateRight(a, 2) ^ Integer.rotateRight(a, 13) ^ Integer.rotateRight(a, 22);
            int second = Integer.rotateRight(c, 6) ^ Integer.rotateRight(c, 11) ^ Integer.rotateRight(c, 25);
            int next = d + second + (a & b ^ ~a & c) + words[i];
            d = c;
            c = b + next;
            b = a;
            a = next + first;
        }
        state[0] += a;
        state[1] += b;
        state[2] += c;
        state[3] += d;
    }

    static String run() {
        int[] state = {1, 2, 3, 4};
        int[] words = new int[64];
        for (int block = 0; block < 400; block++) {
            words[block & 15] = block;
            compress(state, words);
        }
        return Integer.toHexString(state[0]);
    }
}
