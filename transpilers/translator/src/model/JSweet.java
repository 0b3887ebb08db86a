package javalib.translator.model;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import java.util.Objects;

/** What JSweet's annotations and its {@code def} packages say about a symbol. */
public final class JSweet {
    private JSweet() {}

    public static boolean isDefinitions(Symbol packageSymbol) {
        return packageSymbol.getQualifiedName().toString().startsWith("def.");
    }

    /** Whether a class only declares JavaScript: nothing is translated for it, and its names are kept. */
    public static boolean isAmbient(ClassSymbol type) {
        if (isDefinitions(type.packge()) || type.flatName().toString().startsWith("jsweet.")) return true;
        if (isObjectLiteral(type) || isPlainData(type) || has(type, "Ambient") || isErased(type)) return true;
        return type.owner instanceof ClassSymbol outer && has(outer, "Ambient");
    }

    /** Whether a class is the type of object literals. */
    public static boolean isPlainData(Symbol type) {
        return !type.isInterface() && (has(type, "Interface") || has(type, "ObjectType"));
    }

    public static boolean isObjectLiteral(ClassSymbol type) {
        return type.isAnonymous() && type.getSuperclass().tsym != null && isPlainData(type.getSuperclass().tsym);
    }

    /** The type of object literals is only a type in the output, so it has nowhere to keep a static member. */
    public static boolean isLeftOut(Symbol member) {
        return member.isStatic() && isPlainData(member.owner) && !isDefinitions(member.packge());
    }

    public static boolean isErased(Symbol symbol) {
        return has(symbol, "Erased");
    }

    public static String nameOf(Symbol symbol) {
        return Objects.requireNonNullElse(valueOf(symbol, "Name"), symbol.name.toString());
    }

    public static boolean has(Symbol symbol, String annotation) {
        return find(symbol, annotation) != null;
    }

    /** The text of an annotation's {@code value}, or null. */
    public static String valueOf(Symbol symbol, String annotation) {
        Attribute.Compound found = find(symbol, annotation);
        if (found == null) return null;
        return found.values.stream()
                .filter(each -> each.fst.name.contentEquals("value"))
                .map(each -> each.snd.getValue().toString())
                .findFirst()
                .orElse(null);
    }

    private static Attribute.Compound find(Symbol symbol, String annotation) {
        for (Attribute.Compound each : symbol.getRawAttributes()) {
            if (each.type.tsym.flatName().contentEquals("jsweet.lang." + annotation)) return each;
        }
        return null;
    }
}
