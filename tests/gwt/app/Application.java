package app;

import java.math.BigDecimal;
import java.math.BigInteger;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;

/** The methods that the page calls. */
@JsType(isNative = true, namespace = JsPackage.GLOBAL)
@SuppressWarnings("unusable-by-js")
public interface Application {
  String outputOf(String program);

  long parseLong(String text);

  String describeLong(long value);

  Object toBigInt(long value);

  long toLong(Object value);

  BigInteger bigInteger(String text);

  BigDecimal bigDecimal(String unscaled, int scale);

  String describeBigInteger(Object value);

  String describeBigDecimal(Object value);
}
