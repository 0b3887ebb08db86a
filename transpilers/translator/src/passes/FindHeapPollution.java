package javalib.translator.passes;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;

/**
 * The JVM checks each value that comes out of generic code. Those checks cannot fail in a program with no unchecked
 * operation, so its output does without them.
 */
final class FindHeapPollution extends Pass {
    FindHeapPollution(Program program) {
        super(program);
    }

    @Override
    public void visitTypeCast(JCTypeCast tree) {
        facts.mayPolluteHeap |= !types.isReifiable(tree.type)
                && !tree.expr.type.isPrimitive()
                && !types.isSubtype(tree.expr.type, tree.type);
        super.visitTypeCast(tree);
    }

    /** A raw type is the way to every unchecked call and conversion. */
    @Override
    public void scan(JCTree tree) {
        if (tree instanceof JCVariableDecl variable) {
            facts.mayPolluteHeap |= hasRawType(variable.sym.type);
        } else if (tree instanceof JCNewClass || tree instanceof JCTypeCast || tree instanceof JCNewArray) {
            facts.mayPolluteHeap |= hasRawType(tree.type);
        } else if (tree instanceof JCMethodInvocation
                || tree instanceof JCFieldAccess field && field.sym instanceof VarSymbol) {
            facts.mayPolluteHeap |= tree.type != null && tree.type.isRaw() && !Trees.isSuper(tree);
        } else if (tree instanceof JCClassDecl type) {
            facts.mayPolluteHeap |=
                    types.directSupertypes(type.sym.type).stream().anyMatch(FindHeapPollution::hasRawType);
        }
        super.scan(tree);
    }

    /** {@code ArrayList::new} names a raw type, but javac infers its arguments. */
    @Override
    public void visitReference(JCMemberReference tree) {
        scan(tree.expr);
    }

    private static boolean hasRawType(Type type) {
        if (type instanceof ArrayType array) return hasRawType(array.elemtype);
        return type.isRaw() || type.getTypeArguments().stream().anyMatch(FindHeapPollution::hasRawType);
    }
}
