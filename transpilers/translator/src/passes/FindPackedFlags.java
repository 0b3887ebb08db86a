package javalib.translator.passes;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.HashSet;
import java.util.Set;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;

/**
 * A {@code boolean[]} is a plain array, eight times the size of a typed one and much slower to make. This finds the
 * local ones that are only indexed and measured, so that nothing can tell if they are held as bytes.
 */
final class FindPackedFlags extends Pass {
    private final Set<Symbol> escaped = new HashSet<>();
    private JCTree statement;
    private boolean insertsJavaScript;

    FindPackedFlags(Program program) {
        super(program);
    }

    @Override
    void run() {
        if (program.options.usesShapes()) return;
        super.run();
        // These are declared a second time, with Java's type, as a constructor's may be.
        escaped.addAll(facts.hoisted);
        facts.captures.values().forEach(escaped::addAll);
        facts.packedFlags.removeAll(escaped);
        // JSweet's macro can name any local.
        if (insertsJavaScript) facts.packedFlags.clear();
    }

    @Override
    public void visitVarDef(JCVariableDecl tree) {
        if (Trees.isLocal(tree.sym)
                && !tree.sym.owner.isConstructor()
                && tree.init instanceof JCNewArray creation
                && creation.elems == null
                && types.isSameType(tree.sym.type, creation.type)
                && types.elemtype(creation.type).hasTag(TypeTag.BOOLEAN)) facts.packedFlags.add(tree.sym);
        scan(tree.init);
    }

    @Override
    public void visitApply(JCMethodInvocation tree) {
        insertsJavaScript |= TreeInfo.name(tree.meth).contentEquals("$insert");
        super.visitApply(tree);
    }

    @Override
    public void visitExec(JCExpressionStatement tree) {
        statement = tree.expr;
        super.visitExec(tree);
    }

    @Override
    public void visitAssign(JCAssign tree) {
        noteWrite(tree, tree.lhs);
        super.visitAssign(tree);
    }

    @Override
    public void visitAssignop(JCAssignOp tree) {
        noteWrite(tree, tree.lhs);
        super.visitAssignop(tree);
    }

    @Override
    public void visitIndexed(JCArrayAccess tree) {
        if (!(tree.indexed instanceof JCIdent)) scan(tree.indexed);
        scan(tree.index);
    }

    @Override
    public void visitSelect(JCFieldAccess tree) {
        if (!(tree.selected instanceof JCIdent && tree.sym == program.symbols.lengthVar)) super.visitSelect(tree);
    }

    @Override
    public void visitIdent(JCIdent tree) {
        escaped.add(tree.sym);
    }

    /** A store gives the byte, so its value must not be used. */
    private void noteWrite(JCTree write, JCTree target) {
        if (write != statement && TreeInfo.skipParens(target) instanceof JCArrayAccess element)
            escaped.add(TreeInfo.symbol(element.indexed));
    }
}
