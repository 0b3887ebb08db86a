package javalib.jsweet;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import java.util.List;
import org.jsweet.transpiler.Java2TypeScriptTranslator;
import org.jsweet.transpiler.Severity;
import org.jsweet.transpiler.TranspilationHandler;
import org.jsweet.transpiler.extension.PrinterAdapter;

/** JSweet's translator, with the means that a {@link Part} needs to print code and to report on it. */
abstract class Printer extends Java2TypeScriptTranslator {
    final Program program;
    final OutputModule module;

    Printer(PrinterAdapter adapter, TranspilationHandler handler, Program program, OutputModule module) {
        super(adapter, handler, program.jsweet, module.unit, false);
        this.program = program;
        this.module = module;
    }

    /** Takes back what {@code printing} prints, and returns it. */
    String capture(Runnable printing) {
        int start = getCurrentPosition();
        printing.run();
        String text = getLastPrintedString(getCurrentPosition() - start);
        removeLastChars(text.length());
        return text;
    }

    /** The code of a tree that is printed away from its parent. */
    String captureWithin(JCTree parent, JCTree tree) {
        enter(parent);
        String text = capture(() -> print(tree));
        exit();
        return text;
    }

    /** A call to a function of javalib/operators. */
    String operator(String name, String... operands) {
        module.operators.add(name);
        return Syntax.call(name, operands);
    }

    ClassSymbol currentClass() {
        return (getCurrent() instanceof JCClassDecl type ? type : getParent(JCClassDecl.class)).sym;
    }

    void warn(JCTree tree, String message) {
        program.problems.add(Severity.WARNING, placeOf(tree), message);
    }

    void fail(JCTree tree, String message) {
        program.problems.add(Severity.ERROR, placeOf(tree), message);
    }

    /** JSweet copies a default method into each class that inherits it, so a tree may be from another file. */
    private String placeOf(JCTree tree) {
        JCMethodDecl method = getParent(JCMethodDecl.class);
        JCCompilationUnit unit = method == null ? module.unit : program.unitOf.get(method.sym.enclClass());
        return unit.getSourceFile().getName() + ":" + unit.getLineMap().getLineNumber(tree.pos);
    }

    void printComment(JCTree member) {
        String comment = module.unit.docComments.getCommentText(member);
        if (comment != null) print("/** " + comment.strip().replaceAll("\\s*\n\\s*", " ") + " */").println().printIndent();
    }

    void printStatements(List<JCStatement> list) {
        super.printBlockStatements(list);
    }

    void printStatementsOf(JCBlock block) {
        enter(block);
        printStatements(block.stats);
        exit();
    }
}
