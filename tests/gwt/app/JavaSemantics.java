package app;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.TreeSet;

/** What programs do with these classes besides calling their methods. */
public class JavaSemantics {
  public static void main(String[] args) {
    BigDecimal[] values = {new BigDecimal("2.0"), new BigDecimal("2.00"), BigDecimal.ONE, new BigDecimal("2.0")};
    System.out.println(new HashSet<>(Arrays.asList(values)).size() + " " + new TreeSet<>(Arrays.asList(values)));
    System.out.println(new HashSet<>(Arrays.asList(new MathContext(7, RoundingMode.HALF_EVEN), MathContext.DECIMAL32)));
    System.out.println(BigInteger.TEN.equals(new BigInteger("10")) + " " + BigInteger.TEN.equals(BigDecimal.TEN));

    for (Object value : new Object[] {new BigDecimal("-70000.9"), new BigInteger("70000"), MathContext.UNLIMITED}) {
      System.out.println(value.getClass().getName() + " " + (value instanceof Serializable));
      if (value instanceof Number) {
        System.out.println(((Number) value).byteValue() + " " + ((Number) value).shortValue());
      }
    }

    System.out.println((BigDecimal.valueOf(0) == BigDecimal.ZERO) + " " + (BigInteger.valueOf(1) == BigInteger.ONE));
    System.out.println((values[0].max(values[1]) == values[0]) + " " + (values[0].min(values[1]) == values[0]));

    BigDecimal price = new BigDecimal("1.50") {
      @Override
      public String toString() {
        return "$" + super.toString();
      }
    };
    System.out.println(price + " " + BigDecimal.ONE.add(price) + " " + price.setScale(2));
    System.out.println(BigInteger.TEN.mod(BigInteger.ONE) == BigInteger.ZERO);

    // In JavaScript these products are -0.
    int zero = values.length - 4;
    System.out.println(new BigDecimal(zero * -1) + " " + BigDecimal.valueOf(zero * -5L, zero * -1));

    Random failing = new Random() {
      @Override
      public void nextBytes(byte[] bytes) {
        throw new IllegalStateException("no entropy for " + Show.of(bytes));
      }
    };
    System.out.println(Calls.outcome(() -> Show.of(new BigInteger(16, failing))));
  }
}
