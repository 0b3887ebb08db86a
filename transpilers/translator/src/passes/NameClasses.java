package javalib.translator.passes;

import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import java.util.HashSet;
import java.util.Set;
import javalib.translator.model.JSweet;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;
import javalib.translator.model.Words;

/**
 * A member class keeps its name, in its outer class's namespace. A local or anonymous one moves to the top of its
 * module, under the name that the JVM gives it.
 */
final class NameClasses extends Pass {
    private final Set<String> topLevelNames = new HashSet<>();

    NameClasses(Program program) {
        super(program);
    }

    @Override
    void run() {
        forEachClass(type -> facts.names.put(type, nameOf(type)));
    }

    private String nameOf(ClassSymbol type) {
        String flatName = type.flatName().toString();
        if (type.isDirectlyOrIndirectlyLocal()) return flatName.substring(flatName.lastIndexOf('.') + 1);
        String name = JSweet.nameOf(type);
        if (program.options.usesShapes() && (clashesWithShapes(type, name) || Words.isTakenAsType(name))) {
            return flatName.replace('.', '_') + "$";
        }
        return Words.isTakenAsType(name) || type.owner.kind == Kinds.Kind.TYP && clashesAsMember(type, name)
                ? name + "$"
                : name;
    }

    /** In its namespace, a member class would hide a class at the top of the module. */
    private boolean clashesAsMember(ClassSymbol type, String name) {
        return Words.isTakenAsMember(name, true, false)
                || type.owner.getEnclosedElements().stream().anyMatch(other -> other != type && other.name == type.name)
                || Trees.declaresClass(program.unitOf.get(type), type.name);
    }

    private boolean clashesWithShapes(ClassSymbol type, String name) {
        if (type.owner.kind == Kinds.Kind.PCK) return !topLevelNames.add(name) || Words.isTakenWithShapes(name);
        return Words.isTakenWithShapes(name)
                || program.classes.keySet().stream()
                        .anyMatch(other -> other != type
                                && other.name == type.name
                                && (other.owner.kind == Kinds.Kind.PCK || type.owner.isSubClass(other.owner, types)));
    }
}
