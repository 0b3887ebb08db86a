package javalib.translator.printing.statements;

import com.sun.source.tree.CaseTree;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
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
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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
    /** Where a switch that stands before its statement leaves its value, and the statement that then ends it. */
    private record Result(Code variable, String exit) {}

    private final Subtrees subtrees;
    private final Conversions conversions;
    private final Patterns patterns;
    /** The switches that go before their statements, each with its variable once it has been printed. */
    private final Map<JCSwitchExpression, Code> leading = new IdentityHashMap<>();

    private final Map<JCTree, Result> results = new IdentityHashMap<>();

    public Switches(Subtrees subtrees, Conversions conversions, Patterns patterns) {
        super(conversions);
        this.subtrees = subtrees;
        this.conversions = conversions;
        this.patterns = patterns;
    }

    public String statement(JCSwitch tree) {
        return print(tree, tree.selector, tree.cases);
    }

    /** Announces a statement whose declarations can take a switch. A closure would slow each variable that it uses. */
    public void prepare(JCStatement tree) {
        JCSwitchExpression found = new LeadingSwitch(program).in(tree);
        if (found != null) leading.put(found, null);
    }

    public Value expression(JCSwitchExpression tree) {
        Type type = tree.type.baseType();
        if (!leading.containsKey(tree)) return Value.of(inFunction(tree, type), type);
        if (leading.get(tree) == null) leading.put(tree, beforeStatement(tree, type));
        return Value.of(leading.get(tree), type);
    }

    private Code beforeStatement(JCSwitchExpression tree, Type type) {
        String name = module.scope.freshName("value");
        String label = hasNestedYield(tree) ? module.scope.freshName("switch") : null;
        results.put(tree, new Result(Code.of(name), label == null ? "break;" : "break " + label + ";"));
        String code = print(tree, tree.selector, tree.cases);
        results.remove(tree);
        module.scope.declarations.add("let " + name + ": " + typeNames.of(type) + ";");
        module.scope.declarations.add(label == null ? code : label + ": " + code);
        // tsc would narrow a boolean to the literals that were assigned, and then refuse to compare it with the other.
        return type.hasTag(TypeTag.BOOLEAN) ? Code.of(name).as("boolean") : Code.of(name);
    }

    /** Whether a plain {@code break} at some yield would end a loop or another switch. */
    private static boolean hasNestedYield(JCSwitchExpression tree) {
        return Trees.contains(
                tree,
                inner -> (inner instanceof JCSwitch || Trees.isLoop(inner))
                        && Trees.contains(inner, each -> each instanceof JCYield exit && exit.target == tree));
    }

    /** Null if the switch is a function, and so returns what it yields. */
    public String yielding(JCYield tree) {
        Result result = results.get(tree.target);
        if (result == null) return null;
        Code value = subtrees.value(tree.value, tree.target.type.baseType()).code();
        return Layout.lines(Code.assign(result.variable(), value).statement(), result.exit());
    }

    /** Nothing can jump out of a switch expression, so it can be a function that returns what it yields. */
    private Code inFunction(JCSwitchExpression tree, Type type) {
        String body = module.within(module.scope.nested(type), () -> {
            String code = returning(tree);
            return Layout.block(Layout.lines(module.scope.declarations), code);
        });
        return Code.of("((): " + typeNames.of(type) + " => " + body + ")()");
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
