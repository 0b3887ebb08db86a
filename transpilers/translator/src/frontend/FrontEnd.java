package javalib.translator.frontend;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.util.Context;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javalib.translator.model.Library;
import javalib.translator.model.Options;
import javalib.translator.model.Problems;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Has javac parse and type the sources, and all that they reach on the source path. */
public final class FrontEnd {
    private final Options options;
    private final SourcePath sourcePath;
    private final Problems problems;

    public FrontEnd(Options options, SourcePath sourcePath, Problems problems) {
        this.options = options;
        this.sourcePath = sourcePath;
        this.problems = problems;
    }

    public Program compile(Library library) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        Map<String, Path> files = SourcePath.filesIn(options.sources());
        files.keySet().removeIf(name -> !name.endsWith(".java") || name.endsWith("module-info.java"));
        Set<JavaFileObject> namedInText = new LinkedHashSet<>();
        while (true) {
            StandardJavaFileManager standard =
                    compiler.getStandardFileManager(this::report, Locale.ROOT, StandardCharsets.UTF_8);
            List<JavaFileObject> given = new ArrayList<>();
            standard.getJavaFileObjectsFromPaths(files.values()).forEach(given::add);
            given.addAll(namedInText);
            BasicJavacTask task = (BasicJavacTask) compiler.getTask(
                    null,
                    new SourcePathFiles(standard, sourcePath),
                    this::report,
                    javacOptions(files.keySet()),
                    null,
                    given);
            Program program = analyze(task, library);
            if (problems.hasErrors() || !namedInText.addAll(sourcesNamedIn(program))) return program;
        }
    }

    private Program analyze(BasicJavacTask task, Library library) throws IOException {
        List<JCCompilationUnit> units = new ArrayList<>();
        task.addTaskListener(new TaskListener() {
            @Override
            public void finished(TaskEvent event) {
                if (event.getKind() == TaskEvent.Kind.PARSE) units.add((JCCompilationUnit) event.getCompilationUnit());
            }
        });
        List<JCCompilationUnit> given = new ArrayList<>();
        task.parse().forEach(unit -> given.add((JCCompilationUnit) unit));
        Context context = task.getContext();
        task.analyze();
        // The order in which javac reaches files differs between its versions, and names must not.
        List<JCCompilationUnit> reached = units.stream()
                .filter(unit -> !given.contains(unit))
                .sorted(Comparator.comparing(unit -> unit.getSourceFile().getName()))
                .toList();
        List<JCCompilationUnit> ordered =
                Stream.concat(given.stream(), reached.stream()).toList();
        Program program = new Program(options, library, problems, context, ordered);
        program.roots.addAll(given);
        return program;
    }

    private List<String> javacOptions(Set<String> files) {
        List<String> all = new ArrayList<>(List.of("-proc:none", "-nowarn", "-Xprefer:source"));
        String classPath = options.classPath();
        if (hasPackageOfJdk(files)) {
            all.addAll(List.of("--limit-modules", "java.base"));
            classPath += File.pathSeparator + options.declarations();
        } else {
            all.addAll(List.of("--patch-module", "java.sql=" + options.declarations()));
        }
        all.addAll(List.of("-cp", classPath));
        return all;
    }

    /** Sources can have a package such as org.w3c.dom only while the JDK's module for it is out of sight. */
    private static boolean hasPackageOfJdk(Set<String> files) {
        Set<String> packages = files.stream()
                .map(name -> name.replaceFirst("/?[^/]*$", "").replace('/', '.'))
                .collect(Collectors.toSet());
        return ModuleFinder.ofSystem().findAll().stream()
                .flatMap(module -> module.descriptor().exports().stream())
                .anyMatch(exported -> !exported.isQualified() && packages.contains(exported.source()));
    }

    /** javac does not reach a class that only a text names, for {@code Class.forName} to load. */
    private Set<JavaFileObject> sourcesNamedIn(Program program) throws IOException {
        if (options.sourcePath().isEmpty()) return Set.of();
        Set<String> texts = new TreeSet<>();
        boolean[] loadsByName = {false};
        for (JCCompilationUnit unit : program.units) {
            Trees.forEach(unit, tree -> {
                if (tree instanceof JCExpression
                        && tree.type != null
                        && tree.type.constValue() instanceof String text) {
                    texts.add(text);
                }
                loadsByName[0] |= tree instanceof JCFieldAccess member
                        && member.sym instanceof MethodSymbol
                        && (member.sym.owner + "." + member.name)
                                .matches("java.lang.(Class.forName|ClassLoader.loadClass)|.*ResourceBundle.getBundle");
            });
        }
        if (!loadsByName[0]) return Set.of();
        for (var resource :
                sourcePath.resourcesWith(options.sources(), options.output()).entrySet()) {
            if (!resource.getKey().matches("META-INF/services/.*|.*\\.properties")) continue;
            for (Path file : resource.getValue()) {
                texts.addAll(List.of(
                        Files.readString(file, StandardCharsets.ISO_8859_1).split("[^\\w.$]+")));
            }
        }
        Set<String> present = program.units.stream()
                .flatMap(unit -> unit.defs.stream())
                .map(each ->
                        each instanceof JCClassDecl type ? type.sym.flatName().toString() : "")
                .collect(Collectors.toSet());
        return texts.stream()
                .flatMap(sourcePath::sourcesNamedBy)
                .filter(source -> !present.contains(source.className))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void report(Diagnostic<? extends JavaFileObject> diagnostic) {
        if (diagnostic.getKind() != Diagnostic.Kind.ERROR) return;
        JavaFileObject source = diagnostic.getSource();
        String place = source == null ? null : source.getName() + ":" + diagnostic.getLineNumber();
        problems.error(place, diagnostic.getMessage(Locale.ROOT));
    }
}
