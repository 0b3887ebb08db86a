import java.util.Arrays;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;

/** Locales, their tags, and currency codes. */
final class Locales {
    static final List<Locale> ALL = Arrays.stream(Locale.getAvailableLocales())
            .sorted(Comparator.comparing(Locale::toString))
            .toList();
    private static final List<String> CURRENCIES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .sorted()
            .toList();
    private static final String[] KEYWORDS = {
        "nu-latn", "nu-arab", "nu-arabext", "nu-deva", "nu-thai", "nu-fullwide", "nu-hanidec", "nu-roman", "nu-mymr",
        "cu-usd", "cu-jpy", "cu-kwd", "cu-zzz", "cf-account", "cf-standard", "rg-chzzzz", "rg-inzzzz", "rg-usca",
        "ca-gregory",
    };
    private static final String[] SUBTAGS = {
        "en", "DE", "iw", "und", "zh", "yue", "abcde", "latn", "HANT", "us", "419", "JP", "TH", "ja", "th", "no", "NY",
        "1996", "POSIX", "valencia", "u", "U", "x", "x", "a", "t", "1", "nu", "thai", "ca", "Japanese", "attr",
        "lvariant", "", "toolongsubtag", "\u00e9s", "i",
    };

    static Locale available(Inputs in) {
        return ALL.get(in.between(0, ALL.size() - 1));
    }

    static String currencyCode(Inputs in) {
        return in.oneIn(10)
                ? in.pick("", "usd", "US", "ZZZ", "EURO", "840")
                : CURRENCIES.get(in.between(0, CURRENCIES.size() - 1));
    }

    /** The tag of an available locale, or of parts of several, perhaps with keywords. */
    static String tag(Inputs in, boolean mayHaveKeywords) {
        Locale base = available(in);
        Locale.Builder builder = new Locale.Builder()
                .setLanguageTag(in.oneIn(6) ? in.pick("en-US", "en", "und", "de-DE") : base.toLanguageTag());
        if (in.oneIn(6)) builder.setRegion(available(in).getCountry());
        if (in.oneIn(20)) builder.setScript(available(in).getScript());
        if (!mayHaveKeywords) return builder.clearExtensions().build().toLanguageTag();
        for (int left = in.pick(0, 0, 1, 1, 2); left > 0; left--) {
            String keyword = in.pick(KEYWORDS);
            // The JDK throws when it puts another region into a locale with one of the old two-letter variants.
            if (keyword.startsWith("rg")) builder.setExtension('x', null);
            builder.setUnicodeLocaleKeyword(keyword.substring(0, 2), keyword.substring(3));
        }
        return builder.build().toLanguageTag();
    }

    static String subtag(Inputs in) {
        return in.pick(SUBTAGS);
    }

    /** A tag that may be ill-formed anywhere. */
    static String anyTag(Inputs in) {
        if (in.oneIn(12))
            return in.pick(
                    "i-klingon", "I-DEFAULT", "art-lojban", "cel-gaulish", "en-gb-oed", "i-ami", "i-bnn", "i-enochian",
                    "i-hak", "i-lux", "i-mingo", "i-navajo", "i-pwn", "i-tao", "i-tay", "i-tsu", "no-bok", "no-nyn",
                    "sgn-be-fr", "sgn-BE-NL", "sgn-CH-DE", "zh-guoyu", "zh-hakka", "zh-min", "zh-min-nan", "zh-xiang",
                    "ja-JP-x-lvariant-JP", "th-TH-x-lvariant-TH",
                    "no-NO-x-lvariant-NY");
        StringBuilder tag = new StringBuilder(in.oneIn(2) ? tag(in, true) : subtag(in));
        for (int left = in.between(0, 5); left > 0; left--)
            tag.append('-')
                    .append(in.oneIn(4) ? in.pick("u-", "x-", "a-", "x-lvariant-") : "")
                    .append(subtag(in));
        return tag.toString();
    }

    static Recipe of(String tag) {
        return Recipe.call(Locale.class, "forLanguageTag", () -> Locale.forLanguageTag(tag), tag);
    }

    static Recipe currency(Inputs in) {
        String code = CURRENCIES.get(in.between(0, CURRENCIES.size() - 1));
        return Recipe.call(Currency.class, "getInstance", () -> Currency.getInstance(code), code);
    }
}
