package javalib.translator.printing.values;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.TypeTag;
import java.util.ArrayList;
import java.util.List;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.OutputModule;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.types.TypeNames;
import javalib.translator.printing.types.Typing;

/** Boxing, casts, type tests, and the text of a value. */
public final class Conversions extends Part {
    private final PrimitiveCasts primitives;

    public Conversions(OutputModule module, Typing typing) {
        super(module, typing);
        primitives = new PrimitiveCasts(this);
    }

    /** What assigning a value to a type does. */
    public Value convert(Value value, Type to) {
        if (to.hasTag(TypeTag.VOID) || value.type().hasTag(TypeTag.BOT)) return value;
        if (value.type().isPrimitive()) {
            if (to.isPrimitive()) return primitives.convert(value, to);
            Type primitive = types.unboxedType(to);
            return assignable(box(primitive.isPrimitive() ? primitives.convert(value, primitive) : value), to);
        }
        if (to.isPrimitive()) return primitives.convert(unbox(value, to), to);
        return assignable(checked(value, to), to);
    }

    private Value assignable(Value value, Type to) {
        if (typing.assignability().fits(value.type(), to)) return value;
        return Value.untyped(value.code().as(TypeNames.ANY), to).withRaw(program.isShape(to) ? value.raw() : null);
    }

    /** Makes the check that the JVM makes of a value from generic code. */
    public Value checked(Value value, Type to) {
        return checked(value, to, false);
    }

    /** {@code isFromRawCode}: whether the JDK itself can pass any value here, as its sorting does to compareTo. */
    public Value checked(Value value, Type to, boolean isFromRawCode) {
        Type erased = types.erasure(to);
        boolean isCertain = !facts.mayPolluteHeap && !isFromRawCode
                || value.guaranteed() == null
                || types.isSubtype(value.guaranteed(), erased);
        return isCertain || !isCheckable(erased) ? value : check(value, erased);
    }

    private Value check(Value value, Type erased) {
        return Value.untyped(module.runtime("cast", value.code(), classes.token(erased)), erased);
    }

    /** javalib-jsweet's collections and functions come from JavaScript code too, which cannot mark them. */
    private boolean isCheckable(Type erased) {
        return classes.isTestable(erased) && !program.isShape(erased) && !isPlainFunction(erased);
    }

    /** Whether javalib-jsweet holds a lambda of a type as a function. */
    public boolean isPlainFunction(Type type) {
        return program.options.usesShapes() && program.takesFunctions(type) && !program.isOwn(type.tsym);
    }

    public Value box(Value value) {
        ClassSymbol box = types.boxedClass(value.type());
        return Value.of(classes.value(box).invoke("valueOf", value.code()), box.type);
    }

    private Value unbox(Value value, Type wanted) {
        Type primitive = types.unboxedType(value.type());
        Type type = primitive.isPrimitive() ? primitive : wanted;
        Type box = types.boxedClass(type).type;
        Value boxed = primitive.isPrimitive() ? checked(value, box) : check(value, box);
        Code code = boxed.code().invoke(type.tsym.name + "Value");
        return boxed.mayBeAny() || typeNames.isAny(boxed.type()) ? Value.untyped(code, type) : Value.of(code, type);
    }

    /** An explicit cast. */
    public Value cast(Value value, Type to) {
        if (to.isPrimitive()) return convert(value, to);
        Value result = value.type().isPrimitive() ? convert(value, to) : value;
        if (result.type().hasTag(TypeTag.BOT))
            return Value.untyped(result.code().as(typeNames.of(to)), to);
        for (Type each : checksFor(to)) {
            Type erased = types.erasure(each);
            boolean isCertain = types.isSubtype(types.erasure(result.type()), erased);
            result = isCertain || !isCheckable(erased) ? checked(result, erased) : check(result, erased);
        }
        boolean isChecked =
                result.code().text().startsWith("cast") && result.type().tsym == to.tsym && !(to instanceof ArrayType);
        if (isChecked || typeNames.keyOf(result.type()).equals(typeNames.keyOf(to)) && !typeNames.isAny(to))
            return result.withType(to);
        // tsc compares the two sides of a cast member by member, and generic classes can defeat it.
        boolean isPlain = typeNames.isAny(result.type())
                || !to.isParameterized() && typing.assignability().fits(result.type(), to);
        Code code = isPlain ? result.code() : result.code().as(TypeNames.ANY);
        return Value.of(code.as(typeNames.of(to)), to);
    }

    /** The JVM checks the first type of an intersection last. */
    private static List<Type> checksFor(Type type) {
        if (!(type instanceof Type.IntersectionClassType intersection)) return List.of(type);
        List<Type> parts = new ArrayList<>(intersection.getExplicitComponents());
        parts.add(parts.remove(0));
        return parts;
    }

    /** {@code instanceof}. */
    public Code test(Value value, Type declared) {
        Type type = types.erasure(declared);
        if (program.isObject(type)) return Code.binary(value.code(), "!=", Code.of("null"));
        if (program.isShape(type)) return module.shapes("isShapeOf", value.code(), classes.token(type));
        boolean isString = program.isString(type) || type.tsym.flatName().contentEquals("def.js.String");
        if (isString || type instanceof ArrayType || isPlainFunction(type)) {
            return module.runtime("isInstance", value.code(), isString ? Code.of("String") : classes.token(type));
        }
        // With its own type, tsc would take the operand for `never` where the test fails between look-alike classes.
        boolean isPlain =
                typeNames.isAny(value.type()) && value.code().text().matches("[\\w$.]+") && value.literal() == null;
        Code operand = isPlain && !value.type().hasTag(TypeTag.BOT)
                ? value.code()
                : value.code().as(TypeNames.ANY);
        return Code.binary(operand, "instanceof", classes.value((ClassSymbol) type.tsym));
    }

    /** {@code String.valueOf}. */
    public Code text(Value value) {
        return printsItself(value.type()) ? Code.of("`${" + value.code().text() + "}`") : templateOperand(value);
    }

    /** Code that gives Java's text inside a template. */
    public Code templateOperand(Value value) {
        Type type = value.type();
        if (PrimitiveCasts.isFloating(type))
            return classes.value(types.boxedClass(type)).invoke("toString", value.code());
        if (program.isString(type)) return checked(value, type).code();
        return printsItself(type)
                ? value.code()
                : module.runtime("textOf", view(value).code());
    }

    private boolean printsItself(Type type) {
        return type.isPrimitive()
                ? !PrimitiveCasts.isFloating(type)
                : program.isString(type) || types.unboxedType(type).isPrimitive();
    }

    /** For javalib-jsweet, one of the library's collections as an array or a plain object. */
    public Value shape(Value collection) {
        return Value.untyped(module.shapes("shape", collection.code()), collection.type())
                .withRaw(collection.code());
    }

    /** For javalib-jsweet, the collection in an array or a plain object. Any other value is left as it is. */
    public Value view(Value value) {
        Type type = value.type();
        boolean isShape = program.options.usesShapes() && !type.isPrimitive() && program.isShape(type);
        if (!isShape) return value;
        if (value.raw() != null) return Value.untyped(value.raw(), type);
        return Value.untyped(module.shapes(program.is(type, "java.util.Set") ? "setView" : "view", value.code()), type);
    }
}
