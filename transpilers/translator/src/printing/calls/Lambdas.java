package javalib.translator.printing.calls;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javalib.translator.model.Facts;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Scope;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.syntax.Literals;
import javalib.translator.printing.values.Conversions;

/** Lambdas and method references. */
public final class Lambdas extends Part {
    private final Subtrees subtrees;
    private final Conversions conversions;

    public Lambdas(Subtrees subtrees, Conversions conversions) {
        super(conversions);
        this.subtrees = subtrees;
        this.conversions = conversions;
    }

    /** As an object of its interface, with the default methods. */
    public Value instance(JCFunctionalExpression tree) {
        Code function = function(tree, false);
        Type target = tree.target;
        if (conversions.isPlainFunction(target)
                || !target.isCompound() && program.originOf(target.tsym) == Program.Origin.AMBIENT) {
            return Value.untyped(function, symbols.objectType);
        }
        if (program.takesFunctions(target))
            return Value.untyped(module.runtime("lambda", classes.token(target), function), target);
        List<Type> interfaces = target.isCompound() ? types.interfaces(target) : List.of(target);
        MethodSymbol method = (MethodSymbol) types.findDescriptorSymbol(target.tsym);
        Set<String> names = new TreeSet<>();
        for (Type each : interfaces) {
            for (ClassSymbol type : program.ancestorsOf(each)) {
                Program.membersOf(type, MethodSymbol.class).stream()
                        .filter(other -> other.name == method.name
                                && (other.flags() & Flags.ABSTRACT) != 0
                                && !other.isDefault()
                                && other.type.getParameterTypes().size()
                                        == method.type.getParameterTypes().size())
                        .forEach(other -> names.add(program.nameOf(other)));
            }
        }
        Code tokens = Code.array(interfaces.stream().map(classes::token).toList());
        return Value.untyped(
                module.runtime(
                        "lambdaOf",
                        tokens,
                        Code.array(names.stream().map(Literals::string).toList()),
                        function),
                target);
    }

    /** As a plain function. {@code returnsToLibrary}: see {@link Scope}. */
    public Code function(JCFunctionalExpression tree, boolean returnsToLibrary) {
        return function(
                tree,
                returnsToLibrary,
                !tree.target.isCompound() && program.originOf(tree.target.tsym) == Program.Origin.AMBIENT);
    }

    /** As a function that JavaScript code calls with its own values. */
    public Code hostFunction(JCFunctionalExpression tree) {
        return function(tree, false, true);
    }

    private Code function(JCFunctionalExpression tree, boolean returnsToLibrary, boolean isForHost) {
        Facts.Reference reference = facts.references.get(tree);
        JCLambda lambda = reference == null ? (JCLambda) tree : reference.lambda();
        Value bound = reference == null || reference.receiver() == null
                ? null
                : subtrees.value(((JCMemberReference) tree).expr, reference.receiver().type);
        Scope scope = module.scope.nested(tree.getDescriptorType(types).getReturnType());
        scope.isInLambda = true;
        scope.returnsToLibrary = returnsToLibrary;
        scope.returnsToHost = isForHost;
        Code arrow = module.within(scope, () -> arrow(lambda, isForHost));
        if (bound != null) return applied(List.of(reference.receiver()), arrow, List.of(nonNull(bound.code())));
        // A pattern's variable in a loop's condition is declared once, but a lambda must keep the value that it saw.
        List<VarSymbol> kept = facts.loopBindings.stream()
                .filter(each -> Trees.mentions(lambda, each) && Trees.isWithin(each, module.scope.type))
                .filter(each -> !Trees.contains(
                        lambda, part -> part instanceof JCVariableDecl variable && variable.sym == each))
                .toList();
        return kept.isEmpty()
                ? arrow
                : applied(
                        kept,
                        arrow,
                        kept.stream().map(each -> Code.of(program.nameOf(each))).toList());
    }

    private Code applied(List<VarSymbol> parameters, Code body, List<Code> arguments) {
        return Code.call("(" + parametersOf(parameters) + " => " + body.text() + ")", arguments);
    }

    private String parametersOf(List<VarSymbol> parameters) {
        return parameters.stream()
                .map(each -> program.nameOf(each) + ": " + typeNames.of(each.type))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private Code arrow(JCLambda tree, boolean isForHost) {
        List<VarSymbol> parameters = tree.params.stream().map(each -> each.sym).toList();
        List<String> lines = new ArrayList<>();
        List<Type> declared =
                types.findDescriptorSymbol(tree.target.tsym).erasure(types).getParameterTypes();
        for (int i = 0; i < parameters.size(); i++) {
            Code name = Code.of(program.nameOf(parameters.get(i)));
            Value given = new Value(name, parameters.get(i).type, declared.get(i), false, null, null);
            Value checked = isForHost
                    ? AmbientCalls.fromHost(module, classes, given)
                    : conversions.checked(given, given.type());
            if (checked != given)
                lines.add((isForHost ? Code.assign(name, checked.code()) : checked.code()).statement());
        }
        String head = (AmbientCalls.awaits(tree.body) ? "async " : "") + parametersOf(parameters) + " => ";
        if (tree.body instanceof JCBlock block) {
            return new Code(
                    head + Layout.block(Layout.lines(lines), subtrees.statements(block.stats)), Code.ASSIGNMENT);
        }
        boolean isVoid = module.scope.result.hasTag(TypeTag.VOID);
        Code body = isVoid ? subtrees.effect((JCExpression) tree.body) : returned((JCExpression) tree.body);
        lines.addAll(module.scope.declarations);
        if (lines.isEmpty())
            return new Code(
                    head + (body.text().startsWith("{") ? "(" + body.text() + ")" : body.text()), Code.ASSIGNMENT);
        return new Code(
                head + Layout.block(Layout.lines(lines), isVoid ? body.statement() : "return " + body.text() + ";"),
                Code.ASSIGNMENT);
    }

    /** The value that the current function returns. */
    public Code returned(JCExpression tree) {
        Value value = subtrees.value(tree, module.scope.result);
        if (module.scope.returnsToHost)
            return AmbientCalls.toHost(module, value).code();
        return (module.scope.returnsToLibrary ? conversions.view(value) : value).code();
    }
}
