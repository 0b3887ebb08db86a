package javalib.translator.passes;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.HashSet;
import java.util.Set;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;

/**
 * A store checks that the array is not of a narrower type than it is declared with. This finds the variables that need
 * no such check, since they are only given new arrays of their own type.
 */
final class FindExactArrays extends Pass {
    private final Set<Symbol> givenOthers = new HashSet<>();

    FindExactArrays(Program program) {
        super(program);
    }

    @Override
    void run() {
        super.run();
        facts.exactArrays.removeAll(givenOthers);
    }

    @Override
    public void visitVarDef(JCVariableDecl tree) {
        super.visitVarDef(tree);
        if (tree.init != null) note(tree.sym, tree.init);
        // A parameter, a pattern or a loop can give it anything.
        else if (Trees.isLocal(tree.sym)) givenOthers.add(tree.sym);
    }

    @Override
    public void visitAssign(JCAssign tree) {
        super.visitAssign(tree);
        if (TreeInfo.symbol(Trees.targetOf(tree)) instanceof VarSymbol variable) note(variable.baseSymbol(), tree.rhs);
    }

    private void note(Symbol variable, JCExpression value) {
        JCExpression created = value instanceof JCTypeCast cast ? cast.expr : value;
        boolean isAssignedOnlyHere = Trees.isLocal(variable) || (variable.flags() & (Flags.PRIVATE | Flags.FINAL)) != 0;
        boolean isExact = created instanceof JCNewArray
                && types.isSameType(types.erasure(created.type), types.erasure(variable.type));
        (isAssignedOnlyHere && isExact ? facts.exactArrays : givenOthers).add(variable);
    }
}
