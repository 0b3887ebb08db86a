import java.math.RoundingMode;
import org.decimal4j.api.DecimalArithmetic;
import org.decimal4j.scale.Scales;

final class FixedPoint {
    private FixedPoint() {}

    static String run() {
        DecimalArithmetic arithmetic = Scales.getScaleMetrics(6).getArithmetic(RoundingMode.HALF_EVEN);
        long rate = arithmetic.parse("1.0825");
        long total = 0;
        for (int i = 1; i <= 1000; i++) {
            long gross = arithmetic.multiply(arithmetic.fromUnscaled(i * 7919L, 2), rate);
            total = arithmetic.add(total, arithmetic.divide(gross, arithmetic.fromLong(1 + i % 12)));
        }
        return arithmetic.toString(total);
    }
}
