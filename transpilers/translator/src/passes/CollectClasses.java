package javalib.translator.passes;

import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import javalib.translator.model.JSweet;
import javalib.translator.model.Program;

/** Lists the classes to translate: all in the sources but those that only declare JavaScript. */
final class CollectClasses extends Pass {
    private JCCompilationUnit unit;

    CollectClasses(Program program) {
        super(program);
    }

    @Override
    void run() {
        for (JCCompilationUnit each : program.units) {
            unit = each;
            scan(each.defs.stream()
                    .filter(JCClassDecl.class::isInstance)
                    .collect(com.sun.tools.javac.util.List.collector()));
        }
    }

    @Override
    public void visitClassDef(JCClassDecl tree) {
        program.unitOf.put(tree.sym, unit);
        boolean isAmbient = JSweet.isAmbient(tree.sym);
        if (!isAmbient) program.classes.put(tree.sym, tree);
        if (!isAmbient || JSweet.isObjectLiteral(tree.sym)) super.visitClassDef(tree);
    }

    @Override
    public void visitReference(JCMemberReference tree) {
        scan(tree.expr);
    }
}
