package javalib.translator.printing.types;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.Type.CapturedType;
import com.sun.tools.javac.code.Type.WildcardType;
import com.sun.tools.javac.code.TypeTag;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javalib.translator.model.Program;

/** Recovers the type arguments that javac inferred for a call. tsc would infer others. */
public final class TypeArguments {
    private final Map<TypeSymbol, Type> found = new HashMap<>();
    private final List<Type> variables;

    private TypeArguments(List<Type> variables) {
        this.variables = variables;
    }

    /** {@code instantiated} is the method's type at the call. */
    public static List<Type> of(MethodSymbol method, Type instantiated, Program program, TypeNames names) {
        TypeArguments arguments = new TypeArguments(method.type.getTypeArguments());
        arguments.match(method.type.getReturnType(), instantiated.getReturnType());
        arguments.match(method.type.getParameterTypes(), instantiated.getParameterTypes());
        return arguments.variables.stream()
                .map(each ->
                        names.argumentFor(each, arguments.found.getOrDefault(each.tsym, program.symbols.objectType)))
                .toList();
    }

    private void match(List<Type> declared, List<Type> actual) {
        for (int i = 0; i < declared.size() && declared.size() == actual.size(); i++)
            match(declared.get(i), actual.get(i));
    }

    /** The parameters come last and win, since an unchecked call has its result erased. */
    private void match(Type declared, Type actual) {
        if (declared instanceof WildcardType wildcard) {
            if (actual instanceof CapturedType captured) match(declared, captured.wildcard);
            else match(wildcard.type, actual instanceof WildcardType other ? other.type : actual);
        } else if (declared.hasTag(TypeTag.TYPEVAR)) {
            if (variables.stream().anyMatch(each -> each.tsym == declared.tsym)) found.put(declared.tsym, actual);
        } else if (declared instanceof ArrayType array && actual instanceof ArrayType other) {
            match(array.elemtype, other.elemtype);
        } else if (declared.tsym == actual.tsym) {
            match(declared.getTypeArguments(), actual.getTypeArguments());
        }
    }
}
