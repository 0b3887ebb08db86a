package javalib.translator.passes;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCWhileLoop;
import com.sun.tools.javac.tree.JCTree.Tag;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;

/**
 * Finds the array accesses that cannot fail: a loop's counter keeps the index within the array, or the same access has
 * succeeded on every path here. It trusts only what no call can change: locals, and fields that are final, or
 * private and as good as final.
 */
final class FindValidElements extends Pass {
    /** With most operators, the trees whose parts run once each, from left to right. */
    private static final Set<Tag> STRAIGHT = EnumSet.of(
            Tag.BLOCK, Tag.EXEC, Tag.VARDEF, Tag.RETURN, Tag.PARENS, Tag.TYPECAST, Tag.INDEXED, Tag.SELECT, Tag.APPLY);

    /** The elements that exist here. Each is its array and its index, as variables, constants and operators. */
    private Set<List<Object>> known = new HashSet<>();
    /** Whether the parts of the current tree may be skipped or repeated, so that none can rely on another. */
    private boolean isBranching = true;

    FindValidElements(Program program) {
        super(program);
    }

    @Override
    void run() {
        // JavaScript code can shorten a plain array, and JSweet's macro can assign any local.
        if (!program.options.usesShapes() && !facts.callsJavaScript) super.run();
    }

    @Override
    public void scan(JCTree tree) {
        if (isBranching) scanApart(tree, Set.of());
        else scanInLine(tree);
    }

    /** The caller has forgotten whatever the tree assigns. */
    private void scanApart(JCTree tree, Set<List<Object>> alsoKnown) {
        Set<List<Object>> before = known;
        known = new HashSet<>(before);
        known.addAll(alsoKnown);
        scanInLine(tree);
        known = before;
    }

    private void scanInLine(JCTree tree) {
        if (tree == null) return;
        boolean wasBranching = isBranching;
        isBranching = !isStraight(tree);
        if (isBranching) forgetAssignedIn(tree);
        // Their code runs later, or on another object.
        if (tree.hasTag(Tag.LAMBDA) || tree.hasTag(Tag.CLASSDEF)) known.clear();
        tree.accept(this);
        forgetTargetOf(tree);
        isBranching = wasBranching;
    }

    private static boolean isStraight(JCTree tree) {
        if (tree instanceof JCBinary) return !tree.hasTag(Tag.AND) && !tree.hasTag(Tag.OR);
        return STRAIGHT.contains(tree.getTag())
                || tree instanceof JCUnary
                || tree instanceof JCAssign
                || tree instanceof JCAssignOp;
    }

    private void forgetAssignedIn(JCTree tree) {
        if (!known.isEmpty()) Trees.forEach(tree, this::forgetTargetOf);
    }

    private void forgetTargetOf(JCTree tree) {
        JCExpression target = Trees.targetOf(tree);
        if (target != null && TreeInfo.symbol(target) instanceof VarSymbol variable)
            known.removeIf(element -> element.contains(variable.baseSymbol()));
    }

    /** For the part of a branching tree that always runs, and before the others. */
    private void scanFirst(JCTree part, JCTree whole) {
        scanInLine(part);
        forgetAssignedIn(whole);
    }

    @Override
    public void visitIf(JCIf tree) {
        scanFirst(tree.cond, tree);
        scan(tree.thenpart);
        scan(tree.elsepart);
    }

    @Override
    public void visitConditional(JCConditional tree) {
        scanFirst(tree.cond, tree);
        scan(tree.truepart);
        scan(tree.falsepart);
    }

    @Override
    public void visitBinary(JCBinary tree) {
        if (isBranching) scanFirst(tree.lhs, tree);
        else scan(tree.lhs);
        scan(tree.rhs);
    }

    /** The condition has just run whenever the body starts. */
    @Override
    public void visitWhileLoop(JCWhileLoop tree) {
        scanInLine(tree.cond);
        scan(tree.body);
        forgetAssignedIn(tree);
    }

    @Override
    public void visitForLoop(JCForLoop tree) {
        scan(tree.init);
        scan(tree.cond);
        List<Object> element = elementWalkedBy(tree);
        scanApart(tree.body, element == null ? Set.of() : Set.of(element));
        scan(tree.step);
    }

    /** For {@code for (int i = 0; i < a.length; i++)} and its reverse, {@code a[i]}. Otherwise null. */
    private List<Object> elementWalkedBy(JCForLoop loop) {
        if (loop.init.size() != 1
                || loop.step.size() != 1
                || !facts.boundedSteps.contains(loop.step.head.expr)
                || !(loop.init.head instanceof JCVariableDecl counter && counter.init != null)
                || !(loop.cond instanceof JCBinary test && TreeInfo.symbol(test.lhs) == counter.sym)) return null;
        // A bounded step moves toward the limit of this one comparison.
        JCExpression length = null;
        if (test.hasTag(Tag.LT) && isAtLeast(counter.init, 0)) length = test.rhs;
        else if ((test.hasTag(Tag.GE) || test.hasTag(Tag.GT))
                && isAtLeast(test.rhs, 0)
                && counter.init instanceof JCBinary last
                && last.hasTag(Tag.MINUS)
                && isAtLeast(last.rhs, 1)) length = last.lhs;
        if (!(length instanceof JCFieldAccess measured && measured.sym == program.symbols.lengthVar)) return null;
        List<Object> array = new ArrayList<>();
        return describe(measured.selected, array) && !assignsAny(loop, array)
                ? elementOf(measured.selected, test.lhs)
                : null;
    }

    private static boolean isAtLeast(JCExpression tree, int least) {
        return tree.type.constValue() instanceof Integer constant && constant >= least;
    }

    private static boolean assignsAny(JCTree tree, List<Object> parts) {
        return parts.stream().anyMatch(each -> each instanceof Symbol variable && Trees.assigns(tree, variable));
    }

    @Override
    public void visitIndexed(JCArrayAccess tree) {
        super.visitIndexed(tree);
        noteAccess(tree, elementOf(tree.indexed, tree.index));
    }

    /** Java checks the index after it has the value. */
    @Override
    public void visitAssign(JCAssign tree) {
        if (!(Trees.targetOf(tree) instanceof JCArrayAccess target)) {
            super.visitAssign(tree);
            return;
        }
        super.visitIndexed(target);
        scan(tree.rhs);
        List<Object> element = elementOf(target.indexed, target.index);
        if (element != null && !assignsAny(tree.rhs, element)) noteAccess(target, element);
    }

    private void noteAccess(JCArrayAccess tree, List<Object> element) {
        if (element != null && !known.add(element)) facts.validElements.add(tree);
    }

    private List<Object> elementOf(JCExpression array, JCExpression index) {
        List<Object> parts = new ArrayList<>();
        return describe(array, parts) && describe(index, parts) ? parts : null;
    }

    /** Appends an expression in prefix notation. False if more than an assignment here can change its value. */
    private boolean describe(JCExpression tree, List<Object> parts) {
        JCExpression bare = TreeInfo.skipParens(tree);
        if (bare.type.constValue() != null) return parts.add(bare.type.constValue());
        if (bare instanceof JCBinary operation)
            return parts.add(operation.operator) && describe(operation.lhs, parts) && describe(operation.rhs, parts);
        if (!(TreeInfo.symbol(bare) instanceof VarSymbol variable)) return false;
        boolean hasOneHolder = !(bare instanceof JCFieldAccess field)
                || Trees.isTypeName(field.selected)
                || field.selected instanceof JCIdent holder && holder.name == program.names._this;
        boolean isFixed = Trees.isLocal(variable)
                || (variable.flags() & (Flags.FINAL | Flags.PRIVATE)) != 0
                        && !facts.changingFields.contains(variable.baseSymbol());
        return hasOneHolder && isFixed && parts.add(variable.baseSymbol());
    }
}
