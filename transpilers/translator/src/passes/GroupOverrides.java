package javalib.translator.passes;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javalib.translator.model.MethodGroup;
import javalib.translator.model.Program;

/** Sorts the methods that each class declares or inherits into groups that are one method there. */
final class GroupOverrides extends Pass {
    private final Map<ClassSymbol, List<MethodSymbol>> declared = new HashMap<>();

    GroupOverrides(Program program) {
        super(program);
    }

    @Override
    void run() {
        forEachClass(type -> {
            Map<String, List<MethodSymbol>> byName = new LinkedHashMap<>();
            for (ClassSymbol ancestor : program.ancestorsOf(type)) {
                for (MethodSymbol method : declared.computeIfAbsent(ancestor, this::methodsOf)) {
                    byName.computeIfAbsent(method.name.toString(), key -> new ArrayList<>())
                            .add(method);
                }
            }
            List<MethodGroup> groups = new ArrayList<>();
            byName.values().forEach(namesakes -> groups.addAll(groupsOf(namesakes, type)));
            facts.methodGroups.put(type, groups);
        });
    }

    private List<MethodSymbol> methodsOf(ClassSymbol type) {
        return Program.membersOf(type, MethodSymbol.class).stream()
                .filter(method -> !method.isConstructor() && !method.name.contentEquals("<clinit>"))
                .filter(method -> program.isOwn(type) || (method.flags() & (Flags.PUBLIC | Flags.PROTECTED)) != 0)
                .toList();
    }

    private List<MethodGroup> groupsOf(List<MethodSymbol> namesakes, ClassSymbol type) {
        List<List<MethodSymbol>> groups = new ArrayList<>();
        for (MethodSymbol method : namesakes) {
            List<MethodSymbol> merged = new ArrayList<>();
            groups.removeIf(
                    group -> group.stream().anyMatch(other -> areOne(method, other, type)) && merged.addAll(group));
            merged.add(method);
            groups.add(merged);
        }
        return groups.stream()
                .map(group -> new MethodGroup(group, chosenOf(group)))
                .toList();
    }

    private boolean areOne(MethodSymbol one, MethodSymbol other, ClassSymbol type) {
        if (one.owner == other.owner && (one.flags() & other.flags() & Flags.ABSTRACT) == 0) return false;
        if (((one.flags() | other.flags()) & (Flags.STATIC | Flags.PRIVATE)) != 0) return false;
        if (one.type.getParameterTypes().size()
                != other.type.getParameterTypes().size()) return false;
        if (!one.owner.isInterface() && !other.owner.isInterface()) {
            return one.overrides(other, one.enclClass(), types, false)
                    || other.overrides(one, other.enclClass(), types, false);
        }
        // An interface's method is public, so a class's that is not, such as Object's clone, has nothing to do with it.
        if ((one.flags() & other.flags() & Flags.PUBLIC) == 0) return false;
        return one.overrides(other, type, types, false)
                || other.overrides(one, type, types, false)
                || types.overrideEquivalent(types.memberType(type.type, one), types.memberType(type.type, other));
    }

    /** The lowest class's method wins. Among interfaces, one that no other is below does, and a default first. */
    private MethodSymbol chosenOf(List<MethodSymbol> group) {
        List<MethodSymbol> inClasses =
                group.stream().filter(method -> !method.owner.isInterface()).toList();
        List<MethodSymbol> rivals = inClasses.isEmpty() ? group : inClasses;
        return rivals.stream()
                .filter(method -> rivals.stream()
                        .noneMatch(other -> other.owner != method.owner && other.owner.isSubClass(method.owner, types)))
                .min(Comparator.comparing(method -> !method.isDefault()))
                .orElseThrow();
    }
}
