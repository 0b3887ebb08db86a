package app;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Random;
import jsinterop.annotations.JsMethod;
import jsinterop.annotations.JsPackage;
import jsinterop.annotations.JsType;

/** The workloads, as plain java.math code on seeded data. */
@JsType
public class Main implements Application {
  private static final int SIZE = 1000;

  private final Random random = new Random(8);
  private final BigDecimal[] prices = new BigDecimal[SIZE];
  private final BigDecimal[] largeAmounts = new BigDecimal[SIZE];
  private final BigDecimal[] rates = new BigDecimal[SIZE];
  private final BigDecimal[] results = new BigDecimal[SIZE];

  public Main() {
    for (int i = 0; i < SIZE; i++) {
      prices[i] = decimal(3 + random.nextInt(5), 2);
      largeAmounts[i] = decimal(25, 2);
      rates[i] = decimal(3 + random.nextInt(2), 3 + random.nextInt(2));
    }
  }

  public static void start() {
    started(new Main());
  }

  @JsMethod(namespace = JsPackage.GLOBAL)
  private static native void started(Application application);

  /** Returns the number of items done. */
  @Override
  public int run(String workload, int passes) {
    for (int pass = 0; pass < passes; pass++) {
      switch (workload) {
        case "money": total(prices); break;
        case "money25": total(largeAmounts); break;
        case "divide": divide(); break;
        case "divideToCents": divideToCents(); break;
        default: throw new IllegalArgumentException(workload);
      }
    }
    return passes * SIZE;
  }

  @Override
  public String results() {
    return Arrays.toString(results);
  }

  private void total(BigDecimal[] amounts) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < SIZE; i++) {
      sum = sum.add(amounts[i].multiply(rates[i]).setScale(2, RoundingMode.HALF_EVEN));
      results[i] = sum;
    }
  }

  private void divide() {
    for (int i = 0; i < SIZE; i++) {
      results[i] = prices[i].divide(rates[i], MathContext.DECIMAL128);
    }
  }

  private void divideToCents() {
    for (int i = 0; i < SIZE; i++) {
      results[i] = prices[i].divide(rates[i], 2, RoundingMode.HALF_EVEN);
    }
  }

  private BigDecimal decimal(int digits, int scale) {
    String text = "" + (1 + random.nextInt(9));
    while (text.length() < digits) {
      text += random.nextInt(10);
    }
    return new BigDecimal(text + "E-" + scale);
  }
}
