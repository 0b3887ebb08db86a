package javalib.translator.model;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/** Prints each error and warning once, as {@code file:line: kind: message}. */
public final class Problems {
    private final String command;
    private final Set<String> printed = new HashSet<>();
    private boolean failed;

    public Problems(String command) {
        this.command = command;
    }

    public static String placeOf(JCCompilationUnit unit, JCTree tree) {
        return unit.getSourceFile().getName() + ":" + unit.getLineMap().getLineNumber(Math.max(tree.pos, 0));
    }

    public boolean hasErrors() {
        return failed;
    }

    /** {@code place} is null for a problem of no particular file. */
    public void error(String place, String message) {
        failed = true;
        print(place, "error", message);
    }

    public void warn(String place, String message) {
        print(place, "warning", message);
    }

    /** A fault of the translator's own still gets a place in the user's code. */
    public void internalError(String place, Throwable fault) {
        StackTraceElement[] frames = fault.getStackTrace();
        error(place, "this could not be translated: " + fault + (frames.length == 0 ? "" : " in " + frames[0]));
    }

    public void conclude(String reason) {
        System.err.println(command + ": " + reason + ".");
    }

    private void print(String place, String kind, String message) {
        String line = Objects.requireNonNullElse(place, command) + ": " + kind + ": " + message;
        if (printed.add(line)) System.err.println(line);
    }
}
