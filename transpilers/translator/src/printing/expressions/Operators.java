package javalib.translator.printing.expressions;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javalib.translator.model.Trees;
import javalib.translator.printing.Part;
import javalib.translator.printing.calls.ShapeWarnings;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Literals;
import javalib.translator.printing.types.TypeNames;
import javalib.translator.printing.values.Arithmetic;
import javalib.translator.printing.values.Conversions;

/** Unary and binary operators, string concatenation and {@code ?:}. */
public final class Operators extends Part {
    private final Subtrees subtrees;
    private final Conversions conversions;
    private final Arithmetic arithmetic;

    public Operators(Subtrees subtrees, Conversions conversions) {
        super(conversions);
        this.subtrees = subtrees;
        this.conversions = conversions;
        arithmetic = new Arithmetic(this);
    }

    public Value unary(JCUnary tree) {
        if (tree.hasTag(JCTree.Tag.NULLCHK)) return subtrees.value(tree.arg);
        Type type = tree.operator.type.getParameterTypes().head;
        Value operand = arithmetic.typed(subtrees.value(tree.arg, type));
        if (operand.literal() != null && tree.type.constValue() != null)
            return Value.constant(tree.type.constValue(), tree.type);
        return switch (tree.getTag()) {
            case POS -> operand.withType(type);
            case NEG -> arithmetic.negate(operand, type);
            case COMPL -> arithmetic.complement(operand, type);
            default -> Value.of(Code.prefix(tree.operator.name.toString(), operand.code()), type);
        };
    }

    public Value binary(JCBinary tree) {
        if (program.isString(tree.type)) return concatenation(piecesOf(tree));
        String symbol = tree.operator.name.toString();
        // One-unit strings compare as their chars do.
        boolean comparesChars = tree.type.hasTag(TypeTag.BOOLEAN)
                && tree.lhs.type.hasTag(TypeTag.CHAR)
                && tree.rhs.type.hasTag(TypeTag.CHAR);
        Type type = comparesChars ? symbols.charType : tree.operator.type.getParameterTypes().head;
        Value left = subtrees.value(tree.lhs, type);
        Value right = comparesChars ? subtrees.value(tree.rhs, type) : rightOperand(tree.rhs, tree.operator);
        if (comparesChars && (left.raw() != null || right.raw() != null)) {
            left = conversions.convert(left, symbols.intType);
            right = conversions.convert(right, symbols.intType);
        }
        module.position = tree;
        if (symbol.equals("==") || symbol.equals("!=")) return Value.of(equality(tree, left, right), tree.type);
        if (symbol.matches("&&|\\|\\||[<>]=?"))
            return Value.of(Code.binary(left.code(), symbol, right.code()), tree.type);
        return arithmetic.apply(left, symbol, right, type);
    }

    /** A shift reads only the low bits of its distance, so an int does for any. */
    public Value rightOperand(JCExpression tree, MethodSymbol operator) {
        boolean isShift = operator.name.toString().matches("<<|>>>?");
        Type type =
                isShift ? symbols.intType : operator.type.getParameterTypes().last();
        boolean isConstantDistance = isShift
                && tree.type.constValue() != null
                && Trees.isStable(tree)
                && operator.type.getParameterTypes().head.hasTag(TypeTag.LONG);
        if (isConstantDistance) return conversions.convert(Value.constant(tree.type.constValue(), tree.type), type);
        return conversions.convert(
                subtrees.value(tree, operator.type.getParameterTypes().last()), type);
    }

    private Code equality(JCBinary tree, Value left, Value right) {
        String symbol = tree.operator.name.toString();
        if (left.type().hasTag(TypeTag.BOT) || right.type().hasTag(TypeTag.BOT))
            return Code.binary(left.code(), symbol, right.code());
        boolean comparesStrings = program.isString(tree.lhs.type) || program.isString(tree.rhs.type);
        if (comparesStrings && tree.type.constValue() == null) {
            module.warn(symbol + " compares the text of strings here, and their identity in Java");
        }
        // tsc narrows each side to what it has seen so far, and rejects a comparison that it thinks is settled.
        boolean mayBeSettled = facts.narrowed.contains(tree)
                || left.type().hasTag(TypeTag.BOOLEAN)
                || mayBeLiteral(tree.lhs) && mayBeLiteral(tree.rhs);
        if (left.type().isPrimitive()) {
            return Code.binary(
                    mayBeSettled ? left.code().as(typeNames.of(left.type())) : left.code(), symbol + "=", right.code());
        }
        boolean isComparable = typeNames.keyOf(left.type()).equals(typeNames.keyOf(right.type()))
                        && !typeNames.isCharSequence(left.type())
                        && (Trees.isStable(tree.lhs) || Trees.isStable(tree.rhs))
                || typeNames.isAny(right.type()) && Trees.isStable(tree.rhs);
        boolean needsCast = !isComparable || mayBeSettled && comparesStrings;
        return Code.binary(needsCast ? left.code().as(TypeNames.ANY) : left.code(), symbol + "=", right.code());
    }

    /** Whether tsc may give an expression the type of one value, or of a few. */
    public static boolean mayBeLiteral(JCExpression tree) {
        JCExpression bare = TreeInfo.skipParens(tree);
        if (bare instanceof JCTypeCast cast) return mayBeLiteral(cast.expr);
        if (bare.hasTag(JCTree.Tag.POS)) return mayBeLiteral(((JCUnary) bare).arg);
        return bare.type.constValue() != null
                || bare instanceof JCConditional
                || bare instanceof JCAssign
                || bare instanceof JCSwitchExpression;
    }

    private List<Value> piecesOf(JCBinary tree) {
        Deque<JCExpression> operands = new ArrayDeque<>();
        JCExpression rest = tree;
        while (TreeInfo.skipParens(rest) instanceof JCBinary sum && program.isString(sum.type)) {
            operands.push(sum.rhs);
            rest = sum.lhs;
        }
        operands.push(rest);
        operands.forEach(each -> ShapeWarnings.checkOrder(module, each));
        return operands.stream().map(subtrees::value).toList();
    }

    public Value concatenation(List<Value> pieces) {
        StringBuilder template = new StringBuilder();
        StringBuilder plain = new StringBuilder();
        boolean isPlain = true;
        for (Value piece : pieces) {
            String text =
                    piece.literal() instanceof Integer unit && piece.type().hasTag(TypeTag.CHAR)
                            ? String.valueOf((char) unit.intValue())
                            : piece.literal() instanceof String each ? each : null;
            isPlain &= text != null;
            plain.append(text);
            template.append(
                    text != null
                            ? Literals.templatePiece(text)
                            : "${" + conversions.templateOperand(piece).text() + "}");
        }
        return isPlain
                ? Value.constant(plain.toString(), symbols.stringType)
                : Value.of(Code.of("`" + template + "`"), symbols.stringType);
    }

    public Value conditional(JCConditional tree) {
        Type type = tree.type.baseType();
        Code test = subtrees.value(tree.cond, symbols.booleanType).code();
        Code code = Code.conditional(
                test,
                subtrees.value(tree.truepart, type).code(),
                subtrees.value(tree.falsepart, type).code());
        // tsc would make a union of the two, which is more than Java knows.
        boolean isVague =
                typeNames.isAny(type) && !(typeNames.isAny(tree.truepart.type) && typeNames.isAny(tree.falsepart.type));
        return Value.untyped(isVague ? code.as(TypeNames.ANY) : code, type);
    }
}
