import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;

/** Seeded values of each type, crowded around the places where an implementation changes its method. */
final class Inputs {
  private static final int[] EDGE_BITS = {7, 8, 15, 16, 24, 30, 31, 32, 52, 53, 53, 54, 62, 63, 63, 64};
  private static final double[] SPECIAL_DOUBLES = {
    0.0, Double.NaN, Double.POSITIVE_INFINITY, Double.MIN_VALUE, Double.MIN_NORMAL, Double.MAX_VALUE,
    Float.MIN_VALUE, Float.MIN_NORMAL, Float.MAX_VALUE, 0.5, 1, 0.1, 1e-3, 1e7, 1e21, 1e22, 1e23,
  };

  final Random random;

  Inputs(long seed) {
    random = new Random(seed);
  }

  /** A value of the type, or null for a type that the subject must supply itself. */
  Object of(Class<?> type) {
    if (type.isEnum()) return pick(type.getEnumConstants());
    return switch (type.getSimpleName()) {
      case "boolean", "Boolean" -> random.nextBoolean();
      case "byte", "Byte" -> (byte) anyInt();
      case "short", "Short" -> (short) anyInt();
      case "char", "Character" -> anyChar();
      case "int", "Integer" -> anyInt();
      case "long", "Long" -> anyLong();
      case "float", "Float" -> anyFloat();
      case "double", "Double" -> anyDouble();
      case "String", "CharSequence" -> Texts.integer(this, 10);
      case "char[]" -> Texts.decimal(this).toCharArray();
      case "byte[]" -> bytes();
      case "BigInteger" -> bigInteger();
      case "BigDecimal" -> new BigDecimal(unscaled(), scale());
      case "MathContext" -> context(oneIn(10) ? 0 : precision());
      case "Random" -> seededRandom();
      case "Object" -> of(pick(String.class, Integer.class, Long.class, Short.class, BigInteger.class, BigDecimal.class));
      default -> null;
    };
  }

  boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  /** From `least` to `most`, both included. */
  int between(int least, int most) {
    return (int) random.nextLong(least, most + 1L);
  }

  @SafeVarargs
  final <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  int anyInt() {
    return oneIn(8) ? (int) (pick(Integer.MIN_VALUE, Integer.MAX_VALUE) + (long) between(-2, 2)) : (int) anyLong();
  }

  long anyLong() {
    return integer(64).longValue();
  }

  char anyChar() {
    return (char) (oneIn(2) ? between(0, 0xff) : oneIn(4) ? between(0xd7fe, 0xe001) : between(0, 0xffff));
  }

  int radix() {
    return oneIn(15) ? pick(-1, 0, 1, 37, Integer.MIN_VALUE) : oneIn(2) ? pick(2, 8, 10, 16, 36) : between(2, 36);
  }

  double anyDouble() {
    double magnitude =
        switch (random.nextInt(7)) {
          case 0 -> SPECIAL_DOUBLES[random.nextInt(SPECIAL_DOUBLES.length)];
          case 1 -> Double.longBitsToDouble(random.nextLong());
          case 2 -> anyLong() + pick(0.0, 0.5);
          case 3 -> Math.scalb(1.0, oneIn(2) ? between(-1074, 1023) : between(-70, 70));
          case 4 -> Double.parseDouble(between(1, 9999) + "E" + (oneIn(4) ? between(-327, 305) : between(-9, 9)));
          case 5 -> between(0, 40) / 4.0;
          default -> random.nextDouble() * Math.pow(10, between(-5, 20));
        };
    if (oneIn(6)) magnitude = oneIn(2) ? Math.nextUp(magnitude) : Math.nextDown(magnitude);
    // JavaScript keeps no NaN payload or sign.
    return Double.isNaN(magnitude) ? Double.NaN : oneIn(2) ? -magnitude : magnitude;
  }

  float anyFloat() {
    float value = oneIn(4) ? Float.intBitsToFloat(random.nextInt()) : (float) anyDouble();
    if (oneIn(8)) value = oneIn(2) ? Math.nextUp(value) : Math.nextDown(value);
    return Float.isNaN(value) ? Float.NaN : value;
  }

  BigInteger bigInteger() {
    return integer(oneIn(3) ? 64 : oneIn(12) ? 2500 : 300);
  }

  /** An integer of about `maxBits` bits at most: small, next to a power of two or of ten, or random. */
  BigInteger integer(int maxBits) {
    BigInteger nudge = BigInteger.valueOf(between(-2, 2));
    BigInteger magnitude =
        switch (random.nextInt(8)) {
          case 0 -> BigInteger.valueOf(between(0, 3));
          case 1 -> BigInteger.valueOf(between(0, 130));
          case 2 -> BigInteger.ONE.shiftLeft(EDGE_BITS[random.nextInt(EDGE_BITS.length)]).add(nudge);
          case 3 -> (oneIn(2) ? BigInteger.TWO.pow(between(0, maxBits)) : BigInteger.TEN.pow(between(0, maxBits * 3 / 10))).add(nudge);
          default -> new BigInteger(between(1, maxBits), random);
        };
    return oneIn(2) ? magnitude.negate() : magnitude;
  }

  /** The digits of a decimal: often a tie, a run of nines, or followed by zeros. */
  BigInteger unscaled() {
    BigInteger digits = integer(oneIn(2) ? pick(20, 27, 54) : oneIn(10) ? 1200 : 130);
    BigInteger power = BigInteger.TEN.pow(oneIn(3) ? between(0, 25) : between(0, 4));
    return switch (random.nextInt(10)) {
      case 0 -> digits.multiply(power);
      case 1 -> digits.multiply(BigInteger.TEN).add(BigInteger.valueOf(5)).multiply(power);
      case 2 -> digits.multiply(BigInteger.TEN).add(BigInteger.valueOf(5)).multiply(power).add(BigInteger.valueOf(between(-1, 1)));
      case 3 -> digits.multiply(power).subtract(BigInteger.ONE);
      default -> digits;
    };
  }

  /**
   * Ordinary scales, and some so far apart that the JDK gives up at once. Between those lie results that the JDK works
   * on for minutes and that javalib's limit refuses.
   */
  int scale() {
    if (oneIn(14)) return oneIn(2) ? Integer.MAX_VALUE - between(0, 40) : Integer.MIN_VALUE + between(0, 40);
    if (oneIn(40)) return pick(1, -1) * ((1 << 30) + between(-20, 20));
    return oneIn(15) ? between(-400, 400) : oneIn(3) ? between(-25, 40) : between(-1, 6);
  }

  int precision() {
    return oneIn(3) ? pick(7, 15, 16, 17, 34) : oneIn(12) ? between(40, 200) : oneIn(2) ? between(1, 5) : between(1, 40);
  }

  Recipe context(int precision) {
    RoundingMode mode = pick(RoundingMode.values());
    return Recipe.construct(MathContext.class, () -> new MathContext(precision, mode), precision, mode);
  }

  Recipe seededRandom() {
    long seed = oneIn(4) ? anyLong() : random.nextLong();
    return Recipe.construct(Random.class, () -> new Random(seed), seed);
  }

  byte[] bytes() {
    byte[] bytes = new byte[oneIn(10) ? 0 : between(1, 20)];
    for (int index = 0; index < bytes.length; index++) {
      bytes[index] = (byte) (oneIn(2) ? pick(0, 0, -1, -128, 127) : random.nextInt());
    }
    return bytes;
  }
}
