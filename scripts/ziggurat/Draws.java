import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;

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
      for (int overhang : new int[] {100, 203, 204, 205, 240}) {
        for (long first : roundingSensitive(random, distribution, probe.widths, overhang)) {
          out.println(line(distribution, random::nextLong, first, Long.MIN_VALUE | overhang, -1));
        }
      }
      for (int count = Integer.parseInt(args[1]); count > 0; count--) {
        double tailShare = new double[] {0, 0, 0.4, 0.75}[count % 4];
        out.println(line(distribution, () -> tailHeavy(random, tailShare), tailHeavy(random, tailShare) | Probe.NO_LAYER));
      }
    }
    out.flush();
  }

  /** First values whose x depends on whether it is rounded once or twice, as about one in 500 does. */
  private static long[] roundingSensitive(Random random, Distribution distribution, double[] widths, int overhang) {
    double left = widths[overhang];
    double span = widths[overhang - 1] - left;
    return LongStream.generate(() -> random.nextLong() | Probe.NO_LAYER)
        .filter(
            first -> {
              double share = (distribution == Distribution.GAUSSIAN ? first & Long.MAX_VALUE : first >>> 1) / 0x1p63;
              return Math.fma(span, share, left) != left + span * share;
            })
        .limit(6)
        .toArray();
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
