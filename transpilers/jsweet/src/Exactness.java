package javalib.jsweet;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.Map;
import java.util.regex.Pattern;

/** Warns where the output may not do what the JVM does. docs/jsweet-exact.md lists these warnings. */
final class Exactness extends Part {
    private static final Pattern TRANSCENDENTAL = Pattern.compile("a?(sin|cos|tan)h?|atan2|exp|expm1|log|log10|log1p|pow|cbrt|hypot");

    /** The methods whose inlined code does what Java does, by the type that they are called on. */
    private static final Map<String, String> EXACT_WHEN_INLINED = Map.of(
        "java.lang.String", "length|isEmpty|concat|startsWith|endsWith|toCharArray|toLowerCase|toUpperCase",
        "java.util.Collection", "add|addAll|iterator|size|isEmpty|clear|toArray|push|pop|addFirst|addLast|pollFirst|pollLast|poll|peekFirst|peekLast",
        "java.util.Map", "size|isEmpty|clear|keySet|values|entrySet",
        "java.util.Map.Entry", "getKey|getValue",
        "java.util.Iterator", "hasNext|next",
        "java.util.Collections", "emptyList|emptySet|emptyMap|singletonList|singleton|nCopies|reverse");

    Exactness(ExactTranslator out) {
        super(out);
    }

    void checkCall(JCMethodInvocation tree, MethodSymbol method, JCExpression qualifier) {
        String owner = method.owner.toString();
        if (owner.matches("java\\.lang\\.(Strict)?Math") && TRANSCENDENTAL.matcher(method.name).matches()) {
            out.warn(tree, "the last bit of " + method.owner.name + "." + method.name + " can differ from the JVM's");
        }
        if (qualifier != null && method.name.toString().matches("keySet|values|entrySet|forEach|iterator|toString|toArray")) {
            checkOrder(qualifier);
        }
    }

    void checkInlined(JCMethodInvocation tree, MethodSymbol method, Type site) {
        boolean isExact = EXACT_WHEN_INLINED.entrySet().stream()
            .anyMatch(entry -> program.is(site, entry.getKey()) && method.name.toString().matches(entry.getValue()));
        // JSweet pushes and pops at the end, which is right for a Stack only.
        if (program.is(site, "java.util.Deque") && method.name.toString().matches("push|pop")) isExact = false;
        if (!isExact) out.warn(tree, site.tsym + "." + method.name + " is left to JSweet, and may be missing or inexact");
    }

    void checkCreation(JCNewClass tree) {
        String name = tree.type.tsym.toString();
        if (name.matches("java\\.util\\.(TreeMap|TreeSet|PriorityQueue|EnumMap)")) {
            out.warn(tree, name + " does not keep its elements sorted");
        } else if (!name.matches("java\\.lang\\.(Object|String)|java\\.util\\.(ArrayList|LinkedList|ArrayDeque|Stack|Vector|(Linked)?Hash(Map|Set))")) {
            out.warn(tree, name + " is left to JSweet, and may be missing or inexact");
        }
    }

    /** For an expression that is iterated or printed. */
    void checkOrder(JCExpression tree) {
        boolean isView = tree instanceof JCMethodInvocation call && Program.isJdk(TreeInfo.symbol(call.meth));
        if (!isView && (program.is(tree.type, "java.util.Map") || program.is(tree.type, "java.util.Set"))) {
            out.warn(tree, "the order of a " + types.erasure(tree.type).tsym.name + " can differ from the JVM's");
        }
    }

    void checkLocale(JCExpression tree) {
        Symbol constant = TreeInfo.symbol(tree);
        boolean isRoot = constant != null && Program.isJdk(constant) && constant.name.toString().matches("ROOT|US|ENGLISH");
        if (!isRoot) out.warn(tree, "this locale is ignored: the root locale applies");
    }
}
