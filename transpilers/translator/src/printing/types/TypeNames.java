package javalib.translator.printing.types;

import com.sun.tools.javac.code.BoundKind;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.Type.CapturedType;
import com.sun.tools.javac.code.Type.WildcardType;
import com.sun.tools.javac.code.TypeTag;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javalib.translator.model.Library;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;
import javalib.translator.model.Words;
import javalib.translator.printing.context.OutputModule;
import javalib.translator.printing.syntax.Layout;

/**
 * Java's types as TypeScript's. A wildcard is its upper bound. {@code Object} is {@code any}, and so is whatever
 * TypeScript has no name for here.
 */
public final class TypeNames {
    public static final String ANY = "any";
    private static final int DEEPEST = 12;

    private final OutputModule module;
    private final Program program;
    private final ClassReferences classes;

    public TypeNames(OutputModule module, ClassReferences classes) {
        this.module = module;
        this.classes = classes;
        program = module.program;
    }

    public String of(Type type) {
        return spell(type, true, 0);
    }

    /** The same for the same TypeScript type, and imports nothing. */
    public String keyOf(Type type) {
        return spell(type, false, 0);
    }

    public boolean isAny(Type type) {
        return keyOf(type).equals(ANY);
    }

    private String spell(Type type, boolean imports, int depth) {
        if (depth > DEEPEST) return ANY;
        Type bound = withoutWildcard(type);
        if (bound != type) return spell(bound, imports, depth + 1);
        return switch (type.getTag()) {
            case BOOLEAN -> "boolean";
            case CHAR -> "string";
            case LONG -> "bigint";
            case BYTE, SHORT, INT, FLOAT, DOUBLE -> "number";
            case VOID -> "void";
            case ARRAY -> arrayOf(((ArrayType) type).elemtype, imports, depth);
            case TYPEVAR -> module.scope.sees(type.tsym) ? variableName(type) : ANY;
            case CLASS -> classType(type, imports, depth);
            default -> ANY;
        };
    }

    /** A wildcard, captured or not, as its upper bound. Any other type is returned as it is. */
    public Type withoutWildcard(Type type) {
        if (type instanceof CapturedType captured) return withoutWildcard(captured.wildcard);
        if (!(type instanceof WildcardType wildcard)) return type;
        return wildcard.kind == BoundKind.EXTENDS ? withoutWildcard(wildcard.type) : program.symbols.objectType;
    }

    /** A type variable would hide a class of its name. */
    private String variableName(Type variable) {
        String name = variable.tsym.name.toString();
        boolean hidesClass = Trees.declaresClass(module.unit, variable.tsym.name);
        return hidesClass || Words.isTakenAsType(name) ? name + "$" : name;
    }

    /** The typed array for a primitive type, or null if it has none. */
    public String typedArrayOf(Type element) {
        if (program.options.usesShapes()) return null;
        return switch (element.getTag()) {
            case BYTE -> "Int8Array";
            case SHORT -> "Int16Array";
            case CHAR -> "Uint16Array";
            case INT -> "Int32Array";
            case LONG -> "BigInt64Array";
            case FLOAT -> "Float32Array";
            case DOUBLE -> "Float64Array";
            default -> null;
        };
    }

    private String arrayOf(Type element, boolean imports, int depth) {
        return typedArrayOf(element) != null ? typedArrayOf(element) : spell(element, imports, depth + 1) + "[]";
    }

    private String classType(Type type, boolean imports, int depth) {
        ClassSymbol symbol = (ClassSymbol) type.tsym;
        if (type.isCompound() || program.isObject(type) || type.isUnion()) return ANY;
        if (program.isString(type)) return "string";
        if (isCharSequence(type))
            return imports ? module.imports.add("javalib/runtime", "Text", "Text", false) : "Text";
        if (program.isShape(type) && program.is(type, "java.util.Collection")) {
            List<Type> arguments = program.types
                    .asSuper(type, program.symbols.iterableType.tsym)
                    .getTypeArguments();
            return (arguments.isEmpty() ? ANY : spell(arguments.get(0), imports, depth + 1)) + "[]";
        }
        boolean isOpaque = program.options.usesShapes()
                && !program.isOwn(symbol)
                && (symbol.isInterface() || program.isShape(type));
        // A resource's URL is no class of the library, whose methods know it by its shape.
        if (isOpaque || !program.isTyped(symbol) || symbol.flatName().contentEquals("java.net.URL")) return ANY;
        return (imports ? classes.name(symbol, false) : symbol.flatName().toString()) + arguments(type, imports, depth);
    }

    public boolean isCharSequence(Type type) {
        return type.hasTag(TypeTag.CLASS) && type.tsym.flatName().contentEquals("java.lang.CharSequence");
    }

    /** A class's type arguments, in their angle brackets. */
    public String argumentsOf(Type type) {
        return arguments(type, true, 0);
    }

    private String arguments(Type type, boolean imports, int depth) {
        return Layout.typeArguments(argumentTypesOf(type).stream()
                .map(each -> spell(each, imports, depth + 1))
                .toList());
    }

    /** The types that stand for a class's type arguments, with Object where TypeScript gets {@code any}. */
    public List<Type> argumentTypesOf(Type type) {
        List<Type> formals = type.tsym.type.getTypeArguments();
        Library.Entry entry = program.isOwn(type.tsym) ? null : program.library.entry(type.tsym);
        int count = entry == null ? formals.size() : entry.typeParameters();
        if (count != type.getTypeArguments().size()) return Collections.nCopies(count, program.symbols.objectType);
        return IntStream.range(0, count)
                .mapToObj(
                        i -> argumentFor(formals.get(i), type.getTypeArguments().get(i)))
                .toList();
    }

    /** {@code Foo<? extends Bar>} is legal where Foo wants a Baz, but TypeScript would check Bar against Baz. */
    public Type argumentFor(Type formal, Type argument) {
        Type type = withoutWildcard(argument);
        boolean satisfies = boundsOf(formal).stream()
                .allMatch(bound -> hasMembersOf(type, bound.tsym) || isCharSequence(bound) && program.isString(type));
        return satisfies ? type : program.symbols.objectType;
    }

    /** Whether tsc finds the members of a class on a type. */
    public boolean hasMembersOf(Type declared, Symbol owner) {
        Type type = withoutWildcard(declared);
        if (isAny(type) || !program.isTyped(owner)) return false;
        if (type.hasTag(TypeTag.TYPEVAR)) return boundsOf(type).stream().anyMatch(bound -> hasMembersOf(bound, owner));
        return type.hasTag(TypeTag.CLASS)
                && !program.isString(type)
                && type.tsym.isSubClass(owner, program.types)
                && (!program.isShape(type) || type.tsym == owner);
    }

    /** The bounds that a type variable is declared with: erased, and less those that a string meets only in Java. */
    public List<Type> boundsOf(Type variable) {
        Type bound = variable.getUpperBound();
        if (bound.hasTag(TypeTag.TYPEVAR)) return boundsOf(bound);
        List<Type> all = bound.isCompound() ? program.types.directSupertypes(bound) : List.of(bound);
        return all.stream()
                .map(program.types::erasure)
                .filter(each -> !isAny(each) && !program.isShape(each))
                .filter(each -> !each.tsym
                        .flatName()
                        .toString()
                        .matches("java\\.(lang\\.(Comparable|Cloneable)|io\\.Serializable)"))
                .toList();
    }

    /** The declaration of a class's or a method's type variables, in their angle brackets. */
    public String parametersOf(Symbol generic) {
        return Layout.typeArguments(generic.type.getTypeArguments().stream()
                .map(variable -> {
                    String bounds = boundsOf(variable).stream().map(this::of).collect(Collectors.joining(" & "));
                    return variableName(variable) + (bounds.isEmpty() ? "" : " extends " + bounds);
                })
                .toList());
    }

    /** A parameter of a functional interface takes a function too. */
    public String ofParameter(Type type) {
        if (!program.takesFunctions(type) || isAny(type)) return of(type);
        Type descriptor = program.types.findDescriptorType(program.types.removeWildcards(type));
        List<Type> parameters = descriptor.getParameterTypes();
        String list = IntStream.range(0, parameters.size())
                .mapToObj(i -> (char) ('a' + i % 26) + (i < 26 ? "" : "" + i) + ": " + of(parameters.get(i)))
                .collect(Collectors.joining(", "));
        return of(type) + " | ((" + list + ") => " + of(descriptor.getReturnType()) + ")";
    }
}
