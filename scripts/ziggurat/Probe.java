import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/** Works out a ziggurat's tables from the draws that scripted values give. */
final class Probe {
  /** A low byte that picks no layer, so that the next value picks an overhang. */
  static final int NO_LAYER = 0xff;

  private static final long LEAST_TICKET = Long.MIN_VALUE >> 8;
  private static final long MOST_TICKET = Long.MAX_VALUE >> 8;

  private final Distribution distribution;
  final double[] widths;

  Probe(Distribution distribution) {
    this.distribution = distribution;
    // Halfway across, the low byte is lost in rounding and the draw is exactly half the layer's width.
    widths =
        IntStream.range(0, 256)
            .mapToDouble(layer -> 2 * distribution.drawFrom(distribution.first(1L << 62, layer)))
            .takeWhile(Double::isFinite)
            .toArray();
  }

  /** Prints a line for each distribution: its name, its count of convex overhangs, and its two tables in base 64. */
  public static void main(String[] args) {
    for (Distribution distribution : Distribution.values()) {
      Probe probe = new Probe(distribution);
      ByteBuffer widths = ByteBuffer.allocate(8 * probe.widths.length);
      widths.asDoubleBuffer().put(probe.widths);
      ByteBuffer aliases = ByteBuffer.allocate(8 * 256);
      for (int slot = 0; slot < 256; slot++) aliases.putLong(probe.aliasEntry(slot));
      System.out.println(distribution + " " + probe.convexCount() + " " + base64(widths) + " " + base64(aliases));
    }
  }

  private static String base64(ByteBuffer bytes) {
    return Base64.getEncoder().withoutPadding().encodeToString(bytes.array());
  }

  /** The least value from `low` to `high` that passes a test which, once it passes, goes on passing. */
  static long firstPassing(long low, long high, LongPredicate test) {
    while (low < high) {
      long middle = low + ((high - low) >>> 1);
      if (test.test(middle)) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** The overhang that a second value picks; 0 is the tail. The point at its bottom left is always accepted. */
  private int overhangOf(long selector) {
    double leftEdge = distribution.drawFrom(NO_LAYER, selector, -256, -256);
    if (Double.isNaN(leftEdge)) throw new IllegalStateException("No draw for selector " + selector);
    return (int) java.util.Arrays.stream(widths).filter(width -> width > leftEdge + 1e-9).count();
  }

  /** The least upper 56 bits that send a slot to its alias, and that alias as the low byte. */
  long aliasEntry(int slot) {
    int alias = overhangOf(MOST_TICKET << 8 | slot);
    long threshold = firstPassing(LEAST_TICKET, MOST_TICKET, ticket -> overhangOf(ticket << 8 | slot) == alias);
    if (threshold > LEAST_TICKET && overhangOf((threshold - 1) << 8 | slot) != slot) {
      throw new IllegalStateException("Slot " + slot + " does not pick its own overhang");
    }
    return threshold << 8 | alias;
  }

  /** A convex overhang mirrors a point above its diagonal, where the others reject it. */
  private long convexCount() {
    long top = distribution.first(Long.MAX_VALUE, NO_LAYER);
    return IntStream.rangeClosed(1, widths.length)
        .takeWhile(overhang -> Double.isFinite(distribution.drawFrom(top, Long.MIN_VALUE | overhang, 0)))
        .count();
  }
}
