package javalib.jsweet;

import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCDoWhileLoop;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCWhileLoop;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.ListBuffer;
import java.util.List;

/**
 * Writes a cast wherever Java widens, narrows, boxes or unboxes without one. After this pass each expression has the
 * type its place asks for, whether JSweet or the exact mode prints that place.
 */
final class ExplicitConversions extends TreeScanner {
    private final Program program;
    private final Types types;
    private final Symtab symbols;
    private Type returnType;

    ExplicitConversions(Program program) {
        this.program = program;
        types = program.types;
        symbols = program.symbols;
    }

    private JCExpression convert(JCExpression tree, Type target) {
        if (tree == null || target.hasTag(TypeTag.VOID)) return tree;
        if (!tree.type.isPrimitive() && !target.isPrimitive() || tree.type.hasTag(target.getTag())) return tree;
        Type type = target.baseType();
        if (!target.isPrimitive()) {
            Type primitive = types.unboxedType(target);
            type = types.boxedClass(primitive.isPrimitive() ? primitive : tree.type).type;
        }
        return program.make.at(tree.pos).TypeCast(type, tree);
    }

    /** The variable arguments of the program's own methods become the array that Java passes. */
    private com.sun.tools.javac.util.List<JCExpression> convertArguments(
        JCTree call, List<JCExpression> arguments, List<Type> parameters, Type variableType, boolean pack
    ) {
        int fixed = parameters.size() - (variableType == null ? 0 : 1);
        ListBuffer<JCExpression> result = new ListBuffer<>();
        ListBuffer<JCExpression> rest = new ListBuffer<>();
        for (int i = 0; i < arguments.size(); i++) {
            if (i < fixed) result.add(convert(arguments.get(i), parameters.get(i)));
            else rest.add(convert(arguments.get(i), variableType));
        }
        if (variableType == null || !pack) return result.appendList(rest).toList();
        JCExpression array = program.make.at(call.pos).NewArray(null, com.sun.tools.javac.util.List.nil(), rest.toList());
        return result.append(array.setType(types.makeArrayType(variableType))).toList();
    }

    private void scanReturning(Type type, Runnable scanBody) {
        Type outer = returnType;
        returnType = type;
        scanBody.run();
        returnType = outer;
    }

    @Override
    public void visitAnnotation(JCAnnotation tree) {}

    @Override
    public void visitMethodDef(JCMethodDecl tree) {
        scanReturning(tree.sym.getReturnType(), () -> scan(tree.body));
    }

    @Override
    public void visitLambda(JCLambda tree) {
        Type result = tree.getDescriptorType(types).getReturnType();
        scanReturning(result, () -> scan(tree.body));
        if (tree.body instanceof JCExpression body) tree.body = convert(body, result);
    }

    @Override
    public void visitReference(JCMemberReference tree) {
        super.visitReference(tree);
        MethodReference reference = MethodReference.of(tree, program);
        scan(reference.call());
        JCExpression call = convert(reference.call(), tree.getDescriptorType(types).getReturnType());
        program.methodReferences.put(tree, new MethodReference(reference.parameters(), call));
    }

    @Override
    public void visitReturn(JCReturn tree) {
        super.visitReturn(tree);
        tree.expr = convert(tree.expr, returnType);
    }

    @Override
    public void visitVarDef(JCVariableDecl tree) {
        super.visitVarDef(tree);
        tree.init = convert(tree.init, tree.sym.type);
    }

    @Override
    public void visitAssign(JCAssign tree) {
        super.visitAssign(tree);
        tree.rhs = convert(tree.rhs, tree.lhs.type);
    }

    @Override
    public void visitApply(JCMethodInvocation tree) {
        super.visitApply(tree);
        boolean pack = program.isOwn(TreeInfo.symbol(tree.meth));
        tree.args = convertArguments(tree, tree.args, tree.meth.type.getParameterTypes(), tree.varargsElement, pack);
    }

    @Override
    public void visitNewClass(JCNewClass tree) {
        super.visitNewClass(tree);
        // In `x.new Inner() {}`, x is the first argument of the constructor that javac gives the anonymous class.
        if (tree.def != null && tree.encl != null) {
            tree.args = tree.args.prepend(tree.encl);
            tree.encl = null;
        }
        List<Type> parameters = tree.constructorType.getParameterTypes();
        tree.args = convertArguments(tree, tree.args, parameters, tree.varargsElement, program.isOwn(tree.constructor));
    }

    @Override
    public void visitNewArray(JCNewArray tree) {
        super.visitNewArray(tree);
        tree.dims = tree.dims.map(length -> convert(length, symbols.intType));
        if (tree.elems != null) tree.elems = tree.elems.map(element -> convert(element, types.elemtype(tree.type)));
    }

    @Override
    public void visitIndexed(JCArrayAccess tree) {
        super.visitIndexed(tree);
        tree.index = convert(tree.index, symbols.intType);
    }

    @Override
    public void visitConditional(JCConditional tree) {
        super.visitConditional(tree);
        tree.cond = convert(tree.cond, symbols.booleanType);
        tree.truepart = convert(tree.truepart, tree.type);
        tree.falsepart = convert(tree.falsepart, tree.type);
    }

    @Override
    public void visitIf(JCIf tree) {
        super.visitIf(tree);
        tree.cond = convert(tree.cond, symbols.booleanType);
    }

    @Override
    public void visitWhileLoop(JCWhileLoop tree) {
        super.visitWhileLoop(tree);
        tree.cond = convert(tree.cond, symbols.booleanType);
    }

    @Override
    public void visitDoLoop(JCDoWhileLoop tree) {
        super.visitDoLoop(tree);
        tree.cond = convert(tree.cond, symbols.booleanType);
    }

    @Override
    public void visitForLoop(JCForLoop tree) {
        super.visitForLoop(tree);
        tree.cond = convert(tree.cond, symbols.booleanType);
    }
}
