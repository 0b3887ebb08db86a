package javalib.translator.model;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import java.util.List;
import java.util.stream.Collectors;

/** Parameter lists, as names spell them. */
public final class Signatures {
    private Signatures() {}

    /** {@code $int$java_lang_String}. A constructor's has the program's nested classes by their binary names. */
    public static String spell(Program program, Symbol method, boolean isBinary) {
        return "$"
                + method.type.getParameterTypes().stream()
                        .map(type -> spell(program, program.types.erasure(type), isBinary))
                        .collect(Collectors.joining("$"));
    }

    private static String spell(Program program, Type type, boolean isBinary) {
        if (type instanceof ArrayType array) return spell(program, array.elemtype, isBinary) + "_A";
        boolean isFlat = isBinary && !type.isPrimitive() && program.isOwn(type.tsym);
        return (isFlat ? type.tsym.flatName() : type.tsym.getQualifiedName())
                .toString()
                .replace('.', '_');
    }

    /** How a message names a member: {@code java.io.File.renameTo(File)}. */
    public static String describe(Program program, Symbol member) {
        String owner = member.owner.getQualifiedName().toString();
        if (!(member instanceof MethodSymbol)) return owner + "." + member.name;
        return member.erasure(program.types).getParameterTypes().stream()
                .map(type -> type.toString().replaceAll(".*\\.(?=\\w)", ""))
                .collect(Collectors.joining(
                        ", ", (member.isConstructor() ? "new " + owner : owner + "." + member.name) + "(", ")"));
    }

    public static boolean takesCommandLine(MethodSymbol method) {
        List<Type> parameters = method.type.getParameterTypes();
        return parameters.size() == 1
                && parameters.get(0) instanceof ArrayType array
                && array.elemtype.tsym.flatName().contentEquals("java.lang.String");
    }

    public static boolean isClassicMain(MethodSymbol method) {
        return method.isStatic() && method.name.contentEquals("main") && takesCommandLine(method);
    }
}
