package javalib.translator.printing.values;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import java.util.ArrayList;
import java.util.List;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;

/** Reads and writes of array elements, with Java's checks. Each kind of array has its own functions, for speed. */
public final class ArrayElements extends Part {
    /** From one to this many elements, V8 runs a typed array's {@code of} faster than its constructor. */
    private static final int SHORT_LITERAL = 8;

    public ArrayElements(Part peer) {
        super(peer);
    }

    public Type elementTypeOf(Value array) {
        return types.elemtype(types.skipTypeVars(array.type(), false));
    }

    private boolean isTyped(Type element) {
        return typeNames.typedArrayOf(element) != null;
    }

    public Value load(Value array, Code index) {
        Type element = elementTypeOf(array);
        Code code = module.runtime(isTyped(element) ? element.tsym.name + "At" : "at", array.code(), index);
        if (isTyped(element)) return fromStored(code, element);
        Type guaranteed = array.guaranteed() instanceof ArrayType erased ? erased.elemtype : null;
        return new Value(code, element, guaranteed, array.mayBeAny(), null, null);
    }

    /** An element as a typed array holds it, where a char is its code. */
    public Value fromStored(Code stored, Type element) {
        if (!element.hasTag(TypeTag.CHAR) || !isTyped(element)) return Value.of(stored, element);
        return Value.of(Code.call("String.fromCharCode", stored), element).withRaw(stored);
    }

    public Code toStored(Value value, Type element) {
        if (!element.hasTag(TypeTag.CHAR) || !isTyped(element)) return value.code();
        return new PrimitiveCasts(this).convert(value, symbols.intType).code();
    }

    /** {@code value} has the element's type. The result is the value too. */
    public Value store(Value array, Code index, Value value) {
        Type element = elementTypeOf(array);
        String name = element.tsym.name.toString();
        String function = isTyped(element)
                ? "set" + Character.toUpperCase(name.charAt(0)) + name.substring(1)
                : element.isPrimitive() || element.hasTag(TypeTag.CLASS) && element.isFinal() ? "setAt" : "store";
        return fromStored(module.runtime(function, array.code(), index, toStored(value, element)), element);
    }

    /** Whether a {@code boolean[]} is held as bytes. */
    public boolean isPacked(JCExpression array) {
        return array instanceof JCIdent variable && facts.packedFlags.contains(variable.sym);
    }

    public Value loadFlag(Value array, Code index) {
        Code stored = module.runtime("byteAt", array.code(), index);
        return Value.of(Code.binary(stored, "!==", Code.of("0")), symbols.booleanType);
    }

    /** For a statement: the result is not a boolean. */
    public Value storeFlag(Value array, Code index, Value flag) {
        Code stored = flag.code().text().matches("true|false")
                ? Code.of(flag.code().text().equals("true") ? "1" : "0")
                : Code.prefix("+", flag.code());
        return Value.of(module.runtime("setByte", array.code(), index, stored), symbols.byteType);
    }

    /** {@code elements} have the element's type. */
    public Value literal(Type element, List<Value> elements, Type type) {
        List<Code> items =
                elements.stream().map(each -> toStored(each, element)).toList();
        if (!isTyped(element))
            return Value.untyped(module.runtime("arrayOf", classes.token(element), Code.array(items)), type);
        String typedArray = typeNames.typedArrayOf(element);
        boolean isShort = !items.isEmpty() && items.size() <= SHORT_LITERAL;
        return Value.of(
                isShort ? Code.call(typedArray + ".of", items) : Code.call("new " + typedArray, Code.array(items)),
                type);
    }

    /** {@code new int[a][b][]}. */
    public Value create(Type type, List<Code> lengths) {
        List<Code> arguments = new ArrayList<>(List.of(classes.token(types.elemtype(type))));
        arguments.addAll(lengths);
        Code[] all = arguments.toArray(Code[]::new);
        return Value.untyped(
                program.options.usesShapes() ? module.shapes("newPlainArray", all) : module.runtime("newArray", all),
                type);
    }
}
