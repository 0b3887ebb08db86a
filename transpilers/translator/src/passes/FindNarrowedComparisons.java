package javalib.translator.passes;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssert;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCDoWhileLoop;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.JCWhileLoop;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;

/**
 * Once {@code x === 1} holds, tsc rejects {@code x === 2}, even if a call has changed {@code x} since. This finds the
 * comparisons that lie where an earlier one may hold.
 */
final class FindNarrowedComparisons extends Pass {
    /** The operands that may be known, by name. */
    private Set<String> known = new HashSet<>();

    FindNarrowedComparisons(Program program) {
        super(program);
    }

    @Override
    public void visitMethodDef(JCMethodDecl tree) {
        scanKnowing(Set.of(), tree.body);
    }

    @Override
    public void visitBinary(JCBinary tree) {
        scan(tree.lhs);
        if (tree.hasTag(JCTree.Tag.AND) || tree.hasTag(JCTree.Tag.OR)) {
            scanKnowing(settledBy(tree.lhs, tree.hasTag(JCTree.Tag.AND)), tree.rhs);
            return;
        }
        scan(tree.rhs);
        if (isEquality(tree) && (known.contains(keyOf(tree.lhs)) || known.contains(keyOf(tree.rhs))))
            facts.narrowed.add(tree);
    }

    @Override
    public void visitIf(JCIf tree) {
        scanBranches(tree.cond, tree.thenpart, tree.elsepart);
        // Either branch may be the only one that goes on.
        known.addAll(settledBy(tree.cond, false));
        if (tree.elsepart != null) known.addAll(settledBy(tree.cond, true));
    }

    @Override
    public void visitConditional(JCConditional tree) {
        scanBranches(tree.cond, tree.truepart, tree.falsepart);
    }

    @Override
    public void visitWhileLoop(JCWhileLoop tree) {
        scanLoop(tree.cond, tree.body);
    }

    @Override
    public void visitDoLoop(JCDoWhileLoop tree) {
        scan(tree.body);
        scanLoop(tree.cond, null);
    }

    @Override
    public void visitForLoop(JCForLoop tree) {
        scan(tree.init);
        scanLoop(tree.cond, tree.body);
        scan(tree.step);
    }

    @Override
    public void visitAssert(JCAssert tree) {
        scanBranches(tree.cond, null, tree.detail);
    }

    @Override
    public void visitSwitch(JCSwitch tree) {
        scanSwitch(tree, tree.selector, tree.cases);
    }

    @Override
    public void visitSwitchExpression(JCSwitchExpression tree) {
        scanSwitch(tree, tree.selector, tree.cases);
    }

    private void scanSwitch(JCTree tree, JCExpression selector, List<JCCase> cases) {
        scan(selector);
        if (known.contains(keyOf(selector))) facts.narrowed.add(tree);
        known.add(keyOf(selector));
        known.remove(null);
        cases.forEach(this::scan);
    }

    private void scanLoop(JCExpression condition, JCTree body) {
        scanBranches(condition, body, null);
        known.addAll(settledBy(condition, true));
        known.addAll(settledBy(condition, false));
    }

    private void scanBranches(JCExpression condition, JCTree ifTrue, JCTree ifFalse) {
        scan(condition);
        Set<String> learned = scanKnowing(settledBy(condition, true), ifTrue);
        learned.addAll(scanKnowing(settledBy(condition, false), ifFalse));
        known.addAll(learned);
    }

    /** Returns what the tree itself adds. */
    private Set<String> scanKnowing(Set<String> more, JCTree tree) {
        Set<String> before = known;
        known = new HashSet<>(before);
        known.addAll(more);
        scan(tree);
        Set<String> learned = known;
        learned.removeAll(more);
        known = before;
        return learned;
    }

    private Set<String> settledBy(JCExpression condition, boolean outcome) {
        Set<String> operands = new HashSet<>();
        JCExpression bare = condition == null ? null : TreeInfo.skipParens(condition);
        if (bare instanceof JCUnary negation) return settledBy(negation.arg, !outcome);
        if (!(bare instanceof JCBinary test)) return operands;
        if (!isEquality(test)) {
            operands.addAll(settledBy(test.lhs, outcome));
            operands.addAll(settledBy(test.rhs, outcome));
        } else if (test.hasTag(JCTree.Tag.EQ) == outcome) {
            Stream.of(keyOf(test.lhs), keyOf(test.rhs)).filter(Objects::nonNull).forEach(operands::add);
        }
        return operands;
    }

    private static boolean isEquality(JCBinary tree) {
        return (tree.hasTag(JCTree.Tag.EQ) || tree.hasTag(JCTree.Tag.NE))
                && !TreeInfo.isNull(tree.lhs)
                && !TreeInfo.isNull(tree.rhs);
    }

    private String keyOf(JCExpression operand) {
        JCExpression bare = TreeInfo.skipParens(operand);
        if (bare instanceof JCTypeCast cast) return keyOf(cast.expr);
        if (bare instanceof JCArrayAccess element)
            return facts.validElements.contains(element) ? keyOf(element.indexed) + "[]" : null;
        if (Trees.targetOf(bare) != null) return keyOf(Trees.targetOf(bare));
        return TreeInfo.name(bare) == null ? null : TreeInfo.name(bare).toString();
    }
}
