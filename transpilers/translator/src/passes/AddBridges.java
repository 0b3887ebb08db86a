package javalib.translator.passes;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.TypeTag;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import javalib.translator.model.Facts;
import javalib.translator.model.LibraryMember;
import javalib.translator.model.MethodGroup;
import javalib.translator.model.Program;

/**
 * Where methods that are one in a class have different names, each other name gets a method that calls the chosen one.
 * The library has one name for several overloads, so a bridge of that name chooses by its arguments.
 */
final class AddBridges extends Pass {
    AddBridges(Program program) {
        super(program);
    }

    @Override
    void run() {
        forEachClass(type -> {
            ClassSymbol parent = program.superclassOf(type);
            Map<String, Facts.Bridge> inherited =
                    parent != null && program.isOwn(parent) ? bridgesOf(parent) : Map.of();
            facts.bridges.put(
                    type,
                    bridgesOf(type).values().stream()
                            .filter(bridge -> !routesOf(bridge).equals(routesOf(inherited.get(bridge.name()))))
                            .toList());
        });
    }

    private Map<MethodSymbol, String> routesOf(Facts.Bridge bridge) {
        Map<MethodSymbol, String> routes = new HashMap<>();
        if (bridge != null) bridge.targets().forEach((from, to) -> routes.put(from, nameOf(to, to.enclClass())));
        return routes;
    }

    private Map<String, Facts.Bridge> bridgesOf(ClassSymbol type) {
        Map<String, Facts.Bridge> bridges = new TreeMap<>();
        for (MethodGroup group : facts.methodGroups.get(type)) {
            MethodSymbol chosen = group.chosen();
            for (MethodSymbol method : group.members()) {
                if (!program.isOwn(method) && !program.isOwn(chosen)) continue;
                String name = nameOf(method, type);
                boolean isShared =
                        facts.sharedNames.contains(method) && !method.name.contentEquals(nameOf(chosen, type));
                if (isShared && !hasFloatingTwin(method, name))
                    add(bridges, method.name.toString(), true, method, chosen);
                if (!name.equals(nameOf(chosen, type)) && !(isShared && method.name.contentEquals(name))) {
                    add(bridges, name, false, method, chosen);
                }
            }
        }
        bridges.values().stream().filter(Facts.Bridge::choosesAtRunTime).forEach(bridge -> addDefaults(bridge, type));
        return bridges;
    }

    /** A dispatcher hides the default methods that its class would get from the library's interfaces. */
    private void addDefaults(Facts.Bridge bridge, ClassSymbol type) {
        ClassSymbol parent = program.superclassOf(type);
        for (MethodGroup group : facts.methodGroups.get(type)) {
            MethodSymbol chosen = group.chosen();
            boolean isNewDefault = chosen.isDefault()
                    && program.originOf(chosen) == Program.Origin.LIBRARY
                    && (parent == null || !parent.isSubClass(chosen.owner, types));
            if (isNewDefault && chosen.name.contentEquals(bridge.name()))
                bridge.targets().put(chosen, chosen);
        }
    }

    /** A whole number could be for the overload with an int, so only the twin's name selects this one. */
    private static boolean hasFloatingTwin(MethodSymbol method, String name) {
        return !method.name.contentEquals(name)
                && method.type.getParameterTypes().stream()
                        .anyMatch(type -> type.hasTag(TypeTag.FLOAT) || type.hasTag(TypeTag.DOUBLE));
    }

    private static void add(
            Map<String, Facts.Bridge> bridges,
            String name,
            boolean choosesAtRunTime,
            MethodSymbol from,
            MethodSymbol to) {
        Facts.Bridge bridge =
                bridges.computeIfAbsent(name, key -> new Facts.Bridge(name, new LinkedHashMap<>(), choosesAtRunTime));
        if (!bridge.targets().containsValue(to)) bridge.targets().put(from, to);
    }

    private String nameOf(MethodSymbol method, ClassSymbol site) {
        LibraryMember member = program.isOwn(method) ? null : LibraryMember.find(program, site.type, method);
        return member == null ? program.nameOf(method) : member.name();
    }
}
