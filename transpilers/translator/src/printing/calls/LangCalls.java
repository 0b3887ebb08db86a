package javalib.translator.printing.calls;

import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.List;
import javalib.translator.model.Problems;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.types.TypeNames;

/** The functions of {@code jsweet.util.Lang}, which stand for JavaScript's own syntax. */
final class LangCalls extends Part {
    private final AmbientCalls ambient;
    private final Subtrees subtrees;

    LangCalls(AmbientCalls ambient, Subtrees subtrees) {
        super(ambient);
        this.ambient = ambient;
        this.subtrees = subtrees;
    }

    Code call(Call call) {
        if (call.name().matches("\\$loose|\\$strict")) return comparison(call);
        if (call.name().matches("\\$insert|\\$template")) return inserted(call);
        List<Code> codes = ambient.argumentsOf(call);
        List<Code> rest = codes.isEmpty() ? codes : codes.subList(1, codes.size());
        return switch (call.name()) {
            case "typeof" -> new Code("typeof " + codes.get(0).at(Code.UNARY), Code.UNARY).as("string");
            case "await" -> new Code("await " + codes.get(0).at(Code.UNARY), Code.UNARY);
            case "$array" -> Code.array(codes).as(TypeNames.ANY);
            case "$map" -> objectOf(codes);
            case "$apply" -> Code.call(codes.get(0).as(TypeNames.ANY).at(Code.PRIMARY), rest);
            case "$new" -> Code.call("new " + codes.get(0).as(TypeNames.ANY).at(Code.PRIMARY), rest);
            case "$export" -> Code.assign(
                    Code.of("(globalThis as any)[" + codes.get(0).text() + "]"), codes.get(1));
            case "$noarrow" -> module.missing(call.method(), codes);
                // The rest only change a value's type.
            default -> codes.get(0).as(TypeNames.ANY);
        };
    }

    private Code objectOf(List<Code> keysAndValues) {
        List<String> entries = new ArrayList<>();
        for (int i = 0; i + 1 < keysAndValues.size(); i += 2)
            entries.add("[" + keysAndValues.get(i).text() + "]: "
                    + keysAndValues.get(i + 1).text());
        return Code.of(Layout.list("{ ", entries, " }")).as(TypeNames.ANY);
    }

    private Code comparison(Call call) {
        JCExpression operand = TreeInfo.skipParens(call.arguments().get(0));
        if (!(operand instanceof JCBinary test)
                || !test.operator.name.toString().matches("[=!]="))
            return subtrees.value(operand).code();
        String symbol = test.operator.name + (call.name().equals("$strict") ? "=" : "");
        return Code.binary(
                ambient.argument(test.lhs, test.lhs.type).as(TypeNames.ANY),
                symbol,
                ambient.argument(test.rhs, test.rhs.type));
    }

    private Code inserted(Call call) {
        JCExpression last = call.arguments().get(call.arguments().size() - 1);
        if (!(last.type.constValue() instanceof String text)) {
            program.problems.error(Problems.placeOf(module.unit, last), call.name() + " needs a constant string");
            return Code.of("null");
        }
        if (call.name().equals("$insert")) return new Code(text, Code.ASSIGNMENT);
        String tag = call.arguments().size() == 1
                ? ""
                : subtrees.value(call.arguments().get(0))
                        .code()
                        .as(TypeNames.ANY)
                        .at(Code.PRIMARY);
        return Code.of(tag + "`" + text.replace("\n", "\\n") + "`");
    }
}
