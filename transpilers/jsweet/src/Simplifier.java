package javalib.jsweet;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCTypeApply;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.tree.TreeTranslator;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Position;

/** Rewrites what JSweet prints wrongly into Java that means the same and that it prints rightly. */
final class Simplifier extends TreeTranslator {
    private final Program program;
    private int position;
    /** The local and anonymous classes found in the class being visited. */
    private ListBuffer<JCTree> localClasses;

    Simplifier(Program program) {
        this.program = program;
    }

    /** JSweet fails on a tree with no position, as the type that javac infers for {@code var} has none. */
    @Override
    public <T extends JCTree> T translate(T tree) {
        if (tree == null) return null;
        if (tree.pos == Position.NOPOS) tree.pos = position;
        position = tree.pos;
        return super.translate(tree);
    }

    @Override
    public void visitClassDef(JCClassDecl tree) {
        ListBuffer<JCTree> siblings = localClasses;
        localClasses = new ListBuffer<>();
        super.visitClassDef(tree);
        tree.defs = tree.defs.appendList(localClasses);
        localClasses = siblings;
        if (!program.isOwn(tree.sym)) return;
        // A local class becomes a member of its host. Enclosures hands it the variables that it uses.
        if (Enclosures.isLocal(tree.sym)) {
            if (tree.sym.isAnonymous()) tree.name = program.names.fromString(Classes.anonymousName(tree.sym));
            siblings.add(tree);
            result = tree.sym.isAnonymous() ? null : program.make.at(tree.pos).Skip();
        }
        // Enclosures passes an inner class its outer instance, which JSweet then must not.
        if (tree.sym.owner.kind != Kinds.Kind.PCK) tree.mods.flags |= Flags.STATIC;
        // JSweet's enums are numbers. As a class, an enum keeps its text and identity wherever its constants go.
        if (tree.sym.isEnum()) {
            tree.mods.flags = tree.mods.flags & ~Flags.ENUM | tree.sym.flags() & Flags.ABSTRACT;
            tree.sym.flags_field &= ~Flags.ENUM;
            if (tree.extending == null) tree.extending = program.make.at(tree.pos).QualIdent(program.symbols.enumSym);
        }
    }

    /** Variable arguments arrive as one array. */
    @Override
    public void visitMethodDef(JCMethodDecl tree) {
        super.visitMethodDef(tree);
        if (!program.isOwn(tree.sym)) return;
        tree.sym.flags_field &= ~Flags.VARARGS;
        for (JCVariableDecl parameter : tree.params) {
            parameter.mods.flags &= ~Flags.VARARGS;
            parameter.sym.flags_field &= ~Flags.VARARGS;
        }
    }

    @Override
    public void visitVarDef(JCVariableDecl tree) {
        boolean isInferred = tree.vartype == null || tree.vartype.pos == Position.NOPOS || tree.declaredUsingVar();
        if (isInferred && (!tree.sym.type.isPrimitive() || tree.vartype == null)) tree.vartype = anyType(tree);
        super.visitVarDef(tree);
        if (isUntyped(tree.vartype.type)) tree.vartype = anyType(tree);
    }

    /** JSweet types a {@code long} in these as a number, and has no type for an object that implements one. */
    @Override
    public void visitTypeApply(JCTypeApply tree) {
        super.visitTypeApply(tree);
        if (isUntyped(tree.type)) result = tree.clazz;
    }

    private static boolean isUntyped(Type type) {
        return type.toString().matches("java\\.util\\.function\\..*|java\\.lang\\.(Runnable|Iterable(<.*)?)");
    }

    private JCExpression anyType(JCTree place) {
        return program.make.at(place.pos).Type(program.symbols.objectType);
    }

    /** Java lets one case assign a variable that an earlier case declares, even when that case was skipped. */
    @Override
    public void visitSwitch(JCSwitch tree) {
        super.visitSwitch(tree);
        ListBuffer<JCStatement> hoisted = new ListBuffer<>();
        for (JCCase each : tree.cases) {
            each.stats = each.stats.map(statement -> {
                if (!(statement instanceof JCVariableDecl variable)) return statement;
                TreeMaker make = program.make.at(variable.pos);
                JCStatement rest = variable.init == null ? make.Skip() : make.Assignment(variable.sym, variable.init);
                variable.init = null;
                hoisted.add(variable);
                return rest;
            });
        }
        if (hoisted.nonEmpty()) result = program.make.Block(0, hoisted.append(tree).toList());
    }

    /** JSweet ends a loop with a semicolon, which would cut off an {@code else}. */
    @Override
    public void visitIf(JCIf tree) {
        super.visitIf(tree);
        if (tree.elsepart != null && !(tree.thenpart instanceof JCBlock)) {
            tree.thenpart = program.make.at(tree.pos).Block(0, com.sun.tools.javac.util.List.of(tree.thenpart));
        }
    }
}
