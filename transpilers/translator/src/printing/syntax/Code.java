package javalib.translator.printing.syntax;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A TypeScript expression, and how tightly it binds. */
public record Code(String text, int precedence) {
    public static final int ASSIGNMENT = 1;
    public static final int ASSERTION = 2;
    public static final int OR = 3;
    public static final int AND = 4;
    public static final int BITWISE = 5;
    public static final int EQUALITY = 6;
    public static final int RELATION = 7;
    public static final int SUM = 8;
    public static final int PRODUCT = 9;
    public static final int UNARY = 10;
    public static final int PRIMARY = 11;

    private static final Pattern CALL = Pattern.compile("[\\w$]\\(");

    public static Code of(String primary) {
        return new Code(primary, PRIMARY);
    }

    public static Code call(String function, Code... arguments) {
        return call(function, List.of(arguments));
    }

    public static Code call(String function, List<Code> arguments) {
        return of(function + Layout.list("(", listed(arguments), ")"));
    }

    public static Code array(List<Code> elements) {
        return of(Layout.list("[", listed(elements), "]"));
    }

    /** TypeScript would read {@code f(a < b, c > (d))} as a generic call. */
    private static List<String> listed(List<Code> items) {
        boolean mayClose = items.stream().anyMatch(each -> each.precedence <= RELATION && each.text.contains(" > "));
        return items.stream()
                .map(each -> mayClose && each.text.contains(" < ") ? each.at(SUM) : each.text)
                .toList();
    }

    /** Evaluates each in turn, and gives the last. */
    public static Code sequence(List<Code> steps) {
        if (steps.size() == 1) return steps.get(0);
        return of(steps.stream().map(Code::text).collect(Collectors.joining(", ", "(", ")")));
    }

    public static Code prefix(String operator, Code operand) {
        boolean wouldJoin = operand.text.startsWith(operator) && !operator.equals("!");
        return new Code(operator + operand.at(wouldJoin ? PRIMARY : UNARY), UNARY);
    }

    public static Code binary(Code left, String operator, Code right) {
        int precedence =
                switch (operator) {
                    case "||" -> OR;
                    case "&&" -> AND;
                    case "&", "|", "^", "<<", ">>", ">>>" -> BITWISE;
                    case "===", "!==", "==", "!=" -> EQUALITY;
                    case "<", ">", "<=", ">=", "instanceof" -> RELATION;
                    case "+", "-" -> SUM;
                    default -> PRODUCT;
                };
        // Few readers know how the bitwise operators rank, so their operands always get parentheses.
        int leftLeast = precedence == BITWISE ? UNARY : precedence == EQUALITY ? SUM : precedence;
        int rightLeast = precedence == BITWISE || precedence == EQUALITY ? leftLeast : precedence + 1;
        return new Code(left.at(leftLeast) + " " + operator + " " + right.at(rightLeast), precedence);
    }

    public static Code conditional(Code test, Code ifTrue, Code ifFalse) {
        return new Code(test.at(OR) + " ? " + ifTrue.at(OR) + " : " + ifFalse.text, ASSIGNMENT);
    }

    /** JavaScript lets {@code ??} stand bare beside neither {@code &&} nor {@code ||}, so it ranks lowest. */
    public Code orElse(Code fallback) {
        return new Code(at(PRIMARY) + " ?? " + fallback.at(PRIMARY), ASSIGNMENT);
    }

    public static Code assign(Code target, Code value) {
        return new Code(target.text + " = " + value.text, ASSIGNMENT);
    }

    /** The text, in parentheses if it binds less tightly than its place needs. */
    public String at(int least) {
        return precedence >= least ? text : "(" + text + ")";
    }

    /** Goes by the text, so it is good for a choice between two forms that are both right. */
    public boolean hasCall() {
        return CALL.matcher(text).find();
    }

    public Code member(String name) {
        String key = Literals.key(name);
        return of(at(PRIMARY) + (key.equals(name) ? "." + name : "[" + key + "]"));
    }

    public Code element(Code index) {
        return of(at(PRIMARY) + "[" + index.text + "]");
    }

    public Code invoke(String method, Code... arguments) {
        return call(member(method).text, arguments);
    }

    public Code as(String type) {
        if (precedence == ASSERTION && text.endsWith(" as " + type)) return this;
        return new Code((precedence == ASSERTION ? text : at(UNARY)) + " as " + type, ASSERTION);
    }

    public String statement() {
        return (text.startsWith("{") ? "(" + text + ")" : text) + ";";
    }
}
