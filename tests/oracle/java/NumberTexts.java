import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.NumberFormat;

/** Patterns, numbers to print, and texts to read: mostly sound, and otherwise faulty in any part. */
final class NumberTexts {
    private static final String[] AFFIX_PARTS = {
        "$", " ", "%", "\u2030", "\u00a4", "\u00a4\u00a4", "-", "+", "(", ")", "'#'", "''", "'a''b'", "'-%'", "x", "E",
        "\u20ac", "'0.'", "';'",
    };

    static String pattern(Inputs in) {
        if (in.oneIn(12)) return noise(in, "###000,,..;E'%\u00a4-x", 9);
        String positive = affix(in) + number(in) + affix(in);
        String pattern = in.oneIn(4) ? positive + ";" + affix(in) + in.pick("#", "", number(in)) + affix(in) : positive;
        return in.oneIn(12) ? damage(in, pattern, "#0,.;E'%") : pattern;
    }

    private static String number(Inputs in) {
        String whole = "#".repeat(in.pick(0, 0, 1, 1, 2, 3, 5)) + "0".repeat(in.pick(0, 1, 1, 1, 2, 4));
        if (in.oneIn(2) && !whole.isEmpty())
            whole = new StringBuilder("#" + whole)
                    .insert(in.between(0, whole.length()), ',')
                    .toString();
        String fraction =
                in.oneIn(4) ? "" : "." + "0".repeat(in.between(0, 3)) + "#".repeat(in.pick(0, 0, 1, 2, 3, 14, 20));
        return whole + fraction + (in.oneIn(4) ? "E" + "0".repeat(in.between(1, 3)) : "");
    }

    static String affix(Inputs in) {
        return in.oneIn(3) ? in.pick(AFFIX_PARTS) + (in.oneIn(3) ? in.pick(AFFIX_PARTS) : "") : "";
    }

    static String noise(Inputs in, String letters, int longest) {
        StringBuilder text = new StringBuilder();
        for (int left = in.between(0, longest); left > 0; left--)
            text.append(letters.charAt(in.between(0, letters.length() - 1)));
        return text.toString();
    }

    /** Replaces up to one character with up to two of `letters`. */
    static String damage(Inputs in, String text, String letters) {
        int at = in.oneIn(4) ? text.length() : in.between(0, text.length());
        return text.substring(0, at)
                + noise(in, letters, 2)
                + text.substring(Math.min(text.length(), at + in.between(0, 1)));
    }

    /** Often a tie, or just short of a power of ten. */
    static BigDecimal decimal(Inputs in) {
        if (in.oneIn(2)) return new BigDecimal(in.unscaled(), in.between(-3, in.pick(4, 12, 40)));
        String digits =
                in.oneIn(3) ? "9".repeat(in.between(1, 7)) : String.valueOf(in.between(0, in.pick(9, 130, 99999)));
        return new BigDecimal(
                new BigInteger(in.pick("", "-") + digits + in.pick("", "5", "5", "49", "50", "51", "000")),
                in.between(-9, 6));
    }

    static double anyDouble(Inputs in) {
        return in.oneIn(3) ? in.anyDouble() : decimal(in).doubleValue();
    }

    static long anyLong(Inputs in) {
        return in.oneIn(3) ? in.anyLong() : decimal(in).longValue();
    }

    static Object value(Inputs in) {
        return switch (in.between(0, 9)) {
            case 0, 1, 2 -> anyDouble(in);
            case 3, 4, 5 -> decimal(in);
            case 6, 7 -> anyLong(in);
            case 8 -> in.bigInteger();
            default -> in.oneIn(6) ? "12" : in.of(in.pick(Integer.class, Short.class, Byte.class, Float.class));
        };
    }

    /** What the format prints, often with a slip in it. */
    static String text(Inputs in, NumberFormat format) {
        if (in.oneIn(10)) return noise(in, "0112399,,..-E \u221e\u0661\uff12x%", 9);
        String printed;
        try {
            printed = format.format(value(in));
        } catch (RuntimeException refused) {
            printed = "1,234.5";
        }
        if (in.oneIn(25)) printed += in.pick("E", "E-") + in.pick("2", "19", "400", "02");
        return in.oneIn(2) ? printed : damage(in, printed, printed + "00,,..-E x");
    }
}
