import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.text.CompactNumberFormat;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prints what the JDK's public API answers about locales and currencies, as lines of tab-separated fields. The
 * arguments are the numbering systems to try.
 */
public final class Query {
    /** Languages that have data for regions and scripts beyond those of their available locales. */
    private static final Set<String> WIDESPREAD = Set.of("ar", "en", "es", "fr", "pt", "sr", "zh");

    /** A language for private use, whose answers are those of every locale without data. */
    private static final String UNKNOWN = "qaa,,,";

    private static final List<String> CURRENCY_CODES =
            words(3).map(String::toUpperCase).filter(Query::isCurrency).toList();

    /** A locale's name is its language, script, country and variant, joined by commas. */
    public static void main(String[] systems) {
        Locale.setDefault(Locale.US);
        printCodes();
        Set<String> available = Arrays.stream(Locale.getAvailableLocales())
                .map(Query::nameOf)
                .collect(Collectors.toCollection(TreeSet::new));
        for (String name : available) printLocale("available", name, systems);
        printLocale("other", UNKNOWN, systems);
        for (String name : otherNames(available)) {
            if (available.contains(name)) continue;
            // A locale with a script but no data of its own counts as unknown, and does not fall back to its language.
            String parent = name.endsWith(",,") ? UNKNOWN : name.replaceAll("[^,]*,$", ",");
            if (!answers(name).equals(answers(parent))) printLocale("other", name, systems);
        }
    }

    private static Stream<String> words(int length) {
        if (length == 0) return Stream.of("");
        return words(length - 1)
                .flatMap(word -> IntStream.rangeClosed('a', 'z').mapToObj(letter -> word + (char) letter));
    }

    private static boolean isCurrency(String code) {
        try {
            return Currency.getInstance(code) != null;
        } catch (IllegalArgumentException unknown) {
            return false;
        }
    }

    private static void print(Object... fields) {
        System.out.println(Arrays.stream(fields).map(String::valueOf).collect(Collectors.joining("\t")));
    }

    private static void printCodes() {
        for (String code : CURRENCY_CODES) {
            Currency currency = Currency.getInstance(code);
            print("currency", code, currency.getNumericCodeAsString(), currency.getDefaultFractionDigits());
        }
        for (String country : words(2).map(String::toUpperCase).toList()) {
            try {
                print("countryCurrency", country, Currency.getInstance(Locale.of("", country)));
            } catch (IllegalArgumentException unknown) {
                // Not a country.
            }
        }
        for (String country : Locale.getISOCountries())
            print("country", country, Locale.of("", country).getISO3Country());
        for (String language : Locale.getISOLanguages())
            print("language", language, Locale.of(language).getISO3Language());
        for (String code : new TreeSet<>(Locale.getISOCountries(Locale.IsoCountryCode.PART3)))
            print("formerCountry", code);
        Set<String> names = new TreeSet<>();
        for (Locale locale : Locale.getAvailableLocales()) {
            names.add(locale.getLanguage() + ":" + locale.getDisplayLanguage());
            names.add(locale.getScript() + ":" + locale.getDisplayScript());
            names.add(locale.getCountry() + ":" + locale.getDisplayCountry());
            // A variant such as JP is its own name, and would hide the country's.
            if (!locale.getDisplayVariant().equals(locale.getVariant()))
                names.add(locale.getVariant() + ":" + locale.getDisplayVariant());
        }
        for (String name : names) if (name.length() > 1) print("name", name);
    }

    private static String nameOf(Locale locale) {
        return String.join(",", locale.getLanguage(), locale.getScript(), locale.getCountry(), locale.getVariant());
    }

    private static Locale localeOf(String name, String extension) {
        String[] parts = name.split(",", -1);
        String language = parts[0].isEmpty() ? "und" : parts[0];
        String variant = parts[3].isEmpty() ? "" : "x-lvariant-" + parts[3];
        Stream<String> subtags = Stream.of(language, parts[1], parts[2], extension, variant);
        return Locale.forLanguageTag(subtags.filter(each -> !each.isEmpty()).collect(Collectors.joining("-")));
    }

    /** Every language code, as some are aliases, and each language with its scripts and regions in every pairing. */
    private static Set<String> otherNames(Set<String> available) {
        Set<String> names = new LinkedHashSet<>();
        Stream.concat(words(2), words(3)).forEach(language -> names.add(nameOf(localeOf(language + ",,,", ""))));
        List<String[]> all = available.stream().map(name -> name.split(",", -1)).toList();
        Map<String, List<String[]>> byLanguage =
                all.stream().collect(Collectors.groupingBy(parts -> parts[0], TreeMap::new, Collectors.toList()));
        byLanguage.forEach((language, own) -> {
            for (String script : column(own, 1)) {
                for (String region : column(WIDESPREAD.contains(language) ? all : own, 2))
                    names.add(language + "," + script + "," + region + ",");
            }
        });
        return names;
    }

    private static Set<String> column(List<String[]> rows, int index) {
        return Stream.concat(Stream.of(""), rows.stream().map(row -> row[index]))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static void printLocale(String kind, String name, String[] systems) {
        String bySystem = Arrays.stream(systems)
                .map(system -> system + "=" + numbers(name, "-nu-" + system))
                .collect(Collectors.joining("~"));
        print("locale", kind, name, String.join("\t", answers(name)), bySystem);
    }

    private static List<String> answers(String name) {
        Locale locale = localeOf(name, "");
        String symbols = CURRENCY_CODES.stream()
                .map(code -> code + Currency.getInstance(code).getSymbol(locale))
                .filter(pair -> !pair.matches("(...)\\1"))
                .collect(Collectors.joining("|"));
        var brief = (CompactNumberFormat) NumberFormat.getCompactNumberInstance(locale, NumberFormat.Style.SHORT);
        var full = (CompactNumberFormat) NumberFormat.getCompactNumberInstance(locale, NumberFormat.Style.LONG);
        return List.of(
                numbers(name, ""),
                symbols,
                String.join("|", compactPatterns(brief)),
                String.join("|", compactPatterns(full)),
                pluralRules(full, locale));
    }

    /** A country's currency would put its own digits in the pattern. XXX has none. */
    private static String numbers(String name, String system) {
        String keywords = (name.matches(".*,,[^,]*") ? "" : "-cu-xxx") + system;
        Locale locale = localeOf(name, keywords.isEmpty() ? "" : "u" + keywords);
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        Function<String, String> sign = pattern -> new DecimalFormat(pattern + "0", symbols).getPositivePrefix();
        Function<NumberFormat, String> pattern = format -> ((DecimalFormat) format).toPattern();
        return Stream.of(
                        symbols.getZeroDigit(),
                        symbols.getDecimalSeparator(),
                        symbols.getGroupingSeparator(),
                        symbols.getMonetaryDecimalSeparator(),
                        symbols.getMonetaryGroupingSeparator(),
                        symbols.getPatternSeparator(),
                        sign.apply("-"),
                        sign.apply("%"),
                        sign.apply("\u2030"),
                        symbols.getExponentSeparator(),
                        symbols.getInfinity(),
                        symbols.getNaN(),
                        numberPattern(locale),
                        pattern.apply(NumberFormat.getPercentInstance(locale)),
                        pattern.apply(NumberFormat.getCurrencyInstance(locale)),
                        pattern.apply(NumberFormat.getCurrencyInstance(localeOf(name, "u-cf-account" + keywords))))
                .map(String::valueOf)
                .collect(Collectors.joining("|"));
    }

    /** Unlike toPattern, a compact format shows the pattern as the locale has it, with Indian grouping. */
    private static String numberPattern(Locale locale) {
        String description = NumberFormat.getCompactNumberInstance(locale, NumberFormat.Style.SHORT)
                .toString();
        return description.replaceAll("(?s).*decimal pattern: \"(.*?)\".*", "$1");
    }

    /** No getter gives a compact format's patterns or plural rules, but both are in its documented serialized form. */
    private static <T> List<T> serialized(Object value, Class<T> type) {
        List<T> found = new ArrayList<>();
        try (var out = new ObjectOutputStream(OutputStream.nullOutputStream()) {
            {
                enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object part) {
                if (type.isInstance(part)) found.add(type.cast(part));
                return part;
            }
        }) {
            out.writeObject(value);
        } catch (IOException failure) {
            throw new IllegalStateException(failure);
        }
        return found;
    }

    private static String[] compactPatterns(CompactNumberFormat format) {
        return serialized(format, String[].class).getFirst();
    }

    private static String pluralRules(CompactNumberFormat format, Locale locale) {
        String rules = serialized(format, String.class).stream()
                .filter(text -> text.matches("(zero|one|two|few|many):.*=.*"))
                .findFirst()
                .orElse("");
        if (!new CompactNumberFormat(
                        numberPattern(locale), DecimalFormatSymbols.getInstance(locale), compactPatterns(format), rules)
                .equals(format)) {
            throw new IllegalStateException("The plural rules of " + locale + " were not found");
        }
        return rules;
    }
}
