package javalib.jsweet;

import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.TreeScanner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * How the code of a class reaches what is around it. An inner class's constructor takes its outer instance first. For
 * a local or anonymous class that argument is a record: the outer instance, as {@code this}, and the variables it uses.
 */
final class Enclosures extends Part {
    /** The class whose constructor is being printed: there its enclosure is a parameter, usable before super(). */
    ClassSymbol constructing;

    Enclosures(ExactTranslator out) {
        super(out);
    }

    static boolean isLocal(ClassSymbol type) {
        return type.owner.kind == Kinds.Kind.MTH || type.owner.kind == Kinds.Kind.VAR;
    }

    boolean hasEnclosure(ClassSymbol type) {
        return program.isOwn(type) && (isLocal(type) || type.hasOuterInstance());
    }

    /** Each class has its own, since a superclass may be inner to something else. */
    static String fieldOf(ClassSymbol type) {
        return "$outer$" + type.flatName().toString().replaceFirst("^[^$]*\\$", "");
    }

    /** The enclosure for a new instance. {@code outer} is the {@code x} of {@code x.new Inner()}, if any. */
    String argumentFor(ClassSymbol type, JCExpression outer) {
        if (outer != null && !isLocal(type)) return Syntax.call("jvm.nonNull", code(outer));
        if (!isLocal(type)) return instanceWhere(each -> each.isSubClass(type.owner, types) && !isBeingBuilt(each, type));
        List<String> entries = new ArrayList<>();
        if (type.hasOuterInstance()) entries.add("this: " + instanceOf(type.owner.enclClass()));
        capturedBy(type, new HashSet<>()).forEach(variable -> entries.add(variable.name + ": " + variable(variable)));
        return entries.isEmpty() ? "null" : "{ " + String.join(", ", entries) + " }";
    }

    /** An object cannot be the outer instance that its own super() is given. */
    private boolean isBeingBuilt(ClassSymbol candidate, ClassSymbol type) {
        return candidate == constructing && candidate.isSubClass(type, types);
    }

    /** The object that an unqualified field or method belongs to. */
    String ownerOf(Symbol member) {
        return instanceWhere(type -> type.isSubClass(member.owner, types)
            && (!member.isPrivate() || type == member.owner));
    }

    /** {@code Outer.this}. JSweet copies an interface's default methods into the classes that inherit them. */
    String instanceOf(TypeSymbol outer) {
        return instanceWhere(type -> outer.isInterface() ? type.isSubClass(outer, types) : type == outer);
    }

    /** The innermost enclosing instance whose class passes a test. */
    private String instanceWhere(Predicate<ClassSymbol> test) {
        String instance = "this";
        for (ClassSymbol type = out.currentClass(); !test.test(type) && hasEnclosure(type); type = type.owner.enclClass()) {
            instance = enclosure(type, instance) + (isLocal(type) ? ".this" : "");
        }
        return instance;
    }

    /** A local variable or a parameter. */
    String variable(VarSymbol variable) {
        String instance = "this";
        for (ClassSymbol type = out.currentClass(); isOutside(variable, type); type = type.owner.enclClass()) {
            instance = enclosure(type, instance);
            if (isLocal(type)) return instance + "." + variable.name;
        }
        return variable.name.toString();
    }

    private String enclosure(ClassSymbol type, String instance) {
        return type == constructing ? "$outer" : instance + "." + fieldOf(type);
    }

    /** The parameters of a MethodReference have no owner. */
    private boolean isOutside(VarSymbol variable, ClassSymbol type) {
        return variable.owner != symbols.noSymbol && type.isDirectlyOrIndirectlyLocal() && !ClassOrder.isWithin(variable, type);
    }

    /** The outer variables that a local class uses, or that it must hand to another local class. */
    private Set<VarSymbol> capturedBy(ClassSymbol type, Set<ClassSymbol> seen) {
        Set<VarSymbol> variables = new LinkedHashSet<>();
        if (!seen.add(type)) return variables;
        program.classes.get(type).accept(new TreeScanner() {
            @Override
            public void visitIdent(JCIdent tree) {
                if (tree.sym instanceof ClassSymbol used && isLocal(used)) variables.addAll(capturedBy(used, seen));
                if (tree.sym instanceof VarSymbol variable && variable.owner.kind != Kinds.Kind.TYP) variables.add(variable);
            }
        });
        variables.removeIf(variable -> !isOutside(variable, type));
        return variables;
    }
}
