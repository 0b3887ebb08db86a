package javalib.translator.passes;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;

/** Lists what each local class needs from around it, for its own code or to construct another local class. */
final class FindCaptures extends Pass {
    private Set<Symbol> used;
    private Set<ClassSymbol> constructed;

    FindCaptures(Program program) {
        super(program);
    }

    @Override
    void run() {
        Map<ClassSymbol, Set<ClassSymbol>> constructs = new LinkedHashMap<>();
        forEachClass(type -> {
            if (!Trees.isLocal(type)) return;
            used = new LinkedHashSet<>();
            constructed = new LinkedHashSet<>();
            scan(program.classes.get(type));
            used.removeIf(each -> Trees.isWithin(each, type));
            facts.captures.put(type, used);
            constructs.put(type, constructed);
        });
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Map.Entry<ClassSymbol, Set<ClassSymbol>> each : constructs.entrySet()) {
                for (ClassSymbol other : each.getValue()) grew |= passOn(other, each.getKey());
            }
        }
    }

    private boolean passOn(ClassSymbol from, ClassSymbol to) {
        return facts.captures
                .get(to)
                .addAll(facts.captures.getOrDefault(from, Set.of()).stream()
                        .filter(each -> !Trees.isWithin(each, to))
                        .toList());
    }

    @Override
    public void scan(JCTree tree) {
        if (facts.instances.containsKey(tree)) used.add(facts.instances.get(tree));
        super.scan(tree);
    }

    @Override
    public void visitIdent(JCIdent tree) {
        if (tree.sym instanceof VarSymbol variable && Trees.isLocal(variable) && variable.getConstValue() == null) {
            used.add(variable);
        }
        if (tree.sym != null && tree.sym.isConstructor()) constructed.add(tree.sym.enclClass());
    }

    @Override
    public void visitNewClass(JCNewClass tree) {
        constructed.add(tree.constructor.enclClass());
        super.visitNewClass(tree);
    }
}
