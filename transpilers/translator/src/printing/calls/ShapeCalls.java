package javalib.translator.printing.calls;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.List;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.values.Conversions;

/** What differs in calls to the JDK where collections are arrays and plain objects, as javalib-jsweet has them. */
final class ShapeCalls extends Part {
    ShapeCalls(Conversions conversions) {
        super(conversions);
    }

    /** Null unless the call has code of its own. */
    Value special(Call call, Target target) {
        if (target == null || !program.isShape(target.site()) || target.parent() != null) return null;
        if (call.name().matches("keySet|values|entrySet|forEach|iterator|toString|toArray|stream"))
            ShapeWarnings.checkOrder(module, target.tree());
        boolean counts =
                program.is(target.site(), "java.util.Map") && call.name().matches("size|isEmpty");
        if (!counts || facts.callsJavaScript) return null;
        Code size = module.shapes("sizeOf", target.object().code());
        if (!facts.confinedMaps.contains(TreeInfo.symbol(target.tree()))) size = afterRecount(size);
        return Value.of(call.name().equals("size") ? size : Code.binary(size, "===", Code.of("0")), call.result());
    }

    /** JavaScript code may have changed the map since this function last ran. */
    private Code afterRecount(Code size) {
        Code recount = module.shapes("recountMaps");
        if (module.scope.isInLambda || module.scope.method == null) return Code.sequence(List.of(recount, size));
        module.scope.prologue.add(recount.statement());
        return size;
    }

    /** Whether the view of an array or a plain object has the method. */
    boolean serves(Call call, Target target) {
        if (target == null || !program.isShape(target.site()) || target.parent() != null) return true;
        Type site = target.site();
        String view = program.is(site, "java.util.Map")
                ? "MapView"
                : program.is(site, "java.util.Set") ? "SetView" : "ListView";
        return program.library.entry(view).has(false, call.name());
    }

    boolean givesShape(Call call) {
        Type declared = call.method().type.getReturnType();
        boolean isFresh = call.name().matches("collect|clone") || !declared.hasTag(TypeTag.TYPEVAR);
        boolean clonesShape = call.name().equals("clone") && program.isShape(call.method().owner.type);
        return program.options.usesShapes()
                && (clonesShape || isFresh && !declared.isPrimitiveOrVoid() && program.isShape(call.result()));
    }
}
