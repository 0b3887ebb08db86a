package javalib.jsweet;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Assignment, compound assignment and increments. Each operand is evaluated once, in Java's order. */
final class Assignments extends Part {
    Assignments(ExactTranslator out) {
        super(out);
    }

    String assign(JCAssign tree) {
        JCExpression target = TreeInfo.skipParens(tree.lhs);
        if (target instanceof JCArrayAccess element) {
            return Syntax.call("jvm.store", code(element.indexed), code(element.index), code(tree.rhs));
        }
        return code(target) + " = " + code(tree.rhs);
    }

    String compound(JCAssignOp tree) {
        Type type = tree.lhs.type;
        if (program.isString(tree.operator.getReturnType())) {
            String piece = out.conversions.templatePiece(tree.rhs);
            return update(tree.lhs, false, old ->
                "`${" + (program.isString(type) ? old : out.conversions.text(old, type)) + "}" + piece + "`");
        }
        String right = out.conversions.convert(tree.rhs, out.operators.rightTypeOf(tree.operator));
        Type promoted = tree.operator.type.getParameterTypes().head;
        String symbol = tree.operator.name.toString();
        return update(tree.lhs, false, old -> combine(symbol, promoted, old, type, Syntax.grouped(right)));
    }

    String increment(JCUnary tree) {
        Type type = tree.arg.type;
        Type primitive = types.unboxedTypeOrType(type);
        Type promoted = primitive.getTag().isSubRangeOf(TypeTag.INT) ? symbols.intType : primitive.baseType();
        String symbol = tree.operator.name.toString().substring(1);
        boolean givesOld = tree.getTag().isPostUnaryOp() && !(out.getParent() instanceof JCExpressionStatement);
        String result = update(tree.arg, givesOld, old -> combine(symbol, promoted, old, type, Syntax.literal(1, promoted)));
        return out.getParent() instanceof JCExpressionStatement ? result : Syntax.grouped(result);
    }

    private String combine(String symbol, Type promoted, String old, Type type, String right) {
        String left = out.conversions.convert(old, type, promoted);
        return out.conversions.convert(out.operators.apply(symbol, promoted, left, right), promoted, type);
    }

    private String update(JCExpression place, boolean givesOld, UnaryOperator<String> change) {
        JCExpression target = TreeInfo.skipParens(place);
        Map<String, String> temporaries = new LinkedHashMap<>();
        String read;
        String write;
        if (target instanceof JCArrayAccess element) {
            // The index may assign the variable that holds the array.
            boolean isStable = isStable(element.indexed) && isStable(element.index);
            String array = isStable ? code(element.indexed) : hold("$array", element.indexed, temporaries);
            String index = isStable ? code(element.index) : hold("$index", element.index, temporaries);
            read = Syntax.call("jvm.load", array, index);
            write = Syntax.call("jvm.store", array, index, change.apply(read));
        } else {
            read = isStable(target) ? code(target) : heldField((JCFieldAccess) target, temporaries);
            write = read + " = " + change.apply(read);
        }
        String result = givesOld ? Syntax.call("jvm.first", read, write) : write;
        if (temporaries.isEmpty()) return result;
        String parameters = temporaries.keySet().stream().map(name -> name + ": any").collect(joining(", "));
        return Syntax.call("((" + parameters + ") => " + result + ")", List.copyOf(temporaries.values()));
    }

    private String heldField(JCFieldAccess field, Map<String, String> temporaries) {
        String object = hold("$object", field.selected, temporaries);
        return (field.sym.isStatic() ? out.classes.value(field.sym.enclClass()) : object) + "." + field.sym.name;
    }

    private String hold(String name, JCExpression value, Map<String, String> temporaries) {
        temporaries.put(name, code(value));
        return name;
    }

    /** Whether evaluating an expression twice in a row does no more than evaluating it once. */
    static boolean isStable(JCExpression tree) {
        return tree instanceof JCIdent || tree instanceof JCLiteral
            || tree instanceof JCFieldAccess field && isStable(field.selected);
    }
}
