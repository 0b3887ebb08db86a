package app;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import javalib.exchange.Exchange;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;

/** The compiled application, as the page sees it. */
@JsType
@SuppressWarnings("unusable-by-js")
public class Main implements Application {
  public static void start() {
    started(new Main());
  }

  @JsMethod(namespace = JsPackage.GLOBAL)
  private static native void started(Application application);

  @Override
  public String outputOf(String program) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    System.setOut(new PrintStream(output));
    Programs.run(program);
    return output.toString();
  }

  @Override
  public long parseLong(String text) {
    return Long.parseLong(text);
  }

  @Override
  public String describeLong(long value) {
    long rebuilt = (value >> 32 << 32) | (value & 0xffffffffL);
    return value + " " + (value + 1) + " " + value * 3 + " " + (value >> 7) + " " + (value == rebuilt);
  }

  @Override
  public Object toBigInt(long value) {
    return Exchange.toBigInt(value);
  }

  @Override
  public long toLong(Object value) {
    return Exchange.toLong(value);
  }

  @Override
  public BigInteger bigInteger(String text) {
    return new BigInteger(text);
  }

  @Override
  public BigDecimal bigDecimal(String unscaled, int scale) {
    return new BigDecimal(new BigInteger(unscaled), scale);
  }

  @Override
  public String describeBigInteger(Object value) {
    return Calls.outcome(() -> Exchange.toBigInteger(value).toString(16));
  }

  @Override
  public String describeBigDecimal(Object value) {
    return Calls.outcome(() -> Exchange.toBigDecimal(value).unscaledValue() + " " + Exchange.toBigDecimal(value).scale());
  }
}
