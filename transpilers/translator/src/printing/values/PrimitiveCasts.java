package javalib.translator.printing.values;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;

/** Conversions between primitive types. */
public final class PrimitiveCasts extends Part {
    public PrimitiveCasts(Part peer) {
        super(peer);
    }

    public Value convert(Value value, Type to) {
        Type from = value.type();
        if (from.hasTag(to.getTag())) return value;
        if (value.literal() != null) return constant(value, to);
        if (from.hasTag(TypeTag.CHAR)) {
            Code unit = value.raw() != null ? value.raw() : value.code().invoke("charCodeAt", Code.of("0"));
            return convert(Value.of(unit, symbols.intType), to);
        }
        return switch (to.getTag()) {
            case LONG -> Value.of(toLong(value), to);
            case FLOAT -> Value.of(toFloat(value), to);
            case DOUBLE -> Value.of(from.hasTag(TypeTag.LONG) ? longToDouble(value) : value.code(), to);
            default -> narrow(value, to);
        };
    }

    private Value constant(Value value, Type to) {
        Number number = (Number) value.literal();
        Number converted =
                switch (to.getTag()) {
                    case BYTE -> (Number) (int) number.byteValue();
                    case SHORT -> (Number) (int) number.shortValue();
                    case CHAR -> (Number) (int) (char) number.intValue();
                    case INT -> (Number) number.intValue();
                    case LONG -> (Number) number.longValue();
                    case FLOAT -> (Number) number.floatValue();
                    default -> (Number) number.doubleValue();
                };
        Value result = Value.constant(converted, to);
        boolean showsChar = value.type().hasTag(TypeTag.CHAR) && to.hasTag(TypeTag.INT);
        if (!showsChar) return result;
        return new Value(
                new Code(result.code().text() + " /* " + value.code().text() + " */", Code.UNARY),
                to,
                null,
                false,
                null,
                converted);
    }

    /** V8 converts inline only what it can see to be an int, such as the result of a bitwise operator. */
    private Code toLong(Value value) {
        Code code = value.code();
        if (isFloating(value.type())) return module.operator("doubleToLong", code);
        return Code.call("BigInt", code.precedence() == Code.BITWISE ? code : Code.binary(code, "|", Code.of("0")));
    }

    /** V8 does not fold {@code doubleOf}, which goes through memory, so a named constant is converted here. */
    private Code longToDouble(Value value) {
        String text = value.code().text();
        if (value.type().constValue() instanceof Long constant && text.matches("[\\w$.]+")) {
            Code folded =
                    Value.constant(constant.doubleValue(), symbols.doubleType).code();
            return new Code(folded.text() + " /* " + text + " */", Code.UNARY);
        }
        return module.runtime("doubleOf", value.code());
    }

    private Code toFloat(Value value) {
        if (value.type().hasTag(TypeTag.LONG)) return module.operator("longToFloat", value.code());
        return value.type().getTag().isSubRangeOf(TypeTag.SHORT)
                ? value.code()
                : Code.call("Math.fround", value.code());
    }

    private Value narrow(Value value, Type to) {
        Value whole = toInt(value);
        if (to.hasTag(TypeTag.INT)) return whole;
        if (to.hasTag(TypeTag.CHAR)) {
            Code unit = Code.binary(whole.rawOrCode(), "&", Code.of("0xffff"));
            return Value.of(Code.call("String.fromCharCode", whole.rawOrCode()), to)
                    .withRaw(unit);
        }
        if (value.type().hasTag(TypeTag.BYTE)) return Value.of(whole.code(), to);
        Code spare = Code.of(to.hasTag(TypeTag.BYTE) ? "24" : "16");
        return Value.of(Code.binary(Code.binary(whole.rawOrCode(), "<<", spare), ">>", spare), to);
    }

    private Value toInt(Value value) {
        Type type = symbols.intType;
        if (isFloating(value.type())) return Value.of(module.operator("doubleToInt", value.code()), type);
        if (!value.type().hasTag(TypeTag.LONG)) return value.withType(type);
        return Value.of(module.runtime("intOf", value.code()), type);
    }

    public static boolean isFloating(Type type) {
        return type.hasTag(TypeTag.FLOAT) || type.hasTag(TypeTag.DOUBLE);
    }
}
