package javalib.translator.printing.types;

import com.sun.tools.javac.code.BoundKind;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.Type.WildcardType;
import com.sun.tools.javac.code.TypeTag;
import java.util.List;
import javalib.translator.model.Program;

/** Predicts whether tsc accepts one type for another. Where that is not certain, the output casts. */
public final class Assignability {
    private final Program program;
    private final TypeNames names;

    public Assignability(Program program, TypeNames names) {
        this.program = program;
        this.names = names;
    }

    public boolean fits(Type source, Type target) {
        return fits(source, target, false);
    }

    /** The library declares {@code ? super T} as {@code T}. */
    public boolean fitsLibrary(Type source, Type target) {
        return fits(source, target, true);
    }

    private boolean fits(Type source, Type target, boolean isStrictAboutSuper) {
        Type from = names.withoutWildcard(source);
        Type to = names.withoutWildcard(target);
        if (names.isAny(from) || names.isAny(to)) return true;
        if (!isStrictAboutSuper && names.keyOf(from).equals(names.keyOf(to))) return true;
        if (from instanceof ArrayType array && to instanceof ArrayType other) {
            return array.elemtype.isPrimitive() || fits(array.elemtype, other.elemtype, isStrictAboutSuper);
        }
        if (!to.hasTag(TypeTag.CLASS) || program.isString(to) || program.isShape(to))
            return names.keyOf(from).equals(names.keyOf(to));
        if (from.hasTag(TypeTag.TYPEVAR)) return names.boundsOf(from).stream().anyMatch(bound -> fits(bound, to));
        if (program.isString(from) || names.isCharSequence(from)) return names.isCharSequence(to);
        return names.hasMembersOf(from, to.tsym)
                && argumentsFit(program.types.asSuper(from, to.tsym), to, isStrictAboutSuper);
    }

    private boolean argumentsFit(Type from, Type to, boolean isStrictAboutSuper) {
        List<Type> ours = names.argumentTypesOf(from);
        List<Type> theirs = names.argumentTypesOf(to);
        for (int i = 0; i < ours.size(); i++) {
            if (!fits(ours.get(i), theirs.get(i), isStrictAboutSuper)) return false;
            Type declared =
                    i < to.getTypeArguments().size() ? to.getTypeArguments().get(i) : null;
            if (isStrictAboutSuper
                    && declared instanceof WildcardType wildcard
                    && wildcard.kind == BoundKind.SUPER
                    && !fits(ours.get(i), wildcard.type)) {
                return false;
            }
        }
        return true;
    }
}
