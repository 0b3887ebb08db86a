package javalib.translator.printing.declarations;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javalib.translator.model.JSweet;
import javalib.translator.printing.CodePrinter;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Scope;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.syntax.Literals;
import javalib.translator.printing.types.TypeNames;

/** Methods, and the parameters that constructors have too. */
final class Methods extends Part {
    private final CodePrinter code;

    Methods(CodePrinter code) {
        super(code.conversions);
        this.code = code;
    }

    /** An interface's abstract method has no keyword, since it goes into a TypeScript interface. */
    String print(JCMethodDecl tree) {
        MethodSymbol method = tree.sym;
        if (JSweet.isErased(method) || typing.heritage().isRedeclaredFromObject(method)) return "";
        module.position = tree;
        Scope scope = new Scope(method.enclClass(), method, method.isStatic());
        scope.result = method.type.getReturnType();
        scope.returnsToLibrary = typing.heritage().overriddenBy(method).stream()
                .anyMatch(
                        other -> !program.isOwn(other) && !other.getReturnType().hasTag(TypeTag.TYPEVAR));
        return Layout.lines(module.docComment(tree), module.within(scope, () -> declaration(tree)));
    }

    private String declaration(JCMethodDecl tree) {
        MethodSymbol method = tree.sym;
        boolean isAsync = JSweet.has(method, "Async");
        String result = isAsync
                ? "Promise<any>"
                : typing.methods().hasUntypedResult(method) ? TypeNames.ANY : typeNames.of(method.getReturnType());
        String signature = Literals.key(program.nameOf(method)) + typeNames.parametersOf(method)
                + Layout.list("(", parametersOf(tree), ")") + ": " + result;
        boolean isAbstract = tree.body == null && (method.flags() & Flags.NATIVE) == 0;
        if (isAbstract) return (method.owner.isInterface() ? "" : "abstract ") + signature + ";";
        return (method.isStatic() ? "static " : "") + (isAsync ? "async " : "") + signature + " " + body(tree);
    }

    List<String> parametersOf(JCMethodDecl tree) {
        List<String> parameters = new ArrayList<>();
        for (JCVariableDecl each : tree.params) {
            // tsc forgets that a function has become an object once the variable is assigned again.
            boolean isUntyped = program.takesFunctions(each.sym.type) && facts.reassigned.contains(each.sym)
                    || !tree.sym.isConstructor() && typing.methods().hasUntypedParameter(tree.sym, parameters.size());
            if (isUntyped) module.untypedVariables.add(each.sym);
            parameters.add(program.nameOf(each.sym) + ": "
                    + (isUntyped ? TypeNames.ANY : typeNames.ofParameter(each.sym.type)));
        }
        return parameters;
    }

    /** An argument as Java code expects it: a function from JavaScript becomes an instance of its interface. */
    Code received(VarSymbol parameter, Code argument) {
        boolean adapts = program.takesFunctions(parameter.type) && !code.conversions.isPlainFunction(parameter.type);
        return adapts ? module.runtime("lambda", classes.token(parameter.type), argument) : argument;
    }

    String adaptations(JCMethodDecl tree) {
        List<String> lines = new ArrayList<>();
        for (JCVariableDecl each : tree.params) {
            Code name = Code.of(program.nameOf(each.sym));
            Code received = received(each.sym, name);
            if (!received.equals(name)) lines.add(Code.assign(name, received).statement());
        }
        return Layout.lines(lines);
    }

    private String body(JCMethodDecl tree) {
        MethodSymbol method = tree.sym;
        String replacement = JSweet.valueOf(method, "Replace");
        String statements = tree.body != null
                ? code.statements(tree.body.stats)
                : replacement != null
                        ? ""
                        : "return " + module.missing(method, List.of()).statement();
        if (replacement != null)
            statements = replacement.replace("{{body}}", statements).replace("{{methodName}}", method.name);
        ClassSymbol type = method.enclClass();
        // A private method is called from its own class, which is then initialized, unless it has classes inside it.
        boolean mayBeFirstUse = method.isStatic()
                && facts.lazilyInitialized.contains(type)
                && (!method.isPrivate()
                        || program.classes.keySet().stream()
                                .anyMatch(each -> each != type && each.outermostClass() == type.outermostClass()));
        String initialization =
                mayBeFirstUse ? classes.value(type).invoke("$initialize").statement() : "";
        return Layout.block(
                initialization,
                adaptations(tree),
                bridgeChecks(tree),
                Layout.lines(List.copyOf(module.scope.prologue)),
                statements);
    }

    /** The casts that the JVM makes when a call comes through a method with a wider erasure. */
    private String bridgeChecks(JCMethodDecl tree) {
        Set<String> checks = new LinkedHashSet<>();
        for (MethodSymbol other : typing.heritage().servedBy(tree.sym)) {
            for (int i = 0; i < tree.params.size(); i++) {
                VarSymbol parameter = tree.params.get(i).sym;
                Type wider = other.erasure(types).getParameterTypes().get(i);
                Value given = new Value(Code.of(program.nameOf(parameter)), parameter.type, wider, false, null, null);
                Value checked = code.conversions.checked(given, parameter.type, other.name.contentEquals("compareTo"));
                if (checked != given) checks.add(checked.code().statement());
            }
        }
        return Layout.lines(List.copyOf(checks));
    }
}
