package javalib.jsweet;

import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.List;

/** Names, fields and array elements. Null means that JSweet prints it. */
final class Accesses extends Part {
    Accesses(ExactTranslator out) {
        super(out);
    }

    String name(JCIdent tree) {
        if (tree.sym instanceof ClassSymbol type) return out.classes.type(type);
        if (!(tree.sym instanceof VarSymbol variable)) return null;
        if (tree.name == program.names._this || tree.name == program.names._super) return tree.name.toString();
        if (variable.owner.kind != Kinds.Kind.TYP) return out.enclosures.variable(variable);
        if (variable.isStatic()) return staticField(tree, variable, null);
        return program.isOwn(variable) ? out.enclosures.ownerOf(variable) + "." + variable.name : null;
    }

    String select(JCFieldAccess tree) {
        if (tree.sym instanceof ClassSymbol type) return out.classes.type(type);
        if (!(tree.sym instanceof VarSymbol field)) return null;
        TypeSymbol qualifier = types.erasure(tree.selected.type).tsym;
        if (tree.name == program.names._class) {
            if (qualifier == symbols.arrayClass) out.warn(tree, "an array has no element type at run time");
            return Syntax.call("jvm.classNamed", Syntax.string(qualifier.flatName().toString()));
        }
        if (tree.name == program.names._this) return out.enclosures.instanceOf(qualifier);
        if (tree.name == program.names._super) {
            out.fail(tree, "JSweet cannot call through " + tree);
            return "super";
        }
        if (field.isStatic()) return staticField(tree, field, tree.selected);
        if (!program.isOwn(field) && field != symbols.lengthVar) return null;
        return (TreeInfo.name(tree.selected) == program.names._super ? "this" : operand(tree.selected)) + "." + field.name;
    }

    private String staticField(JCTree tree, VarSymbol field, JCExpression qualifier) {
        ClassSymbol owner = field.enclClass();
        if (program.is(owner.type, "java.lang.System") && field.name.toString().matches("out|err")) return "jvm." + field.name;
        boolean isReachable = program.isOwn(owner) || program.library.has(program.libraryName(owner.type), field.name.toString());
        if (isReachable) return staticOwner(owner, qualifier) + Fields.pathTo(field);
        if (field.getConstValue() != null) return Syntax.grouped(Syntax.literal(field.getConstValue(), field.type));
        if (Program.isJdk(owner)) out.warn(tree, "javalib has no " + owner + "." + field.name);
        return null;
    }

    /** Java evaluates the {@code x} of {@code x.staticMember}, and then ignores it. */
    String staticOwner(ClassSymbol owner, JCExpression qualifier) {
        String name = out.classes.value(owner);
        return qualifier == null || Assignments.isStable(qualifier) ? name : "(void " + operand(qualifier) + ", " + name + ")";
    }

    String element(JCArrayAccess tree) {
        return Syntax.call("jvm.load", code(tree.indexed), code(tree.index));
    }

    String newArray(JCNewArray tree) {
        if (tree.elems != null) return "[" + String.join(", ", codes(tree.elems)) + "]";
        Type element = tree.type;
        for (int i = 0; i < tree.dims.size(); i++) element = types.elemtype(element);
        List<String> arguments = codes(tree.dims);
        arguments.add(0, Syntax.zero(element));
        return Syntax.call("jvm.newArray", arguments);
    }
}
