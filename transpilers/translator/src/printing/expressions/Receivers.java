package javalib.translator.printing.expressions;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.TreeInfo;
import java.util.List;
import javalib.translator.model.Trees;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.types.TypeNames;
import javalib.translator.printing.values.Conversions;

/** The object of a field access or a call, and the value that comes back. */
public final class Receivers extends Part {
    private final Conversions conversions;

    public Receivers(Conversions conversions) {
        super(conversions);
        this.conversions = conversions;
    }

    /** The object, such that tsc finds the member on it. */
    public Value prepare(Value given, Symbol member) {
        Value value = conversions.checked(given, given.type());
        if (value.code().text().equals("super")) return value;
        // Erasure keeps only the first bound of an intersection, so the JVM casts to reach a member of another.
        boolean isOfLaterBound = types.skipTypeVars(value.type(), false).isCompound() && member.owner.isInterface();
        if (isOfLaterBound && facts.mayPolluteHeap && program.isOwn(member)) {
            value = value.withCode(module.runtime("cast", value.code(), classes.token(member.owner.type))
                    .as(TypeNames.ANY));
            return Value.untyped(value.code(), symbols.objectType);
        }
        boolean isProtected = (member.flags() & Flags.PROTECTED) != 0
                && !program.isOwn(member)
                && !value.code().text().equals("this");
        boolean isKnown = typeNames.hasMembersOf(value.type(), member.owner)
                || !program.isTyped(member)
                        && !member.owner.isInterface()
                        && typeNames.hasMembersOf(value.type(), value.type().tsym);
        if (isKnown && !isProtected) return value;
        return Value.untyped(value.code().as(TypeNames.ANY), symbols.objectType);
    }

    /** The value of a field or a call. {@code declared} is the type that its member is declared with. */
    public Value result(Code code, Type type, Type declared, boolean fromUntyped) {
        Type erased = types.erasure(declared);
        boolean isGeneric = !declared.isPrimitiveOrVoid() && !types.isSameType(erased, types.erasure(type));
        Type element = declared;
        while (element instanceof ArrayType array) element = array.elemtype;
        return new Value(
                code, type, isGeneric ? erased : null, fromUntyped || element.hasTag(TypeTag.TYPEVAR), null, null);
    }

    /** Java evaluates the {@code x} of {@code x.staticMember}, and then ignores it. */
    public static boolean hasEffect(JCExpression qualifier) {
        return qualifier != null
                && !Trees.isTypeName(qualifier)
                && !(TreeInfo.skipParens(qualifier) instanceof JCIdent);
    }

    public static Value afterEvaluating(Value ignored, Value value) {
        return value.withCode(
                Code.sequence(List.of(new Code("void " + ignored.code().at(Code.UNARY), Code.UNARY), value.code())));
    }
}
