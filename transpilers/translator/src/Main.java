package javalib.translator;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javalib.translator.frontend.FrontEnd;
import javalib.translator.frontend.SourcePath;
import javalib.translator.linking.Linker;
import javalib.translator.model.Library;
import javalib.translator.model.Options;
import javalib.translator.model.Problems;
import javalib.translator.model.Program;
import javalib.translator.passes.Passes;

/** Translates a folder of Java to TypeScript. The command starts it, having checked the arguments. */
public final class Main {
    private Main() {}

    /** Each argument is {@code name=value}: see {@link Options}. */
    public static void main(String[] args) throws IOException {
        Options options = Options.parse(args);
        Problems problems = new Problems(options.command());
        SourcePath sourcePath = new SourcePath(options.sourcePath(), problems);
        Program program = new FrontEnd(options, sourcePath, problems).compile(new Library(options.members()));
        stopOnErrors(problems, "the Java does not compile");

        Passes.run(program);
        stopOnErrors(problems, "the Java could not be transpiled");
        Linker linker = new Linker(program, sourcePath);
        Map<String, String> files = linker.link();
        stopOnErrors(problems, "the Java could not be transpiled");

        for (Map.Entry<String, String> each : files.entrySet()) {
            Path file = options.output().resolve(each.getKey());
            Files.createDirectories(file.getParent());
            // Unlike writeString, this accepts half of a surrogate pair in a comment.
            Files.write(file, each.getValue().getBytes(StandardCharsets.UTF_8));
        }
    }

    private static void stopOnErrors(Problems problems, String reason) {
        if (!problems.hasErrors()) return;
        problems.conclude(reason);
        System.exit(1);
    }
}
