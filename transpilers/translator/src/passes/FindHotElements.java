package javalib.translator.passes;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;

/**
 * V8 inlines only so many calls into one function, and each array access is one. This finds those worth reading in
 * place, as {@code a[i] ?? intAt(a, i)}: they may run often, and their operands are short and can be evaluated twice.
 */
final class FindHotElements extends Pass {
    private static final Set<Tag> SIMPLE_OPERATORS =
            EnumSet.of(Tag.PLUS, Tag.MINUS, Tag.MUL, Tag.BITAND, Tag.BITOR, Tag.BITXOR, Tag.SL, Tag.SR, Tag.USR);
    /** A loop that calls a method or two with more than this has used up what V8 will inline. */
    private static final int MOST_ACCESSES = 3;
    /** As many as in {@code a[i - 1][j - 1]}. More would be hard to read twice. */
    private static final int MOST_OPERANDS = 5;

    private boolean isHot;
    private ClassSymbol type;

    FindHotElements(Program program) {
        super(program);
    }

    @Override
    public void scan(JCTree tree) {
        if (tree == null) return;
        boolean wasHot = isHot;
        isHot |= Trees.isLoop(tree)
                || tree.hasTag(Tag.METHODDEF) && count(tree, JCArrayAccess.class::isInstance) > MOST_ACCESSES;
        super.scan(tree);
        isHot = wasHot;
    }

    @Override
    public void visitClassDef(JCClassDecl tree) {
        ClassSymbol outer = type;
        type = tree.sym;
        super.visitClassDef(tree);
        type = outer;
    }

    @Override
    public void visitIndexed(JCArrayAccess tree) {
        super.visitIndexed(tree);
        if (isHot
                && mayFail(tree)
                && !Trees.contains(tree.index, this::mayFail)
                && isRepeatable(tree, true)
                && count(tree, each -> each instanceof JCIdent || each instanceof JCLiteral) <= MOST_OPERANDS)
            facts.hotElements.add(tree);
    }

    private boolean mayFail(JCTree tree) {
        return tree instanceof JCArrayAccess && !facts.validElements.contains(tree);
    }

    private static int count(JCTree tree, Predicate<JCTree> test) {
        int[] count = {0};
        Trees.forEach(tree, each -> count[0] += test.test(each) ? 1 : 0);
        return count[0];
    }

    /** Reading another class's static field may run its initializer, which can change what was read before it. */
    private boolean isRepeatable(JCExpression tree, boolean isFirst) {
        JCExpression bare = TreeInfo.skipParens(tree);
        if (bare.type.constValue() != null) return true;
        if (bare instanceof JCArrayAccess element)
            return isRepeatable(element.indexed, isFirst) && isRepeatable(element.index, false);
        if (bare instanceof JCTypeCast cast) return cast.type.isPrimitive() && isRepeatable(cast.expr, false);
        if (bare instanceof JCBinary operation)
            return SIMPLE_OPERATORS.contains(operation.getTag())
                    && isRepeatable(operation.lhs, false)
                    && isRepeatable(operation.rhs, false);
        if (!(TreeInfo.symbol(bare) instanceof VarSymbol variable)) return false;
        if (!Trees.isLocal(variable) && variable != program.symbols.lengthVar && !program.isOwn(variable)) return false;
        if (variable.isStatic() && !isFirst && variable.owner != type) return false;
        return !(bare instanceof JCFieldAccess field)
                || Trees.isTypeName(field.selected)
                || isRepeatable(field.selected, isFirst);
    }
}
