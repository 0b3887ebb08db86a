package javalib.translator.printing.context;

import com.sun.tools.javac.code.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Literals;

/**
 * A translated expression.
 *
 * @param guaranteed what generic code promises of it after erasure, if that is less than its type; else null
 * @param mayBeAny whether tsc may know less of its type than Java does
 * @param raw a cheaper form for those who can use it, or null: an integer before it wraps, a char's code, or a
 *     collection before it becomes an array
 * @param literal its value, if it is written as one
 */
public record Value(Code code, Type type, Type guaranteed, boolean mayBeAny, Code raw, Object literal) {
    public static Value of(Code code, Type type) {
        return new Value(code, type, null, false, null, null);
    }

    public static Value untyped(Code code, Type type) {
        return new Value(code, type, null, true, null, null);
    }

    public static Value constant(Object constant, Type type) {
        return new Value(Literals.of(constant, type), type, null, false, null, constant);
    }

    public static List<Code> codesOf(List<Value> values) {
        return values.stream().map(Value::code).collect(Collectors.toCollection(ArrayList::new));
    }

    public Value withRaw(Code cheaper) {
        return new Value(code, type, guaranteed, mayBeAny, cheaper, literal);
    }

    public Value withCode(Code other) {
        return new Value(other, type, guaranteed, mayBeAny, null, null);
    }

    public Value withType(Type other) {
        return new Value(code, other, null, mayBeAny, raw, literal);
    }

    public Code rawOrCode() {
        return raw == null ? code : raw;
    }
}
