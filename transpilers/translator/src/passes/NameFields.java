package javalib.translator.passes;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javalib.translator.model.JSweet;
import javalib.translator.model.Program;
import javalib.translator.model.Words;

/** An object has one property for each name, whichever class declares it and whether it is a field or a method. */
final class NameFields extends Pass {
    private final Map<ClassSymbol, Set<String>> methodNames = new HashMap<>();

    NameFields(Program program) {
        super(program);
    }

    @Override
    void run() {
        Map<ClassSymbol, Set<ClassSymbol>> relatives = new HashMap<>();
        forEachClass(type -> program.ancestorsOf(type).forEach(ancestor -> relatives
                .computeIfAbsent(ancestor, key -> new HashSet<>())
                .addAll(program.ancestorsOf(type))));
        forEachClass(type -> {
            for (VarSymbol field : Program.membersOf(type, VarSymbol.class)) {
                String name = JSweet.nameOf(field);
                if (clashes(field, name, relatives.get(type)))
                    name += "$" + (type.isAnonymous() ? program.nameOf(type) : type.name);
                // Two classes of one simple name can be each other's subclass and superclass.
                while (isFieldAbove(type, name)) name += "$";
                facts.names.put(field, name);
            }
        });
    }

    private boolean clashes(VarSymbol field, String name, Set<ClassSymbol> relatives) {
        ClassSymbol owner = field.enclClass();
        boolean isThrowable = program.isThrowable(owner.type);
        if (Words.isTakenAsMember(name, field.isStatic(), isThrowable)) return true;
        if (program.options.usesShapes() && !field.isStatic() && !isThrowable && extendsLibraryClass(owner))
            return true;
        if (owner.isInterface()) return methodNamesOf(owner).contains(name);
        return relatives.stream()
                .anyMatch(type -> methodNamesOf(type).contains(name)
                        || !program.isOwn(type)
                                && program.library.entry(type) != null
                                && program.library.entry(type).occupies(name)
                        || type != owner && owner.isSubClass(type, types) && declaresField(type, field));
    }

    private boolean extendsLibraryClass(ClassSymbol type) {
        return program.ancestorsOf(type).stream()
                .anyMatch(each -> !each.isInterface()
                        && !program.isObject(each.type)
                        && program.originOf(each) == Program.Origin.LIBRARY
                        && !each.flatName().contentEquals("java.lang.Record"));
    }

    /** The JDK's private fields are left out, since they change from one release to the next. */
    private boolean declaresField(ClassSymbol type, VarSymbol namesake) {
        Symbol found = type.members().findFirst(namesake.name, VarSymbol.class::isInstance);
        return found != null && (program.isOwn(type) || (found.flags() & (Flags.PUBLIC | Flags.PROTECTED)) != 0);
    }

    private boolean isFieldAbove(ClassSymbol type, String name) {
        return name.contains("$")
                && program.ancestorsOf(type).stream()
                        .filter(each -> each != type && program.isOwn(each))
                        .flatMap(each -> Program.membersOf(each, VarSymbol.class).stream())
                        .anyMatch(field -> name.equals(field.name + "$" + field.owner.name)
                                || name.equals(facts.names.get(field)));
    }

    private Set<String> methodNamesOf(ClassSymbol type) {
        return methodNames.computeIfAbsent(type, key -> Program.membersOf(type, MethodSymbol.class).stream()
                .filter(method -> program.isOwn(type) || (method.flags() & (Flags.PUBLIC | Flags.PROTECTED)) != 0)
                .map(program::nameOf)
                .collect(Collectors.toSet()));
    }
}
