package javalib.translator.printing.values;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.List;
import javalib.translator.model.Program.Origin;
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

    /** The operands of an access, translated. */
    public record Access(JCArrayAccess tree, Value array, Code index) {
        public Code inPlace() {
            return array.code().element(index);
        }
    }

    /** {@code unchecked} is a read to try first, which gives undefined wherever Java throws. It may be null. */
    public Value load(Access access, Code unchecked) {
        if (isPacked(access))
            return Value.of(Code.binary(read("byteAt", access, unchecked), "!==", Code.of("0")), symbols.booleanType);
        Value array = access.array();
        Type element = elementTypeOf(array);
        if (isTyped(element)) return fromStored(read(element.tsym.name + "At", access, unchecked), element);
        // V8 takes several steps to test the truth of a value of unknown type, and one to compare it.
        if (element.hasTag(TypeTag.BOOLEAN) && unchecked != null && !facts.callsJavaScript)
            return Value.of(Code.binary(read("at", access, unchecked), "===", Code.of("true")), element);
        Type guaranteed = array.guaranteed() instanceof ArrayType erased ? erased.elemtype : null;
        return new Value(read("at", access, unchecked), element, guaranteed, array.mayBeAny(), null, null);
    }

    private Code read(String function, Access access, Code unchecked) {
        if (module.scope.isRepeating || facts.validElements.contains(access.tree())) return access.inPlace();
        Code checked = module.runtime(function, access.array().code(), access.index());
        return unchecked == null ? checked : unchecked.orElse(checked);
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

    /**
     * {@code value} has the element's type, and the result is the value too. {@code isUpdate} says that computing the
     * value has read the element, and so checked the index.
     */
    public Value store(Access access, Value value, boolean isUpdate) {
        boolean isValid = isUpdate || facts.validElements.contains(access.tree());
        // Only ever a statement, since the result is not a boolean.
        if (isPacked(access)) return Value.of(write("setByte", access, byteOf(value), isValid), symbols.byteType);
        Type element = elementTypeOf(access.array());
        Code stored = toStored(value, element);
        String name = element.tsym.name.toString();
        String function =
                isTyped(element) ? "set" + Character.toUpperCase(name.charAt(0)) + name.substring(1) : "setAt";
        boolean isExact = hasNoSubtypes(element) || facts.exactArrays.contains(TreeInfo.symbol(access.tree().indexed));
        return fromStored(isExact ? write(function, access, stored, isValid) : checkedWrite(access, stored), element);
    }

    private static boolean hasNoSubtypes(Type type) {
        if (type instanceof ArrayType array) return hasNoSubtypes(array.elemtype);
        return type.isPrimitive() || type.hasTag(TypeTag.CLASS) && type.isFinal();
    }

    /** With the class that the value was converted to, an array of just that class need not look at the value. */
    private Code checkedWrite(Access access, Code stored) {
        List<Code> arguments = new ArrayList<>(List.of(access.array().code(), access.index(), stored));
        Type declared = types.erasure(access.tree().type);
        boolean isKnownClass = declared.hasTag(TypeTag.CLASS)
                && !program.isObject(declared)
                && List.of(Origin.OWN, Origin.LIBRARY).contains(program.originOf(declared.tsym));
        if (isKnownClass) arguments.add(classes.token(declared));
        return module.runtime("store", arguments.toArray(Code[]::new));
    }

    private Code write(String function, Access access, Code stored, boolean isValid) {
        if (isValid) return Code.assign(access.inPlace(), stored);
        return module.runtime(function, access.array().code(), access.index(), stored);
    }

    /** Whether a {@code boolean[]} is held as bytes. */
    private boolean isPacked(Access access) {
        return access.tree().indexed instanceof JCIdent variable && facts.packedFlags.contains(variable.sym);
    }

    private static Code byteOf(Value flag) {
        String text = flag.code().text();
        return text.matches("true|false") ? Code.of(text.equals("true") ? "1" : "0") : Code.prefix("+", flag.code());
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
