package javalib.translator.printing.calls;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import java.util.List;
import java.util.Set;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.values.Arithmetic;

/** Short static methods on numbers. In an inner loop, checking their arguments again would cost more than the work. */
final class NumberCalls extends Part {
    private static final Set<String> OWNERS = Set.of(
            "java.lang.Math",
            "java.lang.StrictMath",
            "java.lang.Integer",
            "java.lang.Long",
            "java.lang.Float",
            "java.lang.Double");

    private final Subtrees subtrees;
    private final Arithmetic arithmetic;

    NumberCalls(Part peer, Subtrees subtrees) {
        super(peer);
        this.subtrees = subtrees;
        arithmetic = new Arithmetic(this);
    }

    /** Null for any other method. */
    Code call(Call call) {
        if (!OWNERS.contains(call.owner()) || call.arguments().isEmpty()) return null;
        Type type = call.declaredAt(0);
        if (type.hasTag(TypeTag.INT) || type.hasTag(TypeTag.LONG)) return onIntegers(call, type);
        return switch (call.name()) {
            case "min", "max" -> ofMath(call.name(), call, type);
            case "abs", "sqrt", "floor", "ceil" -> type.hasTag(TypeTag.DOUBLE) ? ofMath(call.name(), call, type) : null;
            case "sum" -> sum(call, type);
            default -> null;
        };
    }

    private Code onIntegers(Call call, Type type) {
        boolean isInt = type.hasTag(TypeTag.INT);
        return switch (call.name()) {
            case "min", "max" -> isInt ? ofMath(call.name(), call, type) : unchecked(call, type);
            case "numberOfLeadingZeros" -> isInt ? ofMath("clz32", call, type) : unchecked(call, type);
            case "abs", "addExact", "subtractExact", "multiplyExact", "floorDiv" -> unchecked(call, type);
            case "bitCount", "compare", "numberOfTrailingZeros" -> unchecked(call, type);
            case "floorMod" -> isInt || call.method().getReturnType().hasTag(TypeTag.LONG)
                    ? unchecked(call, type)
                    : module.runtime("intOf", unchecked(call, type));
            case "rotateLeft", "rotateRight" -> rotation(call, type);
            case "sum" -> sum(call, type);
            default -> null;
        };
    }

    /** An overload on a long and an int gets both as longs. */
    private List<Value> operands(Call call, Type type) {
        return call.arguments().stream().map(each -> subtrees.value(each, type)).toList();
    }

    private Code ofMath(String function, Call call, Type type) {
        return Code.call("Math." + function, Value.codesOf(operands(call, type)));
    }

    private Code unchecked(Call call, Type type) {
        String function = call.name() + (type.hasTag(TypeTag.INT) ? "Int" : "Long");
        return module.runtime(function, Value.codesOf(operands(call, type)).toArray(Code[]::new));
    }

    private Code sum(Call call, Type type) {
        List<Value> terms = operands(call, type);
        return arithmetic.apply(terms.get(0), "+", terms.get(1), type).code();
    }

    /** A variable by a constant is spelt out as two shifts, since a hash has more of those than V8 will inline. */
    private Code rotation(Call call, Type type) {
        JCExpression operand = call.arguments().get(0);
        JCExpression distance = call.arguments().get(1);
        boolean isRight = call.name().equals("rotateRight");
        Value value = subtrees.value(operand, type);
        String function = type.hasTag(TypeTag.INT) ? "rotateLeftInt" : "rotateLeftLong";
        if (!(distance instanceof JCLiteral literal && literal.value instanceof Integer bits)) {
            Value left = subtrees.value(distance, symbols.intType);
            return module.runtime(
                    function, value.code(), (isRight ? arithmetic.negate(left, symbols.intType) : left).code());
        }
        int width = type.hasTag(TypeTag.INT) ? Integer.SIZE : Long.SIZE;
        int left = Math.floorMod(isRight ? -bits : bits, width);
        Value up = Value.constant(left, symbols.intType);
        if (left == 0 || !(operand instanceof JCIdent)) return module.runtime(function, value.code(), up.code());
        Value down = Value.constant(width - left, symbols.intType);
        Value wrappedRound = arithmetic.apply(value, ">>>", down, type);
        return arithmetic
                .apply(arithmetic.apply(value, "<<", up, type), "|", wrappedRound, type)
                .code();
    }
}
