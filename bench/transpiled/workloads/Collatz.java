/** Collatz's sequences: a long that is carried round a loop, and divided by a constant. */
final class Collatz {
    private Collatz() {}

    static String run() {
        int longest = 0;
        for (long start = 1; start < 300; start++) {
            int steps = 0;
            for (long value = start; value != 1; steps++) {
                value = value % 2 == 0 ? value / 2 : 3 * value + 1;
            }
            longest = Math.max(longest, steps);
        }
        return Integer.toString(longest);
    }
}
