import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;

final class Transcendentals {
    private Transcendentals() {}

    static String run() {
        MathContext context = new MathContext(50);
        BigDecimal x = new BigDecimal("1.2345");
        return BigDecimalMath.exp(x, context) + " " + BigDecimalMath.log(x, context) + " "
                + BigDecimalMath.sin(x, context);
    }
}
