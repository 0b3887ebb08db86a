import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.decimal4j.api.DecimalArithmetic;
import org.decimal4j.immutable.Decimal2f;
import org.decimal4j.immutable.Decimal8f;
import org.decimal4j.mutable.MutableDecimal4f;
import org.decimal4j.scale.Scales;
import org.decimal4j.truncate.OverflowMode;
import org.decimal4j.util.DoubleRounder;

public class Driver extends Calls {
    public static void main(String[] args) {

        Random r = new Random(5);
        for (int i = 0; i < 120; i++) {
            long a = r.nextLong() >> r.nextInt(63);
            long b = r.nextLong() >> r.nextInt(63);
            int k = r.nextInt(9) - 3;
            double x = (r.nextDouble() - 0.5) * 100000;
            RoundingMode mode = RoundingMode.values()[i % 8];
            DecimalArithmetic plain = Scales.getScaleMetrics(i % 19).getArithmetic(mode);
            DecimalArithmetic checked = plain.deriveArithmetic(OverflowMode.CHECKED);
            t("multiply", () -> plain.toString(plain.multiply(a, b)));
            t("checked", () -> checked.toString(checked.multiply(a, b)));
            t("divide", () -> plain.toString(plain.divide(a, b)));
            t("sqrt", () -> plain.toString(plain.sqrt(a)));
            t("pow", () -> checked.toString(checked.pow(a, k)));
            t("invert", () -> plain.toString(plain.invert(a)));
            t("double", () -> plain.toDouble(a) + " " + plain.toFloat(b) + " " + plain.fromDouble(x));
            t("parse", () -> plain.parse(BigDecimal.valueOf(a, k + 6).toPlainString()));
            t("big", () -> plain.toBigDecimal(a, k) + " " + checked.fromBigDecimal(BigDecimal.valueOf(b, 12)));
            t("price", () -> Decimal2f.valueOf(x)
                    .multiply(Decimal2f.valueOfUnscaled(b), mode)
                    .avg(Decimal2f.TEN));
            t("exact", () -> Decimal2f.valueOf(x).multiplyExact().by(Decimal8f.valueOf("1.07250001")));
            t("scale", () -> Decimal8f.valueOfUnscaled(a).scale(k + 3, mode).hashCode());
            t("mutable", () -> MutableDecimal4f.zero()
                    .add(x)
                    .multiplyByPowerOfTen(k)
                    .round(2, mode)
                    .shiftLeft(k));
            t("rounder", () -> DoubleRounder.round(x, k + 3, mode));
        }
    }
}
