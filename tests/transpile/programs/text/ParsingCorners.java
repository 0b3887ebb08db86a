import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.ParseException;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Cases that the oracle's inputs reach about once in a million calls. */
public class ParsingCorners {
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
        ParsePosition position = new ParsePosition(0);
        System.out.println(emptyGroups.parse(".5E2", position) + " " + position);

        for (String tag : List.of("no-lvariant-a-Japanese", "no-x-lvariant-ABCDE-x-Ab")) {
            System.out.println(Locale.caseFoldLanguageTag(tag));
        }
        for (String before : List.of("", "a", "I", "\ud83d\ude00")) {
            String capitals = (before + "\u1d62\u0307").toUpperCase(Locale.forLanguageTag("lt"));
            System.out.println(Arrays.toString(capitals.codePoints().toArray()));
        }
    }
}
