package javalib.translator.printing.context;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCTypeParameter;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javalib.translator.model.Problems;
import javalib.translator.model.Program;
import javalib.translator.model.Signatures;
import javalib.translator.model.Trees;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.syntax.Literals;

/** One Java file's module while it is printed: what it imports and what there is to report. */
public final class OutputModule {
    /** A use of something that has no implementation, or some other warning. */
    public record Report(String place, int position, String text, boolean isMissing) {}

    public final Program program;
    public final JCCompilationUnit unit;
    public final Imports imports;
    /** The units that it needs at run time, and those that it names at all. */
    public final Set<JCCompilationUnit> loads = new LinkedHashSet<>();

    public final Set<JCCompilationUnit> mentions = new LinkedHashSet<>();
    public final Set<Report> reports = new LinkedHashSet<>();
    /** Variables whose declaration says less than their Java type. */
    public final Set<VarSymbol> untypedVariables = new HashSet<>();

    public boolean needsClassList;
    public boolean needsResources;
    public Scope scope = new Scope(null, null, true);
    /** The tree that a report is about. */
    public JCTree position;

    public OutputModule(Program program, JCCompilationUnit unit) {
        this.program = program;
        this.unit = unit;
        position = unit;
        Set<String> declared = new HashSet<>();
        Trees.forEach(unit, tree -> {
            if (tree instanceof JCClassDecl type && program.unitOf.containsKey(type.sym))
                declared.add(program.nameOf(type.sym));
            if (tree instanceof JCVariableDecl variable && Trees.isLocal(variable.sym))
                declared.add(program.nameOf(variable.sym));
            if (tree instanceof JCTypeParameter parameter) declared.add(parameter.name.toString());
        });
        imports = new Imports(declared);
    }

    /** A unit's path in the output, with no extension. */
    public static String pathOf(JCCompilationUnit unit) {
        String name =
                unit.getSourceFile().getName().replaceFirst(".*[/\\\\]", "").replaceFirst("\\.java$", "");
        return (unit.packge.isUnnamed() ? "" : unit.packge.toString().replace('.', '/') + "/") + name;
    }

    /** How this module imports the one at a path. */
    public String specifier(String path) {
        Path folder = Path.of(pathOf(unit)).getParent();
        String relative = (folder == null ? Path.of(path) : folder.relativize(Path.of(path)))
                .toString()
                .replace('\\', '/');
        return (relative.startsWith("../") ? "" : "./") + relative + ".js";
    }

    public Code runtime(String function, Code... arguments) {
        return Code.call(imports.function("javalib/runtime", function), arguments);
    }

    public Code operator(String function, Code... arguments) {
        return Code.call(imports.function("javalib/operators", function), arguments);
    }

    public Code shapes(String function, Code... arguments) {
        return Code.call(imports.function("javalib/shapes", function), arguments);
    }

    public <T> T within(Scope inner, Supplier<T> printing) {
        Scope outer = scope;
        scope = inner;
        T result = printing.get();
        scope = outer;
        return result;
    }

    public void warn(String message) {
        reports.add(new Report(Problems.placeOf(unit, position), position.pos, message, false));
    }

    /** Reports a member that has no implementation, and gives the code that fails in its place. */
    public Code missing(Symbol member, List<Code> operands) {
        String name = Signatures.describe(program, member);
        reports.add(new Report(Problems.placeOf(unit, position), position.pos, name, true));
        List<Code> arguments = new ArrayList<>(operands);
        arguments.add(0, Literals.string(name));
        return runtime("missing", arguments.toArray(Code[]::new));
    }

    public String docComment(JCTree declaration) {
        return unit.docComments == null ? "" : Layout.docComment(unit.docComments.getCommentText(declaration));
    }
}
