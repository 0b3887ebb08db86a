package javalib.translator.printing.declarations;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javalib.translator.model.Facts;
import javalib.translator.model.LibraryMember;
import javalib.translator.printing.Part;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.syntax.Literals;
import javalib.translator.printing.types.TypeNames;
import javalib.translator.printing.values.Conversions;

/** The methods that pass a call on to one of another name. */
final class Bridges extends Part {
    private static final Code ARGUMENTS = Code.of("args");

    Bridges(Conversions conversions) {
        super(conversions);
    }

    String print(ClassSymbol type, Facts.Bridge bridge) {
        List<String> lines = new ArrayList<>();
        List<MethodSymbol> overloads = new ArrayList<>(bridge.targets().keySet());
        // The narrowest parameters are tried first.
        overloads.sort(Comparator.comparing(method -> -method.erasure(types).getParameterTypes().stream()
                .mapToInt(this::depthOf)
                .sum()));
        for (MethodSymbol overload : overloads) {
            String call =
                    "return " + callTo(type, bridge.targets().get(overload)).statement();
            lines.add(bridge.choosesAtRunTime() ? "if (" + testFor(overload).text() + ") " + call : call);
        }
        if (bridge.choosesAtRunTime()) lines.add(fallback(type, bridge.name()));
        return bridge.name() + "(...args: any[]): any " + Layout.block(Layout.lines(lines));
    }

    private int depthOf(Type type) {
        return type.hasTag(TypeTag.CLASS) ? program.ancestorsOf(type).size() : Short.MAX_VALUE;
    }

    private Code callTo(ClassSymbol type, MethodSymbol target) {
        LibraryMember member = program.isOwn(target) ? null : LibraryMember.find(program, type.type, target);
        String name = member == null ? program.nameOf(target) : member.name();
        if (member != null && target.isDefault()) return inherited(target.enclClass(), name);
        return Code.of("this").as(TypeNames.ANY).invoke(name, Code.of("...args"));
    }

    private Code inherited(ClassSymbol holder, String name) {
        return classes.value(holder)
                .member("prototype")
                .as(TypeNames.ANY)
                .member(name)
                .invoke("apply", Code.of("this"), ARGUMENTS);
    }

    private String fallback(ClassSymbol type, String name) {
        ClassSymbol parent = program.superclassOf(type);
        if (parent != null && typing.heritage().membersOf(parent).containsKey(name))
            return "return " + inherited(parent, name).statement();
        return "throw "
                + module.runtime("noSuchOverload", Literals.string(type.name + "." + name))
                        .statement();
    }

    private Code testFor(MethodSymbol overload) {
        List<Type> parameters = overload.erasure(types).getParameterTypes();
        Code test = Code.binary(ARGUMENTS.member("length"), "===", Code.of("" + parameters.size()));
        for (int i = 0; i < parameters.size(); i++) {
            if (hasRival(overload, i))
                test = Code.binary(test, "&&", testFor(parameters.get(i), Code.of("args[" + i + "]")));
        }
        return test;
    }

    /** Whether another overload with as many parameters has another type in this place. */
    private boolean hasRival(MethodSymbol overload, int index) {
        List<Type> parameters = overload.erasure(types).getParameterTypes();
        return facts.methodGroups.get(module.scope.type).stream()
                .filter(group ->
                        group.chosen().name == overload.name && !group.members().contains(overload))
                .flatMap(group -> group.members().stream())
                .filter(other -> !program.isOwn(other))
                .map(other -> other.erasure(types).getParameterTypes())
                .anyMatch(others -> others.size() == parameters.size()
                        && !types.isSameType(others.get(index), parameters.get(index)));
    }

    private Code testFor(Type type, Code argument) {
        if (type.isPrimitive() || !program.isShape(type)) {
            return module.runtime("isArgumentOf", argument, classes.token(type));
        }
        return module.shapes("isShapeOf", argument, classes.token(type));
    }
}
