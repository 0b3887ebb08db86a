package javalib.translator.passes;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBindingPattern;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import java.util.List;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;

/** Finds the variables whose scope in Java is wider than a JavaScript declaration in their place would give. */
final class HoistVariables extends Pass {
    HoistVariables(Program program) {
        super(program);
    }

    @Override
    public void visitBindingPattern(JCBindingPattern tree) {
        facts.hoisted.add(tree.var.sym);
    }

    @Override
    public void scan(JCTree tree) {
        JCTree condition = tree != null && Trees.isLoop(tree) ? Trees.part(tree, "cond") : null;
        Trees.forEach(condition, each -> {
            if (each instanceof JCBindingPattern pattern) facts.loopBindings.add(pattern.var.sym);
        });
        super.scan(tree);
    }

    @Override
    public void visitSwitch(JCSwitch tree) {
        hoistShared(tree.cases);
        super.visitSwitch(tree);
    }

    @Override
    public void visitSwitchExpression(JCSwitchExpression tree) {
        hoistShared(tree.cases);
        super.visitSwitchExpression(tree);
    }

    /** A later case may use a variable whose declaration it has jumped over. */
    private void hoistShared(List<JCCase> cases) {
        for (JCCase declaring : cases) {
            for (JCStatement statement : declaring.stats) {
                if (statement instanceof JCVariableDecl variable
                        && cases.stream()
                                .anyMatch(other -> other != declaring && Trees.mentions(other, variable.sym))) {
                    facts.hoisted.add(variable.sym);
                }
            }
        }
    }

    /** Several constructors become one, which runs each in two parts: before {@code super()} and after. */
    @Override
    public void visitClassDef(JCClassDecl tree) {
        List<JCMethodDecl> constructors = program.isOwn(tree.sym) ? program.constructorsOf(tree.sym) : List.of();
        for (JCMethodDecl each : constructors.size() > 1 ? constructors : List.<JCMethodDecl>of()) {
            each.params.forEach(parameter -> facts.hoisted.add(parameter.sym));
            for (JCStatement statement : each.body.stats.subList(0, Trees.constructorCallIndex(each))) {
                if (statement instanceof JCVariableDecl variable) facts.hoisted.add(variable.sym);
            }
        }
        super.visitClassDef(tree);
    }
}
