package javalib.jsweet;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.Trees;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCInstanceOf;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import java.util.List;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;
import org.jsweet.transpiler.TranspilationHandler;
import org.jsweet.transpiler.extension.PrinterAdapter;

/** Hands each tree whose meaning depends on Java's types to a {@link Part}, and leaves the rest to JSweet. */
final class ExactTranslator extends Printer {
    final Accesses accesses;
    final Assignments assignments;
    final Calls calls;
    final Classes classes;
    final Constructors constructors;
    final Conversions conversions;
    final Enclosures enclosures;
    final Exactness exactness;
    final Fields fields;
    final JdkCalls jdkCalls;
    final Operators operators;
    final Statements statements;

    ExactTranslator(PrinterAdapter adapter, TranspilationHandler handler, Program program, OutputModule module) {
        super(adapter, handler, program, module);
        accesses = new Accesses(this);
        assignments = new Assignments(this);
        calls = new Calls(this);
        classes = new Classes(this);
        constructors = new Constructors(this);
        conversions = new Conversions(this);
        enclosures = new Enclosures(this);
        exactness = new Exactness(this);
        fields = new Fields(this);
        jdkCalls = new JdkCalls(this);
        operators = new Operators(this);
        statements = new Statements(this);
    }

    private Void printOr(String code, Runnable fallback) {
        if (code == null) fallback.run();
        else print(code);
        return null;
    }

    private Void done(String code) {
        print(code);
        return null;
    }

    // Declarations

    /** Leaves JSweet nothing to write, since Linker does that. */
    @Override
    public Void visitCompilationUnit(CompilationUnitTree tree, Trees trees) {
        String code = capture(() -> super.visitCompilationUnit(tree, trees));
        module.code = context.getHeaders() + code;
        return null;
    }

    @Override
    public Void visitImport(ImportTree tree, Trees trees) {
        return null;
    }

    @Override
    public Void visitClass(ClassTree tree, Trees trees) {
        List<TypeSymbol> outerVariables = Classes.outerTypeVariables(((JCClassDecl) tree).sym);
        outerVariables.removeAll(getAdapter().typeVariablesToErase);
        outerVariables.forEach(each -> getAdapter().typeVariablesToErase.add((TypeParameterElement) each));
        super.visitClass(tree, trees);
        getAdapter().typeVariablesToErase.removeAll(outerVariables);
        return null;
    }

    @Override
    public Void visitMethod(MethodTree tree, Trees trees) {
        JCMethodDecl method = (JCMethodDecl) tree;
        if (!method.sym.isConstructor() || !program.isOwn(method.sym)) return super.visitMethod(tree, trees);
        constructors.print(method);
        // This is the one way to tell JSweet that the class has a constructor. It gets no members to print.
        JCClassDecl empty = (JCClassDecl) program.classes.get(method.sym.enclClass()).clone();
        empty.defs = com.sun.tools.javac.util.List.nil();
        capture(() -> printInstanceInitialization(empty, null));
        return null;
    }

    @Override
    protected void printBlockStatements(List<? extends StatementTree> list) {
        if (getParent() instanceof JCMethodDecl method && method.sym.isStatic()) fields.printInitializeCall(method.sym.enclClass());
        super.printBlockStatements(list);
    }

    @Override
    public Void visitVariable(VariableTree tree, Trees trees) {
        JCVariableDecl variable = (JCVariableDecl) tree;
        if (variable.sym.owner.kind != Kinds.Kind.TYP || !program.isOwn(variable.sym)) return super.visitVariable(tree, trees);
        fields.printField(variable);
        return null;
    }

    /** Fields prints the initializer blocks. */
    @Override
    public Void visitBlock(BlockTree tree, Trees trees) {
        return getParent() instanceof JCClassDecl ? null : super.visitBlock(tree, trees);
    }

    // Statements

    @Override
    public Void visitEnhancedForLoop(EnhancedForLoopTree tree, Trees trees) {
        statements.forEach((JCEnhancedForLoop) tree);
        return null;
    }

    @Override
    public Void visitSwitch(SwitchTree tree, Trees trees) {
        statements.switchStatement((JCSwitch) tree);
        return null;
    }

    @Override
    public Void visitTry(TryTree tree, Trees trees) {
        statements.tryStatement((JCTry) tree);
        return null;
    }

    // Expressions

    /** ExplicitConversions has done this, except for wrapping an object that JavaScript expects as a function. */
    @Override
    protected boolean substituteAssignedExpression(TypeMirror type, ExpressionTree tree) {
        return getCurrent() instanceof JCMethodInvocation && !(tree instanceof JCFunctionalExpression)
            && context.isFunctionalType(((Type) type).tsym) && super.substituteAssignedExpression(type, tree);
    }

    @Override
    public Void visitLiteral(LiteralTree tree, Trees trees) {
        return done(Syntax.literal(((JCLiteral) tree).value, ((JCLiteral) tree).type));
    }

    @Override
    public Void visitIdentifier(IdentifierTree tree, Trees trees) {
        return printOr(accesses.name((JCIdent) tree), () -> super.visitIdentifier(tree, trees));
    }

    @Override
    public Void visitMemberSelect(MemberSelectTree tree, Trees trees) {
        return printOr(accesses.select((JCFieldAccess) tree), () -> super.visitMemberSelect(tree, trees));
    }

    @Override
    public Void visitArrayAccess(ArrayAccessTree tree, Trees trees) {
        return done(accesses.element((JCArrayAccess) tree));
    }

    @Override
    public Void visitNewArray(NewArrayTree tree, Trees trees) {
        return done(accesses.newArray((JCNewArray) tree));
    }

    @Override
    public Void visitUnary(UnaryTree tree, Trees trees) {
        JCUnary unary = (JCUnary) tree;
        return done(unary.getTag().isIncOrDecUnaryOp() ? assignments.increment(unary) : operators.unary(unary));
    }

    @Override
    public Void visitBinary(BinaryTree tree, Trees trees) {
        return done(operators.binary((JCBinary) tree));
    }

    @Override
    public Void visitAssignment(AssignmentTree tree, Trees trees) {
        return getParent() instanceof JCAnnotation ? super.visitAssignment(tree, trees) : done(assignments.assign((JCAssign) tree));
    }

    @Override
    public Void visitCompoundAssignment(CompoundAssignmentTree tree, Trees trees) {
        return done(assignments.compound((JCAssignOp) tree));
    }

    @Override
    public Void visitTypeCast(TypeCastTree tree, Trees trees) {
        return done(conversions.cast((JCTypeCast) tree));
    }

    @Override
    public Void visitInstanceOf(InstanceOfTree tree, Trees trees) {
        return printOr(conversions.instanceOf((JCInstanceOf) tree), () -> super.visitInstanceOf(tree, trees));
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree tree, Trees trees) {
        return printOr(calls.call((JCMethodInvocation) tree), () -> printGrouped(() -> super.visitMethodInvocation(tree, trees)));
    }

    /** JSweet's inlined code does not always bind as tightly as the call it replaces. */
    private void printGrouped(Runnable printing) {
        String code = capture(printing);
        print(getParent() instanceof JCExpressionStatement ? code : Syntax.grouped(code));
    }

    @Override
    public Void visitNewClass(NewClassTree tree, Trees trees) {
        return printOr(constructors.creation((JCNewClass) tree), () -> super.visitNewClass(tree, trees));
    }

    @Override
    public Void visitLambdaExpression(LambdaExpressionTree tree, Trees trees) {
        return done(calls.lambda((JCLambda) tree));
    }

    @Override
    public Void visitMemberReference(MemberReferenceTree tree, Trees trees) {
        return done(calls.reference((JCMemberReference) tree));
    }
}
