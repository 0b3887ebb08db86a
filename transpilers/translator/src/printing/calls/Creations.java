package javalib.translator.printing.calls;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.List;
import javalib.translator.model.LibraryMember;
import javalib.translator.model.Program;
import javalib.translator.model.Signatures;
import javalib.translator.model.Trees;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Literals;
import javalib.translator.printing.values.ArrayElements;
import javalib.translator.printing.values.Conversions;
import javalib.translator.printing.values.Enclosures;

/**
 * {@code new}, and one constructor's call to another.
 *
 * <p>A JavaScript class has one constructor. Where Java has several, a call names the one that javac chose by its
 * parameter types, {@code new Money('$long', 5n)}, unless it has none.
 */
public final class Creations extends Part {
    private final Subtrees subtrees;
    private final Conversions conversions;
    private final Arguments arguments;
    private final AmbientCalls ambient;
    private final Enclosures enclosures;

    public Creations(Subtrees subtrees, Conversions conversions, Arguments arguments, AmbientCalls ambient) {
        super(conversions);
        this.subtrees = subtrees;
        this.conversions = conversions;
        this.arguments = arguments;
        this.ambient = ambient;
        enclosures = new Enclosures(this);
    }

    public Value array(JCNewArray tree) {
        ArrayElements elements = new ArrayElements(this);
        if (tree.elems == null)
            return elements.create(
                    tree.type,
                    tree.dims.stream()
                            .map(each -> subtrees.value(each, symbols.intType).code())
                            .toList());
        Type element = types.elemtype(tree.type);
        return elements.literal(
                element,
                tree.elems.stream().map(each -> subtrees.value(each, element)).toList(),
                tree.type);
    }

    /** {@code leading} is the name and ordinal of an enum's constant, and otherwise empty. */
    public Value instance(JCNewClass tree, List<Code> leading) {
        MethodSymbol constructor = (MethodSymbol) tree.constructor.baseSymbol();
        ClassSymbol type = constructor.enclClass();
        // An anonymous class's constructor takes the x of x.new Inner() { } as its first argument.
        boolean passesOuter = tree.encl != null && tree.def != null;
        Call call = new Call(
                constructor,
                tree.constructorType,
                passesOuter ? tree.args.prepend(tree.encl) : tree.args,
                tree.varargsElement,
                tree.type);
        if (program.originOf(type) == Program.Origin.AMBIENT) return ambient.create(call, tree);
        if (!program.isOwn(type)) return outside(call, tree);
        List<Code> all = new ArrayList<>(enclosures.argumentsFor(
                type, tree, tree.encl == null || passesOuter ? null : subtrees.value(tree.encl)));
        all.addAll(leading);
        all.addAll(argumentsOf(call));
        Code creation = Code.call(
                "new " + classes.value(type).text() + typeNames.argumentsOf(type.isAnonymous() ? type.type : tree.type),
                all);
        if (mustInitializeFirst(type, tree))
            creation = Code.sequence(List.of(classes.value(type).invoke("$initialize"), creation));
        return Value.of(creation, type.isAnonymous() ? type.type : tree.type);
    }

    /** The constructor initializes its class, but Java does so before it evaluates the arguments. */
    private boolean mustInitializeFirst(ClassSymbol type, JCNewClass tree) {
        return facts.lazilyInitialized.contains(type)
                && !type.isEnum()
                && !module.scope.type.isSubClass(type, types)
                && tree.args.stream()
                        .anyMatch(argument -> Trees.contains(
                                argument,
                                each -> each instanceof JCMethodInvocation
                                        || each instanceof JCNewClass
                                        || TreeInfo.symbol(each) instanceof VarSymbol field
                                                && field.isStatic()
                                                && field.getConstValue() == null
                                                && program.isOwn(field)));
    }

    private Value outside(Call call, JCNewClass tree) {
        ClassSymbol type = call.method().enclClass();
        if (program.isString(type.type)) {
            LibraryMember member = LibraryMember.in(program, program.library.entry("strings"), call.method(), true, 0);
            String strings = member == null ? null : module.imports.add("javalib/strings", "*", "strings", true);
            if (member != null)
                return Value.of(
                        Code.call(strings + "." + member.name(), arguments.forLibrary(call, member)), tree.type);
        }
        if (!exists(call.method())) return Value.untyped(missing(call, tree), tree.type);
        String name = program.isTyped(type)
                ? classes.value(type).text() + typeNames.argumentsOf(tree.type)
                : "(" + classes.value(type).text() + ")";
        Value value = Value.of(Code.call("new " + name, argumentsOf(call)), tree.type);
        return program.isShape(tree.type) ? conversions.shape(value) : value;
    }

    public boolean exists(MethodSymbol constructor) {
        return switch (program.originOf(constructor)) {
            case LIBRARY -> !program.isString(constructor.owner.type)
                    && LibraryMember.find(program, null, constructor) != null;
            case MISSING -> program.isThrowable(constructor.owner.type)
                    && PlainExceptions.isPlain(program, constructor);
            default -> true;
        };
    }

    public Code missing(Call call, JCTree tree) {
        List<Code> operands = arguments.evaluated(call);
        module.position = tree;
        return module.missing(call.method(), operands);
    }

    /** A constructor's own arguments, after the name that selects it if it needs one. */
    public List<Code> argumentsOf(Call call) {
        MethodSymbol constructor = call.method();
        if (program.originOf(constructor) == Program.Origin.AMBIENT) return ambient.argumentsOf(call);
        if (call.owner().equals("java.lang.AssertionError")
                && call.arguments().size() == 1
                && call.declaredAt(0).isPrimitive()) {
            return List.of(conversions.text(subtrees.value(call.arguments().get(0), call.declaredAt(0))));
        }
        if (program.originOf(constructor) == Program.Origin.LIBRARY) {
            Needs.note(module, constructor);
            return arguments.forLibrary(call, LibraryMember.find(program, null, constructor));
        }
        List<Code> codes = arguments.forProgram(call);
        boolean isSelected = program.isOwn(constructor)
                && program.constructorsOf(constructor.enclClass()).size() > 1
                && !codes.isEmpty();
        if (isSelected) codes.add(0, selectorOf(constructor));
        return codes;
    }

    public Code selectorOf(Symbol constructor) {
        return constructor.type.getParameterTypes().isEmpty()
                ? Code.of("undefined")
                : Literals.string(Signatures.spell(program, constructor, true));
    }
}
