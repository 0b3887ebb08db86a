package javalib.jsweet;

import java.util.HashSet;
import java.util.Set;
import org.jsweet.transpiler.JSweetProblem;
import org.jsweet.transpiler.JSweetTranspiler;
import org.jsweet.transpiler.Severity;
import org.jsweet.transpiler.SourceFile;
import org.jsweet.transpiler.SourcePosition;
import org.jsweet.transpiler.TranspilationHandler;

/** Prints each error and warning once, as {@code file:line: kind: message}. */
final class Problems implements TranspilationHandler {
    private final Set<String> printed = new HashSet<>();
    private boolean failed;

    boolean hasErrors() {
        return failed;
    }

    void add(Severity severity, String place, String message) {
        failed |= severity == Severity.ERROR;
        String line = place + (severity == Severity.ERROR ? ": error: " : ": warning: ") + message;
        if (printed.add(line)) System.err.println(line);
    }

    @Override
    public void report(JSweetProblem problem, SourcePosition position, String message) {
        if (problem.getSeverity() == Severity.MESSAGE) return;
        String place = position == null ? "javalib-jsweet" : position.getFile() + ":" + position.getStartLine();
        add(problem.getSeverity(), place, message);
    }

    @Override
    public void onCompleted(JSweetTranspiler transpiler, boolean fullPass, SourceFile[] files) {}
}
