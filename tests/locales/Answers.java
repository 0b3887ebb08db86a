import java.math.BigDecimal;
import java.text.CompactNumberFormat;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints what answers.js computes: for each subject, a line of its name and its answers, separated by tabs. */
public final class Answers {
    private static final List<String> AMOUNTS =
            List.of("0", "-0.004", "0.125", "-1.5", "1234.5", "-12345678.905", "98765432109876543210.123456");
    private static final List<String> MANTISSAS = List.of("1", "-2.1", "5");
    private static final List<String> BASES = List.of("en-US", "en-FI", "de", "ar-EG", "hi-IN", "zh-Hant-HK", "pt-BR");
    private static final List<String> KEYWORDS = List.of(
            "nu-latn", "nu-arab", "nu-thai", "nu-roman", "cu-jpy", "cu-kwd", "cf-account", "rg-chzzzz", "rg-ptzzzz",
            "cf-account-cu-usd-rg-inzzzz", "nu-latn-rg-chzzzz",
            "cf-account-nu-deva-rg-dezzzz");
    private static final int POWERS = 16;

    private Answers() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.US);
        print("Locale", sorted(Arrays.stream(Locale.getAvailableLocales())));
        print("availableLocales", sorted(Locale.availableLocales()));
        print("NumberFormat", sorted(Arrays.stream(NumberFormat.getAvailableLocales())));
        print("Currency", sorted(Currency.getAvailableCurrencies().stream().map(Answers::describe)));
        print("availableCurrencies", sorted(Currency.availableCurrencies()));
        for (Locale.IsoCountryCode kind : Locale.IsoCountryCode.values()) {
            print(kind.name(), sorted(Locale.getISOCountries(kind).stream()));
        }
        Stream<Locale> extended = BASES.stream()
                .flatMap(base -> KEYWORDS.stream().map(each -> Locale.forLanguageTag(base + "-u-" + each)));
        for (Locale locale : Stream.concat(Locale.availableLocales(), extended).toList()) {
            print("in " + locale, Stream.concat(plainAnswers(locale), compactAnswers(locale)));
        }
    }

    private static String describe(Currency currency) {
        return currency + " " + currency.getNumericCode() + " " + currency.getDefaultFractionDigits();
    }

    private static Stream<String> sorted(Stream<?> values) {
        return values.map(String::valueOf).sorted();
    }

    private static void print(String name, Stream<String> answers) {
        // Some locales' texts hold half of a surrogate pair, which no encoding would carry.
        String line = name + "\t" + answers.collect(Collectors.joining("\t"));
        System.out.println(line.chars().mapToObj(Answers::escaped).collect(Collectors.joining()));
    }

    private static String escaped(int unit) {
        return unit < 128 ? Character.toString(unit) : "{" + unit + "}";
    }

    private static String read(NumberFormat format, String text) {
        ParsePosition position = new ParsePosition(0);
        return format.parse(text, position) + "@" + position.getIndex();
    }

    private static Stream<String> plainAnswers(Locale locale) {
        Stream<NumberFormat> formats = Stream.of(
                NumberFormat.getNumberInstance(locale),
                NumberFormat.getIntegerInstance(locale),
                NumberFormat.getPercentInstance(locale),
                NumberFormat.getCurrencyInstance(locale));
        return formats.flatMap(format -> {
            DecimalFormat exact = (DecimalFormat) format.clone();
            exact.setStrict(true);
            exact.setParseBigDecimal(true);
            return AMOUNTS.stream().map(amount -> {
                String text = format.format(new BigDecimal(amount));
                String rounded = format.format(Double.parseDouble(amount));
                return String.join(" ", text, rounded, read(format, text), read(exact, text));
            });
        });
    }

    private static Stream<String> compactAnswers(Locale locale) {
        return Arrays.stream(NumberFormat.Style.values()).flatMap(style -> {
            var format = (CompactNumberFormat) NumberFormat.getCompactNumberInstance(locale, style);
            format.setMaximumFractionDigits(1);
            Stream<Integer> powers = Stream.iterate(2, power -> power < POWERS, power -> power + 1);
            return powers.flatMap(power -> MANTISSAS.stream().map(mantissa -> {
                String text = format.format(Double.parseDouble(mantissa + "e" + power));
                return text + " " + read(format, text);
            }));
        });
    }
}
