package javalib.translator.printing.statements;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCTypeUnion;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import java.util.List;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.values.Conversions;

/** {@code try}, with resources and with Java's choice among {@code catch} clauses. */
public final class Tries extends Part {
    private final Subtrees subtrees;
    private final Conversions conversions;

    public Tries(Subtrees subtrees, Conversions conversions) {
        super(conversions);
        this.subtrees = subtrees;
        this.conversions = conversions;
    }

    public String statement(JCTry tree) {
        String body = withResources(tree.resources, tree.body);
        if (tree.catchers.isEmpty() && tree.finalizer == null) return body;
        return "try " + body + (tree.catchers.isEmpty() ? "" : " catch ($thrown) " + handlers(tree.catchers))
                + (tree.finalizer == null ? "" : " finally " + Layout.block(subtrees.statements(tree.finalizer.stats)));
    }

    private String withResources(List<JCTree> resources, JCBlock body) {
        if (resources.isEmpty()) return Layout.block(subtrees.statements(body.stats));
        JCTree resource = resources.get(0);
        String name = resource instanceof JCVariableDecl variable
                ? program.nameOf(variable.sym)
                : module.scope.freshName("resource");
        String declaration = resource instanceof JCVariableDecl variable
                ? subtrees.statements(List.of(variable))
                : "const " + name + " = "
                        + subtrees.value((JCExpression) resource).code().statement();
        Code failure = Code.of("$failure");
        return Layout.block(
                declaration,
                "let $failure: unknown;",
                "try " + withResources(resources.subList(1, resources.size()), body)
                        + " catch ($thrown) "
                        + Layout.block("throw ($failure = "
                                + module.runtime("caught", Code.of("$thrown")).text() + ");")
                        + " finally "
                        + Layout.block(module.runtime("closeResource", Code.of(name), failure)
                                .statement()));
    }

    private String handlers(List<JCCatch> catchers) {
        String name = catchers.size() == 1 ? program.nameOf(catchers.get(0).param.sym) : "$caught";
        boolean isReassigned = catchers.size() == 1 && facts.reassigned.contains(catchers.get(0).param.sym);
        String declaration = (isReassigned ? "let " : "const ") + name + " = "
                + module.runtime("caught", Code.of("$thrown")).statement();
        catchers.forEach(each -> module.untypedVariables.add(each.param.sym));
        if (catchers.size() == 1) {
            String rethrow =
                    "if (" + Code.prefix("!", testFor(catchers.get(0), name)).text() + ") throw " + name + ";";
            return Layout.block(declaration, rethrow, subtrees.statements(catchers.get(0).body.stats));
        }
        StringBuilder chain = new StringBuilder();
        for (JCCatch each : catchers) {
            String keyword = facts.reassigned.contains(each.param.sym) ? "let " : "const ";
            String variable =
                    keyword + program.nameOf(each.param.sym) + ": " + typeNames.of(each.param.sym.type) + " = $caught;";
            chain.append("if (")
                    .append(testFor(each, name).text())
                    .append(") ")
                    .append(Layout.block(variable, subtrees.statements(each.body.stats)))
                    .append(" else ");
        }
        return Layout.block(declaration, chain + "throw $caught;");
    }

    private Code testFor(JCCatch catcher, String name) {
        List<JCExpression> caught = catcher.param.vartype instanceof JCTypeUnion union
                ? union.alternatives
                : List.of(catcher.param.vartype);
        return caught.stream()
                .map(each -> conversions.test(Value.of(Code.of(name), symbols.objectType), each.type))
                .reduce((left, right) -> Code.binary(left, "||", right))
                .orElseThrow();
    }
}
