package javalib.translator.printing.types;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.Types;
import java.util.List;
import java.util.function.BiPredicate;
import javalib.translator.model.Library;
import javalib.translator.model.LibraryMember;
import javalib.translator.model.Program;
import javalib.translator.printing.context.OutputModule;
import javalib.translator.printing.context.Scope;

/** The types that a method is declared with. One that tsc would not accept for an override becomes {@code any}. */
public final class MethodTypes {
    private final OutputModule module;
    private final Program program;
    private final TypeNames names;
    private final Assignability assignability;
    private final Heritage heritage;

    public MethodTypes(OutputModule module, TypeNames names, Assignability assignability, Heritage heritage) {
        this.names = names;
        this.module = module;
        this.assignability = assignability;
        this.heritage = heritage;
        program = module.program;
    }

    public boolean hasUntypedResult(MethodSymbol method) {
        if (method.type.getReturnType().isPrimitiveOrVoid()) return false;
        return anyOverridden(
                method,
                (other, type) -> !isAccepted(method, type.getReturnType())
                        || !program.isOwn(other)
                                && (program.isShape(method.type.getReturnType())
                                        || type.getReturnType() instanceof ArrayType array
                                                && !array.elemtype.isPrimitive()
                                        || returnsThis(other, method)));
    }

    public boolean hasUntypedParameter(MethodSymbol method, int index) {
        return anyOverridden(
                method,
                (other, type) -> !program.types.isSameType(
                                method.type.getParameterTypes().get(index),
                                type.getParameterTypes().get(index))
                        || !program.isOwn(other)
                                && program.isShape(type.getParameterTypes().get(index)));
    }

    private boolean returnsThis(MethodSymbol inherited, MethodSymbol method) {
        LibraryMember member = LibraryMember.find(program, method.owner.type, inherited);
        return member != null && member.signatures().stream().anyMatch(Library.Signature::returnsThis);
    }

    /** {@code test} gets each overridden method, and its type in terms of the overriding one's variables. */
    private boolean anyOverridden(MethodSymbol method, BiPredicate<MethodSymbol, Type> test) {
        Types types = program.types;
        return module.within(new Scope(method.enclClass(), method, false), () -> heritage.overriddenBy(method).stream()
                .anyMatch(other -> {
                    Type type = types.memberType(method.owner.type, other);
                    if (!boundsOf(other).equals(boundsOf(method))) return true;
                    return test.test(
                            other,
                            types.subst(type.asMethodType(), type.getTypeArguments(), method.type.getTypeArguments()));
                }));
    }

    private List<List<String>> boundsOf(MethodSymbol method) {
        return method.type.getTypeArguments().stream()
                .map(variable ->
                        names.boundsOf(variable).stream().map(names::keyOf).toList())
                .toList();
    }

    /** To compare generic methods tsc infers their type arguments, which it does reliably only from the same type. */
    private boolean isAccepted(MethodSymbol method, Type overridden) {
        Type result = method.type.getReturnType();
        if (method.type.getTypeArguments().isEmpty()) return assignability.fits(result, overridden);
        return names.keyOf(result).equals(names.keyOf(overridden));
    }
}
