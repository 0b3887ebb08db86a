package javalib.jsweet;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCInstanceOf;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;

/** Casts, boxing, type tests, and the text of a value. */
final class Conversions extends Part {
    Conversions(ExactTranslator out) {
        super(out);
    }

    String convert(JCExpression tree, Type to) {
        if (tree instanceof JCLiteral literal && tree.type.isPrimitive() && to.isPrimitive()) {
            return Syntax.literal(literal.value, to);
        }
        return convert(code(tree), tree.type, to);
    }

    String cast(JCTypeCast tree) {
        Type primitive = types.unboxedType(tree.type);
        boolean boxes = tree.expr.type.isPrimitive() && primitive.isPrimitive();
        return boxes ? box(convert(tree.expr, primitive), primitive) : Syntax.grouped(convert(tree.expr, tree.type));
    }

    String convert(String code, Type from, Type to) {
        Type source = types.unboxedTypeOrType(from);
        Type target = types.unboxedTypeOrType(to);
        if (from.isPrimitive() && to.isPrimitive()) return convertPrimitive(code, from, to);
        if (from.isPrimitive()) {
            return target.isPrimitive() ? box(convertPrimitive(code, from, target), target) : box(code, from);
        }
        if (!to.isPrimitive()) return convertReference(code, from, to);
        if (source.isPrimitive()) return convertPrimitive(Syntax.grouped(code) + "." + source.tsym + "Value()", source, to);
        Type box = types.boxedClass(to).type;
        return convert(convertReference(code, from, box), box, to);
    }

    private String box(String code, Type primitive) {
        return Syntax.call(types.boxedClass(primitive) + ".valueOf", code);
    }

    private String convertPrimitive(String code, Type from, Type to) {
        // These widenings leave a number as it is.
        boolean isExact = from.getTag().isSubRangeOf(to.getTag()) && !from.hasTag(TypeTag.CHAR) && !from.hasTag(TypeTag.LONG)
            && !to.hasTag(TypeTag.LONG) && !(from.hasTag(TypeTag.INT) && to.hasTag(TypeTag.FLOAT));
        if (isExact || from.hasTag(to.getTag())) return code;
        String target = to.tsym.toString();
        return out.operator(from.tsym + "To" + Character.toUpperCase(target.charAt(0)) + target.substring(1), code);
    }

    private String convertReference(String code, Type from, Type to) {
        if (types.isSubtype(from, to)) return code;
        String test = types.isSubtype(types.erasure(from), types.erasure(to)) ? null : testFor(to);
        return test == null ? "<any>" + Syntax.grouped(code) : Syntax.call("jvm.cast", code, test);
    }

    String instanceOf(JCInstanceOf tree) {
        Type type = ((JCTree) tree.getType()).type;
        if (type.tsym == symbols.objectType.tsym) return "(" + operand(tree.expr) + " != null)";
        if (testFor(type) != null) return instanceOf(code(tree.expr), type);
        out.warn(tree, "instanceof " + types.erasure(type) + " cannot be decided exactly at run time");
        return null;
    }

    String instanceOf(String code, Type type) {
        return Syntax.call("jvm.isInstance", code, testFor(type));
    }

    /** What {@code jvm.isInstance} knows a type by: a class, or the name of an interface or of String. Else null. */
    private String testFor(Type declared) {
        Type type = types.erasure(declared);
        String name = type.tsym.flatName().toString();
        if (!type.hasTag(TypeTag.CLASS)) return null;
        if (program.isString(type) || name.equals("java.lang.Comparable") || program.isOwn(type.tsym) && type.isInterface()) {
            return Syntax.string(name);
        }
        return type.isInterface() ? null : out.classes.valueOrNull(type.tsym);
    }

    /** The code for {@code String.valueOf} of a value. */
    String text(String code, Type type) {
        if (type.hasTag(TypeTag.FLOAT) || type.hasTag(TypeTag.DOUBLE)) {
            return Syntax.call(types.boxedClass(type) + ".toString", code);
        }
        return Syntax.call("jvm.text", code);
    }

    String text(JCExpression tree) {
        out.exactness.checkText(tree);
        return text(code(tree), tree.type);
    }

    /** One operand of a string concatenation, inside a template. */
    String templatePiece(JCExpression tree) {
        if (tree instanceof JCLiteral literal && literal.value instanceof String value) return Syntax.templatePiece(value);
        if (tree instanceof JCBinary sum && program.isString(sum.type)) return templatePiece(sum.lhs) + templatePiece(sum.rhs);
        Type type = tree.type;
        boolean printsAsInJava = type.isPrimitive()
            ? !type.hasTag(TypeTag.FLOAT) && !type.hasTag(TypeTag.DOUBLE)
            : program.printsItself(type);
        return "${" + (printsAsInJava ? code(tree) : text(tree)) + "}";
    }
}
