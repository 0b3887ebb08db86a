package javalib.translator.printing.declarations;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javalib.translator.model.JSweet;
import javalib.translator.model.Trees;
import javalib.translator.printing.CodePrinter;
import javalib.translator.printing.Part;
import javalib.translator.printing.calls.Call;
import javalib.translator.printing.context.Scope;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.syntax.Literals;
import javalib.translator.printing.values.Enclosures;

/**
 * A class's one JavaScript constructor. Where Java has several, it first runs the chosen one up to its call to another,
 * and so on up to {@code super()}, and then the rest of each in the opposite order.
 */
final class Constructors extends Part {
    private final CodePrinter code;
    private final Methods methods;
    private final Fields fields;
    private final Enclosures enclosures;

    Constructors(CodePrinter code, Methods methods, Fields fields) {
        super(code.conversions);
        this.code = code;
        this.methods = methods;
        this.fields = fields;
        enclosures = new Enclosures(this);
    }

    String print(ClassSymbol type) {
        List<JCMethodDecl> all = program.constructorsOf(type);
        Scope scope = new Scope(type, null, false);
        scope.isInConstructor = true;
        return module.within(scope, () -> all.size() == 1 ? single(type, all.get(0)) : overloaded(type, all));
    }

    private String single(ClassSymbol type, JCMethodDecl tree) {
        String header = header(type, methods.parametersOf(tree));
        String body = Layout.lines(
                opening(type), methods.adaptations(tree), upToCall(type, tree), afterSuper(type), rest(tree));
        if (header.equals("constructor()") && body.equals("super();") && program.isObject(type.getSuperclass()))
            return "";
        return Layout.lines(module.docComment(tree), header + " " + Layout.block(body));
    }

    private String overloaded(ClassSymbol type, List<JCMethodDecl> all) {
        List<String> signatures = new ArrayList<>();
        for (JCMethodDecl each : all) {
            List<String> parameters = methods.parametersOf(each);
            if (!parameters.isEmpty())
                parameters.add(
                        0, "$overload: " + code.creations.selectorOf(each.sym).text());
            signatures.add(Layout.lines(module.docComment(each), header(type, parameters) + ";"));
        }
        List<String> slots = new ArrayList<>(List.of("$overload?: string"));
        IntStream.rangeClosed(
                        1,
                        all.stream().mapToInt(each -> each.params.size()).max().orElseThrow())
                .forEach(i -> slots.add("$" + i + "?: any"));
        List<JCMethodDecl> ordered = all.stream()
                .sorted(Comparator.comparing(each -> -delegations(each, all)))
                .toList();
        List<String> lines = new ArrayList<>(List.of(opening(type), hoistedVariables(all)));
        StringBuilder last = new StringBuilder();
        for (JCMethodDecl each : ordered) {
            String test = "$overload === " + code.creations.selectorOf(each.sym).text();
            String start = Layout.block(takeArguments(each), upToCall(type, each));
            if (delegations(each, all) == 0) {
                last.append("if (").append(test).append(") ").append(start).append(" else ");
            } else {
                lines.add("const " + flagOf(each, all) + ": boolean = " + test + ";\nif (" + flagOf(each, all) + ") "
                        + start);
            }
        }
        lines.add(last + "throw "
                + module.runtime("noSuchConstructor", Literals.string(type.name.toString()))
                        .statement());
        lines.add(afterSuper(type));
        for (int i = ordered.size() - 1; i >= 0; i--) lines.add(finish(ordered.get(i), all));
        return Layout.lines(Layout.lines(signatures), header(type, slots) + " " + Layout.block(Layout.lines(lines)));
    }

    private static String flagOf(JCMethodDecl tree, List<JCMethodDecl> all) {
        return "$runs" + (all.indexOf(tree) + 1);
    }

    private String hoistedVariables(List<JCMethodDecl> all) {
        Set<String> declarations = new LinkedHashSet<>();
        for (JCMethodDecl each : all) {
            Stream.concat(each.params.stream(), each.body.stats.stream())
                    .map(TreeInfo::symbolFor)
                    .filter(facts.hoisted::contains)
                    .forEach(variable ->
                            declarations.add(program.nameOf(variable) + ": " + typeNames.of(variable.type)));
        }
        return declarations.isEmpty()
                ? ""
                : Layout.lines(
                        declarations.stream().map(each -> "let " + each + ";").toList());
    }

    private String takeArguments(JCMethodDecl tree) {
        return Layout.lines(IntStream.range(0, tree.params.size())
                .mapToObj(i -> {
                    VarSymbol parameter = tree.params.get(i).sym;
                    return program.nameOf(parameter) + " = "
                            + methods.received(parameter, Code.of("$" + (i + 1)))
                                    .statement();
                })
                .toList());
    }

    private String finish(JCMethodDecl tree, List<JCMethodDecl> all) {
        module.scope.exit = "break $body;";
        String body = rest(tree);
        if (body.isEmpty()) return "";
        String test = delegations(tree, all) > 0
                ? flagOf(tree, all)
                : "$overload === " + code.creations.selectorOf(tree.sym).text();
        return (body.contains(module.scope.exit) ? "$body: " : "") + "if (" + test + ") " + Layout.block(body);
    }

    /** How many calls to {@code this(...)} lie between a constructor and {@code super(...)}. */
    private static int delegations(JCMethodDecl tree, List<JCMethodDecl> all) {
        Symbol called = TreeInfo.symbol(Trees.constructorCallOf(tree).meth).baseSymbol();
        return all.stream()
                .filter(each -> each.sym == called)
                .mapToInt(each -> 1 + delegations(each, all))
                .sum();
    }

    private String header(ClassSymbol type, List<String> declared) {
        List<String> parameters = new ArrayList<>();
        enclosures.heldBy(type).forEach(held -> parameters.add(held.parameter() + ": any"));
        if (type.isEnum()) parameters.addAll(List.of("$name: string", "$ordinal: number"));
        parameters.addAll(declared);
        return "constructor" + Layout.list("(", parameters, ")");
    }

    /** Whether some fields must be readable while the superclass's constructor runs. */
    private boolean hasEarlyFields(ClassSymbol type) {
        return fields.assignsEarly(type)
                || fields.isExposedByParent(type) && !enclosures.heldBy(type).isEmpty();
    }

    private String opening(ClassSymbol type) {
        boolean initializes = facts.lazilyInitialized.contains(type) && !type.isEnum();
        List<String> held = enclosures.heldBy(type).stream()
                .map(each -> each.field() + ": " + each.parameter())
                .toList();
        return Layout.lines(
                initializes ? classes.value(type).invoke("$initialize").statement() : "",
                hasEarlyFields(type)
                        ? "const $early: any = " + Layout.list("{ ", held, " }")
                                + ";\nlet $settle: (object: object) => void;"
                        : "");
    }

    private String afterSuper(ClassSymbol type) {
        List<String> lines = new ArrayList<>();
        if (hasEarlyFields(type)) lines.add("$settle(this);");
        else
            enclosures.heldBy(type).forEach(held -> lines.add("this." + held.field() + " = " + held.parameter() + ";"));
        lines.add(fields.instanceSetup(type));
        return Layout.lines(lines);
    }

    private String upToCall(ClassSymbol type, JCMethodDecl tree) {
        module.scope.isBeforeSuper = true;
        String before = code.statements(tree.body.stats.subList(0, Trees.constructorCallIndex(tree)));
        module.scope.declarations = new ArrayList<>();
        JCMethodInvocation invocation = Trees.constructorCallOf(tree);
        Call call = Call.of(invocation);
        String statement = call.method().owner == type ? delegation(call) : superCall(type, call, invocation);
        module.scope.isBeforeSuper = false;
        return Layout.lines(before, Layout.lines(module.scope.declarations), statement);
    }

    private String delegation(Call call) {
        List<Code> arguments = code.creations.argumentsOf(call);
        List<String> lines = new ArrayList<>(List.of(
                "$overload = " + code.creations.selectorOf(call.method()).statement()));
        for (int i = 1; i < arguments.size(); i++)
            lines.add("$" + i + " = " + arguments.get(i).statement());
        return Layout.lines(lines);
    }

    private String superCall(ClassSymbol type, Call call, JCMethodInvocation tree) {
        ClassSymbol parent = call.method().enclClass();
        List<Code> arguments = new ArrayList<>();
        boolean isEnum = parent == symbols.enumSym;
        if (!isEnum && !JSweet.isPlainData(parent) && !code.creations.exists(call.method())) {
            Code failure = code.creations.missing(call, tree);
            return Layout.lines(failure.statement(), "// @ts-ignore: never reached.", "super();");
        }
        arguments.addAll(enclosures.argumentsFor(
                parent, tree, tree.meth instanceof JCFieldAccess outer ? code.value(outer.selected) : null));
        if (type.isEnum()) arguments.addAll(List.of(Code.of("$name"), Code.of("$ordinal")));
        if (!isEnum) arguments.addAll(code.creations.argumentsOf(call));
        String early = hasEarlyFields(type)
                ? "$settle = "
                        + module.runtime("exposeEarly", classes.value(type), Code.of("$early"))
                                .statement()
                : "";
        return Layout.lines(early, Code.call("super", arguments).statement());
    }

    private String rest(JCMethodDecl tree) {
        List<String> lines = new ArrayList<>();
        lines.add(
                code.statements(tree.body.stats.subList(Trees.constructorCallIndex(tree) + 1, tree.body.stats.size())));
        // javac leaves these assignments of a record's components to a later phase.
        boolean assignsComponents = (tree.sym.flags() & Flags.RECORD) != 0
                && (tree.sym.flags() & (Flags.COMPACT_RECORD_CONSTRUCTOR | Flags.GENERATEDCONSTR)) != 0;
        for (JCVariableDecl each : assignsComponents ? tree.params : List.<JCVariableDecl>of()) {
            Symbol field = tree.sym.owner.members().findFirst(each.name, VarSymbol.class::isInstance);
            lines.add("this." + program.nameOf(field) + " = " + program.nameOf(each.sym) + ";");
        }
        return Layout.lines(lines);
    }
}
