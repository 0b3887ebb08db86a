package javalib.jsweet;

import com.sun.tools.javac.code.Type;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.regex.Pattern;

/** TypeScript's punctuation and literals. */
final class Syntax {
    private static final Pattern STRING = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"");

    private Syntax() {}

    static String call(String function, String... arguments) {
        return call(function, List.of(arguments));
    }

    static String call(String function, List<String> arguments) {
        return function + "(" + String.join(", ", arguments) + ")";
    }

    /** Adds parentheses, unless the code is plainly a chain of names, literals, calls and indexes. */
    static String grouped(String code) {
        // A bracket in a template or a comment would throw the count off.
        if (code.contains("`") || code.contains("/*")) return "(" + code + ")";
        int depth = 0;
        for (char each : STRING.matcher(code).replaceAll("_").toCharArray()) {
            if (each == '(' || each == '[') depth++;
            else if (each == ')' || each == ']') depth--;
            else if (depth == 0 && each != '.' && !Character.isJavaIdentifierPart(each)) return "(" + code + ")";
        }
        return code;
    }

    /** A constant as a value of a type. javac holds a {@code char} or a {@code boolean} constant as an Integer. */
    static String literal(Object constant, Type type) {
        if (constant == null) return "null";
        if (!(constant instanceof Number number)) return string((String) constant);
        return switch (type.getTag()) {
            case BOOLEAN -> String.valueOf(number.intValue() != 0);
            case CHAR -> string(String.valueOf((char) number.intValue()));
            case BYTE -> String.valueOf(number.byteValue());
            case SHORT -> String.valueOf(number.shortValue());
            case INT -> String.valueOf(number.intValue());
            case LONG -> number.longValue() + "n";
            case FLOAT -> decimal(number.floatValue());
            default -> decimal(number.doubleValue());
        };
    }

    /** Digits that read back as the value. Double.toString would do, but its digits depend on the JDK. */
    private static String decimal(double value) {
        if (value == 0 || !Double.isFinite(value)) return String.valueOf(value);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = new BigDecimal(value, new MathContext(digits));
            if (Double.parseDouble(rounded.toString()) != value) continue;
            return Math.abs(value) >= 1 && Math.abs(value) < 1e16 ? rounded.toPlainString() : rounded.toString();
        }
    }

    /** What a field or an array element holds before it is assigned. */
    static String zero(Type type) {
        return literal(type.isPrimitive() ? 0 : null, type);
    }

    static String string(String text) {
        return '"' + escaped(text, "\"\\") + '"';
    }

    static String templatePiece(String text) {
        return escaped(text, "`$\\");
    }

    private static String escaped(String text, String special) {
        StringBuilder result = new StringBuilder();
        for (char each : text.toCharArray()) {
            if (each == '\n') result.append("\\n");
            else if (each < ' ' || each > '~') result.append(String.format("\\u%04x", (int) each));
            else result.append(special.indexOf(each) < 0 ? "" : "\\").append(each);
        }
        return result.toString();
    }
}
