package javalib.translator.passes;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import javalib.translator.model.Initialization;
import javalib.translator.model.Program;

/** Finds the classes that have code to run on first use. The others' static fields are plain properties. */
final class FindLazyInitializers extends Pass {
    FindLazyInitializers(Program program) {
        super(program);
    }

    @Override
    void run() {
        forEachClass(type -> {
            boolean isLazy = type.isInterface()
                    ? hasCode(type)
                    : program.ancestorsOf(type).stream()
                            .anyMatch(each ->
                                    program.isOwn(each) && Initialization.comesWithSubclasses(each) && hasCode(each));
            if (isLazy) facts.lazilyInitialized.add(type);
        });
    }

    private boolean hasCode(ClassSymbol type) {
        return program.initializersOf(type, true).stream()
                .anyMatch(each -> !(each instanceof JCVariableDecl field
                        && (TreeInfo.isNull(field.init)
                                || field.init.type.constValue() != null
                                        && (field.sym.type.isPrimitive() || program.isString(field.sym.type)))));
    }
}
