package javalib.translator.printing.context;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import java.util.List;
import javalib.translator.printing.syntax.Code;

/** How the printer of one kind of tree has the trees inside it printed. */
public interface Subtrees {
    Value value(JCExpression tree);

    /** An expression after the conversion that assigning it to a type implies. */
    Value value(JCExpression tree, Type target);

    /** An expression whose value is not used. */
    Code effect(JCExpression tree);

    /** Statements, one below the other, each after the declarations that it needs. */
    String statements(List<? extends JCStatement> trees);
}
