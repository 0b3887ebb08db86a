package javalib.translator.printing.statements;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import java.util.List;
import java.util.stream.Collectors;
import javalib.translator.model.Program;
import javalib.translator.printing.Part;
import javalib.translator.printing.calls.AmbientCalls;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.types.TypeNames;
import javalib.translator.printing.values.ArrayElements;
import javalib.translator.printing.values.Conversions;

/** {@code for} loops of both kinds. */
public final class Loops extends Part {
    private final Subtrees subtrees;
    private final Conversions conversions;

    public Loops(Subtrees subtrees, Conversions conversions) {
        super(conversions);
        this.subtrees = subtrees;
        this.conversions = conversions;
    }

    /** A statement as a block. */
    public String body(JCStatement tree) {
        return Layout.block(statementsOf(tree));
    }

    private String statementsOf(JCStatement tree) {
        return subtrees.statements(tree instanceof JCBlock block ? block.stats : List.of(tree));
    }

    /** {@code name: Type = value}, with no keyword. */
    public String declarator(JCVariableDecl tree) {
        if (facts.packedFlags.contains(tree.sym)) return packedDeclarator(tree.sym, (JCNewArray) tree.init);
        String name = program.nameOf(tree.sym) + ": " + typeNames.of(tree.sym.type);
        return tree.init == null
                ? name
                : name + " = " + subtrees.value(tree.init, tree.sym.type).code().text();
    }

    private String packedDeclarator(VarSymbol variable, JCNewArray creation) {
        Type bytes = types.makeArrayType(symbols.byteType);
        Code length = subtrees.value(creation.dims.head, symbols.intType).code();
        Value array = new ArrayElements(this).create(bytes, List.of(length));
        return program.nameOf(variable) + ": " + typeNames.of(bytes) + " = "
                + array.code().text();
    }

    public String counted(JCForLoop tree) {
        boolean declares = tree.init.head instanceof JCVariableDecl;
        String start = tree.init.stream()
                .map(each -> declares
                        ? declarator((JCVariableDecl) each)
                        : subtrees.effect(((JCExpressionStatement) each).expr).text())
                .collect(Collectors.joining(", ", declares ? "let " : "", ";"));
        String test = tree.cond == null ? "" : " " + condition(tree.cond);
        String steps = tree.step.stream()
                .map(each -> " " + subtrees.effect(each.expr).text())
                .collect(Collectors.joining(","));
        return "for (" + start + test + ";" + steps + ") " + body(tree.body);
    }

    /** Like javac, tsc must see that a loop with a constant condition does not end. */
    public String condition(JCExpression tree) {
        return tree.type.isTrue()
                ? "true"
                : subtrees.value(tree, symbols.booleanType).code().text();
    }

    public String forEach(JCEnhancedForLoop tree) {
        VarSymbol variable = ((JCVariableDecl) tree.getVariable()).sym;
        String name = program.nameOf(variable);
        Value source = subtrees.value(tree.expr);
        Value items = conversions.view(conversions.checked(source, source.type()));
        if (source.type() instanceof ArrayType && typeNames.typedArrayOf(types.elemtype(source.type())) != null) {
            return byIndex(variable, items, tree.body);
        }
        Value item = itemOf(source, Code.of("$item"));
        Value converted = conversions.convert(item, variable.type);
        boolean isAmbient = program.ancestorsOf(source.type()).stream()
                .anyMatch(each -> program.originOf(each) == Program.Origin.AMBIENT);
        if (isAmbient) converted = conversions.convert(AmbientCalls.fromHost(module, classes, item), variable.type);
        boolean isIterable = types.skipTypeVars(source.type(), false) instanceof ArrayType
                || !isAmbient && typeNames.hasMembersOf(items.type(), symbols.iterableType.tsym);
        Code iterated = isIterable && !typeNames.isAny(items.type())
                ? items.code()
                : items.code().as(TypeNames.ANY);
        boolean isDirect = converted.code().text().equals("$item")
                && typeNames.keyOf(item.type()).equals(typeNames.keyOf(variable.type))
                && !typeNames.isAny(variable.type);
        if (isDirect) {
            if (items.mayBeAny() || !isIterable) module.untypedVariables.add(variable);
            return "for (" + keywordOf(variable) + name + " of " + iterated.text() + ") " + body(tree.body);
        }
        return "for (const $item of " + iterated.text() + ") " + bodyWith(variable, converted, tree.body);
    }

    /** For a typed array, whose iterator takes V8 several times as long as an index. */
    private String byIndex(VarSymbol variable, Value array, JCStatement body) {
        Value item = conversions.convert(itemOf(array, Code.of("$array[$index]")), variable.type);
        return "for (let $array: " + typeNames.of(array.type()) + " = "
                + array.code().text() + ", $index = 0; $index < $array.length; $index++) "
                + bodyWith(variable, item, body);
    }

    private String keywordOf(VarSymbol variable) {
        return facts.reassigned.contains(variable) ? "let " : "const ";
    }

    private String bodyWith(VarSymbol variable, Value item, JCStatement body) {
        String declaration = keywordOf(variable) + program.nameOf(variable) + ": " + typeNames.of(variable.type) + " = "
                + item.code().statement();
        return Layout.block(declaration, statementsOf(body));
    }

    private Value itemOf(Value source, Code code) {
        Type type = types.skipTypeVars(source.type(), false);
        if (type instanceof ArrayType array) return new ArrayElements(this).fromStored(code, array.elemtype);
        List<Type> arguments =
                types.asSuper(types.capture(type), symbols.iterableType.tsym).getTypeArguments();
        return new Value(
                code,
                arguments.isEmpty() ? symbols.objectType : arguments.get(0),
                symbols.objectType,
                true,
                null,
                null);
    }
}
