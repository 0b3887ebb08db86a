package javalib.jsweet;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Writes the modules with their imports.
 *
 * <p>Java lets a class name its own subclasses. As ES modules those files import each other, and whichever the engine
 * runs first may extend a class that does not exist yet. So such a cycle goes into one file, superclasses first, which
 * the other files re-export.
 */
final class Linker {
    private static final String HEADER = "// Generated from Java by javalib-jsweet.\n";

    private final Map<JCCompilationUnit, OutputModule> modules = new LinkedHashMap<>();
    private final Map<OutputModule, Set<OutputModule>> reached = new HashMap<>();

    OutputModule moduleFor(JCCompilationUnit unit) {
        return modules.computeIfAbsent(unit, OutputModule::new);
    }

    static boolean isMain(MethodSymbol method) {
        return method.isStatic() && method.name.contentEquals("main") && method.type.getParameterTypes().size() == 1
            && method.type.getParameterTypes().head.toString().matches("java\\.lang\\.String(\\[]|\\.\\.\\.)");
    }

    void write(Path folder) throws IOException {
        for (OutputModule module : modules.values()) {
            if (module.code.isBlank()) continue;
            List<OutputModule> group = groupOf(module);
            String text = group.get(0) == module ? textOf(group) : reexport(module, group.get(0));
            Path file = folder.resolve(module.path + ".ts");
            Files.createDirectories(file.getParent());
            Files.writeString(file, HEADER + text + launch(module));
        }
    }

    /** The modules that share a file with this one. The first gives the file its name. */
    private List<OutputModule> groupOf(OutputModule module) {
        List<OutputModule> cycle = modules.values().stream()
            .filter(other -> other == module || reach(module).contains(other) && reach(other).contains(module))
            .toList();
        Set<OutputModule> ordered = new LinkedHashSet<>();
        boolean extendsWithin = false;
        for (OutputModule each : cycle) {
            extendsWithin |= each.superclassUnits.stream().anyMatch(unit -> cycle.contains(modules.get(unit)));
            addAfterSuperclasses(each, new HashSet<>(cycle), ordered);
        }
        return extendsWithin ? List.copyOf(ordered) : List.of(module);
    }

    private void addAfterSuperclasses(OutputModule module, Set<OutputModule> pending, Set<OutputModule> ordered) {
        if (!pending.remove(module)) return;
        module.superclassUnits.forEach(unit -> addAfterSuperclasses(modules.get(unit), pending, ordered));
        ordered.add(module);
    }

    /** The modules that importing this one runs. */
    private Set<OutputModule> reach(OutputModule start) {
        return reached.computeIfAbsent(start, ignored -> {
            Set<OutputModule> seen = new HashSet<>();
            addImports(start, seen);
            return seen;
        });
    }

    private void addImports(OutputModule module, Set<OutputModule> seen) {
        for (JCCompilationUnit unit : module.values.values()) {
            if (seen.add(modules.get(unit))) addImports(modules.get(unit), seen);
        }
    }

    private String textOf(List<OutputModule> group) {
        OutputModule host = group.get(0);
        Set<String> operators = new TreeSet<>();
        Map<String, JCCompilationUnit> types = new TreeMap<>();
        Set<String> values = new HashSet<>();
        for (OutputModule module : group) {
            operators.addAll(module.operators);
            types.putAll(module.types);
            values.addAll(module.values.keySet());
        }
        String code = group.stream().map(module -> module.code.strip() + "\n").collect(joining("\n"));
        StringBuilder text = new StringBuilder();
        if (code.contains("java.")) text.append(importLine("{ java }", "javalib"));
        if (!operators.isEmpty()) text.append(importLine("{ " + String.join(", ", operators) + " }", "javalib/operators"));
        if (code.contains("jvm.") || !launch(host).isEmpty()) text.append(importRuntime(host));
        types.forEach((name, unit) -> {
            if (group.contains(modules.get(unit))) return;
            String names = (values.contains(name) ? "{ " : "type { ") + name + " }";
            text.append(importLine(names, specifier(host, modules.get(unit).path)));
        });
        return text + "\n" + code;
    }

    private String reexport(OutputModule module, OutputModule host) {
        String names = "{ " + classesOf(module).map(type -> type.name).collect(joining(", ")) + " }";
        String runtime = launch(module).isEmpty() ? "" : importRuntime(module);
        return runtime + importLine(names, specifier(module, host.path)) + "\nexport " + names + ";\n";
    }

    private static String launch(OutputModule module) {
        return classesOf(module)
            .filter(type -> type.defs.stream().anyMatch(each -> each instanceof JCMethodDecl method && isMain(method.sym)))
            .findFirst()
            .map(type -> "\njvm.launch(" + type.name + ");\n")
            .orElse("");
    }

    private static Stream<JCClassDecl> classesOf(OutputModule module) {
        return module.unit.defs.stream().filter(JCClassDecl.class::isInstance).map(JCClassDecl.class::cast);
    }

    private static String importRuntime(OutputModule module) {
        return importLine("* as jvm", specifier(module, Path.of("javalib-runtime", "index")));
    }

    private static String importLine(String names, String specifier) {
        return "import " + names + " from \"" + specifier + "\";\n";
    }

    private static String specifier(OutputModule from, Path to) {
        Path folder = from.path.getParent();
        String relative = (folder == null ? to : folder.relativize(to)).toString().replace('\\', '/');
        return (relative.startsWith("..") ? "" : "./") + relative + ".js";
    }
}
