import java.math.BigDecimal;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.text.ParseException;
import java.util.Locale;

public class FormattedFields {
    public static void main(String[] args) throws ParseException {
        NumberFormat euros = NumberFormat.getCurrencyInstance(Locale.GERMANY);
        AttributedCharacterIterator text = euros.formatToCharacterIterator(new BigDecimal("-1234.565"));
        for (char each = text.first(); each != CharacterIterator.DONE; each = text.next()) {
            boolean isWhole = text.getAttributes().containsKey(NumberFormat.Field.INTEGER);
            System.out.println(each + " " + isWhole + " " + text.getRunLimit(NumberFormat.Field.FRACTION));
        }
        Number whole = euros.parse("12,00\u00a0\u20ac");
        System.out.println(whole + " " + (whole instanceof Long) + " "
                + new DecimalFormat("0.0").parse("1.5").getClass());
        System.out.println(
                "title".toUpperCase(Locale.forLanguageTag("tr")) + String.format(Locale.FRANCE, " %,.2f", 1e4));
    }
}
