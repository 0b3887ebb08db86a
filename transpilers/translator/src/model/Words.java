package javalib.translator.model;

import java.util.Set;
import java.util.regex.Pattern;

/** The names that JavaScript, TypeScript or the output itself has a use for. */
public final class Words {
    private static final Set<String> RESERVED = Set.of(
            "any",
            "arguments",
            "await",
            "bigint",
            "debugger",
            "delete",
            "eval",
            "export",
            "function",
            "in",
            "let",
            "never",
            "typeof",
            "undefined",
            "var",
            "with",
            "yield",
            "async",
            "of",
            "exports",
            "require");
    private static final Set<String> TYPE_KEYWORDS =
            Set.of("number", "object", "string", "symbol", "unknown", "keyof", "infer", "readonly", "unique");
    private static final Set<String> GLOBALS = Set.of(
            "BigInt",
            "Infinity",
            "Math",
            "NaN",
            "Number",
            "Object",
            "Promise",
            "String",
            "Symbol",
            "globalThis",
            "Int8Array",
            "Int16Array",
            "Uint16Array",
            "Int32Array",
            "BigInt64Array",
            "Float32Array",
            "Float64Array");
    private static final Set<String> ON_EVERY_CLASS = Set.of("name", "length", "prototype", "caller", "arguments");
    private static final Set<String> ON_EVERY_ERROR = Set.of("name", "message", "stack", "cause");

    /** What javalib-jsweet has always renamed. Callers know its classes by the names that result. */
    private static final Pattern TAKEN_WITH_SHAPES =
            Pattern.compile("java|jvm|Array|Date|Globals|JSON|Math|Number|Object|String");

    private Words() {}

    public static boolean isTakenAsVariable(String name) {
        return RESERVED.contains(name) || GLOBALS.contains(name);
    }

    public static boolean isTakenAsType(String name) {
        return isTakenAsVariable(name) || TYPE_KEYWORDS.contains(name);
    }

    public static boolean isTakenWithShapes(String name) {
        return TAKEN_WITH_SHAPES.matcher(name).matches();
    }

    /** Whether JavaScript has a property of its own where a member would go. */
    public static boolean isTakenAsMember(String name, boolean isStatic, boolean isThrowable) {
        return name.equals("constructor")
                || name.equals("__proto__")
                || isStatic && ON_EVERY_CLASS.contains(name)
                || isThrowable && ON_EVERY_ERROR.contains(name);
    }
}
