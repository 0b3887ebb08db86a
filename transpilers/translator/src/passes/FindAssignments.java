package javalib.translator.passes;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.TreeInfo;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;

/** Finds the variables that cannot be {@code const}, and the counters that need no wrapping. */
final class FindAssignments extends Pass {
    private int enclosingTries;

    FindAssignments(Program program) {
        super(program);
    }

    @Override
    public void scan(JCTree tree) {
        JCExpression target = Trees.targetOf(tree);
        if (target != null && TreeInfo.symbol(target) instanceof VarSymbol variable) facts.reassigned.add(variable);
        super.scan(tree);
    }

    @Override
    public void visitTry(JCTry tree) {
        enclosingTries++;
        super.visitTry(tree);
        enclosingTries--;
    }

    /** {@code a[i++]} overflows only from an index that no array has, and the exception then discards {@code i}. */
    @Override
    public void visitIndexed(JCArrayAccess tree) {
        super.visitIndexed(tree);
        if (enclosingTries == 0
                && tree.index instanceof JCUnary step
                && step.getTag().isPostUnaryOp()
                && step.arg instanceof JCIdent counter
                && isLocalInt(counter)) facts.boundedSteps.add(step);
    }

    /** The value comes before the exception, so it could see the overflow. */
    @Override
    public void visitAssign(JCAssign tree) {
        super.visitAssign(tree);
        if (Trees.targetOf(tree) instanceof JCArrayAccess element
                && element.index instanceof JCUnary step
                && Trees.mentions(tree.rhs, TreeInfo.symbol(step.arg))) facts.boundedSteps.remove(step);
    }

    private static boolean isLocalInt(JCIdent counter) {
        return Trees.isLocal(counter.sym) && counter.type.hasTag(TypeTag.INT);
    }

    /** After {@code i < n} between ints, {@code i} is below the greatest int, until something else changes it. */
    @Override
    public void visitForLoop(JCForLoop tree) {
        super.visitForLoop(tree);
        for (JCExpressionStatement step : tree.step) {
            if (!(step.expr instanceof JCUnary change) || !(change.arg instanceof JCIdent counter)) continue;
            boolean rises = change.hasTag(JCTree.Tag.POSTINC) || change.hasTag(JCTree.Tag.PREINC);
            boolean isAlone = tree.cond != null
                    && !Trees.assigns(tree.cond, counter.sym)
                    && !Trees.assigns(tree.body, counter.sym)
                    && tree.step.stream().noneMatch(other -> other != step && Trees.assigns(other, counter.sym));
            if (isAlone && isLocalInt(counter) && bounds(tree.cond, counter.sym, rises)) facts.boundedSteps.add(change);
        }
    }

    private static boolean bounds(JCExpression condition, Symbol counter, boolean rises) {
        if (!(TreeInfo.skipParens(condition) instanceof JCBinary test)) return false;
        if (test.hasTag(JCTree.Tag.AND)) return bounds(test.lhs, counter, rises) || bounds(test.rhs, counter, rises);
        if (TreeInfo.symbol(test.lhs) != counter || !test.rhs.type.hasTag(TypeTag.INT)) return false;
        boolean hasRoom =
                test.rhs.type.constValue() instanceof Integer limit && Math.abs((long) limit) < Integer.MAX_VALUE;
        return test.hasTag(rises ? JCTree.Tag.LT : JCTree.Tag.GT)
                || hasRoom && test.hasTag(rises ? JCTree.Tag.LE : JCTree.Tag.GE);
    }
}
