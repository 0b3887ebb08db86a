package javalib.translator.passes;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import javalib.translator.model.JSweet;
import javalib.translator.model.Program;

/** Finds whether the program calls JavaScript code, which need not keep Java's rules. */
final class FindJavaScriptCalls extends Pass {
    FindJavaScriptCalls(Program program) {
        super(program);
    }

    @Override
    public void visitApply(JCMethodInvocation tree) {
        Symbol method = TreeInfo.symbol(tree.meth);
        facts.callsJavaScript |= program.originOf(method) == Program.Origin.AMBIENT || JSweet.has(method, "Replace");
        super.visitApply(tree);
    }
}
