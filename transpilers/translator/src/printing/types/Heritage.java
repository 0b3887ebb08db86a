package javalib.translator.printing.types;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javalib.translator.model.MethodGroup;
import javalib.translator.model.Program;

/** What tsc sees a class inherit, and where that differs from what Java sees. */
public final class Heritage {
    private final Program program;
    private final Map<ClassSymbol, Set<String>> looseNames = new HashMap<>();
    private final Map<MethodSymbol, Set<MethodSymbol>> served = new HashMap<>();
    private final Set<MethodSymbol> narrowedResults = new HashSet<>();

    public Heritage(Program program) {
        this.program = program;
        for (ClassSymbol type : program.classes.keySet()) {
            for (MethodGroup group : program.facts.methodGroups.get(type)) {
                served.computeIfAbsent(group.chosen(), key -> new LinkedHashSet<>())
                        .addAll(group.members());
                Type result = group.chosen().erasure(program.types).getReturnType();
                group.members().stream()
                        .filter(each -> !program.types.isSubtype(
                                result, each.erasure(program.types).getReturnType()))
                        .forEach(narrowedResults::add);
            }
        }
    }

    /** The interfaces that tsc knows of, and that no other supertype of the class already brings. */
    public List<Type> interfacesOf(ClassSymbol type) {
        List<Type> reached = new ArrayList<>();
        addTyped(type.type, reached);
        return reached.stream()
                .filter(each -> each.isInterface()
                        && reached.stream()
                                .noneMatch(other ->
                                        other.tsym != each.tsym && other.tsym.isSubClass(each.tsym, program.types)))
                .toList();
    }

    private void addTyped(Type type, List<Type> reached) {
        for (Type parent : program.types.directSupertypes(type)) {
            if (!program.isTyped(parent.tsym)) addTyped(parent, reached);
            else if (reached.stream().noneMatch(each -> each.tsym == parent.tsym)) reached.add(parent);
        }
    }

    /** The names of the instance methods that a class itself has. */
    public Set<String> declaredNames(ClassSymbol type) {
        Set<String> names = new HashSet<>();
        for (MethodSymbol method : Program.membersOf(type, MethodSymbol.class)) {
            if (!method.isStatic() && !method.isConstructor() && !isRedeclaredFromObject(method))
                names.add(program.nameOf(method));
        }
        program.facts.bridges.get(type).forEach(bridge -> names.add(bridge.name()));
        return names;
    }

    /** Every object has these, and an object literal should not need them to pass for an interface. */
    public boolean isRedeclaredFromObject(MethodSymbol method) {
        return (method.flags() & Flags.ABSTRACT) != 0 && isOfEveryObject(method);
    }

    public boolean isOfEveryObject(MethodSymbol method) {
        List<Type> parameters = method.type.getParameterTypes();
        if (method.isStatic()) return false;
        if (method.name.contentEquals("equals")) return parameters.size() == 1 && program.isObject(parameters.get(0));
        return parameters.isEmpty() && method.name.toString().matches("hashCode|toString");
    }

    /** Each instance method's name that a type has, with the nearest type that declares it. */
    public Map<String, ClassSymbol> membersOf(ClassSymbol type) {
        Map<String, ClassSymbol> members = new TreeMap<>();
        for (ClassSymbol each : program.ancestorsOf(type)) {
            if (program.isOwn(each)) {
                declaredNames(each).forEach(name -> members.putIfAbsent(name, each));
                looseNamesOf(each).forEach(name -> members.putIfAbsent(name, each));
            } else if (program.isTyped(each) && !program.isObject(each.type)) {
                program.library.entry(each).instanceNames().forEach(name -> members.putIfAbsent(name, each));
            }
        }
        return members;
    }

    /** tsc rejects a type that inherits two declarations of a name, unless it declares the name again. */
    public Set<String> looseNamesOf(ClassSymbol type) {
        if (!program.isOwn(type)) return Set.of();
        if (looseNames.containsKey(type)) return looseNames.get(type);
        List<ClassSymbol> parents = new ArrayList<>();
        interfacesOf(type).forEach(each -> parents.add((ClassSymbol) each.tsym));
        if (!type.isInterface()) parents.add(program.superclassOf(type));
        Set<String> names = new TreeSet<>();
        Map<String, ClassSymbol> seen = new HashMap<>();
        for (ClassSymbol parent : parents.size() > 1 ? parents : List.<ClassSymbol>of()) {
            membersOf(parent).forEach((name, owner) -> {
                ClassSymbol earlier = seen.putIfAbsent(name, owner);
                if (earlier != null && (earlier != owner || owner.type.isParameterized())) names.add(name);
            });
        }
        for (MethodGroup group : program.facts.methodGroups.get(type)) {
            // tsc cannot see that a class which javalib lacks implements it.
            if (program.isTyped(group.chosen())) continue;
            group.members().stream()
                    .filter(program::isTyped)
                    .filter(each -> !isOfEveryObject(each))
                    .forEach(each -> names.add(program.nameOf(each)));
        }
        names.removeAll(declaredNames(type));
        looseNames.put(type, names);
        return names;
    }

    /** Whether a method may have been declared again without its types. */
    public boolean isLoose(Type site, String name) {
        return program.ancestorsOf(site).stream()
                .filter(program::isOwn)
                .anyMatch(type -> looseNamesOf(type).contains(name)
                        || program.facts.bridges.get(type).stream()
                                .anyMatch(bridge -> bridge.name().equals(name)));
    }

    /** The methods that one of the program's overrides. */
    public List<MethodSymbol> overriddenBy(MethodSymbol method) {
        return program.facts.methodGroups.get(method.enclClass()).stream()
                .filter(group -> group.chosen() == method)
                .flatMap(group -> group.members().stream())
                .filter(other -> other != method)
                .toList();
    }

    /** The methods whose calls can reach one, also in a subclass that inherits it to implement an interface. */
    public Set<MethodSymbol> servedBy(MethodSymbol method) {
        return served.getOrDefault(method, Set.of());
    }

    /** Whether some class implements a method with an inherited generic one, whose result the JVM's bridge casts. */
    public boolean narrowsResult(MethodSymbol method) {
        return narrowedResults.contains(method);
    }
}
