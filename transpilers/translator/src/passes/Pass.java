package javalib.translator.passes;

import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.TreeScanner;
import java.util.function.Consumer;
import javalib.translator.model.Facts;
import javalib.translator.model.Problems;
import javalib.translator.model.Program;

/** A walk over the code to translate, in which a method reference is already its lambda. */
abstract class Pass extends TreeScanner {
    final Program program;
    final Facts facts;
    final Types types;
    private String place;

    Pass(Program program) {
        this.program = program;
        facts = program.facts;
        types = program.types;
    }

    final void runReportingFaults() {
        try {
            run();
        } catch (RuntimeException | AssertionError fault) {
            program.problems.internalError(place, fault);
        }
    }

    void run() {
        forEachClass(type -> {
            if (type.owner.kind == Kinds.Kind.PCK) scan(program.classes.get(type));
        });
    }

    final void forEachClass(Consumer<ClassSymbol> action) {
        program.classes.forEach((type, tree) -> {
            place = Problems.placeOf(program.unitOf.get(type), tree);
            action.accept(type);
        });
    }

    @Override
    public void visitAnnotation(JCAnnotation tree) {
        // Annotations do not reach the output.
    }

    @Override
    public void visitReference(JCMemberReference tree) {
        Facts.Reference reference = facts.references.get(tree);
        if (reference.receiver() != null) scan(tree.expr);
        scan(reference.lambda());
    }
}
