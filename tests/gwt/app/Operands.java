package app;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Random;

/** Seeded arguments, the same on the JVM as in compiled code. Each is logged as it is drawn. */
final class Operands {
  private static final String[] DECIMALS = {
    "0", "0.000", "0E+3", "1", "-1", "2", "10", "0.5", "-2.5", "9.995", "127", "-32768", "2147483648",
    "9007199254740993", "-9223372036854775808", "9223372036854775808", "1E+20", "1E-7", "600.00"
  };
  private static final String[] TEXTS = {
    "", "-", "+7", "1,50", "1e", "1.2.3", ".5", "5.", " 1", "ff", "-0", "1e+3", "--1", "1e99999999999",
    "precision=5 roundingMode=HALF_DOWN", "precision=0 roundingMode=UP", "precision=-1 roundingMode=UP"
  };
  private static final long[] LONGS = {
    0, 1, 2, 10, -1, 1L << 44, -(1L << 44), (1L << 53) - 1, 1L << 53, (1L << 53) + 1, -(1L << 53) - 1,
    Long.MIN_VALUE, Long.MAX_VALUE
  };
  private static final double[] DOUBLES = {
    0.0, -0.0, 0.1, 12.0, 1e7, 1e21, 8.41e21, -3.5e19, 1e-5, 4.9e-324, Double.MAX_VALUE, Double.NaN,
    Double.NEGATIVE_INFINITY
  };

  private final Random random;
  private String log = "";

  Operands(int seed) {
    random = new Random(seed);
  }

  static String ignore(int unspecified) {
    return "";
  }

  String takeLog() {
    String taken = log;
    log = "";
    return taken;
  }

  BigDecimal nextBigDecimalReceiver() {
    return new BigDecimal(logged(decimalText()));
  }

  BigInteger nextBigIntegerReceiver() {
    return new BigInteger(logged(oneIn(3) ? "" + pick(LONGS) : integerText()));
  }

  MathContext nextMathContextReceiver() {
    int precision = logged(oneIn(6) ? 0 : 1 + random.nextInt(oneIn(2) ? 5 : 40));
    return new MathContext(precision, logged(RoundingMode.values()[random.nextInt(8)]));
  }

  BigDecimal nextBigDecimal() {
    return isNull() ? null : nextBigDecimalReceiver();
  }

  BigInteger nextBigInteger() {
    return isNull() ? null : nextBigIntegerReceiver();
  }

  MathContext nextMathContext() {
    return isNull() ? null : nextMathContextReceiver();
  }

  RoundingMode nextRoundingMode() {
    return isNull() ? null : logged(RoundingMode.values()[random.nextInt(8)]);
  }

  Object nextObject() {
    return oneIn(2) ? nextBigDecimal() : oneIn(2) ? nextBigInteger() : nextMathContext();
  }

  Random nextRandom() {
    return isNull() ? null : new Random(logged(random.nextInt(1000)));
  }

  String nextString() {
    return isNull() ? null : logged(oneIn(2) ? TEXTS[random.nextInt(TEXTS.length)] : decimalText());
  }

  char[] nextChars() {
    String text = nextString();
    return text == null ? null : text.toCharArray();
  }

  byte[] nextBytes() {
    if (isNull()) {
      return null;
    }
    byte[] bytes = new byte[random.nextInt(12)];
    random.nextBytes(bytes);
    logged(Arrays.toString(bytes));
    return bytes;
  }

  /** Small, because it may be an exponent, a scale, a radix, an offset or a rounding mode. */
  int nextInt() {
    return logged(oneIn(4) ? random.nextInt(90) - 20 : random.nextInt(9) - 1);
  }

  int nextCertainty() {
    return logged(oneIn(10) ? 0 : 100);
  }

  long nextLong() {
    return logged(oneIn(2) ? pick(LONGS) : random.nextLong() >> random.nextInt(64));
  }

  double nextDouble() {
    double value = oneIn(2) ? DOUBLES[random.nextInt(DOUBLES.length)] : (random.nextInt() >> 8) / 1000.0;
    logged(Show.of(value));
    return value;
  }

  private String decimalText() {
    return oneIn(3) ? DECIMALS[random.nextInt(DECIMALS.length)] : integerText() + "E" + (random.nextInt(16) - 12);
  }

  private String integerText() {
    StringBuilder text = new StringBuilder(oneIn(3) ? "-" : "");
    for (int digits = 1 + random.nextInt(oneIn(2) ? 6 : 40); digits > 0; digits--) {
      text.append(random.nextInt(10));
    }
    return text.toString();
  }

  private long pick(long[] values) {
    return values[random.nextInt(values.length)];
  }

  private boolean isNull() {
    return oneIn(30) && logged("null") != null;
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  private <T> T logged(T operand) {
    log += operand + " ";
    return operand;
  }
}
