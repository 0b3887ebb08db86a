package javalib.translator.printing.syntax;

import com.sun.tools.javac.code.Type;
import java.math.BigDecimal;
import java.math.MathContext;

/** Java's constants as TypeScript's. */
public final class Literals {
    private static final double LEAST_PLAIN = 1e-6;
    private static final double MOST_PLAIN = 1e16;

    private Literals() {}

    /** A constant as a value of a type. javac holds a {@code char} or a {@code boolean} constant as an Integer. */
    public static Code of(Object constant, Type type) {
        if (constant == null) return Code.of("null");
        if (!(constant instanceof Number number)) return string((String) constant);
        String text =
                switch (type.getTag()) {
                    case BOOLEAN -> String.valueOf(number.intValue() != 0);
                    case CHAR -> string(String.valueOf((char) number.intValue()))
                            .text();
                    case BYTE -> String.valueOf(number.byteValue());
                    case SHORT -> String.valueOf(number.shortValue());
                    case INT -> String.valueOf(number.intValue());
                    case LONG -> number.longValue() + "n";
                    case FLOAT -> decimal(number.floatValue());
                    default -> decimal(number.doubleValue());
                };
        return new Code(text, text.startsWith("-") ? Code.UNARY : Code.PRIMARY);
    }

    /** Digits that read back as the value. Double.toString would do, but its digits depend on the JDK. */
    private static String decimal(double value) {
        // tsc rejects a comparison with the name NaN.
        if (Double.isNaN(value)) return "(0 / 0)";
        if (value == 0) return 1 / value < 0 ? "-0" : "0";
        if (Double.isInfinite(value)) return String.valueOf(value);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = new BigDecimal(value, new MathContext(digits));
            if (Double.parseDouble(rounded.toString()) != value) continue;
            boolean isPlain = Math.abs(value) >= LEAST_PLAIN && Math.abs(value) < MOST_PLAIN;
            return isPlain ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
        }
    }

    /** What a field or an array element holds before it is assigned. */
    public static Code zero(Type type) {
        return of(type.isPrimitive() ? 0 : null, type);
    }

    public static Code string(String text) {
        return Code.of("'" + escaped(text, "'\\") + "'");
    }

    /** A property's name as it is declared. JSweet's {@code @Name} can give one that is no identifier. */
    public static String key(String name) {
        return name.codePoints().allMatch(Character::isJavaIdentifierPart)
                ? name
                : string(name).text();
    }

    public static String templatePiece(String text) {
        return escaped(text, "`$\\");
    }

    private static String escaped(String text, String special) {
        StringBuilder result = new StringBuilder();
        for (char each : text.toCharArray()) {
            if (each == '\n' || each == '\t') result.append(each == '\n' ? "\\n" : "\\t");
            else if (each < ' ' || each > '~') result.append(String.format("\\u%04x", (int) each));
            else result.append(special.indexOf(each) < 0 ? "" : "\\").append(each);
        }
        return result.toString();
    }
}
