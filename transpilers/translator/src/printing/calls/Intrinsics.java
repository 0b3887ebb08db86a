package javalib.translator.printing.calls;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javalib.translator.model.Program;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.values.Arithmetic;
import javalib.translator.printing.values.Conversions;

/** The JDK's methods that the output serves itself: those of every object, and some that JavaScript has too. */
final class Intrinsics extends Part {
    /** Short methods of inner loops, where checking the arguments again would cost more than the work. */
    private static final Set<String> UNCHECKED = Set.of(
            "java.lang.Math.abs",
            "java.lang.Math.addExact",
            "java.lang.Math.subtractExact",
            "java.lang.Math.multiplyExact",
            "java.lang.Math.floorDiv",
            "java.lang.Math.floorMod");

    private final Subtrees subtrees;
    private final Conversions conversions;
    private final Dispatch dispatch;

    Intrinsics(Subtrees subtrees, Conversions conversions, Dispatch dispatch) {
        super(conversions);
        this.subtrees = subtrees;
        this.conversions = conversions;
        this.dispatch = dispatch;
    }

    /** Null for any other method. */
    Value call(Call call, Target target) {
        if (target != null && typing.heritage().isOfEveryObject(call.method())) return ofEveryObject(call, target);
        Code code = target == null ? staticCall(call) : instanceCall(call, target);
        return code == null ? null : Value.untyped(code, call.result());
    }

    private Code[] operands(Call call, Target target) {
        List<Code> codes = new ArrayList<>();
        if (target != null) codes.add(target.object().code());
        for (int i = 0; i < call.arguments().size(); i++)
            codes.add(
                    subtrees.value(call.arguments().get(i), call.parameterAt(i)).code());
        return codes.toArray(Code[]::new);
    }

    private Value ofEveryObject(Call call, Target target) {
        if (target.parent() != null && !hasAmbientRoot(target.site()) || hasMethods(target.site())) {
            MethodSymbol inObject =
                    (MethodSymbol) symbols.objectType.tsym.members().findFirst(call.method().name);
            Call plain = new Call(inObject, inObject.type, call.arguments(), null, call.result());
            return dispatch.call(plain, target, call.name(), false, List.of(operands(call, null)));
        }
        String function = Map.of("equals", "equals", "hashCode", "hashCode", "toString", "asString")
                .get(call.name());
        return Value.of(
                module.runtime(
                        function, operands(call, target.with(conversions.checked(target.object(), target.site())))),
                call.result());
    }

    /** Character is left out because its own {@code equals} takes a one-unit string for a char. */
    private boolean hasMethods(Type site) {
        return site.hasTag(TypeTag.CLASS)
                && !site.isCompound()
                && !site.isInterface()
                && program.isTyped(site.tsym)
                && !program.isObject(site)
                && !program.isString(site)
                && !program.isShape(site)
                && !hasAmbientRoot(site)
                && !program.is(site, "java.lang.Character")
                && !(program.options.usesShapes() && program.is(site, "java.lang.Iterable"));
    }

    private boolean hasAmbientRoot(Type site) {
        return program.ancestorsOf(site).stream()
                .anyMatch(each -> !each.isInterface() && program.originOf(each) == Program.Origin.AMBIENT);
    }

    boolean mayBeString(Type site) {
        return program.ancestorsOf(symbols.stringType).containsAll(program.ancestorsOf(site));
    }

    private Code instanceCall(Call call, Target target) {
        if (call.method().owner == symbols.arrayClass) return module.runtime("cloneArray", operands(call, target));
        return switch (call.owner() + "." + call.name()) {
            case "java.lang.Object.getClass" -> module.runtime("getClass", operands(call, target));
            case "java.lang.Object.clone" -> module.runtime(
                    target.parent() == null ? "clone" : "copyFields", operands(call, target));
                // With one thread nothing waits, and Object's finalize is empty.
            case "java.lang.Object.notify", "java.lang.Object.notifyAll", "java.lang.Object.finalize" -> new Code(
                    "void " + module.runtime("nonNull", target.object().code()).text(), Code.UNARY);
            case "java.lang.String.length" -> conversions
                    .convert(target.object(), symbols.stringType)
                    .code()
                    .member("length");
            case "java.lang.Comparable.compareTo" -> mayBeString(target.site())
                    ? module.runtime("compareOf", operands(call, target))
                    : null;
            default -> null;
        };
    }

    /** The run-time support's function for a method's int or long overload. It takes both operands at one width. */
    private Code uncheckedCall(Call call, Type first) {
        boolean isInt = first.hasTag(TypeTag.INT);
        String function = call.name() + (isInt ? "Int" : "Long");
        if (isInt) return module.runtime(function, operands(call, null));
        Code[] widened = call.arguments().stream()
                .map(each -> subtrees.value(each, first).code())
                .toArray(Code[]::new);
        Code result = module.runtime(function, widened);
        return call.method().getReturnType().hasTag(TypeTag.INT) ? module.runtime("intOf", result) : result;
    }

    /** A variable by a constant is spelt out as two shifts, since a hash has more of those than V8 will inline. */
    private Code rotation(Call call, Type type) {
        JCExpression operand = call.arguments().get(0);
        JCExpression distance = call.arguments().get(1);
        boolean isRight = call.name().equals("rotateRight");
        Value value = subtrees.value(operand, type);
        Arithmetic arithmetic = new Arithmetic(this);
        String function = type.hasTag(TypeTag.INT) ? "rotateLeftInt" : "rotateLeftLong";
        if (!(distance instanceof JCLiteral literal && literal.value instanceof Integer bits)) {
            Value left = subtrees.value(distance, symbols.intType);
            return module.runtime(
                    function, value.code(), (isRight ? arithmetic.negate(left, symbols.intType) : left).code());
        }
        int width = type.hasTag(TypeTag.INT) ? Integer.SIZE : Long.SIZE;
        int left = Math.floorMod(isRight ? -bits : bits, width);
        Value up = Value.constant(left, symbols.intType);
        if (left == 0 || !(operand instanceof JCIdent)) return module.runtime(function, value.code(), up.code());
        Value down = Value.constant(width - left, symbols.intType);
        Value wrappedRound = arithmetic.apply(value, ">>>", down, type);
        return arithmetic
                .apply(arithmetic.apply(value, "<<", up, type), "|", wrappedRound, type)
                .code();
    }

    private Code staticCall(Call call) {
        Type first = call.arguments().isEmpty() ? symbols.voidType : call.declaredAt(0);
        boolean isDouble = first.hasTag(TypeTag.DOUBLE);
        String name = call.owner().replace("StrictMath", "Math") + "." + call.name();
        if (UNCHECKED.contains(name) && (first.hasTag(TypeTag.INT) || first.hasTag(TypeTag.LONG))) {
            return uncheckedCall(call, first);
        }
        return switch (name) {
            case "java.lang.String.valueOf" -> first instanceof ArrayType
                    ? null
                    : conversions.text(subtrees.value(call.arguments().get(0), first));
            case "java.lang.Integer.rotateLeft",
                    "java.lang.Integer.rotateRight",
                    "java.lang.Long.rotateLeft",
                    "java.lang.Long.rotateRight" -> rotation(call, first);
            case "java.lang.Integer.numberOfLeadingZeros" -> Code.call("Math.clz32", operands(call, null));
            case "java.lang.Enum.valueOf" -> module.runtime("enumConstant", operands(call, null));
            case "java.lang.Math.min", "java.lang.Math.max" -> first.hasTag(TypeTag.LONG)
                    ? module.runtime(call.name() + "Long", operands(call, null))
                    : Code.call("Math." + call.name(), operands(call, null));
            case "java.lang.Math.abs", "java.lang.Math.sqrt", "java.lang.Math.floor", "java.lang.Math.ceil" -> isDouble
                    ? Code.call("Math." + call.name(), operands(call, null))
                    : null;
            default -> null;
        };
    }
}
