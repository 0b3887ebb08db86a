package javalib.translator.printing.calls;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import java.util.List;
import javalib.translator.model.LibraryMember;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.types.TypeNames;
import javalib.translator.printing.values.Conversions;

/** Calls to classes outside the program: to javalib if it has the method, and otherwise to a report. */
final class JdkCalls extends Part {
    private final Conversions conversions;
    private final Arguments arguments;
    private final Dispatch dispatch;
    private final Intrinsics intrinsics;
    private final ShapeCalls shapes;

    JdkCalls(Subtrees subtrees, Conversions conversions, Arguments arguments, Dispatch dispatch) {
        super(conversions);
        this.conversions = conversions;
        this.arguments = arguments;
        this.dispatch = dispatch;
        intrinsics = new Intrinsics(subtrees, conversions, dispatch);
        shapes = new ShapeCalls(conversions);
    }

    /** {@code target} is null for a static method. */
    Value call(Call call, Target target) {
        JCTree position = module.position;
        if (program.options.usesShapes() && (call.owner() + "." + call.name()).equals("java.util.Arrays.asList")) {
            return Value.untyped(
                    module.shapes("fixedList", arguments.forProgram(call).get(0)), call.result());
        }
        Value special = shapes.special(call, target);
        if (special == null) special = intrinsics.call(call, target);
        if (special != null) return special;
        MethodSymbol method = call.method();
        boolean isOnString = target != null && program.isString(target.site());
        LibraryMember member = isOnString
                ? LibraryMember.in(program, program.library.entry("strings"), method, true, 1)
                : LibraryMember.find(program, target == null ? null : target.site(), method);
        if (member != null && shapes.serves(call, target)) {
            Needs.note(module, method);
            return adapted(call, isOnString ? onString(call, target, member) : inLibrary(call, target, member));
        }
        if (target != null && isImplementedHere(method, target)) {
            return dispatch.call(call, target, call.name(), false, arguments.forProgram(call));
        }
        List<Code> operands = arguments.evaluated(call);
        if (target != null) operands.add(0, nonNull(target.object().code()));
        module.position = position;
        return Value.untyped(module.missing(method, operands), call.result());
    }

    /** Whether every object that the call can reach has the method from the program itself. */
    private boolean isImplementedHere(MethodSymbol method, Target target) {
        return (method.flags() & Flags.ABSTRACT) != 0
                && method.owner.isInterface()
                && !program.isTyped(method)
                && program.ancestorsOf(target.site()).stream()
                        .allMatch(each -> facts.implemented.contains(each) || program.isOwn(each));
    }

    private Value onString(Call call, Target target, LibraryMember member) {
        List<Code> all = arguments.forLibrary(call, member);
        all.add(0, conversions.convert(target.object(), symbols.stringType).code());
        String strings = module.imports.add("javalib/strings", "*", "strings", true);
        return Value.untyped(Code.call(strings + "." + member.name(), all), call.result());
    }

    private Value inLibrary(Call call, Target given, LibraryMember member) {
        Target target = given == null || given.parent() != null ? given : given.with(objectOf(given));
        List<Value> values = arguments.valuesForLibrary(call, member);
        List<Code> codes = arguments.arranged(call, member, values);
        if (member.hasSeveralResults(codes.size()) && values.stream().anyMatch(this::isVague)) {
            return untyped(dispatch.call(call, target, member.name(), false, codes));
        }
        int typeParameters = call.method().type.getTypeArguments().size();
        boolean isGeneric = member.takesTypeArguments(typeParameters, codes.size());
        if (typeParameters == 0 || isGeneric) return dispatch.call(call, target, member.name(), true, codes);
        // The library declares this one in a way of its own, so tsc infers what it can.
        Value value = dispatch.call(call, target, member.name(), false, codes);
        return call.result().isPrimitiveOrVoid() ? value : untyped(value);
    }

    /** Whether tsc may have too little of an argument's type to choose an overload by. */
    private boolean isVague(Value argument) {
        boolean isFunction = argument.code().text().matches("(?s)\\([^()]*\\) => .*");
        return !isFunction && (argument.mayBeAny() || typeNames.isAny(argument.type()));
    }

    private static Value untyped(Value value) {
        if (value.type().hasTag(TypeTag.VOID)) return value;
        return new Value(value.code().as(TypeNames.ANY), value.type(), value.guaranteed(), true, null, null);
    }

    /** A string, a function and an array have none of Java's methods themselves. */
    private Value objectOf(Target target) {
        Value object = target.object();
        Type site = types.erasure(target.site());
        if (program.is(target.site(), "java.lang.CharSequence") && intrinsics.mayBeString(target.site())) {
            return Value.untyped(module.runtime("sequence", object.code()), symbols.objectType);
        }
        if (conversions.isPlainFunction(site)) {
            return Value.untyped(module.runtime("lambda", classes.token(site), object.code()), symbols.objectType);
        }
        return conversions.view(object);
    }

    /** Gives a result the form that the output holds such values in. */
    private Value adapted(Call call, Value value) {
        Type declared = call.method().type.getReturnType();
        if (shapes.givesShape(call)) return conversions.shape(value);
        if (!(declared instanceof ArrayType array) || array.elemtype.hasTag(TypeTag.TYPEVAR)) return value;
        Type element = array.elemtype;
        if (!element.isPrimitive()) {
            return program.isObject(element)
                    ? value
                    : Value.untyped(module.runtime("arrayOf", classes.token(element), value.code()), value.type());
        }
        if (program.options.usesShapes())
            return Value.untyped(module.shapes("plainArray", classes.token(element), value.code()), value.type());
        return element.hasTag(TypeTag.CHAR) ? value.withCode(module.runtime("charArray", value.code())) : value;
    }
}
