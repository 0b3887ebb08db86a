package javalib.translator.printing.calls;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.List;

/**
 * A call to a method or a constructor, as javac resolved it.
 *
 * @param instantiated the method's type with its type arguments filled in
 * @param varargsElement the type of the trailing arguments that Java collects in an array, or null
 */
public record Call(
        MethodSymbol method, Type instantiated, List<JCExpression> arguments, Type varargsElement, Type result) {
    public static Call of(JCMethodInvocation tree) {
        // From JDK 18, a call through an interface to a method of Object names a copy that the interface owns.
        MethodSymbol method = (MethodSymbol) TreeInfo.symbol(tree.meth).baseSymbol();
        return new Call(method, tree.meth.type, tree.args, tree.varargsElement, tree.type);
    }

    public String name() {
        return method.name.toString();
    }

    public String owner() {
        return method.owner.flatName().toString();
    }

    /** How many arguments have a parameter each. */
    public int fixedCount() {
        return varargsElement == null
                ? arguments.size()
                : method.type.getParameterTypes().size() - 1;
    }

    /** The type that an argument is converted to. */
    public Type parameterAt(int index) {
        if (index >= fixedCount()) return varargsElement;
        List<Type> parameters = instantiated == null ? List.of() : instantiated.getParameterTypes();
        return parameters.size() == method.type.getParameterTypes().size() ? parameters.get(index) : declaredAt(index);
    }

    public Type declaredAt(int index) {
        List<Type> parameters = method.type.getParameterTypes();
        return index >= fixedCount()
                ? ((ArrayType) parameters.get(parameters.size() - 1)).elemtype
                : parameters.get(index);
    }
}
