package javalib.translator.model;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Names;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The Java being translated, and what the passes have learned about it. */
public final class Program {
    /** Who supplies a class. An ambient one is JavaScript that exists already, declared as JSweet has it. */
    public enum Origin {
        OWN,
        LIBRARY,
        AMBIENT,
        MISSING
    }

    public final Options options;
    public final Library library;
    public final Problems problems;
    public final Types types;
    public final Symtab symbols;
    public final Names names;
    public final TreeMaker make;
    public final List<JCCompilationUnit> units;
    /** The units from the source folder. The others are from the source path, and are kept only if reached. */
    public final Set<JCCompilationUnit> roots = new LinkedHashSet<>();
    /** The classes to translate, outer before inner. */
    public final Map<ClassSymbol, JCClassDecl> classes = new LinkedHashMap<>();

    public final Map<ClassSymbol, JCCompilationUnit> unitOf = new HashMap<>();
    public final Facts facts = new Facts();
    private final Map<TypeSymbol, List<ClassSymbol>> ancestors = new HashMap<>();

    public Program(Options options, Library library, Problems problems, Context javac, List<JCCompilationUnit> units) {
        this.options = options;
        this.library = library;
        this.problems = problems;
        this.units = units;
        types = Types.instance(javac);
        symbols = Symtab.instance(javac);
        names = Names.instance(javac);
        make = TreeMaker.instance(javac);
    }

    /** The origin of a class, or of a member's class. */
    public Origin originOf(Symbol symbol) {
        ClassSymbol type = symbol.enclClass();
        if (classes.containsKey(type)) return Origin.OWN;
        if (library.entry(type) != null) return Origin.LIBRARY;
        return JSweet.isAmbient(type) ? Origin.AMBIENT : Origin.MISSING;
    }

    public boolean isOwn(Symbol symbol) {
        return classes.containsKey(symbol.enclClass());
    }

    /** Whether TypeScript knows a class's members. */
    public boolean isTyped(Symbol symbol) {
        return isOwn(symbol) || library.entry(symbol.enclClass()) != null;
    }

    /** A class and all its supertypes, each before those above it. */
    public List<ClassSymbol> ancestorsOf(TypeSymbol type) {
        return ancestors.computeIfAbsent(type, key -> types.closure(type.type).stream()
                .map(each -> (ClassSymbol) each.tsym)
                .toList());
    }

    /** The classes that a type's values belong to, with every bound of a type variable. */
    public List<ClassSymbol> ancestorsOf(Type type) {
        Type bound = types.skipTypeVars(type, false);
        if (!bound.hasTag(TypeTag.CLASS)) return List.of();
        if (!bound.isCompound()) return ancestorsOf(bound.tsym);
        return types.directSupertypes(bound).stream()
                .flatMap(each -> ancestorsOf(each).stream())
                .distinct()
                .toList();
    }

    /** Whether a type is the named class or interface, or a subtype of it. */
    public boolean is(Type type, String name) {
        return ancestorsOf(type).stream().anyMatch(each -> each.flatName().contentEquals(name));
    }

    public boolean isString(Type type) {
        return is(type, "java.lang.String");
    }

    public boolean isThrowable(Type type) {
        return is(type, "java.lang.Throwable");
    }

    public boolean isObject(Type type) {
        return type.tsym == symbols.objectType.tsym;
    }

    /** Whether javalib-jsweet holds the values of a type in arrays or plain objects. */
    public boolean isShape(Type type) {
        if (!options.usesShapes()) return false;
        Type erased = types.erasure(type);
        return erased.hasTag(TypeTag.CLASS)
                && !isOwn(erased.tsym)
                && !JSweet.isAmbient(erased.tsym.enclClass())
                && (is(erased, "java.lang.Iterable") || is(erased, "java.util.Map"))
                && !isThrowable(erased);
    }

    /** Whether a JavaScript function can stand for an argument of a type. */
    public boolean takesFunctions(Type type) {
        if (!type.hasTag(TypeTag.CLASS) || type.isCompound() || !types.isFunctionalInterface(type.tsym)) return false;
        if (isOwn(type.tsym)) return true;
        return isTyped(type.tsym) && type.tsym.attribute(symbols.functionalInterfaceType.tsym) != null;
    }

    public ClassSymbol superclassOf(ClassSymbol type) {
        return type.isInterface() ? null : (ClassSymbol) type.getSuperclass().tsym;
    }

    /** The methods, constructors or fields that a class itself declares, in the order of the source. */
    public static <T extends Symbol> List<T> membersOf(TypeSymbol type, Class<T> kind) {
        // javac lists each component of a record beside the field that holds it.
        return type.getEnclosedElements().stream()
                .filter(member -> !(member instanceof Symbol.RecordComponent))
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    public List<JCMethodDecl> constructorsOf(ClassSymbol type) {
        return classes.get(type).defs.stream()
                .filter(TreeInfo::isConstructor)
                .map(JCMethodDecl.class::cast)
                .toList();
    }

    /** The blocks and the initialized fields of a class, static or not, without the static constants. */
    public List<JCTree> initializersOf(ClassSymbol type, boolean statics) {
        return classes.get(type).defs.stream()
                .filter(member -> member instanceof JCBlock block
                        ? block.isStatic() == statics
                        : member instanceof JCVariableDecl field
                                && field.init != null
                                && field.sym.isStatic() == statics
                                && !(statics && field.sym.getConstValue() != null)
                                && !JSweet.isErased(field.sym))
                .toList();
    }

    /** What the output calls a class, a member or a variable. */
    public String nameOf(Symbol symbol) {
        String given = facts.names.get(symbol.baseSymbol());
        return given != null ? given : JSweet.nameOf(symbol);
    }
}
