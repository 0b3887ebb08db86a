import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** java.util.regex: its classes member by member, and generated patterns on generated texts. */
final class RegexSubjects {
    private static final String[] PROPERTIES = """
            Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf L M N Z C P S \
            LC LD L1 all ASCII Alnum Alpha Blank Cntrl Digit Graph Lower Print Punct Space Upper XDigit javaLowerCase \
            javaUpperCase javaTitleCase javaAlphabetic javaIdeographic javaDigit javaDefined javaLetter \
            javaLetterOrDigit javaJavaIdentifierStart javaJavaIdentifierPart javaUnicodeIdentifierStart \
            javaUnicodeIdentifierPart javaIdentifierIgnorable javaSpaceChar javaWhitespace javaISOControl \
            javaMirrored javaEmoji Alphabetic Assigned Control Emoji Emoji_Presentation Emoji_Modifier \
            Emoji_Modifier_Base Emoji_Component Extended_Pictographic Hex_Digit HexDigit Ideographic Join_Control \
            JoinControl Letter Lowercase Noncharacter_Code_Point NoncharacterCodePoint Punctuation Titlecase \
            Uppercase White_Space WhiteSpace Word Latin Latn Greek Han Common Unknown BasicLatin Latin-1Supplement \
            CJK_Unified_Ideographs constructor"""
            .split(" ");
    private static final String[] CLUSTER_PARTS = {
        "a", "\r", "\n", "\u0301", "\u0903", "\u200d", "\u200c", "\u0600", "\u1100", "\u1161", "\u11a8", "\uac00",
        "\uac01", "\u0915", "\u094d", "\ud83d\ude00", "\ud83c\udffb", "\ud83c\udde6", "\ud83c\udde7", "\ud83d",
    };
    private static final String[] SIMPLE = {
        "a", "a*", "(a)|(?<n1>b)", "(?<n1>a+)(b)?", "\\b", "^a|b$", "(?<=a)b", "\\Ga", "a{2}", "(?:(a)|b)+", ""
    };

    static List<Object> list() {
        return List.of(
                new Subject(Matching.class, "matching")
                        .on("search", RegexSubjects::supplySearch)
                        .on("compile", RegexSubjects::supplyNoise)
                        .on("mark", RegexSubjects::supplyOddities)
                        .on("members", RegexSubjects::supplyProperty)
                        .weight("search\\(", 40)
                        .weight("(searchRegion|compile)", 15)
                        .weight("mark", 8)
                        .weight("members", 1),
                steered(new Sequences(Pattern.class)).receivers(RegexSubjects::pattern),
                steered(new Sequences(Matcher.class))
                        .receivers(play -> play.call(pattern(play), "matcher(CharSequence)")),
                steered(new Sequences(MatchResult.class)).receivers(RegexSubjects::snapshot),
                ThrowableSubjects.subject(PatternSyntaxException.class)
                        .receivers(RegexSubjects::syntaxError)
                        .weight("(new|getMessage)", 0.5)
                        .on("new", call -> call.replace(1, call.in.pick("", "a\tb(", "abc")))
                        .on("new", call -> call.args[2] = call.in.between(-2, 5)));
    }

    private static Object pattern(Play play) {
        return play.call(Pattern.class, "compile(String)", play.in.pick(SIMPLE));
    }

    private static Object snapshot(Play play) {
        Object matcher = play.call(pattern(play), "matcher(CharSequence)", text(play.in));
        play.call(matcher, "find()");
        return play.call(matcher, "toMatchResult()");
    }

    private static String text(Inputs in) {
        return StringSubjects.textOf(in, 8, "a", "a", "b", " ");
    }

    private static Sequences steered(Sequences sequences) {
        return sequences
                .follow(Pattern.class, Matcher.class, MatchResult.class, Predicate.class)
                .unfollow(java.util.Map.class)
                .weight("Matcher#find\\(\\)", 12)
                .weight("Predicate#(?!test)", 0)
                .on("", RegexSubjects::supplyArguments)
                .on("Pattern#(compile|matches)", step -> step.replace(0, step.in.oneIn(9) ? "(" : step.in.pick(SIMPLE)))
                .on(
                        "compile\\(String,",
                        step -> step.args[1] = step.in.oneIn(9) ? step.in.pick(-1, 512) : new Patterns(step.in).flags())
                .on("quote", step -> step.replace(0, StringSubjects.textOf(step.in, 5, "\\", "E", "Q", "$", "a")))
                .on("(start|end|group)\\(int", step -> step.args[0] = step.in.between(-1, 3))
                .on("(start|end|group)\\(String", step -> step.replace(0, step.in.pick("n1", "n1", "x")))
                .on(
                        "(appendReplacement|replace(All|First)\\(String)",
                        step -> step.replace(step.args.length - 1, new Patterns(step.in).replacement()))
                // The JDK keeps a null text, and fails at each later call.
                .on("reset\\(C", step -> step.isSkipped = step.args[0] == null)
                // JavaScript cannot tell a null function from a null string.
                .on("replaceAll\\(F", step -> step.isSkipped = step.args[0] == null)
                // The JDK fails here once `find` has run out of text after an empty match, or the pattern has changed.
                .on(
                        "toMatchResult",
                        step -> step.isSkipped =
                                ((Matcher) step.receiver).hasMatch() && ((Matcher) step.receiver).group() == null)
                .on("test", step -> step.args[0] = text(step.in))
                .on("namedGroups", Step::ignoreOrder);
    }

    private static void supplyArguments(Step step) {
        for (int index = 0; index < step.args.length; index++) {
            Class<?> type = step.types[index];
            if (step.args[index] == null) continue;
            if (type == Pattern.class) step.args[index] = pattern(step.play);
            if (type == CharSequence.class)
                step.args[index] =
                        step.in.oneIn(4) ? TextSubjects.builder(StringBuilder.class, text(step.in)) : text(step.in);
            if (type == StringBuilder.class || type == StringBuffer.class)
                step.args[index] = TextSubjects.builder(type, ">");
            if (type == Function.class) {
                String suffix = new Patterns(step.in).replacement();
                step.args[index] = step.play.<Function<MatchResult, String>>fixture(
                        "startAnd", Function.class, match -> match.start() + suffix, suffix);
            }
        }
    }

    private static void supplySearch(Call call) {
        Patterns patterns = new Patterns(call.in);
        String text = patterns.text();
        call.args[0] = patterns.pattern();
        call.args[1] = patterns.flags();
        call.args[2] = text;
        if (call.args.length == 3) return;
        // In the JDK, a look-behind that finds the start of the text beyond the region moves the start of the match
        // there.
        if (((String) call.args[0]).matches("(?s).*\\(\\?<[=!].*((?<!\\[)\\^|\\\\A).*")) call.args[5] = false;
        // With a region that splits a surrogate pair, the JDK's matches can end outside it.
        int count = text.codePointCount(0, text.length()), first = call.in.between(0, count);
        call.args[3] = text.offsetByCodePoints(0, first);
        call.args[4] = text.offsetByCodePoints(0, call.in.between(first, count));
    }

    private static void supplyNoise(Call call) {
        Patterns patterns = new Patterns(call.in);
        call.args[0] = patterns.noise();
        call.args[1] = patterns.flags();
    }

    private static void supplyOddities(Call call) {
        Patterns patterns = new Patterns(call.in);
        if (call.in.oneIn(4)) {
            // Whether a search stops inside a surrogate pair depends on the sets in the pattern.
            call.args[0] = "(?:" + patterns.atom() + patterns.atom() + "){0}(?<!^)(?!$)";
            call.args[1] = patterns.flags();
            call.args[2] = "\ud83d\ude00";
            return;
        }
        boolean isCluster = call.in.oneIn(3);
        call.args[0] =
                isCluster ? call.in.pick("\\X", "\\b{g}") : call.in.oneIn(3) ? patterns.noise() : patterns.oddClass();
        call.args[1] = call.in.oneIn(5) ? Pattern.COMMENTS : 0;
        call.args[2] = isCluster ? StringSubjects.textOf(call.in, 9, CLUSTER_PARTS) : "abcz1_&-^[] \u000b\n\u20ac";
    }

    private static void supplyProperty(Call call) {
        Inputs in = call.in;
        String name = in.pick("", "", "Is", "Is", "Is", "In", "gc=", "sc=", "Block=") + in.pick(PROPERTIES);
        call.args[0] = in.oneIn(12)
                ? "\\" + in.pick("d", "w", "s", "h", "v")
                : "\\p{" + (in.oneIn(12) ? name.toUpperCase() : name) + "}";
        call.args[1] = in.pick(0, Pattern.CASE_INSENSITIVE) | in.pick(0, Pattern.UNICODE_CHARACTER_CLASS);
        call.args[2] = in.between(300, 400);
    }

    private static Recipe syntaxError(Inputs in) {
        String description = in.pick("Fault", null), pattern = in.pick("a\tb(", "", null);
        int index = in.between(-1, 4);
        return Recipe.construct(
                PatternSyntaxException.class,
                () -> new PatternSyntaxException(description, pattern, index),
                description,
                pattern,
                index);
    }
}
