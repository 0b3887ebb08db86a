import java.math.BigDecimal;
import java.util.Locale;
import java.util.Random;
import org.apache.commons.validator.routines.BigDecimalValidator;
import org.apache.commons.validator.routines.CreditCardValidator;
import org.apache.commons.validator.routines.CurrencyValidator;
import org.apache.commons.validator.routines.DomainValidator;
import org.apache.commons.validator.routines.EmailValidator;
import org.apache.commons.validator.routines.IBANValidator;
import org.apache.commons.validator.routines.ISBNValidator;
import org.apache.commons.validator.routines.ISINValidator;
import org.apache.commons.validator.routines.InetAddressValidator;
import org.apache.commons.validator.routines.IntegerValidator;
import org.apache.commons.validator.routines.PercentValidator;
import org.apache.commons.validator.routines.checkdigit.ABANumberCheckDigit;
import org.apache.commons.validator.routines.checkdigit.CUSIPCheckDigit;
import org.apache.commons.validator.routines.checkdigit.CheckDigit;
import org.apache.commons.validator.routines.checkdigit.EAN13CheckDigit;
import org.apache.commons.validator.routines.checkdigit.IBANCheckDigit;
import org.apache.commons.validator.routines.checkdigit.ISBN10CheckDigit;
import org.apache.commons.validator.routines.checkdigit.ISINCheckDigit;
import org.apache.commons.validator.routines.checkdigit.LuhnCheckDigit;
import org.apache.commons.validator.routines.checkdigit.SedolCheckDigit;
import org.apache.commons.validator.routines.checkdigit.VerhoeffCheckDigit;

public class Driver extends Calls {
    public static void main(String[] args) {

        Random r = new Random(6);
        CheckDigit[] schemes = {
            new ABANumberCheckDigit(),
            new CUSIPCheckDigit(),
            new EAN13CheckDigit(),
            new ISBN10CheckDigit(),
            new ISINCheckDigit(),
            new LuhnCheckDigit(),
            new SedolCheckDigit(),
            new VerhoeffCheckDigit()
        };
        Locale[] locales = {Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.JAPAN, Locale.forLanguageTag("de-CH")};
        for (int i = 0; i < 80; i++) {
            String digits = String.format("%018d", r.nextLong() >>> 5);
            int n = i;
            Locale locale = locales[i % locales.length];
            CheckDigit scheme = schemes[i % schemes.length];
            BigDecimal amount = BigDecimal.valueOf(r.nextInt(), r.nextInt(4));
            t(
                    "digit",
                    () -> scheme.calculate(digits.substring(0, 5 + n % 7)) + " " + scheme.isValid(digits.substring(9)));
            t("iban", () -> {
                String iban = "DE" + new IBANCheckDigit().calculate("DE00" + digits) + digits;
                return iban + " " + IBANValidator.getInstance().isValid(iban) + " "
                        + IBANValidator.getInstance().isValid(iban.replace('7', '1'));
            });
            t("card", () -> {
                String card = (3 + n % 4) + digits.substring(4);
                return new CreditCardValidator().validate(card + new LuhnCheckDigit().calculate(card));
            });
            t("isbn", () -> ISBNValidator.getInstance()
                    .validate(digits.substring(9) + new ISBN10CheckDigit().calculate(digits.substring(9))));
            t("isin", () -> ISINValidator.getInstance(true).isValid("US" + digits.substring(8)));
            t("amount", () -> {
                String text = BigDecimalValidator.getInstance().format(amount, locale);
                return text + " " + BigDecimalValidator.getInstance().validate(text, locale) + " "
                        + IntegerValidator.getInstance().validate(text, locale);
            });
            t("currency", () -> {
                String text = CurrencyValidator.getInstance().format(amount, locale);
                return text + " " + CurrencyValidator.getInstance().validate(text, locale);
            });
            t("percent", () -> PercentValidator.getInstance().validate(n + "%", locale));
            t("pattern", () -> BigDecimalValidator.getInstance().validate(amount.toPlainString(), "#,##0.00"));
        }
        for (String text : new String[] {
            "a@example.com",
            "a..b@example.com",
            "a@example.invalidtld",
            "a@[192.0.2.1]",
            "192.0.2.256",
            "2001:db8::1",
            "example.org",
            "-x.example.org"
        }) {
            t(
                    text,
                    () -> EmailValidator.getInstance().isValid(text) + " "
                            + InetAddressValidator.getInstance().isValid(text) + " "
                            + DomainValidator.getInstance().isValid(text));
        }
    }
}
