package javalib.jsweet;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.ListBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * A method reference as the lambda it stands for, so that its call is converted and translated like any other.
 * The first parameter of a bound reference is its receiver.
 */
record MethodReference(List<VarSymbol> parameters, JCExpression call) {
    static MethodReference of(JCMemberReference tree, Program program) {
        List<Type> types = new ArrayList<>(tree.getDescriptorType(program.types).getParameterTypes());
        if (isBound(tree)) types.add(0, tree.expr.type);
        List<VarSymbol> parameters = new ArrayList<>();
        ListBuffer<JCExpression> arguments = new ListBuffer<>();
        for (Type type : types) {
            String name = "$" + parameters.size();
            parameters.add(new VarSymbol(Flags.PARAMETER, program.names.fromString(name), type, program.symbols.noSymbol));
            arguments.add(program.make.at(tree.pos).Ident(parameters.get(parameters.size() - 1)));
        }
        return new MethodReference(parameters, callOf(tree, arguments, program.make));
    }

    static boolean isBound(JCMemberReference tree) {
        return tree.kind == JCMemberReference.ReferenceKind.BOUND;
    }

    private static JCExpression callOf(JCMemberReference tree, ListBuffer<JCExpression> arguments, TreeMaker make) {
        if (tree.kind == JCMemberReference.ReferenceKind.ARRAY_CTOR) {
            return make.NewArray(null, arguments.toList(), null).setType(tree.expr.type);
        }
        if (tree.sym.isConstructor()) {
            JCNewClass creation = make.NewClass(null, null, tree.expr, arguments.toList(), null);
            creation.constructor = tree.sym;
            creation.constructorType = tree.referentType;
            creation.varargsElement = tree.varargsElement;
            return creation.setType(tree.expr.type);
        }
        JCExpression receiver = isBound(tree) || tree.kind.isUnbound() ? arguments.next() : tree.expr;
        JCMethodInvocation call = make.App(make.Select(receiver, tree.sym).setType(tree.referentType), arguments.toList());
        call.varargsElement = tree.varargsElement;
        return call;
    }
}
