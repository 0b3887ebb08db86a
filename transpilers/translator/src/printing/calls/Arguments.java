package javalib.translator.printing.calls;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javalib.translator.model.LibraryMember;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.types.TypeNames;
import javalib.translator.printing.values.ArrayElements;
import javalib.translator.printing.values.Conversions;

/** The arguments of a call, in the form that the program's own code or the library takes them. */
public final class Arguments extends Part {
    /** These read an array as a char[], so an Object is handed over as its text. */
    private static final Pattern TAKES_TEXT =
            Pattern.compile("java\\.lang\\.(Abstract)?String(Builder|Buffer)\\.(append|insert)"
                    + "|java\\.(io\\.Print(Stream|Writer)|lang\\.IO)\\.print(ln)?");

    private final Subtrees subtrees;
    private final Conversions conversions;
    private final Lambdas lambdas;
    private final ArrayElements elements;

    public Arguments(Subtrees subtrees, Conversions conversions, Lambdas lambdas) {
        super(conversions);
        this.subtrees = subtrees;
        this.conversions = conversions;
        this.lambdas = lambdas;
        elements = new ArrayElements(this);
    }

    public List<Code> forProgram(Call call) {
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < call.arguments().size(); i++) {
            // A method that can be overridden may be reached through a bridge, which knows nothing of functions.
            boolean isDirect =
                    call.method().isConstructor() || (call.method().flags() & (Flags.STATIC | Flags.PRIVATE)) != 0;
            values.add(valueAt(call, i, isDirect));
        }
        return collected(call, values);
    }

    /** For a member that will not be reached: the arguments are evaluated, no more. */
    public List<Code> evaluated(Call call) {
        return Value.codesOf(call.arguments().stream().map(subtrees::value).toList());
    }

    private Value valueAt(Call call, int index, boolean takesFunctions) {
        JCExpression tree = TreeInfo.skipParens(call.arguments().get(index));
        if (takesFunctions
                && index < call.fixedCount()
                && tree instanceof JCFunctionalExpression function
                && program.takesFunctions(call.declaredAt(index))
                && function.target.tsym == call.declaredAt(index).tsym) {
            boolean makesContainer = call.owner().startsWith("java.util.stream.")
                    && program.is(function.target, "java.util.function.Supplier");
            return Value.untyped(lambdas.function(function, makesContainer), symbols.objectType);
        }
        return subtrees.value(tree, call.parameterAt(index));
    }

    private List<Code> collected(Call call, List<Value> values) {
        List<Code> codes = Value.codesOf(values.subList(0, call.fixedCount()));
        if (call.varargsElement() == null) return codes;
        codes.add(
                elements.literal(call.varargsElement(), values.subList(codes.size(), values.size()), symbols.objectType)
                        .code());
        return codes;
    }

    public List<Code> forLibrary(Call call, LibraryMember member) {
        return arranged(call, member, valuesForLibrary(call, member));
    }

    List<Value> valuesForLibrary(Call call, LibraryMember member) {
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < call.arguments().size(); i++) values.add(adapted(call, i, valueAt(call, i, true)));
        if (member.hasSeveralResults(values.size())) values.replaceAll(this::typed);
        if (copiesIntoSorted(call)) values.replaceAll(value -> value.withCode(nonNull(value.code())));
        return values;
    }

    /** With the trailing ones of a variable list in an array or spread, as the member takes them. */
    List<Code> arranged(Call call, LibraryMember member, List<Value> values) {
        if (member.takesArray() || !call.method().isVarArgs()) return collected(call, values);
        List<Code> codes = Value.codesOf(values);
        int last = codes.size() - 1;
        // To the formatting methods, a lone array or null stands for the whole list.
        boolean formats = call.name().matches("format|formatted|printf");
        if (call.varargsElement() == null) {
            if (!formats) codes.set(last, Code.of("..." + codes.get(last).at(Code.UNARY)));
        } else if (formats
                && last == call.fixedCount()
                && mayBeArray(call.arguments().get(last).type)) {
            codes.set(last, Code.array(List.of(codes.get(last))));
        }
        return codes;
    }

    /** The library would take a null collection for a null comparator, which is legal. */
    private boolean copiesIntoSorted(Call call) {
        return call.method().isConstructor()
                && call.arguments().size() == 1
                && call.owner().matches("java\\.util\\..*(Tree|SkipList|Priority).*")
                && (program.is(call.declaredAt(0), "java.util.Collection")
                        || program.is(call.declaredAt(0), "java.util.Map"));
    }

    /** Given {@code any}, tsc would choose the first overload. */
    private Value typed(Value value) {
        boolean isVague = value.mayBeAny() && value.type().isPrimitive();
        return isVague ? Value.of(value.code().as(typeNames.of(value.type())), value.type()) : value;
    }

    private boolean mayBeArray(Type type) {
        Type erased = types.erasure(type);
        return erased instanceof ArrayType
                || types.isSubtype(symbols.arrayClass.type, erased)
                || program.isShape(erased);
    }

    private Value adapted(Call call, int index, Value value) {
        Type declared = types.erasure(call.declaredAt(index));
        boolean takesText = program.isObject(declared)
                && TAKES_TEXT.matcher(call.owner() + "." + call.name()).matches();
        if (takesText || call.name().matches("format|formatted|printf"))
            ShapeWarnings.checkOrder(module, call.arguments().get(index));
        if (takesText && mayBeArray(value.type())) return Value.of(conversions.text(value), symbols.stringType);
        if (program.isShape(declared)
                || call.name().equals("equals") && !call.method().isStatic()) {
            return program.isObject(value.type()) && program.options.usesShapes()
                    ? value.withCode(module.shapes("view", value.code()))
                    : conversions.view(value);
        }
        if (program.options.usesShapes() && declared instanceof ArrayType array && array.elemtype.isPrimitive()) {
            return Value.untyped(module.shapes("primitives", classes.token(array.elemtype), value.code()), declared);
        }
        boolean fits =
                value.type().isPrimitive() || typing.assignability().fitsLibrary(value.type(), call.parameterAt(index));
        return fits ? value : Value.untyped(value.code().as(TypeNames.ANY), value.type());
    }
}
