package javalib.translator.passes;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import java.util.Set;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;

/** Finds the classes whose constructors or initializers may read a field before it is assigned, or let others do so. */
final class FindExposedConstruction extends Pass {
    private ClassSymbol current;

    FindExposedConstruction(Program program) {
        super(program);
    }

    @Override
    void run() {
        forEachClass(type -> {
            current = type;
            program.initializersOf(type, false).forEach(this::scan);
            program.constructorsOf(type).forEach(this::scan);
            for (ClassSymbol ancestor : program.ancestorsOf(type)) {
                boolean isQuiet = ancestor.isInterface()
                        || program.isThrowable(ancestor.type)
                        || ancestor.flatName().toString().matches("java\\.lang\\.(Object|Number|Enum|Record)");
                if (!program.isOwn(ancestor) && !isQuiet) facts.exposedWhileBuilt.add(ancestor);
            }
        });
    }

    @Override
    public void visitAssign(JCAssign tree) {
        if (!(tree.lhs instanceof JCFieldAccess field && Trees.isThisOrSuper(field.selected))) scan(tree.lhs);
        scan(tree.rhs);
    }

    /** javac itself rejects a read of a field by its simple name that comes too early. */
    @Override
    public void scan(JCTree tree) {
        boolean isSimpleField =
                tree instanceof JCIdent name && name.sym instanceof VarSymbol && !Trees.isThisOrSuper(tree);
        boolean passesThis = tree instanceof JCNewClass creation
                && facts.captures
                        .getOrDefault(creation.constructor.enclClass(), Set.of())
                        .contains(current);
        if (passesThis || !isSimpleField && facts.instances.get(tree) == current) facts.exposedWhileBuilt.add(current);
        super.scan(tree);
    }
}
