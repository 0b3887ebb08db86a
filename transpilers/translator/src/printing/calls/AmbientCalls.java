package javalib.translator.printing.calls;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javalib.translator.model.JSweet;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.OutputModule;
import javalib.translator.printing.context.Scope;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.syntax.Literals;
import javalib.translator.printing.types.ClassReferences;
import javalib.translator.printing.types.TypeNames;

/** Uses of JavaScript that JSweet's {@code def} packages and annotations declare. Boxes cross as their primitives. */
public final class AmbientCalls extends Part {
    private final Subtrees subtrees;
    private final Lambdas lambdas;
    private final LangCalls lang;

    public AmbientCalls(Subtrees subtrees, Lambdas lambdas) {
        super(lambdas);
        this.subtrees = subtrees;
        this.lambdas = lambdas;
        lang = new LangCalls(this, subtrees);
    }

    public static Value toHost(OutputModule module, Value value) {
        Program program = module.program;
        Type type = value.type();
        if (type.isPrimitiveOrVoid() || type.hasTag(TypeTag.BOT)) return value;
        if (program.takesFunctions(type)) {
            String method = program.nameOf(program.types.findDescriptorSymbol(type.tsym));
            return Value.untyped(module.runtime("hostFunction", value.code(), Literals.string(method)), type);
        }
        boolean mayBeBox = program.isObject(program.types.erasure(type))
                || program.types.unboxedType(type).isPrimitive()
                || type.tsym.flatName().contentEquals("java.lang.Number");
        return mayBeBox ? Value.untyped(module.runtime("unboxed", value.code()), type) : value;
    }

    public static Value fromHost(OutputModule module, ClassReferences classes, Value value) {
        Type type = value.type();
        if (type.isPrimitiveOrVoid() || !module.program.types.unboxedType(type).isPrimitive()) return value;
        return Value.untyped(module.runtime("cast", value.code(), classes.token(type)), type);
    }

    public static Code staticField(ClassReferences classes, VarSymbol field) {
        String name = JSweet.nameOf(field);
        if (field.owner.name.contentEquals("StringTypes"))
            return Literals.string(JSweet.nameOf(field.type.tsym)).as(TypeNames.ANY);
        if (field.owner.flatName().contentEquals("jsweet.util.Lang"))
            return Code.of("this").as(TypeNames.ANY);
        return staticMember(classes, field, name);
    }

    private static Code staticMember(ClassReferences classes, Symbol member, String name) {
        ClassSymbol owner = member.enclClass();
        return owner.name.contentEquals("Globals")
                ? classes.inPackageOf(owner, name)
                : classes.value(owner).member(name);
    }

    /** Whether a function's own code has {@code Lang.await}. */
    public static boolean awaits(JCTree body) {
        Set<JCTree> nested = new HashSet<>();
        Trees.forEach(body, each -> {
            if (each instanceof JCLambda lambda) Trees.forEach(lambda.body, nested::add);
            if (each instanceof JCClassDecl) Trees.forEach(each, nested::add);
        });
        return Trees.contains(
                body,
                each -> each instanceof JCMethodInvocation call
                        && !nested.contains(each)
                        && TreeInfo.name(call.meth).contentEquals("await")
                        && Call.of(call).owner().equals("jsweet.util.Lang"));
    }

    Code argument(JCExpression tree, Type parameter) {
        if (TreeInfo.skipParens(tree) instanceof JCFunctionalExpression function) return lambdas.hostFunction(function);
        return toHost(module, parameter.isPrimitive() ? subtrees.value(tree, parameter) : subtrees.value(tree))
                .code();
    }

    public List<Code> argumentsOf(Call call) {
        List<Code> codes = new ArrayList<>();
        for (int i = 0; i < call.arguments().size(); i++)
            codes.add(argument(call.arguments().get(i), call.parameterAt(i)));
        if (call.method().isVarArgs() && call.varargsElement() == null) {
            codes.add(Code.of("..." + codes.remove(codes.size() - 1).at(Code.UNARY)));
        }
        return codes;
    }

    Value call(Call call, Target target) {
        if (JSweet.isLeftOut(call.method()))
            return Value.untyped(module.missing(call.method(), argumentsOf(call)), call.result());
        Code code = call.owner().equals("jsweet.util.Lang") ? lang.call(call) : member(call, target);
        return fromHost(module, classes, Value.untyped(code, call.result()));
    }

    private Code member(Call call, Target target) {
        String name = JSweet.nameOf(call.method());
        ClassSymbol owner = call.method().enclClass();
        boolean isCalledItself =
                name.matches("\\$apply(Static)?") || call.owner().startsWith("jsweet.util.function.");
        if (target == null && !name.startsWith("$"))
            return Code.call(staticMember(classes, call.method(), name).text(), argumentsOf(call));
        if (target != null && target.parent() != null) return Code.call("super." + name, argumentsOf(call));
        Code object = target != null
                ? target.object().code().as(TypeNames.ANY)
                : owner.name.contentEquals("Globals") ? Code.of("globalThis").as(TypeNames.ANY) : classes.value(owner);
        List<Code> codes = argumentsOf(call);
        if (isCalledItself) return Code.call(object.at(Code.PRIMARY), codes);
        Code element = codes.isEmpty()
                ? null
                : Code.of(object.at(Code.PRIMARY) + "[" + codes.get(0).text() + "]");
        return switch (name.replace("Static", "")) {
            case "$get" -> element;
            case "$set" -> Code.assign(element, codes.get(1));
            case "$invoke" -> Code.call(element.text(), codes.subList(1, codes.size()));
            case "$delete" -> new Code("delete " + element.text(), Code.UNARY);
            case "$new" -> Code.call("new (" + object.text() + ")", codes);
            default -> Code.call(object.member(name).text(), codes);
        };
    }

    Value create(Call call, JCNewClass tree) {
        ClassSymbol type = call.method().enclClass();
        if (JSweet.isObjectLiteral(type)) return Value.untyped(objectLiteral(tree.def), tree.type);
        if (JSweet.isPlainData(type) || JSweet.isErased(type))
            return Value.untyped(Code.of(JSweet.isErased(type) ? "null" : "{}"), tree.type);
        if (call.owner().startsWith("jsweet.util.tuple."))
            return Value.untyped(Code.array(argumentsOf(call)), tree.type);
        return Value.untyped(Code.call("new " + classes.value(type).at(Code.PRIMARY), argumentsOf(call)), tree.type);
    }

    /** <code>new Options() {{ size = 1; }}</code>. */
    private Code objectLiteral(JCClassDecl tree) {
        Scope scope = module.scope.nested(symbols.voidType);
        scope.type = tree.sym;
        String body = module.within(
                scope,
                () -> subtrees.statements(tree.defs.stream()
                        .filter(JCBlock.class::isInstance)
                        .flatMap(each -> ((JCBlock) each).stats.stream())
                        .toList()));
        return Code.of("(($object: any) => " + Layout.block(body, "return $object;") + ")({})");
    }
}
