package javalib.translator.passes;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.ListBuffer;
import java.util.List;
import javalib.translator.model.Facts;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;

/** Writes each method reference as the lambda that makes its call. */
final class DesugarMethodReferences extends Pass {
    private final TreeMaker make;
    private ClassSymbol current;

    DesugarMethodReferences(Program program) {
        super(program);
        make = program.make;
    }

    @Override
    public void visitClassDef(JCClassDecl tree) {
        ClassSymbol outer = current;
        current = tree.sym;
        super.visitClassDef(tree);
        current = outer;
    }

    @Override
    public void visitReference(JCMemberReference tree) {
        scan(tree.expr);
        make.at(tree.pos);
        MethodSymbol owner = new MethodSymbol(0, program.names.empty, null, current);
        List<Type> parameterTypes = tree.getDescriptorType(types).getParameterTypes();
        ListBuffer<JCVariableDecl> parameters = new ListBuffer<>();
        ListBuffer<JCExpression> arguments = new ListBuffer<>();
        for (Type type : parameterTypes) {
            VarSymbol parameter = variable(
                    parameterTypes.size() == 1
                            ? "$"
                            : "$" + (char) ('a' + arguments.size() % 26)
                                    + (arguments.size() < 26 ? "" : arguments.size()),
                    type,
                    owner);
            JCVariableDecl declaration = make.VarDef(make.Modifiers(Flags.PARAMETER), parameter.name, null, null);
            declaration.sym = parameter;
            parameters.add(declaration);
            arguments.add(make.Ident(parameter));
        }
        boolean isBound = tree.kind == JCMemberReference.ReferenceKind.BOUND && !Trees.isThisOrSuper(tree.expr);
        VarSymbol receiver = isBound ? variable("$receiver", tree.expr.type.baseType(), owner) : null;
        JCLambda lambda = make.Lambda(parameters.toList(), bodyOf(tree, receiver, arguments.toList()));
        lambda.type = tree.type;
        lambda.target = tree.target;
        facts.references.put(tree, new Facts.Reference(lambda, receiver));
    }

    private VarSymbol variable(String name, Type type, Symbol owner) {
        VarSymbol variable = new VarSymbol(Flags.PARAMETER, program.names.fromString(name), type, owner);
        facts.names.put(variable, name);
        return variable;
    }

    private JCExpression bodyOf(
            JCMemberReference tree, VarSymbol receiver, com.sun.tools.javac.util.List<JCExpression> arguments) {
        com.sun.tools.javac.util.List<JCExpression> none = com.sun.tools.javac.util.List.nil();
        if (tree.kind == JCMemberReference.ReferenceKind.ARRAY_CTOR) {
            return make.NewArray(null, arguments, null).setType(tree.expr.type);
        }
        if (tree.sym.isConstructor()) {
            JCNewClass creation = make.NewClass(null, none, make.Ident(tree.sym.owner), arguments, null);
            creation.constructor = tree.sym;
            creation.constructorType = tree.referentType;
            creation.varargsElement = tree.varargsElement;
            return creation.setType(tree.expr.type);
        }
        boolean isUnbound = tree.kind == JCMemberReference.ReferenceKind.UNBOUND;
        JCExpression qualifier = isUnbound ? arguments.head : receiver != null ? make.Ident(receiver) : tree.expr;
        JCFieldAccess method = make.Select(qualifier, tree.sym.name);
        method.sym = tree.sym;
        method.type = tree.referentType;
        JCMethodInvocation call = make.Apply(none, method, isUnbound ? arguments.tail : arguments);
        call.varargsElement = tree.varargsElement;
        return call.setType(
                tree.sym.owner == program.symbols.arrayClass ? qualifier.type : method.type.getReturnType());
    }
}
