import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.text.ParseException;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Cases that the oracle's inputs reach about once in a million calls. */
public class TextCorners {
    public static void main(String[] args) throws ParseException {
        for (int multiplier : new int[] {7, -7}) {
            for (RoundingMode mode : List.of(RoundingMode.FLOOR, RoundingMode.CEILING, RoundingMode.HALF_UP)) {
                DecimalFormat sevenths = new DecimalFormat("0.0");
                sevenths.setParseBigDecimal(true);
                sevenths.setMultiplier(multiplier);
                sevenths.setRoundingMode(mode);
                System.out.println(sevenths.parse("1528.6") + " " + sevenths.parse("-1528.6"));
            }
        }

        DecimalFormat emptyGroups = new DecimalFormat("0.0");
        emptyGroups.setStrict(true);
        emptyGroups.setGroupingUsed(true);
        for (String text : List.of(".5E2", ".5E-2", ".5E-")) {
            ParsePosition position = new ParsePosition(0);
            System.out.println(emptyGroups.parse(text, position) + " " + position);
        }

        // Each of these is a short decimal that lies midway between two doubles.
        DecimalFormat allDigits = new DecimalFormat("0.####################E0");
        for (double midway : new double[] {2e23, 7.94624e25, 9.91232e25, 1.024e26, 3.254779904e29}) {
            System.out.println(allDigits.format(midway));
        }

        Locale sami = Locale.forLanguageTag("se-FI");
        NumberFormat lacksForms = NumberFormat.getCompactNumberInstance(sami, NumberFormat.Style.LONG);
        for (Object amount : List.of(-15000L, 15678L, 15000.0, new BigDecimal("15678"))) {
            System.out.println(lacksForms.format(amount));
        }

        for (String tag : List.of("no-lvariant-a-Japanese", "no-x-lvariant-ABCDE-x-Ab")) {
            System.out.println(Locale.caseFoldLanguageTag(tag));
        }
        for (String before : List.of("", "a", "I", "\ud83d\ude00")) {
            String capitals = (before + "\u1d62\u0307").toUpperCase(Locale.forLanguageTag("lt"));
            System.out.println(Arrays.toString(capitals.codePoints().toArray()));
        }
    }
}
