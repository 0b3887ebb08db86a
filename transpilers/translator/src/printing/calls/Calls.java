package javalib.translator.printing.calls;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import javalib.translator.model.JSweet;
import javalib.translator.model.Trees;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Subtrees;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.expressions.Receivers;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.values.Conversions;
import javalib.translator.printing.values.Enclosures;

/** Method calls. Each goes to the program, to javalib or to JavaScript, or is reported as missing. */
public final class Calls extends Part {
    private final Subtrees subtrees;
    private final Arguments arguments;
    private final Enclosures enclosures;
    private final Dispatch dispatch;
    private final JdkCalls jdk;
    private final AmbientCalls ambient;

    public Calls(Subtrees subtrees, Conversions conversions, Arguments arguments, AmbientCalls ambient) {
        super(conversions);
        this.subtrees = subtrees;
        this.arguments = arguments;
        this.ambient = ambient;
        enclosures = new Enclosures(this);
        dispatch = new Dispatch(conversions);
        jdk = new JdkCalls(subtrees, conversions, arguments, dispatch);
    }

    public Value call(JCMethodInvocation tree) {
        Call call = Call.of(tree);
        JCExpression qualifier = tree.meth instanceof JCFieldAccess select ? select.selected : null;
        if (JSweet.isErased(call.method())) return Value.untyped(Code.of("null"), tree.type);
        if (call.method().isStatic()) {
            Value ignored = Receivers.hasEffect(qualifier) ? subtrees.value(qualifier) : null;
            Value value = route(call, null, tree);
            return ignored == null ? value : Receivers.afterEvaluating(ignored, value);
        }
        Value object = qualifier == null ? enclosures.reach(facts.instances.get(tree.meth)) : subtrees.value(qualifier);
        if (!Trees.isSuper(qualifier)) return route(call, new Target(object, object.type(), null, qualifier), tree);
        return route(call, new Target(object, qualifier.type, (ClassSymbol) qualifier.type.tsym, qualifier), tree);
    }

    private Value route(Call call, Target target, JCTree tree) {
        module.position = tree;
        MethodSymbol method = call.method();
        if (typing.heritage().isRedeclaredFromObject(method)
                || typing.heritage().isOfEveryObject(method) && !program.isOwn(method)) {
            return jdk.call(call, target);
        }
        return switch (program.originOf(method)) {
            case OWN -> dispatch.call(call, target, program.nameOf(method), true, arguments.forProgram(call));
            case AMBIENT -> ambient.call(call, target);
            default -> jdk.call(call, target);
        };
    }
}
