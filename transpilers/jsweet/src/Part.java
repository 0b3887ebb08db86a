package javalib.jsweet;

import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** One concern of the translator. A part turns expressions into text, and prints statements and members. */
abstract class Part {
    final ExactTranslator out;
    final Program program;
    final Types types;
    final Symtab symbols;

    Part(ExactTranslator out) {
        this.out = out;
        program = out.program;
        types = program.types;
        symbols = program.symbols;
    }

    final String code(JCTree tree) {
        return out.capture(() -> out.print(tree));
    }

    final List<String> codes(List<JCExpression> trees) {
        return trees.stream().map(this::code).collect(Collectors.toCollection(ArrayList::new));
    }

    /** The code of an expression, fit to stand before a dot or beside any operator. */
    final String operand(JCTree tree) {
        return Syntax.grouped(code(tree));
    }

    final void line(String text) {
        out.printIndent().print(text).println();
    }

    /** Prints braces, and between them the lines that {@code contents} prints. */
    final void braces(Runnable contents) {
        out.print("{").println().startIndent();
        contents.run();
        out.endIndent().printIndent().print("}");
    }
}
