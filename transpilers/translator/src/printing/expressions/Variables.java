package javalib.translator.printing.expressions;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.List;
import java.util.function.Function;
import javalib.translator.model.JSweet;
import javalib.translator.model.Library;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;
import javalib.translator.printing.Part;
import javalib.translator.printing.calls.AmbientCalls;
import javalib.translator.printing.calls.Needs;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.values.ArrayElements;
import javalib.translator.printing.values.ArrayElements.Access;
import javalib.translator.printing.values.Conversions;
import javalib.translator.printing.values.Enclosures;

/** Local variables, fields, {@code this} and class literals. */
public final class Variables extends Part {
    private final Subtrees subtrees;
    private final Conversions conversions;
    private final Enclosures enclosures;
    private final Receivers receivers;

    public Variables(Subtrees subtrees, Conversions conversions) {
        super(conversions);
        this.subtrees = subtrees;
        this.conversions = conversions;
        enclosures = new Enclosures(this);
        receivers = new Receivers(conversions);
    }

    /** {@code tree} is a name or a selection. */
    public Value read(JCExpression tree) {
        VarSymbol variable = (VarSymbol) TreeInfo.symbol(tree);
        JCExpression qualifier = tree instanceof JCFieldAccess access ? access.selected : null;
        if (variable.name == program.names._this || variable.name == program.names._super) {
            return enclosures.reach(facts.instances.get(tree));
        }
        if (variable.name == program.names._class) {
            return Value.untyped(module.runtime("classFor", classes.token(qualifier.type)), tree.type);
        }
        if (variable == symbols.lengthVar)
            return Value.of(subtrees.value(qualifier).code().member("length"), tree.type);
        Value value = isInlined(variable, qualifier)
                ? Value.constant(variable.getConstValue(), variable.type)
                : readFrom(target(tree, subtrees::value, false), variable);
        if (variable.isStatic() && Receivers.hasEffect(qualifier))
            return Receivers.afterEvaluating(subtrees.value(qualifier), value);
        return value;
    }

    /** A constant has its value even where its variable is not yet assigned, or out of reach. */
    private boolean isInlined(VarSymbol variable, JCExpression qualifier) {
        if (variable.getConstValue() == null) return false;
        if (program.originOf(variable) == Program.Origin.AMBIENT) return JSweet.isLeftOut(variable);
        if (Trees.isLocal(variable))
            return !Trees.isWithin(variable, module.scope.type) || facts.hoisted.contains(variable);
        if (!variable.isStatic()) return qualifier == null || Trees.isThisOrSuper(qualifier);
        return isMissing(variable) || JSweet.isErased(variable);
    }

    public boolean isMissing(Symbol variable) {
        if (Trees.isLocal(variable) || program.isOwn(variable)) return false;
        if (program.originOf(variable) == Program.Origin.AMBIENT) return JSweet.isLeftOut(variable);
        Library.Entry entry = program.library.entry(variable.owner);
        return entry == null || !entry.has(variable.isStatic(), variable.name.toString());
    }

    /** What a variable holds, as Java code expects it. */
    public Value readFrom(Value variable, Symbol symbol) {
        if (Trees.isLocal(symbol) || isMissing(symbol)) return variable;
        if (program.originOf(symbol) == Program.Origin.AMBIENT) return AmbientCalls.fromHost(module, classes, variable);
        boolean isShaped = !program.isOwn(symbol) && program.isShape(symbol.type);
        return isShaped ? Value.untyped(module.shapes("shape", variable.code()), variable.type()) : variable;
    }

    /** A variable as something to assign. {@code objects} translates the x of {@code x.field}. */
    public Value target(JCExpression tree, Function<JCExpression, Value> objects) {
        return target(tree, objects, true);
    }

    private Value target(JCExpression tree, Function<JCExpression, Value> objects, boolean isAssigned) {
        VarSymbol variable = (VarSymbol) TreeInfo.symbol(tree).baseSymbol();
        if (Trees.isLocal(variable)) return enclosures.reach(variable).withType(tree.type);
        JCExpression qualifier = tree instanceof JCFieldAccess access ? access.selected : null;
        if (variable.isStatic()) {
            if (isAssigned && Receivers.hasEffect(qualifier)) objects.apply(qualifier);
            module.position = tree;
            return staticField(variable, tree.type);
        }
        boolean isOwnField =
                qualifier == null ? facts.instances.get(tree) == module.scope.type : Trees.isThisOrSuper(qualifier);
        if (isOwnField && module.scope.isBeforeSuper)
            return Value.untyped(Code.of("$early").member(program.nameOf(variable)), tree.type);
        Value given = qualifier == null ? enclosures.reach(facts.instances.get(tree)) : objects.apply(qualifier);
        module.position = tree;
        if (isMissing(variable)) return Value.untyped(module.missing(variable, List.of(given.code())), tree.type);
        Value object = receivers.prepare(given, variable);
        boolean isTuplePart = variable.owner.flatName().toString().startsWith("jsweet.util.tuple.");
        Code code = isTuplePart
                ? Code.of(object.code().at(Code.PRIMARY) + "["
                        + variable.name.toString().substring(1) + "]")
                : object.code().member(program.nameOf(variable));
        return receivers.result(code, tree.type, variable.type, object.mayBeAny());
    }

    private Value staticField(VarSymbol field, Type type) {
        ClassSymbol owner = field.enclClass();
        if (isMissing(field)) return Value.untyped(module.missing(field, List.of()), type);
        if (program.originOf(field) == Program.Origin.AMBIENT)
            return Value.untyped(AmbientCalls.staticField(classes, field), type);
        Needs.note(module, field);
        return Value.of(classes.value(owner).member(program.nameOf(field)), type);
    }

    public Value element(JCArrayAccess tree) {
        ArrayElements elements = new ArrayElements(conversions);
        Value array = subtrees.value(tree.indexed);
        Value index = subtrees.value(tree.index, symbols.intType);
        if (!facts.hotElements.contains(tree) || module.scope.isRepeating)
            return elements.load(new Access(tree, array, index.code()), null);
        module.scope.isRepeating = true;
        Access again = new Access(tree, subtrees.value(tree.indexed), index.code());
        module.scope.isRepeating = false;
        // The first index need not wrap: one that would is beyond any array, and so goes on to the checked read.
        return elements.load(again, array.code().element(index.rawOrCode()));
    }
}
