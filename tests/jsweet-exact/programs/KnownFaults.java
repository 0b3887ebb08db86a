import java.math.*;
import java.util.Random;
import java.util.function.Supplier;

/** Faults that other Java runtimes for JavaScript have had. */
public class KnownFaults {
    static void show(Supplier<Object> expression) {
        try {
            System.out.println(expression.get());
        } catch (RuntimeException | OutOfMemoryError e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        // Cast to long floors a negative value instead of truncating
        show(() -> (long) -7.6);
        // Double-to-int cast wraps instead of saturating
        show(() -> (int) 6.5e9);
        show(() -> (short) 6.5e9);
        // Long shifts and masks act on 32 bits only
        show(() -> (5L << 41) & 0x7F0000000000L);
        // Int addition does not wrap
        show(() -> 1900000000 + 1700000000);
        // Integer division by zero gives 0 or an uncatchable trap
        show(() -> 37 / Integer.signum(0));
        show(() -> 37L % Long.signum(0L));
        // A char passed as an int is read as text
        show(() -> Integer.valueOf('7'));
        // Overloads that differ only by numeric type collapse into one
        show(() -> BigDecimal.valueOf(12L) + " " + BigDecimal.valueOf(12.0));
        show(() -> Math.ulp(8f) + " " + Math.ulp(8.0));
        // 64-bit population count is wrong
        show(() -> Long.bitCount(0xFFF0FF00FFFF0F7FL));
        // Long parsing accepts overflow or trailing blanks
        show(() -> Long.parseLong("20000000000000000003"));
        show(() -> Long.parseLong("7000000000001 "));
        // parseDouble is not correctly rounded, so text does not round-trip
        show(() -> Double.parseDouble("61728.39506172839"));
        // Floating-point parser rejects legal forms
        show(() -> Float.parseFloat("+Infinity"));
        show(() -> Double.parseDouble("-.25e1d"));
        // Float and double print the JavaScript way
        show(() -> Float.toString(0.7f));
        show(() -> Double.toString(300.0) + " " + Double.toString(3e7));
        // Boxed equals uses ==, wrong for NaN and signed zero
        show(() -> Double.valueOf(0.0 / 0).equals(Math.sqrt(-4)));
        // min/max lose NaN and signed zero
        show(() -> Math.max(Float.NaN, 8f));
        show(() -> 1 / Math.min(-0f, 0f));
        // Math.round is wrong for negative ties and out-of-range input
        show(() -> Math.round(-6.5));
        // rint is built on round, so ties do not go to even
        show(() -> Math.rint(10.5));
        // log1p and expm1 lose tiny arguments
        show(() -> Math.log1p(3e-19) + " " + Math.expm1(3e-19));
        // isWhitespace uses the wrong character set
        show(() -> Character.isWhitespace('\u001E') + " " + Character.isWhitespace('\u00A0'));
        // Case and letter tests are wrong for symbols or non-ASCII text
        show(() -> Character.isUpperCase('%'));
        show(() -> Character.isLetter('\u0416'));
        // Random ignores its seed
        show(() -> new Random(90210L).nextLong());
        // Bounded nextInt fails at run time with an overload error
        show(() -> new Random(31L).nextInt(600));
        // pow flips the sign when the factor 2^31 is involved
        show(() -> BigInteger.valueOf(42).pow(31));
        // BigDecimal(double) is wrong for negative values beyond the long range
        show(() -> new BigDecimal(-3.5e19));
        // divide crashes when the target scale exceeds the operand scales
        show(() -> new BigDecimal("9").divide(new BigDecimal("4"), 3, RoundingMode.UNNECESSARY));
        // compareTo separates equal values of different scale
        show(() -> new BigDecimal("0.07").compareTo(new BigDecimal("0.070000")));
        // stripTrailingZeros keeps the scale of zero
        show(() -> new BigDecimal("0.0000").stripTrailingZeros().scale());
        // Older JDKs print more digits than needed
        show(() -> Double.toString(8.41e21));
        // Scale of a square root
        show(() -> new BigDecimal("9.000").sqrt(MathContext.DECIMAL64));
        show(() -> new BigDecimal("0.000").sqrt(MathContext.DECIMAL64));
        // Exact narrowing expands a huge exponent before failing
        show(() -> new BigDecimal("4E+700000000").longValueExact());
        // Plain formatting of a huge exponent kills the browser tab
        show(() -> new BigDecimal("6E+88888888888888"));
        show(() -> new BigDecimal("6E+2147483647").toPlainString());
        // Adding values with far-apart exponents burns CPU and memory
        show(() -> new BigDecimal("3E+800000000").add(BigDecimal.TEN, MathContext.DECIMAL32));
        show(() -> new BigDecimal("3E+800000000").add(BigDecimal.TEN));
        // Huge power locks up, then leaks the engine's RangeError
        show(() -> BigInteger.valueOf(7).pow(2000000000));
        // Native BigInt is capped near 2^20 bits in some engines
        show(() -> BigInteger.ONE.shiftLeft(3000000).bitLength());
    }
}
