package javalib.jsweet;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCTypeUnion;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.List;

/** The statements that JSweet's own code gets wrong for exact values: for-each, switch and try. */
final class Statements extends Part {
    Statements(ExactTranslator out) {
        super(out);
    }

    void forEach(JCEnhancedForLoop tree) {
        out.exactness.checkOrder(tree.expr);
        JCVariableDecl variable = (JCVariableDecl) tree.getVariable();
        Type source = types.skipTypeVars(tree.expr.type, false);
        Type element = source.hasTag(TypeTag.ARRAY) ? types.elemtype(source) : elementOf(source);
        String items = Syntax.call("jvm.iterate", code(tree.expr));
        String item = element.isPrimitive() || variable.sym.type.isPrimitive()
            ? out.conversions.convert("$item", element, variable.sym.type) : "$item";
        out.print("for (const $item of " + items + ") ");
        braces(() -> {
            out.printIndent().print("let " + variable.name + ": ").substituteAndPrintType(variable.vartype);
            out.print(" = " + item + ";").println();
            out.printStatements(List.of(tree.body));
        });
    }

    private Type elementOf(Type iterable) {
        List<Type> arguments = types.asSuper(types.capture(iterable), symbols.iterableType.tsym).getTypeArguments();
        return arguments.isEmpty() ? symbols.objectType : arguments.get(0);
    }

    void switchStatement(JCSwitch tree) {
        JCExpression selector = TreeInfo.skipParens(tree.selector);
        Type type = types.unboxedTypeOrType(selector.type);
        String value = type.isPrimitive()
            ? "<any>" + Syntax.grouped(out.conversions.convert(selector, type)) : Syntax.call("jvm.nonNull", code(selector));
        out.print("switch (" + value + ") ");
        braces(() -> tree.cases.forEach(each -> {
            JCExpression label = each.getExpressions().head;
            Object constant = label == null ? null : label.type.constValue();
            line(label == null ? "default:" : "case " + (constant == null ? code(label) : Syntax.literal(constant, type)) + ":");
            out.startIndent();
            out.printStatements(each.stats);
            out.endIndent();
        }));
    }

    void tryStatement(JCTry tree) {
        boolean hasHandlers = !tree.catchers.isEmpty() || tree.finalizer != null;
        if (hasHandlers) out.print("try ");
        printWithResources(tree.resources, tree.body);
        if (!tree.catchers.isEmpty()) printCatches(tree.catchers);
        if (tree.finalizer != null) out.print(" finally ").print(tree.finalizer);
    }

    private void printWithResources(List<JCTree> resources, JCBlock body) {
        if (resources.isEmpty()) {
            out.print(body);
            return;
        }
        braces(() -> {
            JCTree resource = resources.get(0);
            if (resource instanceof JCVariableDecl) line(code(resource) + ";");
            String name = resource instanceof JCVariableDecl variable ? variable.name.toString() : code(resource);
            line("let $failure: any;");
            out.printIndent().print("try ");
            printWithResources(resources.subList(1, resources.size()), body);
            out.print(" catch ($thrown) { throw ($failure = jvm.caught($thrown)); }");
            out.print(" finally { jvm.close(" + name + ", $failure); }").println();
        });
    }

    private void printCatches(List<JCCatch> catchers) {
        out.print(" catch ($thrown) ");
        braces(() -> {
            line("const $caught = jvm.caught($thrown);");
            out.printIndent();
            for (JCCatch each : catchers) {
                List<JCExpression> caught = each.param.vartype instanceof JCTypeUnion union ? union.alternatives : List.of(each.param.vartype);
                String test = caught.stream().map(type -> out.conversions.instanceOf("$caught", type.type)).collect(joining(" || "));
                out.print("if (" + test + ") ");
                braces(() -> {
                    line("let " + each.param.name + ": any = $caught;");
                    out.printStatementsOf(each.body);
                });
                out.print(" else ");
            }
            out.print("throw $caught;").println();
        });
    }
}
