import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.Currency;
import java.util.FormattableFlags;
import java.util.Formatter;
import java.util.FormatterClosedException;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;

/** Locale, Currency and Formatter. */
final class LocaleSubjects {
    private static final String NO_NAMES = "javalib has no display names.";
    private static final String NO_ORDER = "Java's order is arbitrary; a test compares them as a set.";

    static List<Object> list() {
        return List.of(
                new Sequences(Locale.class)
                        .receivers(play -> play.in.oneIn(3)
                                ? play.call(Locale.class, "of(String,String,String)")
                                : play.call(Locale.class, "forLanguageTag(String)"))
                        .unfollow(Collection.class)
                        .on("(new|of)\\(", step -> {
                            for (int index = 0; index < step.args.length; index++)
                                step.replace(index, Locales.subtag(step.in));
                        })
                        .on("(forLanguageTag|caseFold)", step -> step.replace(0, Locales.anyTag(step.in)))
                        .on("getExtension\\(", step -> step.args[0] = step.in.pick('u', 'x', 'A', 'U', '1', '-'))
                        .on("getUnicodeLocaleType", step -> step.replace(0, step.in.pick("nu", "CA", "cu", "n", "")))
                        .observe(Locale.class, "toLanguageTag")
                        .omit("getDisplay", NO_NAMES)
                        .omit("(filter|lookup)", "javalib has no language ranges.")
                        .uncompared("setDefault", "It would change the answers of every other class; a test covers it.")
                        .uncompared("(getAvailableLocales|availableLocales|getISOCountries\\(Iso)", NO_ORDER),
                new Sequences(Locale.Builder.class)
                        .on(
                                "set(Language|Script|Region|Variant)\\(|\\w+Attribute",
                                step -> step.replace(0, subtags(step.in)))
                        .on("setLanguageTag", step -> step.replace(0, Locales.anyTag(step.in)))
                        .on("setLocale", step -> step.replace(0, anyLocale(step.in)))
                        .on("setExtension", step -> step.args[0] = step.in.pick('u', 'x', 'A', 'U', '1'))
                        .on("setUnicodeLocaleKeyword", step -> step.replace(0, step.in.pick("nu", "CA", "cu", "n")))
                        .on("set(Extension|UnicodeLocaleKeyword)", step -> step.replace(1, subtags(step.in)))
                        .observe(Locale.Builder.class, "build"),
                new Subject(Currency.class)
                        .receivers(Locales::currency)
                        .on("getInstance\\(String", call -> call.replace(0, Locales.currencyCode(call.in)))
                        .on(
                                "\\w+\\(Locale",
                                call -> call.args[0] =
                                        call.in.oneIn(50) ? null : Locales.of(Locales.tag(call.in, true)))
                        .weight("\\w+\\(Locale", 5)
                        .omit("getDisplayName", NO_NAMES)
                        .uncompared("hashCode", "An identity hash, arbitrary in Java too.")
                        .uncompared("(getAvailableCurrencies|availableCurrencies)", NO_ORDER),
                new Sequences(Formatter.class)
                        .receivers(play -> play.call(
                                Formatter.class, play.in.pick("new()", "new(Locale)", "new(Appendable,Locale)")))
                        .on("", LocaleSubjects::supplyDestinations)
                        .on("format", step -> Formats.supply(step.in, step.args))
                        .on(
                                "toString",
                                step -> step.isSkipped =
                                        step.receiver instanceof Formatter formatter && writesBytes(formatter))
                        .weight("format", 4)
                        .weight("close", 0.3)
                        .omit("new\\((String|File)", "javalib has no files."),
                new Subject(FormattableFlags.class),
                ThrowableSubjects.subject(FormatterClosedException.class)
                        .receivers(
                                in -> Recipe.construct(FormatterClosedException.class, FormatterClosedException::new)),
                ThrowableSubjects.subject(IllformedLocaleException.class).receivers(in -> {
                    int index = in.between(-2, 5);
                    return Recipe.construct(
                            IllformedLocaleException.class,
                            () -> new IllformedLocaleException("bad", index),
                            "bad",
                            index);
                }),
                ThrowableSubjects.subject(MissingResourceException.class)
                        .receivers(in -> Recipe.construct(
                                MissingResourceException.class,
                                () -> new MissingResourceException("a", "b", "c"),
                                "a",
                                "b",
                                "c")));
    }

    /** The text of such a formatter is its stream's identity. */
    private static boolean writesBytes(Formatter formatter) {
        try {
            return !(formatter.out() instanceof CharSequence);
        } catch (FormatterClosedException closed) {
            return false;
        }
    }

    private static String subtags(Inputs in) {
        return Locales.subtag(in) + (in.oneIn(3) ? in.pick("-", "_") + Locales.subtag(in) : "");
    }

    private static Recipe anyLocale(Inputs in) {
        if (!in.oneIn(3)) return Locales.of(Locales.anyTag(in));
        String[] names = in.oneIn(8)
                ? in.pick("ja,JP,JP", "th,TH,TH", "no,NO,NY").split(",")
                : new String[] {Locales.subtag(in), Locales.subtag(in), subtags(in)};
        return Recipe.call(Locale.class, "of", () -> Locale.of(names[0], names[1], names[2]), (Object[]) names);
    }

    private static void supplyDestinations(Step step) {
        Play play = step.play;
        if (step.receiver != null) return;
        // JavaScript cannot tell which overload a null is for, and takes it as no destination.
        for (int index = 0; index < step.types.length; index++) {
            Class<?> type = step.types[index];
            if (type == Locale.class)
                step.args[index] = index > 0 && step.in.oneIn(8) ? null : Locales.of(Locales.tag(step.in, true));
            if (type == String.class) step.args[index] = step.in.pick("UTF-8", "UTF-16", "no such");
            if (type == Charset.class)
                step.args[index] = Recipe.call(Charset.class, "forName", () -> Charset.forName("UTF-16LE"), "UTF-16LE");
            if (type == Appendable.class)
                step.args[index] = play.call(step.in.pick(StringBuilder.class, StringBuffer.class), "new()");
            if (type == OutputStream.class || type == PrintStream.class) {
                Object bytes = play.call(ByteArrayOutputStream.class, "new()");
                play.viewAs(bytes, null);
                step.args[index] =
                        type == OutputStream.class ? bytes : play.call(PrintStream.class, "new(OutputStream)", bytes);
            }
            if (type == Appendable.class || type == PrintStream.class) play.viewAs(step.args[index], null);
        }
    }
}
