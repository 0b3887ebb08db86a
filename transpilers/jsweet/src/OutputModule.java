package javalib.jsweet;

import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The TypeScript for one Java file, and what it needs from the others. */
final class OutputModule {
    final JCCompilationUnit unit;
    /** Below the output folder, without an extension. */
    final Path path;
    final Set<String> operators = new TreeSet<>();
    /** The top-level classes that it names, by the files that declare them. */
    final Map<String, JCCompilationUnit> types = new TreeMap<>();
    /** Those of them that it needs at run time. */
    final Map<String, JCCompilationUnit> values = new TreeMap<>();
    /** The files that must have run before this one does. */
    final Set<JCCompilationUnit> superclassUnits = new LinkedHashSet<>();
    String code = "";

    OutputModule(JCCompilationUnit unit) {
        this.unit = unit;
        String fileName = Path.of(unit.getSourceFile().getName()).getFileName().toString();
        String folder = unit.packge.isUnnamed() ? "" : unit.packge.toString().replace('.', '/');
        path = Path.of(folder, fileName.replaceFirst("\\.java$", ""));
    }
}
