package javalib.translator.printing;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCConditional;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCInstanceOf;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCParens;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import java.util.List;
import javalib.translator.model.Trees;
import javalib.translator.printing.calls.AmbientCalls;
import javalib.translator.printing.calls.Arguments;
import javalib.translator.printing.calls.Calls;
import javalib.translator.printing.calls.Creations;
import javalib.translator.printing.calls.Lambdas;
import javalib.translator.printing.context.OutputModule;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.expressions.Assignments;
import javalib.translator.printing.expressions.Operators;
import javalib.translator.printing.expressions.Variables;
import javalib.translator.printing.statements.Patterns;
import javalib.translator.printing.statements.Statements;
import javalib.translator.printing.statements.Switches;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.types.Typing;
import javalib.translator.printing.values.Conversions;

/** Hands each expression and statement to the part that prints its kind. */
public final class CodePrinter implements Subtrees {
    public final Conversions conversions;
    public final Creations creations;
    private final OutputModule module;
    private final Operators operators;
    private final Variables variables;
    private final Assignments assignments;
    private final Lambdas lambdas;
    private final Calls calls;
    private final Patterns patterns;
    private final Switches switches;
    private final Statements statements;

    public CodePrinter(OutputModule module, Typing typing) {
        this.module = module;
        conversions = new Conversions(module, typing);
        operators = new Operators(this, conversions);
        variables = new Variables(this, conversions);
        assignments = new Assignments(this, conversions, operators, variables);
        lambdas = new Lambdas(this, conversions);
        Arguments arguments = new Arguments(this, conversions, lambdas);
        AmbientCalls ambient = new AmbientCalls(this, lambdas);
        calls = new Calls(this, conversions, arguments, ambient);
        creations = new Creations(this, conversions, arguments, ambient);
        patterns = new Patterns(this, conversions);
        switches = new Switches(this, conversions, patterns);
        statements = new Statements(this, conversions, switches, lambdas);
    }

    @Override
    public Value value(JCExpression tree) {
        module.position = tree;
        return switch (tree.getTag()) {
            case LITERAL -> Value.constant(((JCLiteral) tree).value, tree.type);
            case PARENS -> value(((JCParens) tree).expr);
            case IDENT, SELECT -> variables.read(tree);
            case INDEXED -> variables.element((JCArrayAccess) tree);
            case APPLY -> calls.call((JCMethodInvocation) tree);
            case NEWCLASS -> creations.instance((JCNewClass) tree, List.of());
            case NEWARRAY -> creations.array((JCNewArray) tree);
            case LAMBDA, REFERENCE -> lambdas.instance((JCFunctionalExpression) tree);
            case TYPECAST -> conversions.cast(value(((JCTypeCast) tree).expr), ((JCTypeCast) tree).clazz.type);
            case TYPETEST -> patterns.instanceOf((JCInstanceOf) tree);
            case CONDEXPR -> operators.conditional((JCConditional) tree);
            case SWITCH_EXPRESSION -> switches.expression((JCSwitchExpression) tree);
            case ASSIGN -> assignments.assign((JCAssign) tree);
            case PREINC, PREDEC, POSTINC, POSTDEC -> assignments.increment((JCUnary) tree, true);
            default -> tree instanceof JCAssignOp compound
                    ? assignments.compound(compound)
                    : tree instanceof JCUnary unary ? operators.unary(unary) : operators.binary((JCBinary) tree);
        };
    }

    @Override
    public Value value(JCExpression tree, Type target) {
        return conversions.convert(value(tree), target);
    }

    @Override
    public Code effect(JCExpression tree) {
        if (tree instanceof JCUnary step && step.getTag().isIncOrDecUnaryOp())
            return assignments.increment(step, false).code();
        Value value = value(tree);
        // A char that is stored in an array need not become a string again.
        return Trees.targetOf(tree) instanceof JCArrayAccess ? value.rawOrCode() : value.code();
    }

    @Override
    public String statements(List<? extends JCStatement> trees) {
        return statements.list(trees);
    }
}
