package javalib.translator.passes;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javalib.translator.model.JSweet;
import javalib.translator.model.Library;
import javalib.translator.model.MethodGroup;
import javalib.translator.model.Program;
import javalib.translator.model.Signatures;
import javalib.translator.model.Words;

/**
 * Gives each overload a name of its own, {@code fee$int} and {@code fee$long}, so that a call goes where javac sent it.
 * Methods that override one another form a family and share a name, unless some class has to tell them apart. There
 * {@link AddBridges} connects them.
 */
final class NameMethods extends Pass {
    private final Map<MethodSymbol, MethodSymbol> joinedTo = new HashMap<>();
    /** For each family's head, the methods that are other methods in some class. */
    private final Map<MethodSymbol, Set<MethodSymbol>> rivals = new HashMap<>();

    NameMethods(Program program) {
        super(program);
    }

    @Override
    void run() {
        forEachClass(this::findRivals);
        forEachClass(type -> facts.methodGroups.get(type).forEach(group -> {
            for (MethodSymbol other : group.members()) join(group.chosen(), other);
        }));
        Set<MethodSymbol> occupied = new HashSet<>();
        forEachClass(type -> {
            for (MethodGroup group : facts.methodGroups.get(type)) {
                for (MethodSymbol method : group.members()) {
                    if (program.isOwn(method) && isOccupied(method, type)) occupied.add(headOf(method));
                }
            }
        });
        forEachClass(type -> {
            for (MethodSymbol method : Program.membersOf(type, MethodSymbol.class)) {
                if (!method.isConstructor()) facts.names.put(method, nameOf(headOf(method), occupied));
            }
        });
    }

    private void findRivals(ClassSymbol type) {
        Map<Object, List<MethodGroup>> byName =
                facts.methodGroups.get(type).stream().collect(Collectors.groupingBy(group -> group.chosen().name));
        for (List<MethodGroup> namesakes : byName.values()) {
            for (MethodGroup one : namesakes) {
                for (MethodGroup other : namesakes)
                    if (one != other && !areHiding(one.chosen(), other.chosen()))
                        addRivals(one.members(), other.members());
            }
        }
    }

    /** A call to a static method names its class, so one can share its name with another that it hides. */
    private boolean areHiding(MethodSymbol one, MethodSymbol other) {
        return one.isStatic()
                && other.isStatic()
                && program.isOwn(one)
                && program.isOwn(other)
                && signatureOf(one).equals(signatureOf(other));
    }

    private void addRivals(List<MethodSymbol> methods, List<MethodSymbol> others) {
        boolean hasOutsider = others.stream().anyMatch(other -> !program.isOwn(other) && !other.isStatic());
        for (MethodSymbol method : methods) {
            rivals.computeIfAbsent(method, key -> new HashSet<>()).addAll(others);
            if (hasOutsider && !program.isOwn(method)) facts.sharedNames.add(method);
        }
    }

    private void join(MethodSymbol one, MethodSymbol other) {
        MethodSymbol head = headOf(other);
        MethodSymbol follower = headOf(one);
        if (head == follower || facts.sharedNames.contains(head) || facts.sharedNames.contains(follower)) return;
        if (rivalsOf(head).stream().anyMatch(rival -> headOf(rival) == follower)) return;
        MethodSymbol kept = keepsItsName(follower) ? follower : head;
        MethodSymbol joined = kept == head ? follower : head;
        joinedTo.put(joined, kept);
        rivals.computeIfAbsent(kept, key -> new HashSet<>()).addAll(rivalsOf(joined));
    }

    private String nameOf(MethodSymbol head, Set<MethodSymbol> occupied) {
        String name = JSweet.nameOf(head);
        if (keepsItsName(head)) return name;
        List<MethodSymbol> others = rivalsOf(head).stream()
                .map(this::headOf)
                .filter(each -> each != head)
                .toList();
        if (others.isEmpty()) return occupied.contains(head) ? name + "$" : name;
        String signature = signatureOf(head);
        // A private, static or package-private method can repeat a signature without overriding it.
        boolean isRepeated =
                others.stream().anyMatch(other -> signatureOf(other).equals(signature));
        String full = name
                + signature
                + (isRepeated ? "$" + head.owner.flatName().toString().replace('.', '_') : "");
        // The library may have a twin of that very name, which calls this method or is called by it.
        return program.ancestorsOf(head.enclClass()).stream().anyMatch(each -> occupies(each, full))
                ? full + "$"
                : full;
    }

    private boolean isOccupied(MethodSymbol method, ClassSymbol type) {
        String name = method.name.toString();
        return Words.isTakenAsMember(name, method.isStatic(), !method.isStatic() && program.isThrowable(type.type))
                || !name.equals("toJSON") && program.ancestorsOf(type).stream().anyMatch(each -> occupies(each, name));
    }

    private boolean occupies(ClassSymbol type, String name) {
        Library.Entry entry = program.library.entry(type);
        return entry != null && !program.isOwn(type) && entry.occupies(name);
    }

    private String signatureOf(MethodSymbol method) {
        return Signatures.spell(program, method, false);
    }

    /** Code outside the program calls these by name. */
    private boolean keepsItsName(MethodSymbol method) {
        return !program.isOwn(method)
                || JSweet.has(method, "Name")
                || Signatures.isClassicMain(method)
                || method.owner.isEnum()
                        && method.isStatic()
                        && program.classes.get(method.enclClass()).defs.stream()
                                .noneMatch(each -> TreeInfo.symbolFor(each) == method);
    }

    private Set<MethodSymbol> rivalsOf(MethodSymbol head) {
        return rivals.getOrDefault(head, Set.of());
    }

    private MethodSymbol headOf(MethodSymbol method) {
        return joinedTo.containsKey(method) ? headOf(joinedTo.get(method)) : method;
    }
}
