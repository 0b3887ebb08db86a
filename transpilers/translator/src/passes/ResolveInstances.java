package javalib.translator.passes;

import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;

/** Finds whose {@code this} each unqualified member, and each creation of an inner class, refers to. */
final class ResolveInstances extends Pass {
    private final Deque<ClassSymbol> enclosing = new ArrayDeque<>();
    /** Classes whose constructor has yet to call another. Their instance cannot enclose anything. */
    private final Set<ClassSymbol> unbuilt = new HashSet<>();

    ResolveInstances(Program program) {
        super(program);
    }

    @Override
    public void visitClassDef(JCClassDecl tree) {
        enclosing.push(tree.sym);
        super.visitClassDef(tree);
        enclosing.pop();
    }

    @Override
    public void visitMethodDef(JCMethodDecl tree) {
        if (TreeInfo.isConstructor(tree)) unbuilt.add(enclosing.peek());
        super.visitMethodDef(tree);
    }

    @Override
    public void visitApply(JCMethodInvocation tree) {
        super.visitApply(tree);
        Symbol called = TreeInfo.symbol(tree.meth);
        if (!called.isConstructor()) return;
        if (tree.meth instanceof JCIdent && called.owner != enclosing.peek()) resolveOuter(tree, called.enclClass());
        unbuilt.remove(enclosing.peek());
    }

    @Override
    public void visitNewClass(JCNewClass tree) {
        super.visitNewClass(tree);
        if (tree.encl == null) resolveOuter(tree, tree.constructor.enclClass());
    }

    @Override
    public void visitIdent(JCIdent tree) {
        Symbol member = tree.sym;
        if (!(member instanceof VarSymbol || member instanceof MethodSymbol) || member.isConstructor()) return;
        if (Trees.isThisOrSuper(tree)) {
            facts.instances.put(tree, enclosing.peek());
        } else if (member.owner.kind == Kinds.Kind.TYP && !member.isStatic()) {
            Symbol declared = member.baseSymbol();
            Optional<ClassSymbol> holder =
                    enclosing.stream().filter(type -> isMember(declared, type)).findFirst();
            facts.instances.put(tree, holder.orElse(enclosing.peek()));
        }
    }

    private boolean isMember(Symbol member, ClassSymbol type) {
        return type.isSubClass(member.owner, types) && member.isInheritedIn(type, types);
    }

    @Override
    public void visitSelect(JCFieldAccess tree) {
        super.visitSelect(tree);
        if (!tree.name.toString().matches("this|super") || tree.sym.isConstructor()) return;
        ClassSymbol named = (ClassSymbol) tree.selected.type.tsym;
        // In Interface.super.method(), the instance is this one.
        facts.instances.put(tree, named.isInterface() && Trees.isSuper(tree) ? enclosing.peek() : named);
    }

    private void resolveOuter(JCTree tree, ClassSymbol inner) {
        if (!program.isOwn(inner) || !Trees.isInnerMember(inner)) return;
        List<ClassSymbol> candidates = enclosing.stream()
                .filter(type -> !unbuilt.contains(type) && type.isSubClass(inner.owner, types))
                .toList();
        facts.instances.put(
                tree,
                candidates.stream()
                        .filter(type -> isMember(inner, type))
                        .findFirst()
                        .orElseGet(() -> candidates.get(0)));
    }
}
