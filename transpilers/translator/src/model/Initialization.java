package javalib.translator.model;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Java's rules for which classes are initialized along with another. */
public final class Initialization {
    private Initialization() {}

    /** A superclass is, and so is an interface that has code for its instances. */
    public static boolean comesWithSubclasses(ClassSymbol type) {
        return !type.isInterface()
                || Program.membersOf(type, MethodSymbol.class).stream()
                        .anyMatch(method -> !method.isStatic() && (method.isDefault() || method.isPrivate()));
    }

    /** What must be initialized before a class's own initializers run, in order. */
    public static List<ClassSymbol> before(Program program, ClassSymbol type) {
        Set<ClassSymbol> all = new LinkedHashSet<>();
        if (!type.isInterface()) {
            all.add(program.superclassOf(type));
            addInterfaces(type, all);
        }
        return all.stream()
                .filter(program.facts.lazilyInitialized::contains)
                .filter(Initialization::comesWithSubclasses)
                .toList();
    }

    private static void addInterfaces(ClassSymbol type, Set<ClassSymbol> all) {
        for (Type each : type.getInterfaces()) {
            addInterfaces((ClassSymbol) each.tsym, all);
            all.add((ClassSymbol) each.tsym);
        }
    }
}
