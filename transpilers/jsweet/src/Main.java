package javalib.jsweet;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.jsweet.transpiler.EcmaScriptComplianceLevel;
import org.jsweet.transpiler.JSweetTranspiler;
import org.jsweet.transpiler.ModuleKind;
import org.jsweet.transpiler.SourceFile;
import org.jsweet.transpiler.TranspilationHandler;

/** Runs JSweet in the exact mode. cli.js starts it, having checked the arguments. */
public final class Main {
    private Main() {}

    /** Takes the sources' folder, the output folder, a scratch folder, the member list and javac's class path. */
    public static void main(String[] args) throws Exception {
        Path output = Path.of(args[1]);
        File scratch = new File(args[2]);
        Problems problems = new Problems();
        Linker linker = new Linker();
        ExactFactory factory = new ExactFactory(new Library(Path.of(args[3])), problems, linker, args[4]);

        // Problems has everything that JSweet would log, with its file and line.
        Logger.getLogger("org.jsweet").setLevel(Level.OFF);
        JSweetTranspiler transpiler =
            new JSweetTranspiler(scratch, null, factory, scratch, output.toFile(), scratch, scratch, args[4]) {
                /** JSweet would install its own TypeScript into the home folder. */
                @Override
                protected void initNode(TranspilationHandler handler) {}
            };
        transpiler.setGenerateJsFiles(false);
        transpiler.setModuleKind(ModuleKind.es2015);
        transpiler.setEcmaTargetVersion(EcmaScriptComplianceLevel.ES6);
        transpiler.setLazyInitializedStatics(false);
        transpiler.setEncoding("UTF-8");

        try {
            transpiler.transpile(problems, sourcesIn(Path.of(args[0])));
        } catch (ExactFactory.DoesNotCompile stopped) {
            fail("the Java does not compile");
        }
        if (problems.hasErrors()) fail("the Java could not be transpiled");
        linker.write(output);
    }

    private static SourceFile[] sourcesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files
                .filter(file -> file.toString().endsWith(".java") && !file.endsWith("module-info.java"))
                .sorted()
                .map(file -> new SourceFile(file.toFile()))
                .toArray(SourceFile[]::new);
        }
    }

    private static void fail(String reason) {
        System.err.println("javalib-jsweet: " + reason + ".");
        System.exit(1);
    }
}
