package javalib.translator.printing.statements;

import com.sun.source.tree.CaseTree;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBreak;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCPattern;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCYield;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javalib.translator.model.Trees;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.expressions.Operators;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.syntax.Literals;
import javalib.translator.printing.types.TypeNames;
import javalib.translator.printing.values.Conversions;

/** Switch statements and expressions. With patterns, each case is a test in {@code switch (true)}. */
public final class Switches extends Part {
    private final Subtrees subtrees;
    private final Conversions conversions;
    private final Patterns patterns;

    public Switches(Subtrees subtrees, Conversions conversions, Patterns patterns) {
        super(conversions);
        this.subtrees = subtrees;
        this.conversions = conversions;
        this.patterns = patterns;
    }

    public String statement(JCSwitch tree) {
        return print(tree, tree.selector, tree.cases);
    }

    /** Nothing can jump out of a switch expression, so it can be a function that returns what it yields. */
    public Value expression(JCSwitchExpression tree) {
        Type type = tree.type.baseType();
        String body = module.within(module.scope.nested(type), () -> {
            String code = returning(tree);
            return Layout.block(Layout.lines(module.scope.declarations), code);
        });
        return Value.of(Code.of("((): " + typeNames.of(type) + " => " + body + ")()"), type);
    }

    /** A switch expression whose value is the current function's result. */
    public String returning(JCSwitchExpression tree) {
        return print(tree, tree.selector, tree.cases);
    }

    private String print(JCTree tree, JCExpression selector, List<JCCase> cases) {
        List<JCTree> labels = cases.stream()
                .flatMap(each -> each.labels.stream())
                .map(Trees::contentOf)
                .toList();
        boolean hasNull = labels.stream().anyMatch(each -> each != null && TreeInfo.isNull(each));
        Type type = types.unboxedTypeOrType(selector.type);
        boolean isByValue = labels.stream().noneMatch(JCPattern.class::isInstance)
                && (type.isPrimitive() || program.isString(type) || program.is(type, "java.lang.Enum"));
        Value value = subtrees.value(selector, selector.type.baseType());
        Value held = isByValue && !hasNull ? null : Value.untyped(module.scope.temporary(), selector.type.baseType());
        List<String> lines = new ArrayList<>();
        for (JCCase each : cases) lines.add(printCase(each, isByValue ? null : held, type));
        boolean isExhaustive = tree instanceof JCSwitchExpression || !isByValue;
        if (isExhaustive && labels.stream().allMatch(Objects::nonNull)) {
            boolean fallsOut =
                    cases.get(cases.size() - 1).caseKind == CaseTree.CaseKind.STATEMENT && tree instanceof JCSwitch;
            lines.add((fallsOut ? "  break;\n" : "") + "default:\n  throw "
                    + module.runtime("noMatch").statement());
        }
        Code subject = isByValue
                ? subjectOf(value, held, type)
                : Code.sequence(List.of(
                        Code.assign(held.code(), hasNull ? value.code() : nonNull(value.code())),
                        Code.of("true").as("boolean")));
        boolean mayBeSettled = isByValue && (facts.narrowed.contains(tree) || Operators.mayBeLiteral(selector));
        return "switch (" + (mayBeSettled ? subject.as(TypeNames.ANY) : subject).text() + ") "
                + Layout.block(Layout.lines(lines));
    }

    /** An enum's constants go by their names. {@code held} is null unless a case is for null. */
    private Code subjectOf(Value value, Value held, Type type) {
        if (held != null) {
            Code isNull = Code.binary(Code.assign(held.code(), value.code()), "==", Code.of("null"));
            return Code.conditional(isNull, Code.of("null"), subjectOf(held, null, type));
        }
        if (type.isPrimitive()) return conversions.convert(value, type).code();
        if (program.isString(type)) return nonNull(value.code());
        return (typeNames.hasMembersOf(value.type(), symbols.enumSym)
                        ? value.code()
                        : value.code().as(TypeNames.ANY))
                .invoke("name");
    }

    /** {@code tested} is null if the switch goes by value. */
    private String printCase(JCCase tree, Value tested, Type type) {
        List<String> lines = new ArrayList<>();
        JCExpression guard = Trees.part(tree, "guard");
        for (JCTree label : tree.labels) {
            JCTree content = Trees.contentOf(label);
            Code code = content == null
                    ? null
                    : tested == null ? constantOf((JCExpression) content, type) : testOf(content, tested, type);
            if (guard != null)
                code = Patterns.and(
                        code, subtrees.value(guard, symbols.booleanType).code());
            lines.add(code == null ? "default:" : "case " + code.text() + ":");
        }
        for (JCStatement each : tree.stats) {
            if (each instanceof JCVariableDecl variable && facts.hoisted.contains(variable.sym)) {
                module.scope.declarations.add(
                        "let " + program.nameOf(variable.sym) + ": " + typeNames.of(variable.sym.type) + ";");
            }
        }
        boolean breaks = tree.caseKind == CaseTree.CaseKind.RULE
                && tree.completesNormally
                && !(tree.stats.last() instanceof JCBreak || tree.stats.last() instanceof JCYield);
        lines.add(Layout.indent(Layout.lines(subtrees.statements(tree.stats), breaks ? "break;" : "")));
        return Layout.lines(lines);
    }

    private Code constantOf(JCExpression label, Type type) {
        if (TreeInfo.isNull(label)) return Code.of("null");
        if (label.type.constValue() == null)
            return Literals.string(TreeInfo.name(label).toString());
        Code literal = Literals.of(label.type.constValue(), type);
        // Engines make a jump table of literals only.
        return TreeInfo.name(label) == null ? literal : Code.of(literal.text() + " /* " + TreeInfo.name(label) + " */");
    }

    private Code testOf(JCTree label, Value tested, Type type) {
        if (label instanceof JCPattern) {
            Code match = patterns.match(tested, label, true);
            // Even a total pattern leaves null to its own case.
            return patterns.isTotal(label, tested.type())
                    ? Patterns.and(Code.binary(tested.code(), "!=", Code.of("null")), match)
                    : match;
        }
        if (TreeInfo.isNull(label)) return Code.binary(tested.code(), "==", Code.of("null"));
        Value constant = label.type.constValue() == null
                ? subtrees.value((JCExpression) label)
                : conversions.convert(Value.constant(label.type.constValue(), type), tested.type());
        return module.runtime("equals", constant.code(), tested.code());
    }
}
