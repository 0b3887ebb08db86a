package javalib.translator.printing.calls;

import com.sun.tools.javac.tree.JCTree.JCExpression;
import javalib.translator.model.Program;
import javalib.translator.printing.context.OutputModule;

/** Warns where javalib-jsweet's collections may not do what Java's do. */
public final class ShapeWarnings {
    private ShapeWarnings() {}

    /** For an expression that is iterated or printed. A map's String keys have the order of an object's properties. */
    public static void checkOrder(OutputModule module, JCExpression tree) {
        Program program = module.program;
        if (tree == null || tree.type.isPrimitive() || !program.isShape(tree.type)) return;
        boolean isSorted = program.is(tree.type, "java.util.SortedMap") || program.is(tree.type, "java.util.EnumMap");
        if (isSorted || !program.is(tree.type, "java.util.Map")) return;
        module.position = tree;
        module.warn("the order of a " + program.types.erasure(tree.type).tsym.name + " can differ from the JVM's");
    }
}
