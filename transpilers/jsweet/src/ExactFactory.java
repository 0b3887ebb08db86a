package javalib.jsweet;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import java.lang.reflect.Field;
import org.jsweet.transpiler.JSweetContext;
import org.jsweet.transpiler.JSweetFactory;
import org.jsweet.transpiler.JSweetOptions;
import org.jsweet.transpiler.Java2TypeScriptTranslator;
import org.jsweet.transpiler.JavaCompilationComponents.JavaCompilerOptions;
import org.jsweet.transpiler.TranspilationHandler;
import org.jsweet.transpiler.extension.PrinterAdapter;

/** Hands JSweet the parts of the exact mode, and runs the passes that come between javac and JSweet. */
final class ExactFactory extends JSweetFactory {
    /** JSweet would go on to print trees that javac could not type. */
    static final class DoesNotCompile extends RuntimeException {}

    private final Library library;
    private final Problems problems;
    private final Linker linker;
    private final String classPath;
    private Program program;

    ExactFactory(Library library, Problems problems, Linker linker, String classPath) {
        this.library = library;
        this.problems = problems;
        this.linker = linker;
        this.classPath = classPath;
    }

    @Override
    public JavaCompilerOptions finalizeJavaCompilerOptions(JavaCompilerOptions ignored) {
        JavaCompilerOptions options = new JavaCompilerOptions();
        options.put("-cp", classPath);
        options.put("-proc:none");
        // JSweet knows the syntax of Java 11, and prints nonsense for what came later.
        options.put("-source", "11");
        // With the JDK's java.sql module in sight, no other class can be in that package, and Numeric is.
        options.put("--limit-modules", "java.base");
        return options;
    }

    @Override
    public JSweetContext createContext(JSweetOptions options) {
        return new ExactContext(options);
    }

    @Override
    public PrinterAdapter createAdapter(JSweetContext context) {
        if (problems.hasErrors()) throw new DoesNotCompile();
        program = new Program(context, javacBehind(context), library, problems);
        MethodNames.assign(program);
        program.units.forEach(new Renamer(program)::scan);
        program.units.forEach(new ExplicitConversions(program)::scan);
        program.units.forEach(new Simplifier(program)::translate);
        context.util = new ClassOrder(program);
        return new ExactAdapter(context, program);
    }

    /** JSweet keeps its compiler task to itself, but the task's Trees leads back to it. */
    private static Context javacBehind(JSweetContext context) {
        try {
            Field task = JavacTrees.class.getDeclaredField("javacTaskImpl");
            task.setAccessible(true);
            return ((BasicJavacTask) task.get(context.trees)).getContext();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("this JDK's compiler is not supported", failure);
        }
    }

    @Override
    public Java2TypeScriptTranslator createTranslator(
        PrinterAdapter adapter, TranspilationHandler handler, JSweetContext context, CompilationUnitTree unit,
        boolean fillSourceMap
    ) {
        // A `def` package declares JavaScript that exists already.
        if (Program.isDefinitions((JCCompilationUnit) unit)) {
            return super.createTranslator(super.createAdapter(context), handler, context, unit, fillSourceMap);
        }
        return new ExactTranslator(adapter, handler, program, linker.moduleFor((JCCompilationUnit) unit));
    }
}
