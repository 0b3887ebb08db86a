package javalib.translator.passes;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import java.util.HashSet;
import java.util.Set;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;

/**
 * With javalib-jsweet a map is a plain object, which JavaScript code can change unseen. This finds the variables whose
 * map no such code can reach: they hold only new maps, and are only called on.
 */
final class FindConfinedMaps extends Pass {
    private final Set<Symbol> escaped = new HashSet<>();

    FindConfinedMaps(Program program) {
        super(program);
    }

    @Override
    void run() {
        if (!program.options.usesShapes()) return;
        super.run();
        facts.confinedMaps.removeAll(escaped);
    }

    @Override
    public void visitVarDef(JCVariableDecl tree) {
        boolean isHidden = tree.sym.isPrivate() || Trees.isLocal(tree.sym) && tree.init != null;
        if (isHidden && (tree.init == null || tree.init instanceof JCNewClass)) facts.confinedMaps.add(tree.sym);
        scan(tree.init);
    }

    @Override
    public void visitAssign(JCAssign tree) {
        if (!(tree.rhs instanceof JCNewClass)) scan(tree.lhs);
        scan(tree.rhs);
    }

    @Override
    public void visitApply(JCMethodInvocation tree) {
        if (!(tree.meth instanceof JCFieldAccess method && Trees.isStable(method.selected))) scan(tree.meth);
        scan(tree.args);
    }

    @Override
    public void visitIdent(JCIdent tree) {
        escaped.add(tree.sym);
    }

    @Override
    public void visitSelect(JCFieldAccess tree) {
        escaped.add(tree.sym);
        super.visitSelect(tree);
    }
}
