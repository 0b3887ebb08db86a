package javalib.translator.printing.calls;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.TypeTag;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javalib.translator.model.Program;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.values.Conversions;

/** The JDK's methods that the output serves itself: those of every object, and some that JavaScript has too. */
final class Intrinsics extends Part {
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

    private Code staticCall(Call call) {
        Type first = call.arguments().isEmpty() ? symbols.voidType : call.declaredAt(0);
        return switch (call.owner() + "." + call.name()) {
            case "java.lang.String.valueOf" -> first instanceof ArrayType
                    ? null
                    : conversions.text(subtrees.value(call.arguments().get(0), first));
            case "java.lang.Enum.valueOf" -> module.runtime("enumConstant", operands(call, null));
            default -> new NumberCalls(this, subtrees).call(call);
        };
    }
}
