package javalib.translator.printing.expressions;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;
import javalib.translator.printing.Part;
import javalib.translator.printing.calls.AmbientCalls;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.values.Arithmetic;
import javalib.translator.printing.values.ArrayElements;
import javalib.translator.printing.values.ArrayElements.Access;
import javalib.translator.printing.values.Conversions;

/** Assignment, compound assignment and increments. Each operand is evaluated once, in Java's order. */
public final class Assignments extends Part {
    /** Somewhere that can be read and then written, after {@code setup} has run. */
    private record Place(List<Code> setup, Value read, UnaryOperator<Value> write, boolean isElement) {}

    private final Subtrees subtrees;
    private final Conversions conversions;
    private final Operators operators;
    private final Variables variables;
    private final Arithmetic arithmetic;
    private final ArrayElements elements;

    public Assignments(Subtrees subtrees, Conversions conversions, Operators operators, Variables variables) {
        super(conversions);
        this.subtrees = subtrees;
        this.conversions = conversions;
        this.operators = operators;
        this.variables = variables;
        arithmetic = new Arithmetic(this);
        elements = new ArrayElements(this);
    }

    public Value assign(JCAssign tree) {
        JCExpression target = TreeInfo.skipParens(tree.lhs);
        Place place = placeOf(target, false);
        Value value = subtrees.value(tree.rhs, target.type);
        if (program.originOf(ownerOf(target)) == Program.Origin.AMBIENT) value = AmbientCalls.toHost(module, value);
        return after(place, place.write().apply(value));
    }

    private Symbol ownerOf(JCExpression target) {
        return TreeInfo.symbol(target) instanceof VarSymbol field && !Trees.isLocal(field)
                ? field
                : symbols.objectType.tsym;
    }

    public Value compound(JCAssignOp tree) {
        Place place = placeOf(TreeInfo.skipParens(tree.lhs), true);
        if (program.isString(tree.operator.getReturnType())) {
            Value joined = operators.concatenation(List.of(place.read(), subtrees.value(tree.rhs)));
            return after(place, place.write().apply(conversions.convert(joined, tree.lhs.type)));
        }
        Type promoted = tree.operator.type.getParameterTypes().head;
        return after(
                place,
                update(
                        place,
                        tree.operator.name.toString(),
                        operators.rightOperand(tree.rhs, tree.operator),
                        promoted));
    }

    public Value increment(JCUnary tree, boolean isUsed) {
        Place place = placeOf(TreeInfo.skipParens(tree.arg), true);
        Type type = tree.arg.type;
        String symbol = tree.operator.name.toString();
        if (facts.boundedSteps.contains(tree) || type.hasTag(TypeTag.DOUBLE) && isPlain(place)) {
            String name = place.read().code().text();
            return after(
                    place,
                    Value.of(
                            new Code(tree.getTag().isPostUnaryOp() ? name + symbol : symbol + name, Code.UNARY), type));
        }
        Type primitive = types.unboxedTypeOrType(type);
        Type promoted = primitive.getTag().isSubRangeOf(TypeTag.INT) ? symbols.intType : primitive.baseType();
        Value one = conversions.convert(Value.constant(1, symbols.intType), promoted);
        Value changed = update(place, symbol.substring(1), one, promoted);
        if (!isUsed || !tree.getTag().isPostUnaryOp()) return after(place, changed);
        // Stepping an int back costs less than a call, even an inlined one.
        if (type.hasTag(TypeTag.INT))
            return after(place, arithmetic.apply(changed, symbol.equals("++") ? "-" : "+", one, type));
        return after(
                place,
                place.read().withCode(module.runtime("postfix", place.read().code(), changed.code())));
    }

    private boolean isPlain(Place place) {
        return !place.isElement() && place.read().code().text().matches("[\\w$.]+");
    }

    private Value update(Place place, String symbol, Value right, Type promoted) {
        Type type = place.read().type();
        if (type.hasTag(TypeTag.DOUBLE) && isPlain(place)) {
            return Value.of(
                    new Code(
                            place.read().code().text() + " " + symbol + "= "
                                    + right.code().text(),
                            Code.ASSIGNMENT),
                    type);
        }
        Value result = arithmetic.apply(conversions.convert(place.read(), promoted), symbol, right, promoted);
        return place.write().apply(conversions.convert(result, type));
    }

    private static Value after(Place place, Value result) {
        if (place.setup().isEmpty()) return result;
        List<Code> steps = new ArrayList<>(place.setup());
        steps.add(result.code());
        return Value.untyped(Code.sequence(steps), result.type());
    }

    private Place placeOf(JCExpression target, boolean isRead) {
        List<Code> setup = new ArrayList<>();
        if (target instanceof JCArrayAccess element) {
            // The index may assign the variable that holds the array.
            boolean holds = isRead && !(Trees.isStable(element.indexed) && isRepeatable(element.index));
            Value array = hold(subtrees.value(element.indexed), holds, setup);
            Code index = hold(subtrees.value(element.index, symbols.intType), holds, setup)
                    .code();
            Access access = new Access(element, array, index);
            Code unchecked = facts.hotElements.contains(element) ? access.inPlace() : null;
            Value read = isRead ? elements.load(access, unchecked) : null;
            return new Place(setup, read, value -> elements.store(access, value, isRead), true);
        }
        Value variable = variables.target(target, qualifier -> {
            boolean isStatic = TreeInfo.symbol(target).isStatic();
            return hold(subtrees.value(qualifier), isStatic || isRead && !Trees.isStable(qualifier), setup);
        });
        if (variables.isMissing(TreeInfo.symbol(target))) return new Place(setup, variable, value -> variable, true);
        Value read = isRead ? variables.readFrom(variable, TreeInfo.symbol(target)) : variable;
        return new Place(
                setup,
                read,
                value -> Value.untyped(Code.assign(variable.code(), value.code()), variable.type()),
                false);
    }

    /** Arithmetic on variables that cannot throw. */
    private static boolean isRepeatable(JCExpression tree) {
        return Trees.isStable(tree)
                || TreeInfo.skipParens(tree) instanceof JCBinary sum
                        && !sum.hasTag(JCTree.Tag.DIV)
                        && !sum.hasTag(JCTree.Tag.MOD)
                        && isRepeatable(sum.lhs)
                        && isRepeatable(sum.rhs);
    }

    private Value hold(Value value, boolean holds, List<Code> setup) {
        if (!holds) return value;
        Code temporary = module.scope.temporary();
        setup.add(Code.assign(temporary, value.code()));
        return new Value(temporary, value.type(), value.guaranteed(), true, null, null);
    }
}
