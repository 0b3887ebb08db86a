package javalib.translator.model;

import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCArrayTypeTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Name;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Questions about javac's trees. Those that JDK 17 lacks are read by name, so that it can compile this too. */
public final class Trees {
    private static final Set<Tag> LOOPS = EnumSet.of(Tag.FORLOOP, Tag.FOREACHLOOP, Tag.WHILELOOP, Tag.DOLOOP);

    private Trees() {}

    public static boolean isLoop(JCTree tree) {
        return LOOPS.contains(tree.getTag());
    }

    /** Whether a file has a top-level class of this name. */
    public static boolean declaresClass(JCCompilationUnit unit, Name name) {
        return unit.defs.stream().anyMatch(each -> each instanceof JCClassDecl type && type.name == name);
    }

    /** A public field of a tree, or null if this JDK's trees have none of that name. */
    @SuppressWarnings("unchecked")
    public static <T> T part(JCTree tree, String field) {
        try {
            return (T) tree.getClass().getField(field).get(tree);
        } catch (NoSuchFieldException | IllegalAccessException absent) {
            return null;
        }
    }

    /** The constant or the pattern in a case's label, or null for {@code default}. */
    public static JCTree contentOf(JCTree label) {
        if (label instanceof JCExpression) return label;
        JCTree constant = part(label, "expr");
        return constant != null ? constant : part(label, "pat");
    }

    /** The call to {@code this} or {@code super} in a statement, or null. */
    public static JCMethodInvocation constructorCall(JCTree statement) {
        return statement instanceof JCExpressionStatement each
                        && each.expr instanceof JCMethodInvocation call
                        && TreeInfo.symbol(call.meth).isConstructor()
                ? call
                : null;
    }

    /** Where a constructor calls another. javac has added {@code super()} wherever the source had no such call. */
    public static int constructorCallIndex(JCMethodDecl constructor) {
        int index = 0;
        while (constructorCall(constructor.body.stats.get(index)) == null) index++;
        return index;
    }

    public static JCMethodInvocation constructorCallOf(JCMethodDecl constructor) {
        return constructorCall(constructor.body.stats.get(constructorCallIndex(constructor)));
    }

    public static boolean isThisOrSuper(JCTree tree) {
        return TreeInfo.skipParens(tree) instanceof JCIdent name
                && name.name.toString().matches("this|super");
    }

    public static boolean isSuper(JCTree tree) {
        return tree != null
                && TreeInfo.name(tree) != null
                && TreeInfo.name(tree).contentEquals("super");
    }

    public static boolean isTypeName(JCTree tree) {
        return TreeInfo.symbol(tree) instanceof TypeSymbol || tree instanceof JCArrayTypeTree;
    }

    public static boolean isLocal(Symbol symbol) {
        return symbol.owner.kind == Kinds.Kind.MTH || symbol.owner.kind == Kinds.Kind.VAR;
    }

    /** Whether a class's constructor takes the instance of the class that it is a member of. */
    public static boolean isInnerMember(ClassSymbol type) {
        return type.owner.kind == Kinds.Kind.TYP && type.hasOuterInstance();
    }

    /** Whether a symbol is a class, or is declared somewhere inside it. */
    public static boolean isWithin(Symbol symbol, ClassSymbol type) {
        for (Symbol each = symbol; each != null; each = each.owner) if (each == type) return true;
        return false;
    }

    /** Whether evaluating an expression twice in a row does no more than evaluating it once. */
    public static boolean isStable(JCTree tree) {
        JCTree bare = TreeInfo.skipParens(tree);
        return bare instanceof JCIdent
                || bare instanceof JCLiteral
                || bare instanceof JCFieldAccess field && isStable(field.selected);
    }

    /** What an assignment or an increment changes, or null for any other tree. */
    public static JCExpression targetOf(JCTree tree) {
        if (tree instanceof JCAssign assignment) return TreeInfo.skipParens(assignment.lhs);
        if (tree instanceof JCAssignOp assignment) return TreeInfo.skipParens(assignment.lhs);
        return tree instanceof JCUnary step && step.getTag().isIncOrDecUnaryOp() ? TreeInfo.skipParens(step.arg) : null;
    }

    public static boolean assigns(JCTree tree, Symbol variable) {
        return contains(tree, each -> targetOf(each) != null && TreeInfo.symbol(targetOf(each)) == variable);
    }

    public static boolean mentions(JCTree tree, Symbol variable) {
        return contains(tree, each -> each instanceof JCIdent name && name.sym == variable);
    }

    public static boolean contains(JCTree tree, Predicate<JCTree> test) {
        boolean[] found = {false};
        forEach(tree, each -> found[0] |= test.test(each));
        return found[0];
    }

    /** Visits a tree and all within it, each before its parts. */
    public static void forEach(JCTree tree, Consumer<JCTree> action) {
        new TreeScanner() {
            @Override
            public void scan(JCTree each) {
                if (each == null || each instanceof JCAnnotation) return;
                action.accept(each);
                each.accept(this);
            }
        }.scan(tree);
    }
}
