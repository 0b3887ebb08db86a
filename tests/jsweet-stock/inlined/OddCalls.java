import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.Function;

/** Calls that JSweet's default mode writes in a form of its own. */
public class OddCalls {
    public static void main(String[] args) {
        try {
            System.out.println("" + new BigDecimal("2.5").setScale(0, RoundingMode.valueOf(BigDecimal.ROUND_HALF_UP)));
        } catch (Exception e) {
            System.out.println("" + e);
        }
        try {
            System.out.println(Integer.toHexString('A'));
        } catch (Exception e) {
            System.out.println("" + e);
        }
        try {
            System.out.println(String.join(",", "a", "b"));
        } catch (Exception e) {
            System.out.println("" + e);
        }
        try {
            System.out.println(String.format(Locale.US, "%.2f", 1.5));
        } catch (Exception e) {
            System.out.println("" + e);
        }
        try {
            Function<String, Long> f = Long::parseLong;
            System.out.println("" + f.apply("5"));
        } catch (Exception e) {
            System.out.println("" + e);
        }
    }
}
