package javalib.jsweet;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.Map;
import java.util.regex.Pattern;

/** Warns where the output may not do what the JVM does. docs/jsweet-exact.md lists these warnings. */
final class Exactness extends Part {
    private static final Pattern TRANSCENDENTAL = Pattern.compile("a?(sin|cos|tan)h?|atan2|exp|expm1|log|log10|log1p|pow|cbrt|hypot");

    /** The methods whose inlined code does what Java does, by the type that they are called on. */
    private static final Map<String, String> EXACT_WHEN_INLINED = Map.of(
        "java.lang.String", "length|isEmpty|endsWith|toCharArray|toLowerCase|toUpperCase",
        "java.util.Collection", "size|isEmpty",
        "java.util.Map.Entry", "getKey|getValue|setValue",
        "java.util.Iterator", "hasNext|next|remove",
        "java.util.Collections", "emptyList|emptyMap|singletonList|nCopies|reverse");

    private static final int FIRST_JDK_WITH_SHORTEST_DIGITS = 19;
    private static final String VIEWS = "keySet|values|entrySet";
    /** Plain characters and escaped punctuation, which mean the same in both languages. */
    private static final Pattern LITERAL_PATTERN = Pattern.compile("([\\w\\s,;:/=&#@-]|\\\\[\\p{Punct}tn])*");

    Exactness(ExactTranslator out) {
        super(out);
    }

    void checkCall(JCMethodInvocation tree, MethodSymbol method, JCExpression qualifier) {
        String owner = method.owner.toString();
        if (owner.matches("java\\.lang\\.(Strict)?Math") && TRANSCENDENTAL.matcher(method.name).matches()) {
            out.warn(tree, "the last bit of " + method.owner.name + "." + method.name + " can differ from the JVM's");
        }
        String name = method.name.toString();
        if (qualifier != null && name.matches(VIEWS + "|forEach|iterator|toString|toArray")) checkOrder(qualifier);
        boolean fillsList = qualifier != null && name.matches("addAll|copyOf") && isSequence(qualifier.type);
        if (fillsList || name.matches("join|format|formatted|printf")) tree.args.forEach(this::checkOrder);
        boolean isKept = out.getParent() instanceof JCVariableDecl || out.getParent() instanceof JCAssign
            || out.getParent() instanceof JCReturn;
        if (isKept && isView(tree)) out.warn(tree, "this " + name + "() does not follow later changes to its map");
        if (owner.equals("java.lang.String") && name.equals("split")) checkPattern(tree.args.head);
        if (qualifier != null && comparesArguments(qualifier.type, name) && tree.args.nonEmpty() && tree.args.head.type.hasTag(TypeTag.ARRAY)) {
            out.warn(tree, "an array is compared by its elements here, and by its identity in Java");
        }
    }

    private boolean isSequence(Type type) {
        return program.is(type, "java.util.List") || program.is(type, "java.util.Queue");
    }

    private boolean isView(JCExpression tree) {
        return tree instanceof JCMethodInvocation call && TreeInfo.name(call.meth).toString().matches(VIEWS)
            && program.is(TreeInfo.symbol(call.meth).owner.type, "java.util.Map");
    }

    private boolean comparesArguments(Type receiver, String method) {
        if (isSequence(receiver)) return method.matches("contains|indexOf|lastIndexOf|remove");
        if (program.is(receiver, "java.util.Objects")) return method.matches("equals|hashCode");
        return program.is(receiver, "java.util.Map") || program.is(receiver, "java.util.Set") && !method.matches("of|toArray");
    }

    private void checkPattern(JCExpression tree) {
        if (tree.type.constValue() instanceof String pattern && LITERAL_PATTERN.matcher(pattern).matches()) return;
        out.warn(tree, "this regular expression follows JavaScript's rules");
    }

    void checkInlined(JCMethodInvocation tree, MethodSymbol method, Type site) {
        boolean isExact = EXACT_WHEN_INLINED.entrySet().stream()
            .anyMatch(entry -> program.is(site, entry.getKey()) && method.name.toString().matches(entry.getValue()));
        if (!isExact) out.warn(tree, site.tsym + "." + method.name + " is left to JSweet, and may be missing or inexact");
    }

    void checkCreation(JCNewClass tree) {
        String name = tree.type.tsym.toString();
        if (isSequence(tree.type)) tree.args.forEach(this::checkOrder);
        if (name.matches("java\\.util\\.(TreeMap|TreeSet|PriorityQueue|EnumMap)")) {
            out.warn(tree, name + " does not keep its elements sorted");
        } else if (!isFromChars(tree)
            && !name.matches("java\\.lang\\.Object|java\\.util\\.(ArrayList|LinkedList|ArrayDeque|Stack|Vector|(Linked)?Hash(Map|Set))")) {
            out.warn(tree, name + " is left to JSweet, and may be missing or inexact");
        }
    }

    static boolean isFromChars(JCNewClass tree) {
        return tree.constructor.toString().startsWith("String(char[]");
    }

    void checkText(JCExpression tree) {
        if (tree.type.hasTag(TypeTag.ARRAY)) out.warn(tree, "an array prints its elements here, and its identity in Java");
        checkOrder(tree);
    }

    /** For an expression that is iterated or printed. */
    void checkOrder(JCExpression tree) {
        if (!isView(tree) && (program.is(tree.type, "java.util.Map") || program.is(tree.type, "java.util.Set"))) {
            out.warn(tree, "the order of a " + types.erasure(tree.type).tsym.name + " can differ from the JVM's");
        }
    }

    void checkLocale(JCExpression tree) {
        if (!isJdkConstant(tree, "ROOT|US|ENGLISH")) out.warn(tree, "this locale is ignored: the root locale applies");
    }

    void checkCharset(JCExpression tree) {
        boolean isUtf8 = isJdkConstant(tree, "UTF_8") || "UTF-8".equals(tree.type.constValue());
        if (!isUtf8) out.warn(tree, "this charset is ignored: UTF-8 applies");
    }

    private static boolean isJdkConstant(JCExpression tree, String names) {
        Symbol constant = TreeInfo.symbol(tree);
        return constant != null && Program.isJdk(constant) && constant.name.toString().matches(names);
    }

    /** javac itself works out the text of a constant, with the Double.toString of its own JDK. */
    void checkConstantText(JCExpression tree) {
        if (Runtime.version().feature() >= FIRST_JDK_WITH_SHORTEST_DIGITS) return;
        JCExpression constant = TreeInfo.skipParens(tree);
        if (constant.type.hasTag(TypeTag.FLOAT) || constant.type.hasTag(TypeTag.DOUBLE)) {
            out.warn(tree, "JDK " + Runtime.version().feature() + " can give this constant other digits than JDK 25");
        } else if (constant instanceof JCBinary sum && program.isString(sum.type)) {
            checkConstantText(sum.lhs);
            checkConstantText(sum.rhs);
        }
    }
}
