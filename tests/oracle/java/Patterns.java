import java.util.regex.Pattern;

/** Regular expressions, and texts over the same few characters, so that they often match and often nearly do. */
final class Patterns {
    private static final String[][] ALPHABETS = {
        {"a", "b"},
        {"a", "a", "b", "c"},
        {"a", "b", "A", "1", " ", "_", "-"},
        {"a", "b", "\n", "\r", "\r\n", "\u0085", " "},
        {"a", "\n", "\r", "\u2028", "\u20ac"},
        {
            "a", "k", "K", "\u212a", "s", "\u017f", "\u00df", "\u1e9e", "i", "\u0130", "\u0131", "\u00e9", "\u00c9",
            "\u00ff", "\u0178", "\u00b5", "\u03bc", "\u01c5"
        },
        {"a", "b", "\ud83d\ude00", "\ud801\udc00", "\ud801\udc28"},
        {"a", "\ud83d\ude00", "\ud83d", "\ude00"},
        {"a", "\u00e9", "\u0301", " ", "\u0436", "\u0661", "_"},
    };
    private static final String[] SETS = {
        "\\d", "\\D", "\\w", "\\W", "\\s", "\\S", "\\h", "\\H", "\\v", "\\V", "\\p{L}", "\\P{L}", "\\p{Lu}", "\\pL",
        "\\p{Lower}", "\\p{Alpha}", "\\p{Punct}", "\\p{IsLatin}", "\\p{InGreek}", "\\p{javaUpperCase}",
        "\\P{IsLowercase}",
    };
    private static final String[] ANCHORS = {"^", "^", "$", "$", "\\b", "\\b", "\\B", "\\A", "\\G", "\\Z", "\\z"};
    private static final String[] FRAGMENTS = {
        "(", "(", ")", ")", "[", "[", "]", "]", "{", "}", "|", "*", "+", "?", "^", "$", ".", "\\", "\\", "-", "-", "&",
        "&&", ",", "a", "b", "z", "0", "1", "2", "9", " ", "#", "\n", "(?", "(?<", "(?<=", "(?<n>", "(?x)", "(?i", "=",
        "!", ":", ">", "<", "\\k", "\\k<n>", "\\p", "\\p{", "L", "Is", "In", "sc=", "\\x", "\\x{", "\\u", "d83d", "\\0",
        "\\c", "\\Q", "\\E", "\\b", "{g}", "\\d", "\\v", "\\R", "{2}", "{1,", "99999999999", "\ud83d\ude00", "\t", "@",
        "\0",
    };
    private static final String[] CLASS_FRAGMENTS = {
        "[", "[", "[^", "]", "]", "&&", "&&", "&", "-", "^", "a", "b", "c", "a-b", "b-z", "\\w", "\\d", "\\v", "\\-",
        "\\]", " ", "\u20ac", "\\Qa-c\\E",
    };

    private final Inputs in;
    private final String[] alphabet;
    private int groups;

    Patterns(Inputs in) {
        this.in = in;
        this.alphabet = in.pick(ALPHABETS);
    }

    String text() {
        return StringSubjects.textOf(in, in.oneIn(4) ? 14 : 6, alphabet);
    }

    int flags() {
        int flags = in.oneIn(60) ? Pattern.LITERAL : 0;
        int[] choices = {
            Pattern.UNIX_LINES, Pattern.CASE_INSENSITIVE, Pattern.COMMENTS, Pattern.MULTILINE, Pattern.DOTALL,
            Pattern.UNICODE_CASE | Pattern.CASE_INSENSITIVE,
            Pattern.UNICODE_CHARACTER_CLASS,
        };
        for (int flag : choices) if (in.oneIn(7)) flags |= flag;
        return flags;
    }

    String pattern() {
        groups = 0;
        return choice(in.between(0, 3));
    }

    /** Mostly malformed. */
    String noise() {
        if (in.oneIn(3)) return StringSubjects.textOf(in, 7, FRAGMENTS);
        StringBuilder damaged = new StringBuilder(pattern());
        int at = in.between(0, damaged.length());
        return damaged.replace(at, at + in.pick(0, 0, 1, 2, 99), in.oneIn(3) ? "" : in.pick(FRAGMENTS))
                .toString();
    }

    /** A class in brackets, with its operators in any order. */
    String oddClass() {
        return "[" + StringSubjects.textOf(in, 7, CLASS_FRAGMENTS) + in.pick("]", "]", "]]");
    }

    String replacement() {
        if (!in.oneIn(5)) return StringSubjects.textOf(in, 3, "$0", "x", "-", "\\$", "\\\\", "$1");
        return StringSubjects.textOf(in, 4, "$", "$", "\\", "0", "1", "2", "{", "}", "${n1}", "${", "n", "x");
    }

    private String choice(int depth) {
        return sequence(depth) + (in.oneIn(4) ? "|" + choice(depth) : "");
    }

    private String sequence(int depth) {
        StringBuilder sequence = new StringBuilder();
        for (int left = in.oneIn(15) ? 0 : in.between(1, 3); left > 0; left--) {
            if (in.oneIn(30)) sequence.append(in.pick("(?i)", "(?-i)", "(?iu)", "(?m)", "(?s)", "(?d)", "(?U)"));
            String atom = depth > 0 && in.oneIn(2) ? group(depth - 1) : atom();
            sequence.append(atom).append(in.oneIn(atom.startsWith("(") ? 2 : 3) ? quantifier() : "");
        }
        return sequence.toString();
    }

    private String quantifier() {
        return in.pick("*", "*", "+", "+", "?", "?", "{2}", "{0}", "{0,1}", "{1,2}", "{0,3}", "{2,}")
                + in.pick("", "", "", "?", "+");
    }

    private String group(int depth) {
        String opening = in.pick("(", "(", "(", "(", "(?<n", "(?:", "(?:", "(?>", "(?=", "(?!", "(?<=", "(?<!", "(?i:");
        if (opening.equals("(") || opening.equals("(?<n")) groups++;
        boolean isBehind = opening.matches("\\(\\?<[=!]");
        return opening + (opening.equals("(?<n") ? groups + ">" : "") + choice(isBehind && !in.oneIn(4) ? 0 : depth)
                + ")";
    }

    String atom() {
        return switch (in.between(0, 19)) {
            case 0, 1 -> ".";
            case 2, 3 -> in.pick(SETS);
            case 4, 5 -> in.pick(ANCHORS);
            case 6, 7 -> brackets(1);
            case 8 -> groups > 0 ? "\\" + in.between(1, groups) : in.pick("\\R", "\\X");
            case 9 -> in.oneIn(2)
                    ? Pattern.quote(in.pick(alphabet) + in.pick("", ".", "1"))
                    : in.pick("\\R", "\\R", "\\X", "\\1");
            default -> character();
        };
    }

    private String character() {
        int point = in.pick(alphabet).codePointAt(0);
        if (!in.oneIn(8) && point != ' ' && point != '-' && point != '\n' && point != '\r')
            return Character.toString(point);
        if (point < 0x100 && in.oneIn(2)) return in.pick("\\0%o", "\\x%02x").formatted(point);
        return (point <= 0xffff && in.oneIn(2) ? "\\u%04x" : "\\x{%x}").formatted(point);
    }

    private String brackets(int depth) {
        StringBuilder items = new StringBuilder(in.oneIn(4) ? "[^" : "[");
        for (int left = in.between(1, 3); left > 0; left--) {
            items.append(
                    switch (in.between(0, 6)) {
                        case 0 -> in.pick(SETS);
                        case 1 -> in.pick(
                                "a-b", "a-z", "A-Z", "j-l", "\\x00-\\xff", "\u00e0-\u0180", "\\x{10400}-\\x{1f600}",
                                "\\ud800-\\udfff");
                        case 2 -> depth > 0 ? brackets(depth - 1) : character();
                        default -> character();
                    });
            if (left > 1 && in.oneIn(5)) items.append("&&");
        }
        return items + "]";
    }
}
