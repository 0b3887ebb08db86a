import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;

/** The JDK's two ziggurats, reached through the public interface alone. */
enum Distribution {
  EXPONENTIAL,
  GAUSSIAN;

  /** One draw, from a generator that gives whatever `longs` does. */
  double draw(LongSupplier longs) {
    RandomGenerator generator = longs::getAsLong;
    return this == GAUSSIAN ? generator.nextGaussian() : generator.nextExponential();
  }

  /** One draw from these values, or NaN if it wants more of them. */
  double drawFrom(long... script) {
    var rest = java.util.Arrays.stream(script).iterator();
    try {
      return draw(rest::nextLong);
    } catch (java.util.NoSuchElementException exhausted) {
      return Double.NaN;
    }
  }

  /** A first value that picks `layer`, and the point `position` / 2^63 of the way across it. */
  long first(long position, int layer) {
    return (this == GAUSSIAN ? position : position << 1) & ~0xffL | layer;
  }
}
