package java.sql;

import java.math.BigDecimal;
import java.util.Random;

/**
 * Declares javalib's Numeric so that Java code which uses it compiles for JSweet. Nothing here runs, and JSweet must
 * not translate it: put it on the class path.
 */
public final class Numeric extends Number {
  public static final Numeric ZERO = new Numeric(0);
  public static final Numeric ONE = new Numeric(1);

  public Numeric(String text) {}
  public Numeric(String text, int scale) {}
  public Numeric(int value) {}
  public Numeric(int value, int scale) {}
  public Numeric(long value) {}
  public Numeric(long value, int scale) {}
  public Numeric(double value, int scale) {}
  public Numeric(Numeric value) {}
  public Numeric(Numeric value, int scale) {}
  public Numeric(BigDecimal value) {}
  public Numeric(BigDecimal value, int scale) {}

  public static native void setRoundingValue(int value);
  public static native int getRoundingValue();
  public static native Numeric createFromByteArray(byte[] bytes);
  public static native Numeric createFromIntegerArray(int[] words);
  public static native Numeric createFromScaled(long scaled, int scale);
  public static native Numeric createFromRadixString(String text, int radix);
  public static native Numeric random(int bits, Random random);
  public static native Numeric pi(int places);

  public native Numeric add(Numeric other);
  public native Numeric subtract(Numeric other);
  public native Numeric multiply(Numeric other);
  public native Numeric divide(Numeric other);
  public native Numeric remainder(Numeric other);
  public native Numeric[] integerDivide(Numeric other);
  public native Numeric sqrt();
  public native Numeric pow(int exponent);
  public native Numeric modInverse(Numeric modulus);
  public native Numeric modExp(Numeric exponent, Numeric modulus);
  public native boolean isProbablePrime();
  public native Numeric shiftLeft(int bits);
  public native Numeric shiftRight(int bits);
  public native int significantBits();
  public native Numeric setScale(int scale);
  public native int getScale();
  public native long getScaled();
  public native boolean equals(Object other);
  public native boolean lessThan(Numeric other);
  public native boolean lessThanOrEquals(Numeric other);
  public native boolean greaterThan(Numeric other);
  public native boolean greaterThanOrEquals(Numeric other);
  public native int hashCode();
  public native int intValue();
  public native long longValue();
  public native float floatValue();
  public native double doubleValue();
  public native String toString();
  public native String toString(int radix);
  public native BigDecimal toBigDecimal();
}
