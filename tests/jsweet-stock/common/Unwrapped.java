import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/** Arguments as JSweet leaves them: an int that has overflowed or is unsigned, and a char that is a string. */
public class Unwrapped {
    public static void main(String[] args) {
        int big = 2000000000;
        int minus = -1;
        char letter = 'A';
        Show.of(
                "overflow",
                () -> Integer.toBinaryString(big + big) + " " + Integer.reverse(big * 3) + " "
                        + Integer.signum(big + big));
        Show.of(
                "unsigned",
                () -> Integer.highestOneBit(minus >>> 0) + " " + Integer.toOctalString(0xF0000000) + " "
                        + Integer.rotateLeft(0x80000001, 1));
        Show.of(
                "char as int",
                () -> Integer.toHexString(letter) + " " + Integer.bitCount('z') + " " + Integer.max(letter, 1));
        Show.of("char as long", () -> Long.toHexString(letter) + " " + Long.numberOfTrailingZeros('@'));
        Show.of(
                "char in Math",
                () -> Math.floorMod(letter, 26) + " " + Math.floorDiv(letter, 2) + " " + Math.addExact(letter, 1));
        Show.of(
                "char in BigInteger",
                () -> BigInteger.valueOf(letter) + " " + BigDecimal.valueOf(letter) + " "
                        + BigInteger.ONE.shiftLeft(letter));
        Show.of(
                "char as radix",
                () -> Character.forDigit(11, 16) + " " + Character.digit(letter, 16) + " "
                        + Character.getNumericValue('7'));
        Show.of("char as code point", () -> Character.charCount(letter) + " " + Character.isBmpCodePoint(letter));
        Show.of("seed", () -> new Random(letter).nextInt(100) + " " + new Random(1).nextInt(letter));
        Show.of(
                "float bits",
                () -> Integer.toHexString(Float.floatToIntBits(-2.5f)) + " " + Float.intBitsToFloat(0xC0200000));
        Show.of(
                "format",
                () -> String.format(Locale.US, "%,.2f %s %c %5d", 1234.5, "x", letter, 42)
                        + String.format(Locale.ROOT, " %x", 255));
        Show.of("join", () -> String.join("-", "a", "b") + String.join("+", Arrays.asList("c", "d")));
    }
}
