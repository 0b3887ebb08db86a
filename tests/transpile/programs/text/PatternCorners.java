import java.math.BigDecimal;
import java.text.CompactNumberFormat;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.text.ParseException;
import java.text.ParsePosition;
import java.util.List;
import java.util.Locale;

/** Patterns that no locale has. */
public class PatternCorners {
    private static final DecimalFormatSymbols US = DecimalFormatSymbols.getInstance(Locale.US);
    private static final String[] THOUSANDS = {"", "", "", "0K"};

    public static void main(String[] args) throws ParseException {
        DecimalFormat endsInDigit = new DecimalFormat("#,#0.#'5'", US);
        endsInDigit.setStrict(true);
        for (String text : List.of("2E105", "-2E-045", "2E005")) {
            printParsed(endsInDigit, text);
        }

        for (String pattern : List.of("\u00a4'\u00a4'#", "\u00a4\u00a4'\u00a4'#", "#'\u00a4'\u00a4")) {
            DecimalFormat money = new DecimalFormat(pattern, US);
            System.out.println(money.format(-1) + " " + money.toPattern());
        }

        for (String pattern : List.of("x#y;(#)", "#%")) {
            NumberFormat compact = new CompactNumberFormat(pattern, US, THOUSANDS);
            for (Object amount : List.of(5L, 5.5, new BigDecimal("-7"), Double.NEGATIVE_INFINITY)) {
                System.out.println(compact.format(amount));
            }
        }

        NumberFormat percent = new CompactNumberFormat("#%", US, THOUSANDS);
        System.out.println(percent.parse("12"));
        printParsed(percent, "12");
        percent.setStrict(true);
        printParsed(percent, "12");

        NumberFormat plural = new CompactNumberFormat("#", US, new String[] {"{one:0A other:0B}"}, "one:v = 0");
        for (int zeros : new int[] {300, 320}) {
            printParsed(plural, "1." + "0".repeat(zeros) + "A");
        }
    }

    private static void printParsed(NumberFormat format, String text) {
        ParsePosition position = new ParsePosition(0);
        System.out.println(format.parse(text, position) + " " + position);
    }
}
