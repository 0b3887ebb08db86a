package javalib.jsweet;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import java.util.ArrayList;
import java.util.List;
import org.jsweet.transpiler.util.Util;

/** JSweet's utilities, with an order of classes that also heeds what their nested classes extend. */
final class ClassOrder extends Util {
    private final Program program;

    ClassOrder(Program program) {
        super(program.jsweet);
        this.program = program;
    }

    @Override
    public List<ClassTree> getSortedClassDeclarations(List<? extends Tree> members, CompilationUnitTree unit) {
        List<JCClassDecl> pending = new ArrayList<>();
        for (Tree member : members) if (member instanceof JCClassDecl type) pending.add(type);
        List<ClassTree> ordered = new ArrayList<>();
        while (!pending.isEmpty()) addAfterSuperclasses(pending.remove(0), pending, ordered);
        return ordered;
    }

    private void addAfterSuperclasses(JCClassDecl type, List<JCClassDecl> pending, List<ClassTree> ordered) {
        for (ClassSymbol within : program.classes.keySet()) {
            if (!isWithin(within, type.sym)) continue;
            for (JCClassDecl other : List.copyOf(pending)) {
                if (isWithin(within.getSuperclass().tsym, other.sym) && pending.remove(other)) {
                    addAfterSuperclasses(other, pending, ordered);
                }
            }
        }
        ordered.add(type);
    }

    static boolean isWithin(Symbol symbol, ClassSymbol type) {
        return symbol != null && (symbol == type || isWithin(symbol.owner, type));
    }
}
