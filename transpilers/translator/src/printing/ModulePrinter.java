package javalib.translator.printing;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javalib.translator.model.JSweet;
import javalib.translator.model.MethodGroup;
import javalib.translator.model.Signatures;
import javalib.translator.model.Trees;
import javalib.translator.printing.context.OutputModule;
import javalib.translator.printing.declarations.ClassPrinter;
import javalib.translator.printing.declarations.Definitions;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.types.Heritage;
import javalib.translator.printing.types.Typing;

/** A module's classes, each after those that it is nested in or derived from, and the start of its {@code main}. */
public final class ModulePrinter extends Part {
    private final CodePrinter code;
    private final Predicate<ClassSymbol> mayLoadLater;

    public ModulePrinter(OutputModule module, Heritage heritage, Predicate<ClassSymbol> mayLoadLater) {
        super(module, Typing.of(module, heritage));
        this.mayLoadLater = mayLoadLater;
        code = new CodePrinter(module, typing);
    }

    public String print() {
        Set<ClassSymbol> ordered = new LinkedHashSet<>();
        Trees.forEach(module.unit, tree -> {
            if (tree instanceof JCClassDecl type) addInOrder(type.sym, ordered);
        });
        ClassPrinter printer = new ClassPrinter(code, mayLoadLater);
        Definitions definitions = new Definitions(code.conversions);
        List<String> parts = new ArrayList<>();
        List<String> run = new ArrayList<>();
        Symbol namespace = null;
        for (ClassSymbol type : ordered) {
            Symbol owner = type.isDirectlyOrIndirectlyLocal() || type.owner.kind == Kinds.Kind.PCK ? null : type.owner;
            if (owner != namespace) parts.add(inNamespace(namespace, run));
            namespace = owner;
            run.add(program.isOwn(type) ? printer.print(type) : definitions.print(type));
        }
        parts.add(inNamespace(namespace, run));
        return Layout.paragraphs(parts);
    }

    private void addInOrder(ClassSymbol type, Set<ClassSymbol> ordered) {
        boolean isDeclared =
                JSweet.isPlainData(type) || JSweet.isDefinitions(type.packge()) && type.owner.kind == Kinds.Kind.PCK;
        if (program.unitOf.get(type) != module.unit || ordered.contains(type) || !program.isOwn(type) && !isDeclared)
            return;
        if (type.owner instanceof ClassSymbol outer && !type.isDirectlyOrIndirectlyLocal()) addInOrder(outer, ordered);
        program.ancestorsOf(type).stream().filter(each -> each != type).forEach(each -> addInOrder(each, ordered));
        ordered.add(type);
    }

    /** Takes the classes out of {@code run}. */
    private String inNamespace(Symbol owner, List<String> run) {
        String text = Layout.paragraphs(run);
        run.clear();
        return owner == null
                ? text
                : "export namespace " + classes.name((ClassSymbol) owner, false) + " " + Layout.block(text);
    }

    /** Empty unless a class at the top of the module can be started. */
    public String launch() {
        for (JCTree each : module.unit.defs.stream()
                .sorted(Comparator.comparing(this::isNotNamedAfterFile))
                .toList()) {
            MethodSymbol main = each instanceof JCClassDecl type && program.isOwn(type.sym) ? mainOf(type.sym) : null;
            if (main == null) continue;
            Code type = classes.value(((JCClassDecl) each).sym);
            Code receiver = main.isStatic() ? classes.value(main.enclClass()) : Code.of("new " + type.text() + "()");
            boolean takesArguments = Signatures.takesCommandLine(main);
            Code call = Code.call(
                    receiver.member(program.nameOf(main)).text(),
                    takesArguments ? List.of(Code.of("args")) : List.of());
            Code start = new Code((takesArguments ? "(args) => " : "() => ") + call.text(), Code.ASSIGNMENT);
            // javalib-jsweet starts a class that is merely loaded, but only one that is plainly a program.
            boolean startsOnLoad = program.options.usesShapes()
                    && main.owner == ((JCClassDecl) each).sym
                    && Signatures.isClassicMain(main);
            return (startsOnLoad
                            ? module.shapes("launchLast", start)
                            : module.runtime("launch", Code.of("import.meta"), start))
                    .statement();
        }
        return "";
    }

    private boolean isNotNamedAfterFile(JCTree tree) {
        return !(tree instanceof JCClassDecl type
                && ("/" + OutputModule.pathOf(module.unit)).endsWith("/" + type.name));
    }

    /** From Java 25, main can be an instance's method and can do without arguments. */
    private MethodSymbol mainOf(ClassSymbol type) {
        boolean isConstructible = (type.flags() & (Flags.ABSTRACT | Flags.INTERFACE | Flags.ENUM)) == 0
                && program.constructorsOf(type).stream()
                        .anyMatch(each -> each.params.isEmpty() && !each.sym.isPrivate());
        return facts.methodGroups.get(type).stream()
                .map(MethodGroup::chosen)
                .filter(method -> method.name.contentEquals("main") && !method.isPrivate() && program.isOwn(method))
                .filter(method -> method.getReturnType().hasTag(TypeTag.VOID)
                        && (Signatures.takesCommandLine(method)
                                || method.params().isEmpty()))
                .filter(method -> method.isStatic()
                        || isConstructible && Runtime.version().feature() >= 25)
                .min(Comparator.comparing(method -> method.params().isEmpty()))
                .orElse(null);
    }
}
