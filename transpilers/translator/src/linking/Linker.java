package javalib.translator.linking;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javalib.translator.frontend.SourcePath;
import javalib.translator.model.JSweet;
import javalib.translator.model.Problems;
import javalib.translator.model.Program;
import javalib.translator.printing.ModulePrinter;
import javalib.translator.printing.context.OutputModule;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.types.Heritage;

/**
 * Prints the modules that the sources reach.
 *
 * <p>Java lets a class name its own subclasses. As ES modules those files import each other, and whichever the engine
 * runs first may extend a class that does not exist yet. Such a class is linked to its parents once they do. What a
 * module imports is known only from printing it, so those in a cycle are printed a second time.
 */
public final class Linker {
    private record Printed(OutputModule module, String text) {}

    private final Program program;
    private final SourcePath sourcePath;
    private final Heritage heritage;
    private final Map<JCCompilationUnit, Printed> modules = new LinkedHashMap<>();
    private final Map<Set<JCCompilationUnit>, Boolean> linkedLate = new IdentityHashMap<>();

    public Linker(Program program, SourcePath sourcePath) {
        this.program = program;
        this.sourcePath = sourcePath;
        heritage = new Heritage(program);
    }

    /** Returns the text of each file, by its path. */
    public Map<String, String> link() throws IOException {
        Deque<JCCompilationUnit> pending = new ArrayDeque<>(program.roots);
        while (!pending.isEmpty()) {
            JCCompilationUnit unit = pending.poll();
            if (modules.containsKey(unit)) continue;
            modules.put(unit, print(unit, Set.of()));
            pending.addAll(modules.get(unit).module().mentions);
        }
        Cycles<JCCompilationUnit> cycles = new Cycles<>(modules.keySet(), this::loadedBy);
        for (JCCompilationUnit unit : List.copyOf(modules.keySet())) {
            if (isLinkedLate(cycles.around(unit))) modules.put(unit, print(unit, cycles.around(unit)));
        }
        List<OutputModule> all = modules.values().stream().map(Printed::module).toList();
        Reports.print(program, all);
        Map<String, String> files = new TreeMap<>();
        modules.forEach((unit, printed) -> {
            String extension = JSweet.isDefinitions(unit.packge) ? ".d.ts" : ".ts";
            if (!printed.text().isEmpty()) files.put(OutputModule.pathOf(unit) + extension, printed.text());
        });
        Registries registries = new Registries(program, modules.keySet());
        if (all.stream().anyMatch(each -> each.needsClassList))
            files.put(Registries.CLASSES + ".ts", header() + registries.classes());
        if (all.stream().anyMatch(each -> each.needsResources))
            files.put(Registries.RESOURCES + ".ts", header() + registries.resources(sourcePath));
        return files;
    }

    private Collection<JCCompilationUnit> loadedBy(JCCompilationUnit unit) {
        OutputModule module = modules.get(unit).module();
        return module.needsClassList ? modules.keySet() : module.loads;
    }

    /** Whether a class in a cycle has a supertype in another of its modules. */
    private boolean isLinkedLate(Set<JCCompilationUnit> cycle) {
        return cycle.size() > 1
                && linkedLate.computeIfAbsent(cycle, key -> program.classes.keySet().stream()
                        .filter(type -> cycle.contains(program.unitOf.get(type)))
                        .anyMatch(type -> program.ancestorsOf(type).stream()
                                .anyMatch(each -> isElsewhereIn(cycle, each, program.unitOf.get(type)))));
    }

    private boolean isElsewhereIn(Set<JCCompilationUnit> cycle, ClassSymbol type, JCCompilationUnit unit) {
        return program.isOwn(type) && program.unitOf.get(type) != unit && cycle.contains(program.unitOf.get(type));
    }

    private String header() {
        return "// Generated from Java by " + program.options.command() + ".\n";
    }

    private Printed print(JCCompilationUnit unit, Set<JCCompilationUnit> cycle) {
        OutputModule module = new OutputModule(program, unit);
        try {
            ModulePrinter printer = new ModulePrinter(module, heritage, type -> isElsewhereIn(cycle, type, unit));
            String classes = printer.print();
            String end = Layout.lines(
                    cycle.isEmpty() ? "" : module.runtime("linkClasses").statement(), printer.launch());
            if (module.needsClassList) module.imports.addEffect(module.specifier(Registries.CLASSES));
            if (module.needsResources) module.imports.addEffect(module.specifier(Registries.RESOURCES));
            return new Printed(
                    module,
                    classes.isEmpty()
                            ? ""
                            : header() + Layout.paragraphs(List.of(module.imports.print(), classes, end)) + "\n");
        } catch (RuntimeException | AssertionError | StackOverflowError fault) {
            program.problems.internalError(Problems.placeOf(unit, module.position), fault);
            return new Printed(module, "");
        }
    }
}
