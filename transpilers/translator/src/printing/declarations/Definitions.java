package javalib.translator.printing.declarations;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javalib.translator.model.JSweet;
import javalib.translator.printing.Part;
import javalib.translator.printing.context.Scope;
import javalib.translator.printing.syntax.Layout;
import javalib.translator.printing.syntax.Literals;
import javalib.translator.printing.types.TypeNames;
import javalib.translator.printing.values.Conversions;

/** Type declarations for the classes that only describe JavaScript: object literals' types and {@code def} packages. */
public final class Definitions extends Part {
    public Definitions(Conversions conversions) {
        super(conversions);
    }

    public String print(ClassSymbol type) {
        module.scope = new Scope(null, null, true);
        boolean isGlobals = type.name.contentEquals("Globals");
        List<String> members = new ArrayList<>();
        for (Symbol member : type.getEnclosedElements()) {
            boolean isShape = JSweet.isPlainData(type) || type.isInterface();
            if (member instanceof ClassSymbol || member.isPrivate() || member.isConstructor() && (isGlobals || isShape))
                continue;
            if (isGlobals)
                members.add(
                        "export declare " + (member instanceof VarSymbol ? "let " : "function ") + memberOf(member));
            else if (!member.isStatic() || !isShape)
                members.add((member.isStatic() ? "static " : "") + memberOf(member));
        }
        if (isGlobals) return Layout.lines(members);
        String keyword = JSweet.isPlainData(type) || type.isInterface() ? "export interface " : "export declare class ";
        return keyword + JSweet.nameOf(type) + " " + Layout.block(Layout.lines(members));
    }

    private String memberOf(Symbol member) {
        String name = Literals.key(JSweet.nameOf(member));
        if (member instanceof VarSymbol)
            return name + (JSweet.has(member, "Optional") ? "?: " : ": ") + hostType(member.type) + ";";
        List<Type> parameters = member.type.getParameterTypes();
        String list = IntStream.range(0, parameters.size())
                .mapToObj(i -> "p" + i + ": " + hostType(parameters.get(i)))
                .collect(Collectors.joining(", "));
        if (member.isConstructor()) return "constructor(" + list + ");";
        return name + "(" + list + "): " + hostType(member.type.getReturnType()) + ";";
    }

    private String hostType(Type type) {
        if (type instanceof ArrayType array) return hostType(array.elemtype) + "[]";
        Type primitive = type.isPrimitiveOrVoid() ? type : types.unboxedTypeOrType(type);
        return primitive.isPrimitiveOrVoid() || program.isString(type) ? typeNames.of(primitive) : TypeNames.ANY;
    }
}
