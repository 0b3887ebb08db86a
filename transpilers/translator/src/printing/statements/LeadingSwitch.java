package javalib.translator.printing.statements;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.JCTree.JCYield;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.ArrayList;
import java.util.List;
import javalib.translator.model.Program;
import javalib.translator.model.Trees;

/** Finds a switch expression that can run before the statement that holds it, with nothing the wiser. */
final class LeadingSwitch {
    private final Program program;

    LeadingSwitch(Program program) {
        this.program = program;
    }

    /** Null if there is none. */
    JCSwitchExpression in(JCStatement tree) {
        if (tree instanceof JCVariableDecl variable) return firstOf(variable.init);
        if (tree instanceof JCReturn exit) return firstOf(exit.expr);
        if (tree instanceof JCYield exit) return firstOf(exit.value);
        return tree instanceof JCExpressionStatement effect ? firstOf(effect.expr) : null;
    }

    private JCSwitchExpression firstOf(JCExpression tree) {
        if (tree == null) return null;
        JCExpression bare = TreeInfo.skipParens(tree);
        if (bare instanceof JCSwitchExpression found) return found;
        List<JCExpression> operands = operandsOf(bare);
        for (int i = 0; i < operands.size(); i++) {
            JCSwitchExpression found = firstOf(operands.get(i));
            if (found != null)
                return operands.subList(0, i).stream().allMatch(each -> isInert(each, found, bare)) ? found : null;
        }
        return null;
    }

    /** Those that are always evaluated, in order, before the expression does anything itself. */
    private static List<JCExpression> operandsOf(JCExpression tree) {
        List<JCExpression> operands = new ArrayList<>();
        if (tree instanceof JCTypeCast cast) {
            operands.add(cast.expr);
        } else if (tree instanceof JCBinary binary) {
            operands.add(binary.lhs);
            if (!binary.hasTag(JCTree.Tag.AND) && !binary.hasTag(JCTree.Tag.OR)) operands.add(binary.rhs);
        } else if (tree instanceof JCAssignOp compound && compound.lhs instanceof JCIdent) {
            operands.addAll(List.of(compound.lhs, compound.rhs));
        } else if (tree instanceof JCAssign assignment) {
            operands.addAll(partsOf(Trees.targetOf(assignment)));
            operands.add(assignment.rhs);
        } else if (tree instanceof JCMethodInvocation call
                && !TreeInfo.symbol(call.meth).isConstructor()) {
            operands.addAll(partsOf(call.meth));
            operands.addAll(call.args);
        }
        return operands;
    }

    private static List<JCExpression> partsOf(JCExpression target) {
        if (target instanceof JCArrayAccess element) return List.of(element.indexed, element.index);
        return target instanceof JCFieldAccess member ? List.of(member.selected) : List.of();
    }

    /** Whether an operand of {@code user} has no effect, and is the same after a switch as before it. */
    private boolean isInert(JCExpression operand, JCSwitchExpression later, JCExpression user) {
        if (Trees.isTypeName(operand) || Trees.isThisOrSuper(operand)) return true;
        if (!(TreeInfo.skipParens(operand) instanceof JCIdent name))
            return operand.type.constValue() != null && !(operand instanceof JCFieldAccess);
        if (name.type.constValue() != null) return true;
        if (!(name.sym instanceof VarSymbol) || !Trees.isLocal(name.sym) || Trees.assigns(later, name.sym))
            return false;
        // Unboxing and casting can throw, and joining an object to a string calls its toString.
        Type type = name.type;
        if (type.isPrimitive() || program.isString(type)) return true;
        return !(user instanceof JCBinary || user instanceof JCAssignOp)
                && !name.sym.type.hasTag(TypeTag.TYPEVAR)
                && !program.types.unboxedType(type).isPrimitive();
    }
}
