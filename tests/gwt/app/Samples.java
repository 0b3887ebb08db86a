package app;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Supplier;

/** The operands for which a result may be an object that exists already, and which object that is. */
final class Samples {
  private static final Object[] CONSTANTS = {
    BigInteger.ZERO, BigInteger.ONE, BigInteger.TEN, BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.TEN
  };
  private static final String[] CONSTANT_NAMES = {"ZERO", "ONE", "TEN", "ZERO", "ONE", "TEN"};

  static BigInteger[] ofBigInteger() {
    String[] texts = {"0", "1", "-1", "2", "5", "10", "-10", "11", "100000000000000000000", "-100000000000000000001"};
    BigInteger[] values = new BigInteger[texts.length];
    for (int i = 0; i < texts.length; i++) {
      values[i] = new BigInteger(texts[i]);
    }
    return values;
  }

  static BigDecimal[] ofBigDecimal() {
    String[] texts = {"0", "0.00", "0E+1", "1", "-1", "5", "10", "1E+1", "1.50", "-1.25", "100000000000000000000.05"};
    BigDecimal[] values = new BigDecimal[texts.length];
    for (int i = 0; i < texts.length; i++) {
      values[i] = new BigDecimal(texts[i]);
    }
    return values;
  }

  static MathContext[] ofMathContext() {
    return new MathContext[] {MathContext.UNLIMITED, new MathContext(2), MathContext.DECIMAL128};
  }

  static RoundingMode[] ofRoundingMode() {
    return new RoundingMode[] {RoundingMode.DOWN};
  }

  static int[] ofInt() {
    return new int[] {-1, 0, 1, 2, 100};
  }

  static long[] ofLong() {
    return new long[] {0, 1, 2, 10, 11};
  }

  static double[] ofDouble() {
    return new double[] {0, 1, 10};
  }

  /** Prints the call, and after the last bar each operand and constant that its result is. */
  static void print(String member, Supplier<Object> call, Object... operands) {
    Object result;
    try {
      result = call.get();
    } catch (RuntimeException e) {
      result = null;
    }
    Object[] results = result instanceof Object[] ? (Object[]) result : new Object[] {result};
    String line = member + " |";
    for (Object operand : operands) {
      line += " " + (operand instanceof Double ? ((Double) operand).intValue() : operand);
    }
    line += " |";
    for (int place = 0; place < results.length; place++) {
      for (int i = 0; i < operands.length; i++) {
        line += results[place] == operands[i] ? " " + place + ":operand" + i : "";
      }
      for (int i = 0; i < CONSTANTS.length; i++) {
        line += results[place] == CONSTANTS[i] ? " " + place + ":" + CONSTANT_NAMES[i] : "";
      }
    }
    System.out.println(line);
  }
}
