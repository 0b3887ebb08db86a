package javalib.translator.printing.values;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import java.util.List;
import java.util.Set;
import javalib.translator.model.JSweet;
import javalib.translator.model.Trees;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Value;
import javalib.translator.printing.syntax.Code;

/**
 * How the code of a class reaches what is around it. An inner member class's constructor takes its outer instance
 * first. A local class's takes each variable and instance that it uses.
 */
public final class Enclosures extends Part {
    public static final String OUTER = "$outer";

    /** Something that a class holds from around it: a variable, or the instance of a class. */
    public record Held(String parameter, String field, Type type) {}

    public Enclosures(Part peer) {
        super(peer);
    }

    public List<Held> heldBy(ClassSymbol type) {
        if (Trees.isInnerMember(type)) return List.of(outerOf(type));
        return capturesOf(type).stream().map(each -> held(type, each)).toList();
    }

    private Set<Symbol> capturesOf(ClassSymbol type) {
        return facts.captures.getOrDefault(type, Set.of());
    }

    /** Each class has its own field, since a superclass may be inner to something else. */
    private Held outerOf(ClassSymbol type) {
        String field = OUTER + "$" + type.flatName().toString().replaceFirst("^[^$]*\\$", "");
        boolean isRepeated = program.ancestorsOf(type).stream()
                .anyMatch(other -> other != type && other.name == type.name && program.isOwn(other));
        return new Held(
                OUTER, field + (isRepeated ? "$" + program.ancestorsOf(type).size() : ""), type.owner.type);
    }

    private Held held(ClassSymbol type, Symbol captured) {
        String name = captured instanceof ClassSymbol outer
                ? "$this$" + program.nameOf(outer)
                : "$" + program.nameOf(captured) + "$";
        long depth = program.ancestorsOf(type).stream()
                .filter(each -> each != type && Trees.isLocal(each))
                .count();
        return new Held(name, depth == 0 ? name : name + depth, captured.type);
    }

    /** A local variable, or a class's instance, from the current class. */
    public Value reach(Symbol wanted) {
        ClassSymbol type = module.scope.type;
        Code instance = Code.of("this");
        boolean isNear = true;
        while (wanted instanceof ClassSymbol ? type != wanted : !Trees.isWithin(wanted, type)) {
            if (JSweet.isObjectLiteral(type)) {
                type = type.owner.enclClass();
                continue;
            }
            Held held = Trees.isLocal(type) ? held(type, wanted) : outerOf(type);
            instance =
                    isNear && module.scope.isInConstructor ? Code.of(held.parameter()) : instance.member(held.field());
            if (Trees.isLocal(type)) return Value.untyped(instance, wanted.type);
            isNear = false;
            type = type.owner.enclClass();
        }
        if (wanted instanceof ClassSymbol literal && JSweet.isObjectLiteral(literal))
            return Value.untyped(Code.of("$object"), wanted.type);
        if (wanted instanceof ClassSymbol) return new Value(instance, wanted.type, null, !isNear, null, null);
        return new Value(
                Code.of(program.nameOf(wanted)),
                wanted.type,
                null,
                module.untypedVariables.contains(wanted),
                null,
                null);
    }

    /** The arguments that a constructor takes before its own. {@code outer} is the x of {@code x.new Inner()}. */
    public List<Code> argumentsFor(ClassSymbol type, JCTree creation, Value outer) {
        if (!program.isOwn(type)) return List.of();
        if (!Trees.isInnerMember(type))
            return capturesOf(type).stream().map(each -> reach(each).code()).toList();
        return List.of(
                outer != null
                        ? nonNull(outer.code())
                        : reach(facts.instances.get(creation)).code());
    }
}
