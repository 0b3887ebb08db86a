package app;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.function.Supplier;

/** The calls that docs/gwt.md lists, on which a compiler's own java.math departs from the JDK. */
public class Differences {
  public static void main(String[] args) {
    show("double constructor", () -> new BigDecimal(0.1));
    show("double constructor, whole", () -> new BigDecimal(12.0));
    show("valueOf(double)", () -> BigDecimal.valueOf(12.0));
    show("valueOf(double), large", () -> BigDecimal.valueOf(3e7));
    show("negate", () -> new BigDecimal("456").negate(new MathContext(2, RoundingMode.FLOOR)));
    show("setBit", () -> new BigInteger("-17592186044416").setBit(0));
    show("flipBit", () -> new BigInteger("-17592186044416").flipBit(0));
    show("floatValue", () -> (long) new BigInteger("16777217").floatValue());
    show("BigDecimal.hashCode", () -> new BigDecimal("1").hashCode());
    show("BigInteger.hashCode", () -> new BigInteger("17592186044416").hashCode());
    show("random", () -> new BigInteger(16, new Random(1)));
    show("probablePrime", () -> BigInteger.probablePrime(16, new Random(1)));
    show("lone sign", () -> new BigInteger("-"));
    show("two signs", () -> new BigInteger("--1"));
    show("radix", () -> BigInteger.TEN.toString(-1));
    show("message", () -> BigDecimal.ONE.divide(new BigDecimal(3)));
    show("null", () -> BigDecimal.ONE.add(null));
  }

  static void show(String label, Supplier<Object> call) {
    System.out.println(label + " | " + Calls.outcome(() -> String.valueOf(call.get())));
  }
}
