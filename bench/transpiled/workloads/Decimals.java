import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** BigDecimal: prices read, taxed, summed, shared out and printed. */
final class Decimals {
    private static final BigDecimal RATE = new BigDecimal("0.0825");

    private Decimals() {}

    static String run() {
        BigDecimal total = BigDecimal.ZERO;
        BigDecimal shares = BigDecimal.ZERO;
        int length = 0;
        for (int i = 1; i <= 500; i++) {
            BigDecimal price = new BigDecimal(i * 7919 % 10_007 + "." + (10 + i % 90));
            BigDecimal net = price.multiply(BigDecimal.valueOf(1 + i % 9));
            BigDecimal gross = net.add(net.multiply(RATE).setScale(2, RoundingMode.HALF_EVEN));
            total = total.add(gross);
            shares = shares.add(gross.divide(total, MathContext.DECIMAL64));
            length += gross.compareTo(price) > 0 ? gross.toPlainString().length() : 0;
        }
        return total + " " + shares + " " + length;
    }
}
