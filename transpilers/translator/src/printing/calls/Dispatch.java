package javalib.translator.printing.calls;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import java.util.ArrayList;
import java.util.List;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.expressions.Receivers;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.types.TypeArguments;
import javalib.translator.printing.types.TypeNames;
import javalib.translator.printing.values.Conversions;

/** Prints a call whose name and arguments are settled, so that tsc gives it Java's type. */
final class Dispatch extends Part {
    private final Conversions conversions;
    private final Receivers receivers;

    Dispatch(Conversions conversions) {
        super(conversions);
        this.conversions = conversions;
        receivers = new Receivers(conversions);
    }

    /** {@code target} is null for a static method. {@code isGeneric}: whether it has Java's type parameters. */
    Value call(Call call, Target target, String name, boolean isGeneric, List<Code> arguments) {
        MethodSymbol method = call.method();
        boolean isLoose = target != null && typing.heritage().isLoose(target.site(), name);
        boolean hasTypeArguments = isGeneric && !method.type.getTypeArguments().isEmpty();
        boolean isUntyped = isLoose || program.isOwn(method) && typing.methods().hasUntypedResult(method);
        if (target != null && target.parent() != null && (hasTypeArguments || !isPlainSuper(target))) {
            return Value.untyped(throughPrototype(method, target, name, arguments), call.result());
        }
        Value object = target == null
                ? Value.of(classes.value(method.enclClass()), method.owner.type)
                : target.parent() != null
                        ? Value.of(Code.of("super"), target.site())
                        : receivers.prepare(target.object(), method);
        Code receiver = object.code();
        String typeArguments = "";
        // tsc allows no type arguments on `any`, so a receiver that may be that gets its type back.
        if (hasTypeArguments
                && target != null
                && (isLoose || typeNames.isAny(object.type()) || !hasOwnTypes(method, object.type()))) {
            receiver = receiver.as(TypeNames.ANY);
            isUntyped = true;
        } else if (hasTypeArguments) {
            if (object.mayBeAny()) receiver = receiver.as(typeNames.of(object.type()));
            typeArguments = typeArgumentsOf(call);
        }
        Code code = Code.call(receiver.member(name).text() + typeArguments, arguments);
        boolean mayBeAny = isUntyped || object.mayBeAny() && typeArguments.isEmpty();
        if (!typing.heritage().narrowsResult(method))
            return receivers.result(code, call.result(), method.type.getReturnType(), mayBeAny);
        return conversions.checked(receivers.result(code, call.result(), symbols.objectType, mayBeAny), call.result());
    }

    /** A raw type's methods have no type parameters in Java, and an override may have dropped them. */
    private boolean hasOwnTypes(MethodSymbol method, Type site) {
        return !site.isRaw() && !program.isShape(site) && typeNames.hasMembersOf(site, method.owner);
    }

    String typeArgumentsOf(Call call) {
        List<Type> arguments = TypeArguments.of(call.method(), call.instantiated(), program, typeNames);
        return Layout.typeArguments(arguments.stream().map(typeNames::of).toList());
    }

    private boolean isPlainSuper(Target target) {
        return !target.parent().isInterface() && target.object().code().text().equals("this");
    }

    /** {@code Interface.super.method()} and {@code Outer.super.method()}. */
    private Code throughPrototype(MethodSymbol method, Target target, String name, List<Code> arguments) {
        List<Code> all = new ArrayList<>(arguments);
        all.add(0, target.object().code());
        ClassSymbol holder = target.parent().isInterface() ? method.enclClass() : target.parent();
        return Code.call(
                classes.value(holder)
                        .member("prototype")
                        .as(TypeNames.ANY)
                        .member(name)
                        .member("call")
                        .text(),
                all);
    }
}
