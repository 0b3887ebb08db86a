package javalib.translator.passes;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;

/** Finds the fields that a call may change: those assigned anywhere that a final field could not be. */
final class FindChangingFields extends Pass {
    /** Code that runs once to set up a class, or one of its objects. */
    private record Setup(ClassSymbol owner, boolean isStatic) {}

    private Setup setup;

    FindChangingFields(Program program) {
        super(program);
    }

    @Override
    public void scan(JCTree tree) {
        JCExpression target = Trees.targetOf(tree);
        if (target != null
                && TreeInfo.symbol(target) instanceof VarSymbol field
                && !Trees.isLocal(field)
                && !(isUnqualified(target) && new Setup(field.enclClass(), field.isStatic()).equals(setup)))
            facts.changingFields.add(field.baseSymbol());
        super.scan(tree);
    }

    private boolean isUnqualified(JCExpression target) {
        return !(target instanceof JCFieldAccess field)
                || field.selected instanceof JCIdent holder && holder.name == program.names._this;
    }

    @Override
    public void visitClassDef(JCClassDecl tree) {
        for (JCTree member : tree.defs) scanWithin(setupOf(member, tree.sym), member);
    }

    private static Setup setupOf(JCTree member, ClassSymbol owner) {
        if (member instanceof JCBlock block) return new Setup(owner, block.isStatic());
        if (member instanceof JCVariableDecl field) return new Setup(owner, field.sym.isStatic());
        return TreeInfo.isConstructor(member) ? new Setup(owner, false) : null;
    }

    @Override
    public void visitLambda(JCLambda tree) {
        scanWithin(null, tree.body);
    }

    private void scanWithin(Setup inner, JCTree tree) {
        Setup outer = setup;
        setup = inner;
        scan(tree);
        setup = outer;
    }
}
