package javalib.jsweet;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Constructors, and the calls to them.
 *
 * <p>A JavaScript class has one constructor. Where Java has several, a call names the one that javac chose by its
 * parameter types, {@code new Money("$long", 5n)}, unless it has none.
 */
final class Constructors extends Part {
    Constructors(ExactTranslator out) {
        super(out);
    }

    /** Returns null to leave the expression to JSweet. */
    String creation(JCNewClass tree) {
        ClassSymbol type = (ClassSymbol) tree.constructor.owner;
        if (!program.isOwn(type)) return out.jdkCalls.creation(tree);
        String any = type.getTypeParameters().stream().map(each -> "any").collect(joining(", "));
        return Syntax.call("new " + out.classes.value(type) + (any.isEmpty() ? "" : "<" + any + ">"), argumentsOf(tree));
    }

    private List<String> argumentsOf(JCNewClass tree) {
        ClassSymbol type = (ClassSymbol) tree.constructor.owner;
        List<String> arguments = new ArrayList<>();
        if (out.enclosures.hasEnclosure(type)) arguments.add(out.enclosures.argumentFor(type, tree.encl));
        if (isEnum(type)) {
            VarSymbol constant = ((JCVariableDecl) out.getParent()).sym;
            arguments.add(Syntax.string(program.constantNames.get(constant)));
            arguments.add(String.valueOf(program.constantsOf(constant.owner).indexOf(constant)));
        }
        arguments.addAll(selectorAndArguments(tree.constructor, tree.args));
        return arguments;
    }

    private List<String> selectorAndArguments(Symbol constructor, List<JCExpression> trees) {
        List<String> arguments = codes(trees);
        if (program.isOwn(constructor) && constructorsOf(constructor.enclClass()).size() > 1 && !trees.isEmpty()) {
            arguments.add(0, selectorOf(constructor));
        }
        return arguments;
    }

    private String selectorOf(Symbol constructor) {
        return constructor.type.getParameterTypes().isEmpty() ? "undefined" : Syntax.string(program.signatureOf(constructor));
    }

    private boolean isEnum(ClassSymbol type) {
        return program.is(type.type, "java.lang.Enum");
    }

    private List<JCMethodDecl> constructorsOf(ClassSymbol type) {
        return program.classes.get(type).defs.stream().filter(TreeInfo::isConstructor).map(JCMethodDecl.class::cast).toList();
    }

    /** Prints all the constructors of a class in the place of its first. */
    void print(JCMethodDecl tree) {
        ClassSymbol type = tree.sym.enclClass();
        List<JCMethodDecl> all = constructorsOf(type);
        if (tree != all.get(0)) return;
        out.enclosures.constructing = type;
        if (all.size() == 1) printSingle(type, tree);
        else printOverloads(type, all);
        out.enclosures.constructing = null;
    }

    private void printSingle(ClassSymbol type, JCMethodDecl tree) {
        out.printComment(tree);
        out.print(header(type, parametersOf(tree)) + " ");
        braces(() -> {
            out.fields.printInitializeCall(type);
            if (out.classes.hasSuperclass(type)) line(Syntax.call("super", superArguments(type, tree)) + ";");
            printFieldSetup(type);
            out.printStatements(tree.body.stats.tail);
        });
    }

    /**
     * super() must be called from the constructor itself, and only once. So each overload, after any that delegate to
     * it, leaves behind its arguments and its body.
     */
    private void printOverloads(ClassSymbol type, List<JCMethodDecl> all) {
        for (JCMethodDecl each : all) {
            List<String> parameters = parametersOf(each);
            if (!parameters.isEmpty()) parameters.add(0, "$overload: " + selectorOf(each.sym));
            out.printComment(each);
            out.print(header(type, parameters) + ";").println().printIndent();
        }
        out.print(header(type, List.of("...$arguments: any[]")) + " ");
        braces(() -> {
            out.fields.printInitializeCall(type);
            line("const $bodies: (() => void)[] = [];");
            line("let $superArguments: any[];");
            all.stream().sorted(Comparator.comparing(each -> -delegations(each, all))).forEach(each -> printOverload(type, each));
            line("if (!$superArguments) throw jvm.noSuchConstructor(" + Syntax.string(type.name.toString()) + ");");
            if (out.classes.hasSuperclass(type)) {
                line("// @ts-ignore: javac has checked these arguments.");
                line("super(...$superArguments);");
            }
            printFieldSetup(type);
            line("for (const body of $bodies) body();");
        });
    }

    private void printOverload(ClassSymbol type, JCMethodDecl tree) {
        JCMethodInvocation first = firstCallOf(tree);
        out.printIndent().print("if (!$superArguments && <any>$arguments[0] === " + selectorOf(tree.sym) + ") ");
        braces(() -> {
            List<String> parameters = parametersOf(tree);
            for (int i = 0; i < parameters.size(); i++) line("let " + parameters.get(i) + " = $arguments[" + (i + 1) + "];");
            if (TreeInfo.symbol(first.meth).owner == type) {
                line("$arguments = [" + String.join(", ", selectorAndArguments(TreeInfo.symbol(first.meth), first.args)) + "];");
            } else {
                line("$superArguments = [" + String.join(", ", superArguments(type, tree)) + "];");
            }
            if (tree.body.stats.tail.isEmpty()) return;
            out.printIndent().print("$bodies.unshift(() => ");
            braces(() -> out.printStatements(tree.body.stats.tail));
            out.print(");").println();
        });
        out.println();
    }

    /** How many this(...) calls lie between a constructor and super(...). */
    private int delegations(JCMethodDecl tree, List<JCMethodDecl> all) {
        Symbol called = TreeInfo.symbol(firstCallOf(tree).meth);
        return all.stream().filter(each -> each.sym == called).mapToInt(each -> 1 + delegations(each, all)).sum();
    }

    /** javac has added super() wherever the source had no such call. */
    private static JCMethodInvocation firstCallOf(JCMethodDecl tree) {
        return (JCMethodInvocation) ((JCExpressionStatement) tree.body.stats.head).expr;
    }

    private List<String> superArguments(ClassSymbol type, JCMethodDecl tree) {
        JCMethodInvocation call = firstCallOf(tree);
        ClassSymbol parent = (ClassSymbol) type.getSuperclass().tsym;
        List<String> arguments = new ArrayList<>();
        if (out.enclosures.hasEnclosure(parent)) {
            arguments.add(out.enclosures.argumentFor(parent, call.meth instanceof JCFieldAccess outer ? outer.selected : null));
        }
        if (isEnum(type)) arguments.addAll(List.of("$name", "$ordinal"));
        arguments.addAll(selectorAndArguments(TreeInfo.symbol(call.meth), call.args));
        return arguments;
    }

    private void printFieldSetup(ClassSymbol type) {
        if (out.enclosures.hasEnclosure(type)) line("this." + Enclosures.fieldOf(type) + " = $outer;");
        out.fields.printInitializers(type, false);
    }

    private String header(ClassSymbol type, List<String> declared) {
        List<String> parameters = new ArrayList<>();
        if (out.enclosures.hasEnclosure(type)) parameters.add("$outer: any");
        if (isEnum(type)) parameters.addAll(List.of("$name: string", "$ordinal: number"));
        parameters.addAll(declared);
        return Syntax.call("constructor", parameters);
    }

    private List<String> parametersOf(JCMethodDecl tree) {
        // A TypeScript constructor cannot declare type variables.
        boolean isTyped = tree.typarams.isEmpty() && !tree.sym.enclClass().isAnonymous();
        List<String> parameters = new ArrayList<>();
        for (JCVariableDecl each : tree.params) {
            parameters.add(each.name + ": " + (isTyped ? out.capture(() -> out.substituteAndPrintType(each.vartype)) : "any"));
        }
        return parameters;
    }
}
