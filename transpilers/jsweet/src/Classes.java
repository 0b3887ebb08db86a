package javalib.jsweet;

import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** How the output names a class, which is also how it learns what to import. */
final class Classes extends Part {
    Classes(ExactTranslator out) {
        super(out);
    }

    /** The name of a class in a type annotation, or null to leave that to JSweet. */
    String type(ClassSymbol type) {
        JCCompilationUnit unit = program.unitOf.get(type);
        if (unit == null) return program.libraryName(type.type);
        ClassSymbol outermost = type.outermostClass();
        if (unit != out.module.unit) out.module.types.put(outermost.name.toString(), unit);
        return type == outermost ? type.name.toString() : type(type.owner.enclClass()) + "." + nameOf(type);
    }

    private static String nameOf(ClassSymbol type) {
        return type.isAnonymous() ? anonymousName(type) : type.name.toString();
    }

    /** As the JVM names it within its host: {@code $1}. */
    static String anonymousName(ClassSymbol type) {
        return type.flatName().toString().replaceFirst(".*\\$", "\\$");
    }

    /** The code for a class itself. One that nothing provides is left for tsc to point out. */
    String value(TypeSymbol type) {
        return Objects.requireNonNullElse(valueOrNull(type), type.name.toString());
    }

    String valueOrNull(TypeSymbol symbol) {
        ClassSymbol type = (ClassSymbol) symbol;
        JCCompilationUnit unit = program.unitOf.get(type);
        if (unit != null && unit != out.module.unit) out.module.values.put(type.outermostClass().name.toString(), unit);
        if (type(type) != null || !Program.isJdk(type) || !program.isThrowable(type.type)) return type(type);
        return Syntax.call("jvm.exception", Syntax.string(type.flatName().toString()), value(type.getSuperclass().tsym));
    }

    /** Whether the output has a superclass to construct. */
    boolean hasSuperclass(ClassSymbol type) {
        TypeSymbol parent = type.getSuperclass().tsym;
        return parent != null && (!Program.isJdk(parent) || valueOrNull(parent) != null);
    }

    /** Returns false to leave the clause to JSweet. */
    boolean printExtends(ClassSymbol type) {
        TypeSymbol parent = type.getSuperclass().tsym;
        if (!program.isOwn(type) || type.isInterface() || !Program.isJdk(parent) && !program.isOwn(parent)) return false;
        JCClassDecl tree = program.classes.get(type);
        if (!hasSuperclass(type)) {
            if (parent != symbols.objectType.tsym) out.warn(tree, "javalib has no class " + parent + " to extend");
            return true;
        }
        String name = value(parent);
        out.print(" extends ");
        if (!program.isOwn(parent)) out.print(name);
        else out.substituteAndPrintType(tree.extending);
        JCCompilationUnit unit = program.unitOf.get(parent);
        if (unit != null && unit != out.module.unit) out.module.superclassUnits.add(unit);
        return true;
    }

    /** The type variables of the classes and methods around a class, which its TypeScript declaration is outside of. */
    static List<TypeSymbol> outerTypeVariables(ClassSymbol type) {
        List<TypeSymbol> variables = new ArrayList<>();
        for (Symbol outer = type.owner; outer.kind != Kinds.Kind.PCK; outer = outer.owner) {
            if (outer.type != null) outer.type.getTypeArguments().forEach(each -> variables.add(each.tsym));
        }
        return variables;
    }
}
