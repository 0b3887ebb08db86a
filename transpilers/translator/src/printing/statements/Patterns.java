package javalib.translator.printing.statements;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBindingPattern;
import com.sun.tools.javac.tree.JCTree.JCInstanceOf;
import com.sun.tools.javac.tree.JCTree.JCPattern;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.List;
import javalib.translator.model.Trees;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.types.TypeNames;
import javalib.translator.printing.values.Conversions;

/** The test for a pattern, which also assigns its variables. Those are declared before the statement. */
public final class Patterns extends Part {
    private static final Code TRUE = Code.of("true");

    private final Subtrees subtrees;
    private final Conversions conversions;

    public Patterns(Subtrees subtrees, Conversions conversions) {
        super(conversions);
        this.subtrees = subtrees;
        this.conversions = conversions;
    }

    public Value instanceOf(JCInstanceOf tree) {
        Value value = subtrees.value(tree.expr);
        if (!(tree.pattern instanceof JCPattern))
            return Value.of(conversions.test(value, tree.pattern.type), tree.type);
        return Value.of(match(value, tree.pattern, false), tree.type);
    }

    /** Whether a pattern matches every value of a type, null too. */
    public boolean isTotal(JCTree pattern, Type type) {
        if (Trees.part(pattern, "nested") != null) return false;
        return !(pattern instanceof JCBindingPattern binding)
                || type.isPrimitive()
                || types.isSubtype(types.erasure(type), types.erasure(binding.var.sym.type));
    }

    /** {@code instanceof} is false for null. Elsewhere a total pattern matches it. */
    public Code match(Value given, JCTree pattern, boolean matchesNull) {
        List<Code> setup = new ArrayList<>();
        Value value = given;
        boolean isTested = !matchesNull || !isTotal(pattern, given.type());
        if (isTested && !given.code().text().matches("[\\w$]+")) {
            value = Value.untyped(module.scope.temporary(), symbols.objectType);
            setup.add(Code.assign(value.code(), given.code()));
        }
        Type type = pattern instanceof JCBindingPattern binding ? binding.var.sym.type : pattern.type;
        Code test = isTested ? conversions.test(value, type) : null;
        if (pattern instanceof JCBindingPattern binding && !binding.var.name.isEmpty()) {
            String name = program.nameOf(binding.var.sym);
            module.scope.declarations.add("let " + name + ": " + typeNames.of(type) + ";");
            Code bound = isTested
                    ? value.code().as(TypeNames.ANY)
                    : conversions.convert(value, type).code();
            test = and(test, Code.sequence(List.of(Code.assign(Code.of(name), bound), TRUE)));
        } else if (!isTested && !given.code().text().matches("[\\w$]+")) {
            setup.add(new Code("void " + given.code().at(Code.UNARY), Code.UNARY));
        }
        List<JCTree> nested = Trees.part(pattern, "nested");
        for (int i = 0; nested != null && i < nested.size(); i++)
            test = and(test, match(component(value, pattern, i), nested.get(i), true));
        setup.add(test == null ? TRUE : test);
        return Code.sequence(setup);
    }

    private Value component(Value record, JCTree pattern, int index) {
        ClassSymbol type = (ClassSymbol) pattern.type.tsym;
        MethodSymbol accessor = type.getRecordComponents().get(index).accessor;
        Type componentType =
                types.memberType(types.capture(pattern.type), accessor).getReturnType();
        if (!program.isOwn(type)) return Value.untyped(module.missing(accessor, List.of()), componentType);
        Code call = record.code().as(TypeNames.ANY).invoke(program.nameOf(accessor));
        boolean isWritten =
                program.classes.get(type).defs.stream().anyMatch(each -> TreeInfo.symbolFor(each) == accessor);
        Code code = isWritten ? module.runtime("component", new Code("() => " + call.text(), Code.ASSIGNMENT)) : call;
        return new Value(code, componentType, types.erasure(accessor.getReturnType()), true, null, null);
    }

    static Code and(Code left, Code right) {
        return left == null ? right : Code.binary(left, "&&", right);
    }
}
