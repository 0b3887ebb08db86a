package javalib.jsweet;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCPolyExpression;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.TreeInfo;

/** Unary and binary operators. JavaScript's own stay where they give Java's result. */
final class Operators extends Part {
    Operators(ExactTranslator out) {
        super(out);
    }

    String unary(JCUnary tree) {
        Type type = tree.operator.type.getParameterTypes().head;
        String operand = out.conversions.convert(tree.arg, type);
        if (tree.hasTag(JCTree.Tag.POS)) return Syntax.grouped(operand);
        if (tree.hasTag(JCTree.Tag.NEG) && isIntegral(type)) return out.operator(type.tsym + "Negate", operand);
        if (tree.hasTag(JCTree.Tag.COMPL) && type.hasTag(TypeTag.LONG)) return out.operator("longNot", operand);
        return tree.operator.name + Syntax.grouped(operand);
    }

    String binary(JCBinary tree) {
        if (program.isString(tree.type)) return "`" + out.conversions.templatePiece(tree) + "`";
        boolean isEquality = tree.hasTag(JCTree.Tag.EQ) || tree.hasTag(JCTree.Tag.NE);
        // One-unit strings compare as their chars do.
        boolean comparesChars = tree.type.hasTag(TypeTag.BOOLEAN) && tree.lhs.type.hasTag(TypeTag.CHAR)
            && tree.rhs.type.hasTag(TypeTag.CHAR);
        Type type = comparesChars ? symbols.charType : tree.operator.type.getParameterTypes().head;
        String left = out.conversions.convert(tree.lhs, type);
        String right = out.conversions.convert(tree.rhs, comparesChars ? type : rightTypeOf(tree.operator));
        if (isEquality) return equality(tree, left, right);
        String result = apply(tree.operator.name.toString(), type, left, right);
        // TypeScript would read `f(a < b, c > (d))` as a generic call.
        boolean isListed = out.getParent() instanceof JCPolyExpression || out.getParent() instanceof JCNewArray;
        return tree.hasTag(JCTree.Tag.LT) && isListed ? "(" + result + ")" : result;
    }

    /** A shift reads only the low bits of its distance, so an int does for any. */
    Type rightTypeOf(MethodSymbol operator) {
        return operator.name.toString().matches("<<|>>>?") ? symbols.intType : operator.type.getParameterTypes().last();
    }

    /** Applies an operator to operands that have been converted for it. */
    String apply(String symbol, Type type, String left, String right) {
        if (type.hasTag(TypeTag.BOOLEAN) && symbol.length() == 1) {
            // Unlike && and ||, these evaluate both sides.
            return "!!(+" + Syntax.grouped(left) + " " + symbol + " +" + Syntax.grouped(right) + ")";
        }
        String function = type.hasTag(TypeTag.DOUBLE) || type.hasTag(TypeTag.INT) && symbol.matches("[&|^]")
            ? null : functionFor(symbol);
        return function == null ? left + " " + symbol + " " + right : out.operator(type.tsym + function, left, right);
    }

    private static String functionFor(String symbol) {
        return switch (symbol) {
            case "+" -> "Add";
            case "-" -> "Subtract";
            case "*" -> "Multiply";
            case "/" -> "Divide";
            case "%" -> "Remainder";
            case "<<" -> "ShiftLeft";
            case ">>" -> "ShiftRight";
            case ">>>" -> "ShiftRightUnsigned";
            case "&" -> "And";
            case "|" -> "Or";
            case "^" -> "Xor";
            default -> null;
        };
    }

    private String equality(JCBinary tree, String left, String right) {
        if (TreeInfo.isNull(tree.lhs) || TreeInfo.isNull(tree.rhs)) return left + " " + tree.operator.name + " " + right;
        if (program.isString(tree.lhs.type) || program.isString(tree.rhs.type)) {
            out.warn(tree, tree.operator.name + " compares the text of strings here, and their identity in Java");
        }
        // Without a cast tsc narrows each side to what it has seen so far, and rejects a comparison it thinks is settled.
        return "<any>" + Syntax.grouped(left) + " " + tree.operator.name + "= " + right;
    }

    private static boolean isIntegral(Type type) {
        return type.hasTag(TypeTag.INT) || type.hasTag(TypeTag.LONG);
    }
}
