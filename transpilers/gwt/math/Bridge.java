package java.math;

import java.util.Random;
import javalib.exchange.Exchange;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;

/**
 * Converts arguments and results. A null goes through as it is, so that javalib makes its checks in
 * the JDK's order.
 */
final class Bridge {
  // A long that rounds to this double may not equal it; any smaller one is exact.
  private static final double TWO_TO_53 = 9007199254740992d;

  private Bridge() {}

  static Object toJs(BigDecimal value) {
    return value == null ? null : value.peer;
  }

  static Object toJs(BigInteger value) {
    return value == null ? null : value.peer;
  }

  static Object toJs(MathContext context) {
    return context == null ? null : context.peer;
  }

  // Both compilers keep a Double as a plain JavaScript number.
  static Object toJs(RoundingMode mode) {
    return mode == null ? null : Double.valueOf(mode.ordinal());
  }

  // Even a null, since javalib could not tell a null Random from a null byte[].
  static Object toJs(Random random) {
    return new RandomAdapter(random);
  }

  static Object toJs(long value) {
    double number = value;
    return isExact(number) ? Double.valueOf(number) : Exchange.toBigInt(value);
  }

  static Object toJs(char[] text) {
    if (text == null) {
      return null;
    }
    String[] units = new String[text.length];
    for (int i = 0; i < text.length; i++) {
      units[i] = String.valueOf(text[i]);
    }
    return units;
  }

  static long toLong(Object bigint) {
    double number = jsNumber(bigint);
    return isExact(number) ? (long) number : Exchange.toLong(bigint);
  }

  /** An Int8Array can be indexed as a byte[], but lacks the marks that casts and copies look for. */
  static byte[] toBytes(byte[] int8Array) {
    byte[] bytes = new byte[int8Array.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = int8Array[i];
    }
    return bytes;
  }

  static BigDecimal[] toBigDecimals(Peer[] pair) {
    return new BigDecimal[] {new BigDecimal(pair[0]), new BigDecimal(pair[1])};
  }

  static BigInteger[] toBigIntegers(Peer[] pair) {
    return new BigInteger[] {new BigInteger(pair[0]), new BigInteger(pair[1])};
  }

  static RoundingMode toRoundingMode(Peer mode) {
    return RoundingMode.valueOf(mode.ordinal());
  }

  private static boolean isExact(double number) {
    return -TWO_TO_53 < number && number < TWO_TO_53;
  }

  @JsMethod(namespace = JsPackage.GLOBAL, name = "Number")
  private static native double jsNumber(Object bigint);
}
