package javalib.jsweet;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * Gives each overload a name of its own, {@code kind$int} and {@code kind$long}, so that a call goes where javac sent
 * it. Methods that override one another form a family and share a name.
 */
final class MethodNames {
    private final Program program;
    private final Map<MethodSymbol, MethodSymbol> joinedTo = new HashMap<>();

    private MethodNames(Program program) {
        this.program = program;
    }

    static void assign(Program program) {
        new MethodNames(program).assign();
    }

    private void assign() {
        program.classes.keySet().forEach(type -> forEachNamesake(type, (one, other) -> {
            if (one.overrides(other, type, program.types, false) || implementsInherited(one, other, type)) join(one, other);
        }));
        Map<MethodSymbol, String> suffixes = new HashMap<>();
        program.classes.keySet().forEach(type -> forEachNamesake(type, (one, other) -> {
            MethodSymbol head = headOf(one);
            if (head == headOf(other) || keepsItsName(head)) return;
            String signature = program.signatureOf(head);
            // Private and static methods can repeat a superclass's signature without overriding it.
            if (signature.equals(program.signatureOf(headOf(other)))) {
                suffixes.put(head, signature + "$" + head.owner.flatName().toString().replace('.', '_'));
            } else {
                suffixes.putIfAbsent(head, signature);
            }
        }));
        for (ClassSymbol type : program.classes.keySet()) {
            for (MethodSymbol method : program.membersOf(type, MethodSymbol.class)) {
                method.name = program.names.fromString(method.name + suffixes.getOrDefault(headOf(method), ""));
            }
        }
    }

    /** Two interfaces can declare the same method, with neither overriding the other. */
    private boolean implementsInherited(MethodSymbol one, MethodSymbol other, ClassSymbol type) {
        Types types = program.types;
        return one.owner.isInterface() && other.owner.isInterface() && !one.isStatic() && !other.isStatic()
            && types.overrideEquivalent(types.memberType(type.type, one), types.memberType(type.type, other));
    }

    /** Visits each ordered pair of methods with one name that a class declares or inherits. */
    private void forEachNamesake(ClassSymbol type, BiConsumer<MethodSymbol, MethodSymbol> action) {
        Map<String, List<MethodSymbol>> byName = program.types.closure(type.type).stream()
            .flatMap(each -> program.membersOf(each.tsym, MethodSymbol.class).stream())
            .filter(method -> !method.isConstructor() && (program.isOwn(method) || !method.isPrivate()))
            .collect(Collectors.groupingBy(method -> method.name.toString()));
        for (List<MethodSymbol> methods : byName.values()) {
            for (MethodSymbol one : methods) {
                for (MethodSymbol other : methods) if (one != other) action.accept(one, other);
            }
        }
    }

    /** Code outside the program calls these by name. */
    private boolean keepsItsName(MethodSymbol method) {
        return !program.isOwn(method) || Linker.isMain(method)
            || method.owner.isEnum() && !program.isDeclared(method);
    }

    private void join(MethodSymbol one, MethodSymbol other) {
        MethodSymbol head = headOf(other);
        MethodSymbol follower = headOf(one);
        if (head == follower) return;
        if (keepsItsName(follower)) joinedTo.put(head, follower);
        else joinedTo.put(follower, head);
    }

    private MethodSymbol headOf(MethodSymbol method) {
        return joinedTo.containsKey(method) ? headOf(joinedTo.get(method)) : method;
    }
}
