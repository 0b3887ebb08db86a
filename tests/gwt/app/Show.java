package app;

import java.math.BigDecimal;
import java.util.Arrays;

/** Text for a result that leans on nothing in which a compiler differs from the JVM. */
final class Show {
  static String of(long value) {
    return Long.toString(value);
  }

  /** As a double, so that an int beyond 32 bits, which only JavaScript can have, shows. */
  static String of(int value) {
    return Long.toString((long) (double) value);
  }

  static String of(boolean value) {
    return String.valueOf(value);
  }

  static String of(double value) {
    return "bits " + Long.toHexString(Double.doubleToLongBits(value));
  }

  static String of(byte[] bytes) {
    Object untyped = bytes;
    return (untyped instanceof byte[]) + " " + Arrays.toString(bytes);
  }

  static String of(Object[] values) {
    return Arrays.toString(values);
  }

  static String of(BigDecimal value) {
    return value + " scale " + value.scale();
  }

  static String of(Object value) {
    return String.valueOf(value);
  }
}
