package javalib.translator.printing.statements;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.TreeInfo;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javalib.translator.printing.syntax.Layout;

/** Finds the {@code //} comments on the lines just above a tree. javac keeps only doc comments. */
public final class LineComments {
    private final JCCompilationUnit unit;
    private final List<String> lines;
    private final Set<Integer> used = new HashSet<>();

    public LineComments(JCCompilationUnit unit) {
        this.unit = unit;
        try {
            lines = unit.getSourceFile()
                    .getCharContent(true)
                    .toString()
                    .lines()
                    .map(String::strip)
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public String before(JCTree tree) {
        int position = TreeInfo.getStartPos(tree);
        int line = position < 0 ? 0 : Math.min(unit.getLineMap().getLineNumber(position) - 1, lines.size());
        if (!used.add(line)) return "";
        int first = line;
        while (first > 0 && lines.get(first - 1).startsWith("//")) first--;
        return Layout.lines(
                lines.subList(first, line).stream().map(Layout::harmless).toList());
    }
}
