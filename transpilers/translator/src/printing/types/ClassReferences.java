package javalib.translator.printing.types;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javalib.translator.model.JSweet;
import javalib.translator.model.Library;
import javalib.translator.model.Program;
import javalib.translator.model.Words;
import javalib.translator.printing.context.OutputModule;
import javalib.translator.printing.syntax.Code;
import javalib.translator.printing.syntax.Literals;

/** How a module names a class, which is also how it learns what to import. */
public final class ClassReferences {
    private final OutputModule module;
    private final Program program;

    public ClassReferences(OutputModule module) {
        this.module = module;
        program = module.program;
    }

    /** The name of one of the program's classes or of javalib's. */
    public String name(ClassSymbol type, boolean isValue) {
        if (program.unitOf.containsKey(type) && (program.isOwn(type) || JSweet.isPlainData(type)))
            return ownName(type, isValue);
        Library.Entry entry = program.library.entry(type);
        String exported = entry.path().replaceFirst("\\..*", "");
        String wanted = Words.isTakenAsType(exported) ? "Java" + exported : exported;
        return module.imports.add(entry.module(), exported, wanted, isValue)
                + entry.path().substring(exported.length());
    }

    private String ownName(ClassSymbol type, boolean isValue) {
        String name = program.nameOf(type);
        if (type.isDirectlyOrIndirectlyLocal()) return name;
        if (type.owner instanceof ClassSymbol outer) return ownName(outer, isValue) + "." + name;
        JCCompilationUnit unit = program.unitOf.get(type);
        if (unit == module.unit) return name;
        module.mentions.add(unit);
        if (isValue) module.loads.add(unit);
        return module.imports.add(module.specifier(OutputModule.pathOf(unit)), name, name, isValue);
    }

    /** The class itself. One that nothing supplies gets a stand-in, with its name and its place in the hierarchy. */
    public Code value(ClassSymbol type) {
        return switch (program.originOf(type)) {
            case OWN, LIBRARY -> Code.of(name(type, true));
            case AMBIENT -> ambient(type);
            case MISSING -> standIn(type);
        };
    }

    private Code standIn(ClassSymbol type) {
        List<Code> arguments =
                new ArrayList<>(List.of(Literals.string(type.flatName().toString())));
        if (!type.isInterface()) arguments.add(value(program.superclassOf(type)));
        type.getInterfaces().forEach(each -> arguments.add(value((ClassSymbol) each.tsym)));
        return module.runtime(type.isInterface() ? "absentInterface" : "absentClass", arguments.toArray(Code[]::new));
    }

    /** A class of {@code def.library.space} is the global {@code space.Name}. */
    private Code ambient(ClassSymbol type) {
        if (type.owner instanceof ClassSymbol outer)
            return value(outer).as("any").member(JSweet.nameOf(type));
        return inPackageOf(type, JSweet.nameOf(type));
    }

    /** The global that a package of definitions has under a name. */
    public Code inPackageOf(ClassSymbol type, String name) {
        List<String> path = new ArrayList<>();
        if (JSweet.isDefinitions(type.packge())) {
            Stream.of(type.packge().toString().split("\\.")).skip(2).forEach(path::add);
        }
        path.addAll(List.of(name.split("\\.")));
        Code code = module.imports.global(path.get(0));
        for (String step : path.subList(1, path.size())) code = code.member(step);
        return code;
    }

    /** What the run-time support knows a type by. */
    public Code token(Type declared) {
        Type type = program.types.erasure(declared);
        if (type.isPrimitiveOrVoid()) return Literals.string(type.tsym.name.toString());
        if (type instanceof ArrayType array) return module.runtime("arrayType", token(array.elemtype));
        if (program.isString(type)) return Code.of("String");
        return program.isObject(type) || !isTestable(type) ? Code.of("Object") : value((ClassSymbol) type.tsym);
    }

    /** JavaScript's own objects do not say which of JSweet's declarations they fit. */
    public boolean isTestable(Type erased) {
        if (erased instanceof ArrayType array) return isTestable(array.elemtype);
        return erased.isPrimitive() || program.originOf(erased.tsym) != Program.Origin.AMBIENT;
    }
}
