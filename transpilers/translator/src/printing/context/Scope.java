package javalib.translator.printing.context;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Type;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javalib.translator.printing.syntax.Code;

/** Where in its class the code being printed stands. */
public final class Scope implements Cloneable {
    public ClassSymbol type;
    /** Null in a constructor or an initializer. */
    public MethodSymbol method;

    public boolean isStatic;
    /** There what the class captures is in parameters, which can be read before {@code super()}. */
    public boolean isInConstructor;

    public boolean isBeforeSuper;
    public boolean isInLambda;
    /** Whether the expression has just been evaluated, so that its array accesses need no second check. */
    public boolean isRepeating;
    /** The type that {@code return} or {@code yield} gives. */
    public Type result;
    /** Whether a collection is returned to the library, which cannot use javalib-jsweet's shapes. */
    public boolean returnsToLibrary;
    /** Whether the result goes to JavaScript code, which wants primitives for boxes. */
    public boolean returnsToHost;
    /** The statements that the method needs at its start. */
    public final Set<String> prologue = new LinkedHashSet<>();
    /** What {@code return} becomes in a constructor that shares its function with others. */
    public String exit = "return;";
    /** The declarations that the current statement needs before it. */
    public List<String> declarations = new ArrayList<>();
    /** Shared with nested scopes. */
    private final int[] temporaries = {0};

    public Scope(ClassSymbol type, MethodSymbol method, boolean isStatic) {
        this.type = type;
        this.method = method;
        this.isStatic = isStatic;
    }

    /** The scope of a function inside this one. */
    public Scope nested(Type nestedResult) {
        try {
            Scope nested = (Scope) clone();
            nested.result = nestedResult;
            nested.returnsToLibrary = false;
            nested.returnsToHost = false;
            nested.exit = "return;";
            nested.declarations = new ArrayList<>();
            return nested;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    public String freshName(String stem) {
        return "$" + stem + ++temporaries[0];
    }

    public Code temporary() {
        String name = freshName("t");
        declarations.add("let " + name + ": any;");
        return Code.of(name);
    }

    /** A class is printed outside those around it, and a TypeScript constructor has no type variables. */
    public boolean sees(TypeSymbol variable) {
        if (method != null && !method.isConstructor() && declares(method, variable)) return true;
        return !isStatic && type != null && declares(type, variable);
    }

    private static boolean declares(Symbol owner, TypeSymbol variable) {
        return owner.type.getTypeArguments().stream().anyMatch(each -> each.tsym == variable);
    }
}
