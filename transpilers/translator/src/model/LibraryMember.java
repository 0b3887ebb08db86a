package javalib.translator.model;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How javalib serves a method or a constructor of the JDK.
 *
 * @param takesArray whether a variable list of arguments is passed as one array
 */
public record LibraryMember(String name, List<Library.Signature> signatures, boolean takesArray) {
    /** Null if javalib lacks it. {@code site} is the type that it is called on. */
    public static LibraryMember find(Program program, Type site, MethodSymbol method) {
        Stream<ClassSymbol> owners = method.isStatic() || method.isConstructor()
                ? Stream.of(method.enclClass())
                : program.ancestorsOf(site).stream().filter(each -> each.isSubClass(method.owner, program.types));
        return owners.map(program.library::entry)
                .map(entry -> in(program, entry, method, method.isStatic() || method.isConstructor(), 0))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Looks in one class or module, whose functions take {@code leading} arguments before the method's own. */
    public static LibraryMember in(
            Program program, Library.Entry entry, MethodSymbol method, boolean isStatic, int leading) {
        List<Type> parameters = method.erasure(program.types).getParameterTypes();
        if (entry == null || !parameters.stream().allMatch(each -> exists(program, each))) return null;
        String plain = method.isConstructor() ? entry.path().equals("strings") ? "newString" : "new" : "" + method.name;
        String twin =
                plain + "$" + parameters.stream().map(LibraryMember::spelling).collect(Collectors.joining("$"));
        String name = entry.has(isStatic, twin) ? twin : plain;
        int count = parameters.size() + leading;
        List<Library.Signature> signatures = entry.signatures(isStatic, name);
        boolean isSpread = method.isVarArgs() && name.equals(plain);
        // An overload that takes a file's name can be missing beside one that takes a stream.
        int strings = IntStream.range(0, parameters.size())
                .filter(i -> program.isString(parameters.get(i)))
                .map(i -> 1 << (i + leading))
                .sum();
        if (signatures.stream().noneMatch(each -> each.takes(count) && (each.refusesString() & strings) == 0))
            return null;
        return new LibraryMember(name, signatures, method.isVarArgs() && !isSpread);
    }

    /** An overload whose parameter is of a class that javalib lacks is not served, though others of its name are. */
    private static boolean exists(Program program, Type type) {
        if (type instanceof ArrayType array) return exists(program, array.elemtype);
        return type.isPrimitive() || program.isTyped(type.tsym);
    }

    private static String spelling(Type type) {
        return type instanceof ArrayType array ? spelling(array.elemtype) + "_A" : type.tsym.name.toString();
    }

    public boolean takesTypeArguments(int typeArguments, int arguments) {
        return signatures.stream().anyMatch(each -> each.takes(arguments) && each.typeParameters() == typeArguments);
    }

    /** Whether the type of the result depends on which overload tsc chooses. */
    public boolean hasSeveralResults(int arguments) {
        return signatures.stream()
                        .filter(each -> each.takes(arguments))
                        .map(Library.Signature::result)
                        .distinct()
                        .count()
                > 1;
    }
}
