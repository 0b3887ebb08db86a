package javalib.translator.printing.statements;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree.JCAssert;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCContinue;
import com.sun.tools.javac.tree.JCTree.JCDoWhileLoop;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCIf;
import com.sun.tools.javac.tree.JCTree.JCLabeledStatement;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCSynchronized;
import com.sun.tools.javac.tree.JCTree.JCThrow;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCWhileLoop;
import com.sun.tools.javac.tree.JCTree.JCYield;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.List;
import javalib.translator.model.Trees;
import javalib.translator.model.Words;
import javalib.translator.printing.Part;
import javalib.translator.printing.calls.Lambdas;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.values.Conversions;

/** Statements, with the comments that stand before them in the source. */
public final class Statements extends Part {
    private final Subtrees subtrees;
    private final Conversions conversions;
    private final Switches switches;
    private final Lambdas lambdas;
    private final Loops loops;
    private final Tries tries;
    private final LineComments comments;

    public Statements(Subtrees subtrees, Conversions conversions, Switches switches, Lambdas lambdas) {
        super(conversions);
        this.subtrees = subtrees;
        this.conversions = conversions;
        this.switches = switches;
        this.lambdas = lambdas;
        loops = new Loops(subtrees, conversions);
        tries = new Tries(subtrees, conversions);
        comments = new LineComments(module.unit);
    }

    public String list(List<? extends JCStatement> trees) {
        List<String> outer = module.scope.declarations;
        List<String> lines = new ArrayList<>();
        for (JCStatement each : trees) {
            module.scope.declarations = new ArrayList<>();
            module.position = each;
            switches.prepare(each);
            String code = statement(each);
            lines.add(Layout.lines(comments.before(each), Layout.lines(module.scope.declarations), code));
        }
        module.scope.declarations = outer;
        return Layout.lines(lines);
    }

    private String statement(JCStatement tree) {
        return switch (tree.getTag()) {
            case EXEC -> subtrees.effect(((JCExpressionStatement) tree).expr).statement();
            case VARDEF -> variable((JCVariableDecl) tree);
            case BLOCK -> loops.body(tree);
            case IF -> conditional((JCIf) tree);
            case WHILELOOP -> "while (" + loops.condition(((JCWhileLoop) tree).cond) + ") "
                    + loops.body(((JCWhileLoop) tree).body);
            case DOLOOP -> "do " + loops.body(((JCDoWhileLoop) tree).body) + " while ("
                    + loops.condition(((JCDoWhileLoop) tree).cond) + ");";
            case FORLOOP -> loops.counted((JCForLoop) tree);
            case FOREACHLOOP -> loops.forEach((JCEnhancedForLoop) tree);
            case SWITCH -> switches.statement((JCSwitch) tree);
            case TRY -> tries.statement((JCTry) tree);
            case LABELLED -> labelled((JCLabeledStatement) tree);
            case BREAK -> "break" + label(" ", ((JCBreak) tree).label) + ";";
            case CONTINUE -> "continue" + label(" ", ((JCContinue) tree).label) + ";";
            case RETURN -> returning(((JCReturn) tree).expr);
            case YIELD -> yielding((JCYield) tree);
            case THROW -> "throw "
                    + subtrees.value(((JCThrow) tree).expr, symbols.throwableType)
                            .code()
                            .statement();
            case SYNCHRONIZED -> Layout.lines(
                    locking(((JCSynchronized) tree).lock), loops.body(((JCSynchronized) tree).body));
            case ASSERT -> assertion((JCAssert) tree);
                // A local class is printed at the top of the module.
            case CLASSDEF, SKIP -> "";
            default -> throw new IllegalStateException("a statement of kind " + tree.getKind());
        };
    }

    private String variable(JCVariableDecl tree) {
        boolean isHoisted = facts.hoisted.contains(tree.sym);
        // In Java a variable's initializer can assign it.
        if (!isHoisted && (tree.init == null || !Trees.mentions(tree.init, tree.sym))) {
            return (tree.init == null || facts.reassigned.contains(tree.sym) ? "let " : "const ")
                    + loops.declarator(tree) + ";";
        }
        String name = program.nameOf(tree.sym);
        if (!isHoisted) module.scope.declarations.add("let " + name + ": " + typeNames.of(tree.sym.type) + ";");
        return tree.init == null
                ? ""
                : name + " = " + subtrees.value(tree.init, tree.sym.type).code().statement();
    }

    private String conditional(JCIf tree) {
        String code = "if ("
                + subtrees.value(tree.cond, symbols.booleanType).code().text() + ") " + loops.body(tree.thenpart);
        if (tree.elsepart == null) return code;
        return code + " else " + (tree.elsepart instanceof JCIf next ? conditional(next) : loops.body(tree.elsepart));
    }

    private String labelled(JCLabeledStatement tree) {
        boolean isOne = tree.body instanceof JCLabeledStatement
                || Trees.isLoop(tree.body);
        return label("", tree.label) + ": " + (isOne ? statement(tree.body) : loops.body(tree.body));
    }

    private static String label(String before, CharSequence name) {
        return name == null ? "" : before + name + (Words.isTakenAsVariable(name.toString()) ? "$" : "");
    }

    private String yielding(JCYield tree) {
        String stored = switches.yielding(tree);
        return stored != null ? stored : returning(tree.value);
    }

    private String returning(JCExpression tree) {
        if (tree == null) return module.scope.exit;
        boolean isPlainSwitch = TreeInfo.skipParens(tree) instanceof JCSwitchExpression
                && types.isSameType(tree.type, module.scope.result);
        if (isPlainSwitch) return switches.returning((JCSwitchExpression) TreeInfo.skipParens(tree));
        return "return " + lambdas.returned(tree).statement();
    }

    /** There is one thread, so only the check for null is left. */
    private String locking(JCExpression lock) {
        return Trees.isThisOrSuper(lock)
                ? ""
                : nonNull(subtrees.value(lock).code()).statement();
    }

    private String assertion(JCAssert tree) {
        Code fails = Code.binary(
                module.runtime("assertionsEnabled"),
                "&&",
                Code.prefix("!", subtrees.value(tree.cond, symbols.booleanType).code()));
        List<Code> detail = new ArrayList<>();
        if (tree.detail != null) {
            Value value = subtrees.value(tree.detail);
            detail.add(value.type().isPrimitive() ? conversions.text(value) : value.code());
        }
        Code error = Code.call(
                "new "
                        + classes.value((ClassSymbol) symbols.assertionErrorType.tsym)
                                .text(),
                detail);
        return "if (" + fails.text() + ") throw " + error.statement();
    }
}
