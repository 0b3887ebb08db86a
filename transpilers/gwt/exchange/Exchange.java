package javalib.exchange;

import java.math.BigDecimal;
import java.math.BigInteger;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;

/**
 * Turns JavaScript's exact numbers into Java's. It works with the compiler's own java.math as well
 * as with javalib's, and with values from any copy of javalib, because they cross as text.
 */
@JsType(namespace = "javalib")
@SuppressWarnings("unusable-by-js")
public final class Exchange {
  private static final double MAX_SAFE_INTEGER = 9007199254740991d;

  private Exchange() {}

  /** Converts a javalib BigDecimal, a bigint, a safe integer or a string, keeping the scale. */
  public static BigDecimal toBigDecimal(Object value) {
    return new BigDecimal(exactText(value));
  }

  /** Converts a javalib BigInteger, a bigint, a safe integer or a string. */
  public static BigInteger toBigInteger(Object value) {
    return new BigInteger(exactText(value));
  }

  /**
   * Converts a bigint, a javalib or long.js Long, a safe integer or a string.
   *
   * @throws NumberFormatException if the value does not fit a long
   */
  public static long toLong(Object value) {
    long parsed = Long.parseLong(exactText(value));
    // GWT parses 2^44 into a form that its own arithmetic does not expect. A cast gives the right one.
    return parsed > 0 && parsed < 1L << 45 ? (long) (double) parsed : parsed;
  }

  /** Converts a long to a JavaScript bigint. */
  public static Object toBigInt(long value) {
    return jsBigInt(Long.toString(value));
  }

  private static String exactText(Object value) {
    if (value == null) {
      throw new NullPointerException();
    }
    if (value instanceof Double) {
      double number = (Double) value;
      if (!(Math.abs(number) <= MAX_SAFE_INTEGER && number == Math.floor(number))) {
        throw new IllegalArgumentException(
            "Not a safe integer, so its digits may be lost already: " + jsString(value));
      }
    }
    return jsString(value);
  }

  @JsMethod(namespace = JsPackage.GLOBAL, name = "BigInt")
  private static native Object jsBigInt(String digits);

  @JsMethod(namespace = JsPackage.GLOBAL, name = "String")
  private static native String jsString(Object value);
}
