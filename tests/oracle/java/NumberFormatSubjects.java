import java.lang.reflect.Field;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.text.CompactNumberFormat;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParseException;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** java.text's number formats. */
final class NumberFormatSubjects {
    private static final String NO_ORDER = "Java's order is arbitrary; a test compares them as a set.";
    private static final String[] FACTORIES = {"Number", "Integer", "Percent", "Currency"};
    private static final Field[] FIELDS = Arrays.stream(NumberFormat.Field.class.getFields())
            .filter(each -> each.getType() == NumberFormat.Field.class)
            .sorted(Comparator.comparing(Field::getName))
            .toArray(Field[]::new);

    static List<Object> list() {
        return List.of(
                formats(NumberFormat.class)
                        .receivers(play -> play.call(
                                NumberFormat.class, "get" + play.in.pick(FACTORIES) + "Instance(Locale)", locale(play)))
                        .after("get\\w*Instance", step -> use(step.play, step.result))
                        .on("hashCode", step -> step.isSkipped = step.receiver instanceof CompactNumberFormat)
                        .weight("get\\w*Instance\\(Locale", 4),
                formats(DecimalFormat.class)
                        .receivers(NumberFormatSubjects::decimalFormat)
                        .on("(new|applyPattern)\\(String", step -> step.replace(0, NumberTexts.pattern(step.in)))
                        .on("applyLocalizedPattern", step -> step.replace(0, localizedPattern(step)))
                        .on("apply", NumberFormatSubjects::retireIfRefused)
                        .on("set(Positive|Negative)", step -> step.args[0] = NumberTexts.affix(step.in))
                        .on(
                                "setMultiplier",
                                step -> step.args[0] =
                                        step.in.pick(1, 100, 3, -1, -7, 0, 1024, Integer.MAX_VALUE, Integer.MIN_VALUE))
                        .after("apply", step -> refreshMultiplier(step.play, (DecimalFormat) step.receiver))
                        .after("set(Positive|Negative)", NumberFormatSubjects::finishWithAffixes)
                        .after(
                                "(new|apply|set(?!Positive|Negative))",
                                step -> use(step.play, step.receiver == null ? step.result : step.receiver)),
                formats(CompactNumberFormat.class)
                        .receivers(NumberFormatSubjects::compactFormat)
                        .on("new\\(", NumberFormatSubjects::supplyCompactPatterns)
                        .after("(new|set)", step -> use(step.play, step.receiver == null ? step.result : step.receiver))
                        .uncompared("hashCode", "Includes an identity hash, arbitrary in Java too."),
                new Sequences(DecimalFormatSymbols.class)
                        .on("", NumberFormatSubjects::supplyObjects)
                        .on("setInternationalCurrencySymbol", step -> step.replace(0, Locales.currencyCode(step.in)))
                        .observe(
                                DecimalFormatSymbols.class, "getZeroDigit", "getGroupingSeparator",
                                "getDecimalSeparator", "getMonetaryGroupingSeparator", "getMonetaryDecimalSeparator",
                                "getPerMill", "getPercent", "getMinusSign", "getDigit", "getPatternSeparator",
                                "getInfinity", "getNaN", "getExponentSeparator", "getCurrencySymbol",
                                "getInternationalCurrencySymbol",
                                "getCurrency")
                        .uncompared("hashCode", "Includes an identity hash, arbitrary in Java too.")
                        .uncompared("getAvailableLocales", NO_ORDER),
                iterators(CharacterIterator.class),
                iterators(AttributedCharacterIterator.class),
                new Sequences(ParsePosition.class),
                new Sequences(FieldPosition.class).on("new\\(Field", step -> step.replace(0, field(step.in))),
                new Subject(NumberFormat.Field.class)
                        .receivers(NumberFormatSubjects::field)
                        .uncompared("hashCode", "An identity hash, arbitrary in Java too."),
                ThrowableSubjects.subject(ParseException.class).receivers(in -> {
                    int offset = in.anyInt();
                    return Recipe.construct(
                            ParseException.class, () -> new ParseException("unreadable", offset), "unreadable", offset);
                }));
    }

    /** Half of the calls to a format print or read. */
    static Sequences formats(Class<? extends NumberFormat> type) {
        Sequences sequences = new Sequences(type)
                .on("", NumberFormatSubjects::supplyObjects)
                .on("format\\(", step -> step.args[0] = valueFor(step))
                .on("parse", step -> step.replace(0, NumberTexts.text(step.in, (NumberFormat) step.receiver)))
                .on(
                        "set\\w+Digits",
                        step -> step.args[0] = step.in.oneIn(25)
                                ? step.in.pick(-1, 310, 345)
                                : step.in.between(0, step.in.pick(3, 6, 20)))
                .on(
                        "setGroupingSize",
                        step -> step.args[0] = step.in.oneIn(10) ? step.in.pick(-1, 127, 128) : step.in.between(0, 4))
                .weight("(get|is|hashCode|toString|clone)", 0.2)
                .weight("(format|parse)", 4)
                .weight("formatTo", 0.3)
                .follow(AttributedCharacterIterator.class)
                .on("formatToCharacterIterator", step -> step.replace(0, NumberTexts.value(step.in)))
                .after("formatToCharacterIterator", NumberFormatSubjects::walkRuns)
                .uncompared("getAvailableLocales", NO_ORDER);
        return type == NumberFormat.class ? sequences : sequences.only("(?!get\\w*Instance)");
    }

    /** Asks where each run ends, and whether it has each of its fields and a few others. */
    private static void walkRuns(Step step) {
        AttributedCharacterIterator runs = (AttributedCharacterIterator) step.result;
        for (int left = 12; left > 0 && runs.getIndex() < runs.getEndIndex(); left--) {
            for (Field each : FIELDS) {
                boolean isAsked = runs.getAttribute((NumberFormat.Field) Recipe.build(Recipe.field(each))) != null
                        || step.in.oneIn(13);
                if (isAsked) step.play.call(runs, "getAttribute(Attribute)", Recipe.field(each));
            }
            step.play.call(runs, "setIndex(int)", step.play.call(runs, "getRunLimit()"));
        }
        step.play.retire(runs);
    }

    private static Sequences iterators(Class<?> type) {
        return new Sequences(type)
                .receivers(play -> {
                    Object format = play.call(
                            DecimalFormat.class, "new(String)", play.in.pick("\u00a4#,##0.00", "0.0E0 %", "a#,#;(#-)"));
                    play.retire(format);
                    return play.call(format, "formatToCharacterIterator(Object)", NumberTexts.decimal(play.in));
                })
                .hashingIdentities()
                .unfollow(Collection.class, Map.class)
                .on("setIndex", step -> step.args[0] = step.in.between(-1, 12))
                .on("\\w+\\(Attribute", step -> step.replace(0, field(step.in)))
                .on("\\w+\\(Set", step -> step.replace(0, step.play.call(Set.class, "of(Object)", field(step.in))))
                // JavaScript cannot tell which overload a null is for, and the JDK looks at it only if it has to.
                .on("getRun\\w+\\(\\w", step -> step.isSkipped = step.args[0] == null)
                .on("get(Attributes|AllAttributeKeys)", Step::ignoreOrder)
                .observe(CharacterIterator.class, "getIndex");
    }

    private static Object valueFor(Step step) {
        // One fault at a time: which of two Java reports differs from class to class.
        if (Arrays.stream(step.args).skip(1).anyMatch(Objects::isNull))
            return step.types[0] == long.class ? (Object) 0L : (Object) 0.0;
        if (step.types[0] == double.class) return NumberTexts.anyDouble(step.in);
        return step.types[0] == long.class ? (Object) NumberTexts.anyLong(step.in) : NumberTexts.value(step.in);
    }

    /** Prints a number with a format, and reads one. */
    static void use(Play play, Object format) {
        play.call(format, "format(Object)");
        play.call(format, "parse(String,ParsePosition)");
    }

    /** A format's toString would hold the display names of keywords, so tests/locales compares those. */
    static Recipe locale(Play play) {
        return Locales.of(Locales.tag(play.in, false));
    }

    static void supplyObjects(Step step) {
        Play play = step.play;
        for (int index = 0; index < step.types.length; index++) {
            Class<?> type = step.types[index];
            if (step.args[index] == null) continue;
            if (type == Locale.class) step.args[index] = locale(play);
            if (type == Currency.class) step.args[index] = Locales.currency(step.in);
            if (type == DecimalFormatSymbols.class) step.args[index] = symbols(play);
            if (type == StringBuffer.class) step.args[index] = play.call(type, "new(String)", step.in.pick("", "ab"));
            if (type == ParsePosition.class)
                step.args[index] = play.call(type, "new(int)", step.in.oneIn(8) ? step.in.between(1, 3) : 0);
            if (type == FieldPosition.class) {
                step.args[index] = step.in.oneIn(3)
                        ? play.call(type, "new(int)", step.in.between(0, 2))
                        : play.call(type, "new(Field)", field(step.in));
            }
            // They stay in the comparison, but calls of their own would test nothing new.
            if (type == StringBuffer.class || type == ParsePosition.class || type == FieldPosition.class)
                play.viewAs(step.args[index], null);
        }
    }

    private static Recipe field(Inputs in) {
        return Recipe.field(in.pick(FIELDS));
    }

    private static Object symbols(Play play) {
        Object symbols = play.call(DecimalFormatSymbols.class, "new(Locale)", locale(play));
        if (play.in.oneIn(4)) {
            String name = play.in.pick(
                    "ZeroDigit", "GroupingSeparator", "DecimalSeparator", "MinusSign", "MonetaryDecimalSeparator",
                    "Percent",
                    "Digit");
            play.call(symbols, "set" + name + "(char)", play.in.pick('a', '_', '\u0660', '\''));
        }
        play.viewAs(symbols, null);
        return symbols;
    }

    private static Object decimalFormat(Play play) {
        Object format =
                play.call(DecimalFormat.class, play.in.oneIn(3) ? "new(String,DecimalFormatSymbols)" : "new(String)");
        return format == null ? null : configured(play, format);
    }

    private static Object configured(Play play, Object format) {
        if (play.in.oneIn(2)) play.call(format, "setRoundingMode(RoundingMode)");
        for (String name : List.of("Strict", "ParseBigDecimal", "ParseIntegerOnly")) {
            if (play.in.oneIn(4)) play.call(format, "set" + name + "(boolean)", true);
        }
        return format;
    }

    private static String localizedPattern(Step step) {
        String pattern = NumberTexts.pattern(step.in);
        try {
            return new DecimalFormat(pattern, ((DecimalFormat) step.receiver).getDecimalFormatSymbols())
                    .toLocalizedPattern();
        } catch (IllegalArgumentException malformed) {
            return pattern;
        }
    }

    /** Java leaves a format half changed when its pattern is refused, and javalib leaves it as it was. */
    private static void retireIfRefused(Step step) {
        DecimalFormat trial = (DecimalFormat) ((DecimalFormat) step.receiver).clone();
        try {
            if (step.signature.startsWith("applyLocalized")) trial.applyLocalizedPattern((String) step.args[0]);
            else trial.applyPattern((String) step.args[0]);
        } catch (RuntimeException refused) {
            step.play.retire(step.receiver);
        }
    }

    /** Otherwise Java goes on multiplying big numbers by what the former pattern asked for. */
    private static void refreshMultiplier(Play play, DecimalFormat format) {
        play.call(format, "setMultiplier(int)", format.getMultiplier());
    }

    /**
     * Java would go on finding the former affix's signs for a FieldPosition, so the format gets no calls after these.
     */
    private static void finishWithAffixes(Step step) {
        if (!step.in.oneIn(3)) {
            step.play.call(
                    step.receiver,
                    "set" + step.in.pick("Positive", "Negative") + step.in.pick("Prefix", "Suffix") + "(String)");
        }
        use(step.play, step.receiver);
        step.play.call(step.receiver, "toLocalizedPattern()");
        step.play.retire(step.receiver);
    }

    private static Object compactFormat(Play play) {
        Object format = play.call(
                NumberFormat.class,
                "getCompactNumberInstance(Locale,Style)",
                locale(play),
                play.in.pick(NumberFormat.Style.values()));
        play.viewAs(format, CompactNumberFormat.class);
        if (play.in.oneIn(2))
            play.call(
                    format,
                    play.in.pick("setMaximumFractionDigits(int)", "setMinimumFractionDigits(int)"),
                    play.in.between(1, 3));
        return configured(play, format);
    }

    private static void supplyCompactPatterns(Step step) {
        Inputs in = step.in;
        String[] patterns = new String[in.between(0, 8)];
        for (int index = 0; index < patterns.length; index++) {
            String zeros = "0".repeat(index % 3 + 1), unit = index < 6 ? "K" : "M";
            patterns[index] = index < 3
                    ? ""
                    : in.pick(
                            zeros + unit,
                            unit + zeros,
                            zeros + unit + ";(" + zeros + unit + ")",
                            "$" + zeros + "'.'" + unit,
                            "{one:" + zeros + unit + " other:" + zeros + "' '" + unit + "s}");
            if (in.oneIn(60)) patterns[index] = in.pick("0.0K", "0'K", ";0", "0000000000K", "0%", "\u00a40", "K", null);
        }
        step.replace(0, in.pick("#,##0.###", "0", "#,##0.00;(#)", "0.0.0"));
        step.replace(2, patterns);
        if (step.args.length > 3)
            step.replace(
                    3,
                    in.pick(
                            "",
                            "one:i = 1 and v = 0",
                            "one:n % 10 = 1..2,5 or n != 7;other:",
                            "one:",
                            "few:n = 1;few:n = 2"));
    }
}
