package javalib.jsweet;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Calls to the program's own methods, and lambdas. */
final class Calls extends Part {
    Calls(ExactTranslator out) {
        super(out);
    }

    /** Returns null to leave the call to JSweet. */
    String call(JCMethodInvocation tree) {
        // From JDK 18, a call through an interface to a method of Object names a copy that the interface owns.
        MethodSymbol method = (MethodSymbol) TreeInfo.symbol(tree.meth).baseSymbol();
        JCExpression qualifier = tree.meth instanceof JCFieldAccess select ? select.selected : null;
        if (method.owner == symbols.arrayClass) return operand(qualifier) + ".slice()";
        if (!program.isOwn(method)) return Program.isJdk(method) ? out.jdkCalls.call(tree, method, qualifier) : null;
        String receiver = method.isStatic() ? out.accesses.staticOwner(method.enclClass(), qualifier) : receiver(method, qualifier);
        // tsc does not infer type arguments as javac does.
        if (!method.getTypeParameters().isEmpty() && !receiver.equals("super")) receiver = "(<any>" + receiver + ")";
        return Syntax.call(receiver + "." + method.name, codes(tree.args));
    }

    String receiver(MethodSymbol method, JCExpression qualifier) {
        return qualifier == null ? out.enclosures.ownerOf(method) : operand(qualifier);
    }

    String lambda(JCLambda tree) {
        List<VarSymbol> parameters = tree.params.stream().map(each -> each.sym).toList();
        return asInstance(tree, arrow(parameters, tree.body));
    }

    String reference(JCMemberReference tree) {
        MethodReference reference = program.methodReferences.get(tree);
        String function = arrow(reference.parameters(), reference.call());
        if (!MethodReference.isBound(tree)) return asInstance(tree, function);
        return asInstance(tree, Syntax.call("(" + function + ").bind", "null", Syntax.call("jvm.nonNull", code(tree.expr))));
    }

    private String arrow(List<VarSymbol> parameters, JCTree body) {
        String names = parameters.stream().map(each -> each.name + ": any").collect(joining(", "));
        return "(" + names + ") => " + (body instanceof JCBlock ? code(body) : operand(body));
    }

    /** A lambda is a function if its interface is the JDK's, as JSweet has it, and otherwise an object. */
    private String asInstance(JCFunctionalExpression tree, String function) {
        if (!program.isOwn(tree.type.tsym)) return function;
        boolean hasDefaults = types.closure(tree.type).stream()
            .filter(type -> program.isOwn(type.tsym))
            .flatMap(type -> program.membersOf(type.tsym, MethodSymbol.class).stream())
            .anyMatch(MethodSymbol::isDefault);
        if (hasDefaults) out.warn(tree, "a lambda lacks the default methods of " + tree.type.tsym);
        Set<String> interfaces = new TreeSet<>();
        program.jsweet.grabSupportedInterfaceNames(interfaces, (ClassSymbol) tree.type.tsym, null);
        String names = interfaces.stream().map(Syntax::string).collect(joining(", "));
        return Syntax.call("jvm.implement", "[" + names + "]", "{ " + types.findDescriptorSymbol(tree.type.tsym).name + ": " + function + " }");
    }
}
