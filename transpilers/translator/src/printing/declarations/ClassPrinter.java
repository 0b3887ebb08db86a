package javalib.translator.printing.declarations;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javalib.translator.model.JSweet;
import javalib.translator.model.MethodGroup;
import javalib.translator.model.Program;
import javalib.translator.printing.CodePrinter;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Scope;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.syntax.Literals;
import javalib.translator.printing.types.Heritage;
import javalib.translator.printing.values.Enclosures;

/**
 * One class or interface, without those nested in it. An interface is an abstract class for its statics and default
 * methods, merged with a TypeScript interface for the rest.
 */
public final class ClassPrinter extends Part {
    private final Methods methods;
    private final Fields fields;
    private final Constructors constructors;
    private final Bridges bridges;
    private final ImplicitMembers implicit;
    private final Predicate<ClassSymbol> mayLoadLater;

    /** {@code mayLoadLater} tells the classes whose module may not have run yet when this one does. */
    public ClassPrinter(CodePrinter code, Predicate<ClassSymbol> mayLoadLater) {
        super(code.conversions);
        this.mayLoadLater = mayLoadLater;
        methods = new Methods(code);
        fields = new Fields(code);
        constructors = new Constructors(code, methods, fields);
        bridges = new Bridges(code.conversions);
        implicit = new ImplicitMembers(code.conversions);
    }

    public String print(ClassSymbol type) {
        JCClassDecl tree = program.classes.get(type);
        module.position = tree;
        module.scope = new Scope(type, null, false);
        List<String> declarations = new ArrayList<>();
        List<String> abstractMethods = new ArrayList<>();
        List<String> members = new ArrayList<>();
        if (facts.lazilyInitialized.contains(type)) declarations.add("declare static $initialize: () => any;");
        new Enclosures(this)
                .heldBy(type)
                .forEach(held -> declarations.add("declare " + held.field() + ": " + typeNames.of(held.type()) + ";"));
        if (!type.isInterface()) members.add(constructors.print(type));
        for (JCTree member : tree.defs) {
            if (member instanceof JCVariableDecl field) declarations.add(fields.declaration(field));
            if (member instanceof JCMethodDecl method && !method.sym.isConstructor()) {
                (type.isInterface() && method.body == null ? abstractMethods : members).add(methods.print(method));
            }
        }
        members.addAll(implicit.of(type));
        facts.bridges.get(type).forEach(bridge -> members.add(bridges.print(type, bridge)));
        members.add(0, "static " + Layout.block(definition(type), fields.sharedZeros(type), fields.statics(type)));
        members.add(0, Layout.lines(declarations));
        return assemble(tree, Layout.lines(abstractMethods), Layout.paragraphs(members));
    }

    private String assemble(JCClassDecl tree, String abstractMethods, String members) {
        ClassSymbol type = tree.sym;
        Heritage heritage = typing.heritage();
        String export = type.isDirectlyOrIndirectlyLocal() ? "" : "export ";
        String name = program.nameOf(type) + typeNames.parametersOf(type);
        List<Type> interfaces = heritage.interfacesOf(type);
        String parents = interfaces.stream().map(this::supertype).collect(Collectors.joining(", "));
        // `implements` would need each method in the class itself.
        boolean merges = type.isInterface()
                || interfaces.stream().anyMatch(each -> !heritage.declaredNames(type)
                        .containsAll(heritage.membersOf((ClassSymbol) each.tsym).keySet()));
        String loose = Layout.lines(heritage.looseNamesOf(type).stream()
                .map(each -> each + "(...args: any[]): any;")
                .toList());
        String merged = !merges || parents.isEmpty() && abstractMethods.isEmpty()
                ? ""
                : export + "interface " + name + (parents.isEmpty() ? "" : " extends " + parents) + " "
                        + Layout.block(abstractMethods, loose);
        boolean isAbstract = (type.flags() & (Flags.ABSTRACT | Flags.INTERFACE)) != 0;
        String header = export + (isAbstract ? "abstract class " : "class ") + name + " extends " + superclass(type)
                + (merges || parents.isEmpty() ? "" : " implements " + parents);
        String hiding = hidesNestedClass(type) || hidesWithOtherTypes(type)
                ? "// @ts-ignore: a static member hides one of the superclass's, as Java allows."
                : extendsClosedClass(type) ? "// @ts-ignore: javalib has no constructor for the superclass." : "";
        String comment = module.docComment(tree);
        return Layout.lines(
                type.isInterface() ? comment : "",
                merged,
                type.isInterface() ? "" : comment,
                hiding,
                header + " " + Layout.block(members));
    }

    private boolean extendsClosedClass(ClassSymbol type) {
        ClassSymbol parent = program.superclassOf(type);
        return parent != null
                && program.originOf(parent) == Program.Origin.LIBRARY
                && program.library.entry(parent).signatures(true, "new").isEmpty()
                && !program.isObject(parent.type);
    }

    private boolean hidesWithOtherTypes(ClassSymbol type) {
        List<MethodSymbol> statics = facts.methodGroups.get(type).stream()
                .map(MethodGroup::chosen)
                .filter(MethodSymbol::isStatic)
                .toList();
        return statics.stream().filter(own -> own.owner == type).anyMatch(own -> statics.stream()
                .anyMatch(other -> other != own
                        && program.nameOf(other).equals(program.nameOf(own))
                        && !types.isSameType(own.type, other.type)));
    }

    private boolean hidesNestedClass(ClassSymbol type) {
        Set<String> statics = type.getEnclosedElements().stream()
                .filter(each -> each instanceof ClassSymbol || each.isStatic())
                .map(program::nameOf)
                .collect(Collectors.toSet());
        Set<String> nested = Program.membersOf(type, ClassSymbol.class).stream()
                .map(program::nameOf)
                .collect(Collectors.toSet());
        return !type.isInterface()
                && program.ancestorsOf(type).stream()
                        .filter(each -> each != type && !each.isInterface())
                        .flatMap(each -> each.getEnclosedElements().stream())
                        .anyMatch(each ->
                                (each instanceof ClassSymbol ? statics : nested).contains(program.nameOf(each)));
    }

    private String supertype(Type type) {
        return classes.name((ClassSymbol) type.tsym, false) + typeNames.argumentsOf(type);
    }

    private String superclass(ClassSymbol type) {
        if (type.isInterface()) return module.imports.function("javalib/runtime", "JavaInterface");
        ClassSymbol parent = parentOf(type);
        Code value = classes.value(parent);
        if (mayLoadLater.test(parent)) value = module.runtime("late", thunk(value));
        return value.at(Code.PRIMARY)
                + (program.isTyped(parent) && parent == program.superclassOf(type)
                        ? typeNames.argumentsOf(type.getSuperclass())
                        : "");
    }

    private ClassSymbol parentOf(ClassSymbol type) {
        ClassSymbol parent = program.superclassOf(type);
        return JSweet.isPlainData(parent) || JSweet.isErased(parent) ? (ClassSymbol) symbols.objectType.tsym : parent;
    }

    private static Code thunk(Code value) {
        return new Code("() => " + value.text(), Code.ASSIGNMENT);
    }

    /** The call that gives a class its Java name and its interfaces. */
    private String definition(ClassSymbol type) {
        List<Code> arguments = new ArrayList<>(
                List.of(Code.of("this"), Literals.string(type.flatName().toString())));
        List<Code> interfaces = type.getInterfaces().stream()
                .filter(classes::isTestable)
                .map(each -> classes.value((ClassSymbol) each.tsym))
                .collect(Collectors.toCollection(ArrayList::new));
        String function = "defineClass";
        if (type.isInterface()) {
            function = "defineInterface";
            boolean isFunctional = types.isFunctionalInterface(type);
            if (isFunctional || !interfaces.isEmpty()) arguments.add(thunk(Code.array(interfaces)));
            if (isFunctional) arguments.add(Literals.string(program.nameOf(types.findDescriptorSymbol(type))));
        } else if (program.ancestorsOf(type).stream().anyMatch(mayLoadLater)) {
            function = "defineLateClass";
            interfaces.add(0, classes.value(parentOf(type)));
            arguments.add(thunk(Code.array(interfaces)));
        } else {
            arguments.addAll(interfaces);
        }
        return module.runtime(function, arguments.toArray(Code[]::new)).statement();
    }
}
