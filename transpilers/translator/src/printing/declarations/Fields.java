package javalib.translator.printing.declarations;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javalib.translator.model.Initialization;
import javalib.translator.model.JSweet;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;
import javalib.translator.printing.CodePrinter;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Scope;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.syntax.Literals;
import javalib.translator.printing.values.PrimitiveCasts;

/** Fields, and the code that initializes objects and classes. */
final class Fields extends Part {
    private final CodePrinter code;

    Fields(CodePrinter code) {
        super(code.conversions);
        this.code = code;
    }

    private static List<VarSymbol> fieldsOf(ClassSymbol type, boolean statics) {
        return Program.membersOf(type, VarSymbol.class).stream()
                .filter(each -> each.isStatic() == statics && !JSweet.isErased(each))
                .toList();
    }

    String declaration(JCVariableDecl tree) {
        VarSymbol field = tree.sym;
        if (JSweet.isErased(field)) return "";
        module.position = tree;
        String name = module.within(
                new Scope(field.enclClass(), null, field.isStatic()),
                () -> Literals.key(program.nameOf(field)) + ": " + typeNames.of(field.type));
        String declaration;
        if (!field.isStatic() || field.getConstValue() == null && facts.lazilyInitialized.contains(field.enclClass())) {
            declaration = (field.isStatic() ? "declare static " : "declare ") + name + ";";
        } else {
            declaration = (field.getConstValue() == null ? "static " : "static readonly ") + name + " = "
                    + plainValue(tree).statement();
        }
        return Layout.lines(module.docComment(tree), declaration);
    }

    private Code plainValue(JCVariableDecl tree) {
        Object constant = tree.init == null ? null : tree.init.type.constValue();
        if (constant == null) return Literals.zero(tree.sym.type);
        // javac itself works out a constant's text, with the Double.toString of its own JDK.
        boolean mayDiffer = constant instanceof String
                && Runtime.version().feature() < 19
                && Trees.contains(tree.init, each -> each.type != null && PrimitiveCasts.isFloating(each.type));
        if (mayDiffer)
            module.warn("JDK " + Runtime.version().feature() + " can give this constant other digits than JDK 25");
        return code.conversions
                .convert(Value.constant(constant, tree.init.type), tree.sym.type)
                .code();
    }

    /** The call that gives a class its static fields, and the code to run on first use. Empty if it has none. */
    String statics(ClassSymbol type) {
        if (!facts.lazilyInitialized.contains(type)) return "";
        List<String> lines = new ArrayList<>();
        Initialization.before(program, type)
                .forEach(each ->
                        lines.add(classes.value(each).invoke("$initialize").statement()));
        lines.add(module.within(new Scope(type, null, true), () -> initializers(type, true)));
        List<String> zeros = fieldsOf(type, true).stream()
                .filter(field -> field.getConstValue() == null)
                .map(field -> Literals.key(program.nameOf(field)) + ": "
                        + Literals.zero(field.type).text())
                .toList();
        String call = module.imports.function("javalib/runtime", "defineStatics") + "(this, ";
        return call + (zeros.isEmpty() ? "{}" : Layout.list("{ ", zeros, " }")) + ", () => "
                + Layout.block(Layout.lines(lines)) + ");";
    }

    /** Whether code can see a field before this class's constructor gets to it. Its zero is then on the prototype. */
    boolean hasSharedZeros(ClassSymbol type) {
        return program.options.usesShapes() || isExposedByParent(type) || assignsEarly(type);
    }

    boolean isExposedByParent(ClassSymbol type) {
        return program.ancestorsOf(type).stream()
                .anyMatch(each -> each != type && facts.exposedWhileBuilt.contains(each));
    }

    /** From Java 25, a constructor can assign fields before it calls another. */
    boolean assignsEarly(ClassSymbol type) {
        return program.constructorsOf(type).stream().anyMatch(constructor -> constructor.body.stats.stream()
                .limit(Trees.constructorCallIndex(constructor) + 1L)
                .anyMatch(statement ->
                        fieldsOf(type, false).stream().anyMatch(field -> Trees.assigns(statement, field))));
    }

    String sharedZeros(ClassSymbol type) {
        return type.isInterface() || !hasSharedZeros(type) ? "" : zeros(fieldsOf(type, false), "this.prototype");
    }

    private String zeros(List<VarSymbol> fields, String owner) {
        return Layout.lines(fields.stream()
                .map(field -> Code.assign(Code.of(owner).member(program.nameOf(field)), Literals.zero(field.type))
                        .statement())
                .toList());
    }

    /** What a constructor does for the fields once {@code super()} has returned. */
    String instanceSetup(ClassSymbol type) {
        Set<Symbol> initialized = program.initializersOf(type, false).stream()
                .map(TreeInfo::symbolFor)
                .collect(Collectors.toSet());
        List<VarSymbol> unassigned = fieldsOf(type, false).stream()
                .filter(field -> facts.exposedWhileBuilt.contains(type)
                        || (field.flags() & Flags.FINAL) == 0 && !initialized.contains(field))
                .toList();
        return Layout.lines(hasSharedZeros(type) ? "" : zeros(unassigned, "this"), initializers(type, false));
    }

    private String initializers(ClassSymbol type, boolean statics) {
        List<String> lines = new ArrayList<>();
        int ordinal = 0;
        for (JCTree member : program.initializersOf(type, statics)) {
            if (!(member instanceof JCVariableDecl field)) {
                lines.add(code.statements(List.of((JCBlock) member)));
                continue;
            }
            module.scope.declarations = new ArrayList<>();
            Value value = (field.sym.flags() & Flags.ENUM) == 0
                    ? code.value(field.init, field.sym.type)
                    : code.creations.instance(
                            (JCNewClass) field.init,
                            List.of(Literals.string(field.name.toString()), Code.of("" + ordinal++)));
            Code owner = statics ? classes.value(type) : Code.of("this");
            lines.addAll(module.scope.declarations);
            lines.add(Code.assign(owner.member(program.nameOf(field.sym)), value.code())
                    .statement());
        }
        return Layout.lines(lines);
    }
}
