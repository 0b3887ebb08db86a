package javalib.translator.printing.calls;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import javalib.translator.printing.context.Value;

/**
 * What an instance method is called on.
 *
 * @param site the type in which javac looked the method up
 * @param parent for a call through {@code super}, the class or interface whose method is meant; else null
 * @param tree the expression before the dot, or null
 */
public record Target(Value object, Type site, ClassSymbol parent, JCExpression tree) {
    public Target with(Value other) {
        return new Target(other, site, parent, tree);
    }
}
