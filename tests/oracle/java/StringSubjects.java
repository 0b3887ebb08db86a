import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.StringTokenizer;

/**
 * The constructors and instance methods of String, which `javalib/strings` has, and the classes that join and cut text.
 */
final class StringSubjects {
    static final String STATICS = "(CASE_|valueOf|copyValueOf|join|format\\()";

    private static final String[] CASES = {
        "a", "A", "b", "B", "i", "I", "k", "K", "s", "\u0130", "\u0131", "\u212a", "\u017f", "\u00df", "\u1e9e",
        "\u00b5", "\u039c", "\u00ff", "\u0178", "\u01c5", "\u03c2", "\u03a3", "\ud801\udc00", "\ud801\udc28", "\ud801",
        "\udc00", "\udc28", "\uff21", "_",
    };
    private static final String[] AROUND_SIGMA = {
        "\u03a3", "\u03a3", "\u03a3", "\u0391", "a", "\u05d0", "1", "1", ".", ",", "-", "'", " ", "\u0300", "\u0345",
        "\u200d", "\u00ad", "\u0964", "\u2160", "\u4e00", "\u30a2", "$", "%", "\ud801\udc00", "\u02b0", "\u24b6",
    };
    private static final String[] AROUND_DOTS = {
        "i", "I", "j", "J", "\u012e", "\u012f", "\u0130", "\u0131", "\u00cc", "\u00cd", "\u0128", "\u0307", "\u0307",
        "\u0301", "\u0323", "\u1d62", "a", "\u00df", "\ufb03", "\ud834\udd65", "\ud834\udd85",
    };
    private static final String[] BLANKS = {
        " ", " ", "  ", "\t", "\n", "\n", "\r", "\r\n", "a", "b c", "\0", "\u001c", "\u00a0", "\u0085", "\u2003",
        "\u2007", "\u2028", "\ufeff",
    };
    private static final String[] ESCAPES = {
        "\\", "\\", "\\", "\\\\", "n", "t", "s", "b", "f", "r", "0", "3", "4", "7", "7", "8", "'", "\"", "\n", "\r",
        "u", "\u00e9",
    };

    static List<Object> list() {
        return List.of(
                strings(),
                new Sequences(StringBuffer.class)
                        .only("(setLength|reverse)")
                        .observe(StringBuffer.class, "length")
                        .weight("(capacity|compareTo|getChars)", 0)
                        .on(
                                "(append|insert)\\(.*char\\[",
                                step -> step.isSkipped =
                                        Arrays.asList(step.args).contains(null))
                        .on("append\\(StringBuffer", Step::skip),
                new Sequences(StringJoiner.class).observe(StringJoiner.class, "length"),
                new Sequences(StringTokenizer.class)
                        .receivers(play -> play.call(
                                StringTokenizer.class,
                                play.in.pick("new(String,String)", "new(String,String,boolean)")))
                        .on(
                                "new",
                                step -> step.replace(
                                        0,
                                        textOf(step.in, 14, "a", "bc", " ", ",", ";", "\t", "\ud83d\ude00", "\ud83d")))
                        .on("new\\(String,", step -> step.replace(1, delimiters(step.in)))
                        .on("nextToken\\(String", step -> step.replace(0, delimiters(step.in))));
    }

    private static String delimiters(Inputs in) {
        return textOf(in, 3, " ", ",", ";", "a", "\ud83d\ude00", "\ud83d", "\ude00");
    }

    private static Subject strings() {
        return new Subject(String.class, "strings")
                .only("(?!" + STATICS + ")")
                .receivers(CharacterSubjects::text)
                .on("", StringSubjects::supplyTextAndIndexes)
                .on(
                        "(indexOf|lastIndexOf)\\(int",
                        call -> call.args[0] =
                                call.in.pick(0, 97, 98, 0xff, 0x1f600, 0xd83d, 0xdc00, -1, 0x110000, 0x10061))
                .on(
                        "(indexOf|lastIndexOf|contains|startsWith|endsWith|replace)\\((String|CharS)",
                        call -> call.replace(0, partOf(call)))
                .on("replace\\(char", call -> call.args[0] = call.in.pick('a', 'b', '\ud83d'))
                .on("(repeat|indent|offsetBy)", call -> call.args[call.args.length - 1] = call.in.between(-4, 4))
                .on("repeat", call -> {
                    if (call.in.oneIn(20) && ((String) call.receiver).length() != 1) call.args[0] = Integer.MAX_VALUE;
                })
                .on("(equals|compareTo|contentEquals|regionMatches)", StringSubjects::supplyLikeText)
                .on("(trim|strip|isBlank|lines|indent)", call -> call.receiver = textOf(call.in, 10, BLANKS))
                .on("translateEscapes", call -> call.receiver = textOf(call.in, 7, ESCAPES))
                .on("to(Lower|Upper)Case", StringSubjects::supplyCasedText)
                .on("(matches|replaceAll|replaceFirst|split)", StringSubjects::supplyPattern)
                .on("formatted", StringSubjects::supplyFormat)
                .on("(new|getBytes)", StringSubjects::supplyEncoded)
                .weight("(to(Lower|Upper)Case\\(L|.*IgnoreCase|split|replaceAll|stripIndent)", 4)
                .uncompared("transform", "Only calls the function that it is given.")
                .omit("resolveConstantDesc", "Needs method handles.");
    }

    static String textOf(Inputs in, int most, String... pieces) {
        StringBuilder text = new StringBuilder();
        for (int left = in.between(0, most); left > 0; left--) text.append(in.pick(pieces));
        return text.toString();
    }

    private static String partOf(Call call) {
        String text = (String) call.receiver;
        int start = call.in.between(0, text.length());
        return call.in.oneIn(5) ? "b" : text.substring(start, Math.min(text.length(), start + call.in.between(0, 3)));
    }

    private static Object as(Class<?> type, String text, Inputs in) {
        if (type == char[].class) return text.toCharArray();
        if (type == StringBuilder.class || type == StringBuffer.class) return TextSubjects.builder(type, text);
        return type == CharSequence.class && in.oneIn(3) ? TextSubjects.builder(StringBuilder.class, text) : text;
    }

    private static void supplyTextAndIndexes(Call call) {
        int length = call.receiver instanceof String text ? text.length() : 0;
        for (int index = 0; index < call.args.length; index++) {
            Class<?> type = call.types[index];
            if (type == int.class) call.args[index] = CharacterSubjects.index(call.in, length);
            if (type != char[].class && !CharSequence.class.isAssignableFrom(type)) continue;
            String text = CharacterSubjects.text(call.in);
            if (type == char[].class) length = text.length();
            call.args[index] = call.in.oneIn(30) ? null : as(type, text, call.in);
        }
    }

    /** Two texts that mostly differ in case alone. */
    private static void supplyLikeText(Call call) {
        Inputs in = call.in;
        StringBuilder text = new StringBuilder(), other = new StringBuilder();
        for (int left = in.between(0, 5); left > 0; left--) {
            int point = in.pick(CASES).codePointAt(0);
            text.appendCodePoint(point);
            other.appendCodePoint(
                    in.oneIn(8)
                            ? in.pick(CASES).codePointAt(0)
                            : in.pick(point, point, Character.toUpperCase(point), Character.toLowerCase(point)));
        }
        call.receiver = text.toString();
        int position = call.signature.startsWith("regionMatches") ? call.args.length - 3 : 0;
        if (call.types[position] != Object.class || !in.oneIn(4))
            call.replace(position, as(call.types[position], other.toString(), in));
        if (position == 0 || in.oneIn(4)) return;
        call.args[position - 1] = call.args[position + 1] = in.between(0, text.length());
        call.args[position + 2] = in.between(-1, text.length() - call.intAt(position - 1));
    }

    private static void supplyCasedText(Call call) {
        Inputs in = call.in;
        call.receiver = in.oneIn(6)
                ? Character.toString(in.between(0, 0x1ffff))
                : textOf(in, 7, in.pick(CASES, AROUND_SIGMA, AROUND_DOTS));
        String language = in.pick("en", "tr", "az", "lt", "lt");
        if (call.args.length > 0 && !in.oneIn(30))
            call.args[0] = Recipe.call(Locale.class, "of", () -> Locale.of(language), language);
    }

    private static void supplyPattern(Call call) {
        Patterns patterns = new Patterns(call.in);
        call.receiver = patterns.text();
        call.replace(
                0,
                call.in.oneIn(3)
                        ? call.in.pick("a", "", " ", "ab", "\\.", ".", "a|b", "\\s*", "(?=a)")
                        : patterns.pattern());
        if (call.signature.startsWith("replace")) call.replace(1, patterns.replacement());
        else if (call.args.length > 1) call.args[1] = call.in.between(-1, 4);
    }

    private static void supplyFormat(Call call) {
        call.receiver = call.in.pick("%s", "%5s|%S", "%d%n", "%q");
        call.args[0] = new Object[] {call.in.pick("a", 7), call.in.pick("b", null)};
    }

    private static void supplyEncoded(Call call) {
        Inputs in = call.in;
        String name = in.pick("UTF-8", "UTF-8", "US-ASCII", "ISO-8859-1", "UTF-16", "UTF-16BE", "UTF-16LE");
        int length = call.receiver instanceof String text ? text.length() : 0;
        for (int index = 0; index < call.args.length; index++) {
            Class<?> type = call.types[index];
            if (type == Charset.class && !in.oneIn(30))
                call.args[index] = Recipe.call(Charset.class, "forName", () -> Charset.forName(name), name);
            if (type == String.class && (index > 0 || call.receiver != null))
                call.replace(index, in.oneIn(9) ? in.pick("utf8", "x", "a b", "") : name);
            if (type == byte[].class)
                call.replace(
                        index,
                        in.oneIn(3) ? in.bytes() : CharacterSubjects.text(in).getBytes(Charset.forName(name)));
            if (type == int[].class)
                call.args[index] = in.random
                        .ints(in.between(0, 5))
                        .map(unused -> CharacterSubjects.codePoint(in))
                        .toArray();
            if (type.isArray() && call.args[index] != null)
                length = java.lang.reflect.Array.getLength(call.args[index]);
            if (type == int.class) call.args[index] = CharacterSubjects.index(in, in.oneIn(2) ? length : length / 2);
        }
    }

    static void supplyElements(Call call) {
        CharSequence[] elements = new CharSequence[call.in.between(0, 4)];
        Arrays.setAll(elements, unused -> call.in.oneIn(6) ? null : CharacterSubjects.text(call.in));
        call.replace(0, CharacterSubjects.text(call.in));
        Object list = Recipe.call(Arrays.class, "asList$Object_A", () -> Arrays.asList(elements), (Object) elements);
        call.args[1] = call.in.oneIn(20) ? null : call.types[1].isArray() ? elements : list;
    }
}
