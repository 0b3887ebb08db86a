package javalib.translator.printing.values;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import java.util.Map;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;

/**
 * Operators on primitives that have been converted for them. A chain of integer operations wraps once, at its end: a
 * double holds any sum of ints exactly, and a bigint anything. But a long is also wrapped before it is passed to a
 * function or waits for one, even one that gets inlined: V8 would work out the whole bigint, at ten times the cost.
 */
public final class Arithmetic extends Part {
    private static final int INT_DISTANCES = 31;
    private static final int LONG_DISTANCES = 63;
    private static final Map<String, String> SHIFTS =
            Map.of("<<", "shiftLeft", ">>", "shiftRight", ">>>", "shiftRightUnsigned");

    public Arithmetic(Part peer) {
        super(peer);
    }

    public Value apply(Value left, String symbol, Value right, Type type) {
        return switch (type.getTag()) {
            case INT -> onInts(left, symbol, right);
            case LONG -> onLongs(right.mayBeAny() ? typed(left) : left, symbol, right);
            case FLOAT -> Value.of(Code.call("Math.fround", Code.binary(left.code(), symbol, right.code())), type);
            case BOOLEAN -> Value.of(onBooleans(left.code(), symbol, right.code()), type);
            default -> Value.of(Code.binary(left.code(), symbol, right.code()), type);
        };
    }

    /** tsc takes arithmetic on nothing but {@code any} for a number's. */
    public Value typed(Value operand) {
        boolean isVague = operand.mayBeAny() && operand.type().hasTag(TypeTag.LONG);
        return isVague ? Value.of(operand.code().as("bigint"), operand.type()) : operand;
    }

    public Value negate(Value operand, Type type) {
        Code negated = Code.prefix("-", operand.rawOrCode());
        if (type.hasTag(TypeTag.INT)) return wrapInt(negated);
        return type.hasTag(TypeTag.LONG) ? wrapLong(negated) : Value.of(negated, type);
    }

    /** V8 has no 64-bit form of a bigint's {@code ~}. */
    public Value complement(Value operand, Type type) {
        if (type.hasTag(TypeTag.LONG)) return onLongs(operand, "^", Value.constant(-1L, type));
        return Value.of(Code.prefix("~", operand.code()), type);
    }

    private Value wrapInt(Code exact) {
        return Value.of(Code.binary(exact, "|", Code.of("0")), symbols.intType).withRaw(exact);
    }

    private Value wrapLong(Code exact) {
        return Value.of(Code.call("BigInt.asIntN", Code.of("64"), exact), symbols.longType)
                .withRaw(exact);
    }

    private Value onInts(Value left, String symbol, Value right) {
        Code plain = Code.binary(left.rawOrCode(), symbol, right.rawOrCode());
        Code code =
                switch (symbol) {
                    case "+", "-" -> null;
                    case "*" -> Code.call("Math.imul", left.rawOrCode(), right.rawOrCode());
                    case "/", "%" -> wrapInt(Code.binary(left.code(), symbol, divisor(right, "nonZero")))
                            .code();
                    case ">>>" -> (constantOf(right) & INT_DISTANCES) == 0 ? null : plain;
                    default -> plain;
                };
        return code == null ? wrapInt(plain) : Value.of(code, symbols.intType);
    }

    private Value onLongs(Value left, String symbol, Value right) {
        long constant = constantOf(right);
        return switch (symbol) {
            case "+", "-", "*" -> {
                Value result = wrapLong(link(left, symbol, right));
                boolean staysVague = symbol.equals("+") && (left.mayBeAny() || right.mayBeAny());
                yield staysVague ? Value.untyped(result.code(), result.type()).withRaw(result.raw()) : result;
            }
            case "/", "%" -> {
                Code exact = Code.binary(left.code(), symbol, longDivisor(right));
                boolean mayOverflow = symbol.equals("/") && (constant == 0 || constant == -1);
                yield mayOverflow ? wrapLong(exact) : Value.of(exact, symbols.longType);
            }
            case "<<", ">>", ">>>" -> shift(left, symbol, right);
            default -> {
                Code exact = link(left, symbol, right);
                // The result needs no wrapping. But V8 is slow without it in a chain, and wherever it has met
                // MIN_VALUE, as any variable mask will.
                long mask = constant != 0 ? constant : constantOf(left);
                boolean isPlainMask = left.raw() == null && right.raw() == null && mask != 0 && mask != Long.MIN_VALUE;
                yield isPlainMask ? Value.of(exact, symbols.longType).withRaw(exact) : wrapLong(exact);
            }
        };
    }

    private static Code link(Value left, String symbol, Value right) {
        return Code.binary(right.rawOrCode().hasCall() ? left.code() : left.rawOrCode(), symbol, right.rawOrCode());
    }

    private Code divisor(Value value, String check) {
        return constantOf(value) == 0 ? module.runtime(check, value.code()) : value.code();
    }

    /** V8 turns a division by a constant int into a product, but sees no such constant in a bigint literal. */
    private Code longDivisor(Value value) {
        long constant = constantOf(value);
        String name = value.code().text();
        boolean isLiteral = value.literal() != null;
        if (constant == 0 || constant != (int) constant || !isLiteral && !name.matches("[\\w$.]+"))
            return divisor(value, "nonZeroLong");
        return Code.call("BigInt", Code.of(constant + (isLiteral ? "" : " /* " + name + " */")));
    }

    /** V8 shifts in a register only by a constant, and only if it is told that operand and result fit 64 bits. */
    private Value shift(Value value, String symbol, Value distance) {
        if (distance.literal() == null) {
            return Value.of(module.runtime(SHIFTS.get(symbol), value.code(), distance.rawOrCode()), symbols.longType);
        }
        Code operand = value.rawOrCode();
        Code bits = Code.of((constantOf(distance) & LONG_DISTANCES) + "n");
        if (symbol.equals("<<")) return wrapLong(Code.binary(operand, "<<", bits));
        Code word = Code.call(symbol.equals(">>") ? "BigInt.asIntN" : "BigInt.asUintN", Code.of("64"), operand);
        return wrapLong(Code.binary(word, ">>", bits));
    }

    /** Zero unless the value is a constant. */
    private static long constantOf(Value value) {
        Object constant =
                value.literal() != null ? value.literal() : value.type().constValue();
        return constant instanceof Number number ? number.longValue() : 0;
    }

    /** Unlike && and ||, these evaluate both sides. */
    private Code onBooleans(Code left, String symbol, Code right) {
        if (symbol.equals("^")) return Code.binary(left.as("boolean"), "!==", right);
        if (right.text().matches("!?[\\w$]+")) return Code.binary(left, symbol + symbol, right);
        return module.runtime(symbol.equals("&") ? "both" : "either", left, right);
    }
}
