package javalib.translator.linking;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javalib.translator.frontend.SourcePath;
import javalib.translator.model.Library;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;
import javalib.translator.printing.context.Imports;
import javalib.translator.printing.context.OutputModule;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.syntax.Literals;

/** The two modules that serve {@code Class.forName} and {@code getResourceAsStream}, where they are called. */
final class Registries {
    static final String CLASSES = "javalib-classes";
    static final String RESOURCES = "javalib-resources";

    private final Program program;
    private final Set<JCCompilationUnit> units;

    Registries(Program program, Set<JCCompilationUnit> units) {
        this.program = program;
        this.units = units;
    }

    String classes() {
        Imports imports = new Imports(Set.of());
        List<String> entries = new ArrayList<>();
        for (ClassSymbol type : program.classes.keySet()) {
            if (!units.contains(program.unitOf.get(type)) || type.isDirectlyOrIndirectlyLocal()) continue;
            entries.add(entry(type.flatName().toString(), pathOf(type, imports), constructionOf(type)));
        }
        for (String name : textsInProgram()) {
            Library.Entry entry = name.startsWith("java.") ? program.library.entry(name) : null;
            if (entry == null || entry.path().contains(".")) continue;
            boolean isConstructible = entry.signatures(true, "new").stream().anyMatch(each -> each.takes(0));
            entries.add(
                    entry(name, imports.function(entry.module(), entry.path()), isConstructible ? "public" : "none"));
        }
        return module(imports, "addClasses", entries);
    }

    private static String entry(String name, String code, String construction) {
        return Literals.string(name).text() + ": [() => " + code + ", '" + construction + "']";
    }

    private String pathOf(ClassSymbol type, Imports imports) {
        if (type.owner instanceof ClassSymbol outer) return pathOf(outer, imports) + "." + program.nameOf(type);
        return imports.function("./" + OutputModule.pathOf(program.unitOf.get(type)) + ".js", program.nameOf(type));
    }

    /** What reflection finds of a constructor with no parameters. */
    private String constructionOf(ClassSymbol type) {
        JCMethodDecl constructor = program.constructorsOf(type).stream()
                .filter(each -> each.params.isEmpty())
                .findFirst()
                .orElse(null);
        if (constructor == null || Trees.isInnerMember(type) || type.isEnum()) return "none";
        if ((type.flags() & Flags.ABSTRACT) != 0) return "abstract";
        return (constructor.sym.flags() & Flags.PUBLIC) != 0 ? "public" : "declared";
    }

    private Set<String> textsInProgram() {
        Set<String> texts = new TreeSet<>();
        units.forEach(unit -> Trees.forEach(unit, tree -> {
            if (tree instanceof JCLiteral literal && literal.value instanceof String text) texts.add(text);
        }));
        return texts;
    }

    String resources(SourcePath sourcePath) throws IOException {
        List<String> entries = new ArrayList<>();
        for (var resource : sourcePath
                .resourcesWith(program.options.sources(), program.options.output())
                .entrySet()) {
            List<String> versions = new ArrayList<>();
            for (Path file : resource.getValue())
                versions.add("'" + Base64.getEncoder().encodeToString(Files.readAllBytes(file)) + "'");
            entries.add(Literals.string(resource.getKey()).text() + ": [" + String.join(", ", versions) + "]");
        }
        return module(new Imports(Set.of()), "addResources", entries);
    }

    private static String module(Imports imports, String function, List<String> entries) {
        String call = imports.function("javalib/runtime", function) + "("
                + Layout.block(
                        Layout.lines(entries.stream().map(each -> each + ",").toList())) + ");";
        return imports.print() + "\n\n" + call + "\n";
    }
}
