import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;

/**
 * Prints the JDK's draws, one to a line: the distribution, the result, then each value that it consumed. A fair
 * generator seldom leaves the layers, so the values are chosen to reach every branch. Arguments: a seed and a count.
 */
final class Draws {
  /** A low byte of 254 or 255 picks no layer, and as a selector it picks the tail. */
  private static final long TAIL = 0xfe;

  public static void main(String[] args) {
    Random random = new Random(Long.parseLong(args[0]));
    var out = new java.io.PrintWriter(System.out);
    for (Distribution distribution : Distribution.values()) {
      Probe probe = new Probe(distribution);
      for (int slot = 0; slot < 256; slot++) {
        long threshold = probe.aliasEntry(slot) & ~0xffL | slot;
        out.println(line(distribution, random::nextLong, random.nextLong() & ~0xffL | slot));
        out.println(line(distribution, random::nextLong, random.nextLong() | Probe.NO_LAYER, threshold));
        out.println(line(distribution, random::nextLong, random.nextLong() | Probe.NO_LAYER, threshold - 256));
      }
      for (long next : new long[] {1, TAIL}) out.println(line(distribution, random::nextLong, TAIL, TAIL, 0, next));
      for (int count = Integer.parseInt(args[1]); count > 0; count--) {
        double tailShare = new double[] {0, 0, 0.4, 0.75}[count % 4];
        out.println(line(distribution, () -> tailHeavy(random, tailShare), tailHeavy(random, tailShare) | Probe.NO_LAYER));
      }
    }
    out.flush();
  }

  private static long tailHeavy(Random random, double tailShare) {
    return random.nextLong() | (random.nextDouble() < tailShare ? TAIL : 0);
  }

  private static String line(Distribution distribution, LongSupplier later, long... start) {
    List<String> consumed = new ArrayList<>();
    double result =
        distribution.draw(
            () -> {
              long value = consumed.size() < start.length ? start[consumed.size()] : later.getAsLong();
              consumed.add(Long.toString(value));
              return value;
            });
    return distribution + " " + result + " " + String.join(" ", consumed);
  }
}
