package javalib.translator.passes;

import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import javalib.translator.model.Program;

/** An interface that javalib lacks is still of use if the program itself implements it. */
final class FindImplementedInterfaces extends Pass {
    FindImplementedInterfaces(Program program) {
        super(program);
    }

    @Override
    public void visitClassDef(JCClassDecl tree) {
        facts.implemented.addAll(program.ancestorsOf(tree.sym));
        super.visitClassDef(tree);
    }

    @Override
    public void visitLambda(JCLambda tree) {
        facts.implemented.addAll(program.ancestorsOf(tree.target));
        super.visitLambda(tree);
    }
}
