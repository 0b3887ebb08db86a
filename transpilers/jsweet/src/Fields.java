package javalib.jsweet;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import java.util.List;

/**
 * Fields, and the initialization of classes.
 *
 * <p>Java runs a class's static initializers once, in order, when the class is first used. Here {@code $initialize}
 * does, and the class's static fields, static methods and constructors call it. Loading a module runs nothing.
 */
final class Fields extends Part {
    Fields(ExactTranslator out) {
        super(out);
    }

    void printField(JCVariableDecl tree) {
        VarSymbol field = tree.sym;
        String type = out.capture(() -> out.substituteAndPrintType(tree.vartype));
        out.printComment(tree);
        if (field.getConstValue() instanceof String) out.exactness.checkConstantText(tree.init);
        if (field.owner.isInterface()) {
            printInterfaceField(field, type);
        } else if (!field.isStatic()) {
            out.print("declare " + field.name + ": " + type);
        } else if (field.getConstValue() != null) {
            out.print("static readonly " + field.name + ": " + type + " = " + initialValue(field));
        } else if (!needsInitializing(field.enclClass())) {
            out.print("static " + field.name + ": " + type + " = " + (tree.init == null ? Syntax.zero(field.type) : code(tree.init)));
        } else {
            String owner = out.classes.value(field.enclClass());
            String store = owner + ".$" + field.name + "$";
            out.print("static $" + field.name + "$: " + type + " = " + Syntax.zero(field.type) + ";").println();
            line("static get " + field.name + "(): " + type + " { " + owner + ".$initialize(); return " + store + "; }");
            out.printIndent().print("static set " + field.name + "(value: " + type + ") { " + owner + ".$initialize(); "
                + store + " = value; }");
        }
    }

    /** An interface's statics are in a namespace, which has no getters. There {@code $initialize} returns the fields. */
    private void printInterfaceField(VarSymbol field, String type) {
        if (field.getConstValue() != null) {
            out.print("export const " + field.name + ": " + type + " = " + initialValue(field));
            return;
        }
        List<VarSymbol> computed = initializers(field.enclClass(), true).stream().map(each -> ((JCVariableDecl) each).sym).toList();
        if (field != computed.get(0)) return;
        out.print("let $fields: any;").println().printIndent().print("export function $initialize(): any ");
        braces(() -> {
            line("if ($fields) return $fields;");
            line("$fields = { " + computed.stream().map(each -> each.name + ": " + initialValue(each)).collect(joining(", ")) + " };");
            printInitializers(field.enclClass(), true);
            line("return $fields;");
        });
    }

    /** What a field holds before any initializer has run. */
    private static String initialValue(VarSymbol field) {
        return field.getConstValue() == null ? Syntax.zero(field.type) : Syntax.literal(field.getConstValue(), field.type);
    }

    /** What follows the class's name to reach a static field. */
    static String pathTo(VarSymbol field) {
        return (field.owner.isInterface() && field.getConstValue() == null ? ".$initialize()." : ".") + field.name;
    }

    private boolean needsInitializing(ClassSymbol type) {
        if (!program.isOwn(type) || type.isInterface() || type.isAnonymous()) return false;
        return needsInitializing((ClassSymbol) type.getSuperclass().tsym) || initializers(type, true).stream()
            .anyMatch(each -> !(each instanceof JCVariableDecl field) || !isPlainValue(field.init));
    }

    private static boolean isPlainValue(JCExpression tree) {
        return tree instanceof JCLiteral
            || tree instanceof JCTypeCast cast && cast.type.isPrimitive() && cast.expr instanceof JCLiteral;
    }

    /** The blocks and field initializers of a class, static or not, without the static constants. */
    private List<JCTree> initializers(ClassSymbol type, boolean statics) {
        return program.classes.get(type).defs.stream()
            .filter(member -> member instanceof JCBlock block ? block.isStatic() == statics
                : member instanceof JCVariableDecl field && field.init != null && field.sym.isStatic() == statics
                    && !(statics && field.sym.getConstValue() != null))
            .toList();
    }

    void printInitializeCall(ClassSymbol type) {
        if (needsInitializing(type)) line(out.classes.value(type) + ".$initialize();");
    }

    void printInitializers(ClassSymbol type, boolean statics) {
        for (JCTree member : initializers(type, statics)) {
            if (member instanceof JCVariableDecl field) {
                String target = statics ? out.classes.value(type) + pathTo(field.sym) : "this." + field.sym.name;
                line(target + " = " + out.captureWithin(field, field.init) + ";");
            } else {
                out.printIndent();
                braces(() -> out.printStatementsOf((JCBlock) member));
                out.println();
            }
        }
    }

    /** Prints what a class has beyond the members in its source. */
    void printClassSetup(ClassSymbol type) {
        if (out.enclosures.hasEnclosure(type)) line("declare " + Enclosures.fieldOf(type) + ": any;");
        // On the prototype, the defaults are there even for a method that the superclass's constructor calls.
        String defaults = program.membersOf(type, VarSymbol.class).stream()
            .filter(field -> !field.isStatic())
            .map(field -> "this.prototype." + field.name + " = " + initialValue(field) + ";")
            .collect(joining(" "));
        if (!defaults.isEmpty()) line("static { " + defaults + " }");
        boolean isEnum = program.is(type.type, "java.lang.Enum");
        if (type.isAnonymous()) {
            Symbol named = isEnum ? type.getSuperclass().tsym : type;
            line("static { (<any>this).__class = " + Syntax.string(named.flatName().toString()) + "; }");
        } else if (isEnum) {
            printEnumMethods(type);
        }
        if (needsInitializing(type)) printInitialize(type);
    }

    private void printEnumMethods(ClassSymbol type) {
        String name = out.classes.value(type);
        String constants = program.constantsOf(type).stream().map(each -> name + "." + each.name).collect(joining(", "));
        String sourceName = Syntax.string(type.flatName().toString().replace('$', '.'));
        line("static values(): " + name + "[] { return [" + constants + "]; }");
        line("static valueOf(name: string): " + name + " { return "
            + Syntax.call("jvm.enumConstant", name + ".values()", "name", sourceName) + "; }");
    }

    private void printInitialize(ClassSymbol type) {
        String name = out.classes.value(type);
        line("static $started: boolean = false;");
        out.printIndent().print("static $initialize(): void ");
        braces(() -> {
            line("if (" + name + ".$started) return;");
            line(name + ".$started = true;");
            printInitializeCall((ClassSymbol) type.getSuperclass().tsym);
            printInitializers(type, true);
        });
        out.println();
    }
}
