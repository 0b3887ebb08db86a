package javalib.jsweet;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsweet.JSweetConfig;
import org.jsweet.transpiler.JSweetContext;

/** The Java being transpiled, and which classes are its own, javalib's or the rest of the JDK's. */
final class Program {
    final JSweetContext jsweet;
    final Library library;
    final Problems problems;
    final Types types;
    final Symtab symbols;
    final Names names;
    final TreeMaker make;
    final List<JCCompilationUnit> units = new ArrayList<>();
    final Map<ClassSymbol, JCClassDecl> classes = new LinkedHashMap<>();
    final Map<ClassSymbol, JCCompilationUnit> unitOf = new HashMap<>();
    /** The constants of the program's enums, in order, with the names they had before Renamer. */
    final Map<VarSymbol, String> constantNames = new LinkedHashMap<>();
    final Map<JCMemberReference, MethodReference> methodReferences = new HashMap<>();

    Program(JSweetContext jsweet, Context javac, Library library, Problems problems) {
        this.jsweet = jsweet;
        this.library = library;
        this.problems = problems;
        types = Types.instance(javac);
        symbols = Symtab.instance(javac);
        names = Names.instance(javac);
        make = TreeMaker.instance(javac);
        for (CompilationUnitTree unit : jsweet.compilationUnits) {
            if (!isDefinitions((JCCompilationUnit) unit)) add((JCCompilationUnit) unit);
        }
    }

    private void add(JCCompilationUnit unit) {
        units.add(unit);
        unit.accept(new TreeScanner() {
            @Override
            public void visitClassDef(JCClassDecl tree) {
                unitOf.put(tree.sym, unit);
                if (jsweet.hasAnnotationType(tree.sym, JSweetConfig.ANNOTATION_AMBIENT)) return;
                boolean isLiteral = tree.sym.isAnonymous() && isPlainData(jsweet, tree.sym.getSuperclass().tsym);
                if (!isLiteral && !isPlainData(jsweet, tree.sym)) classes.put(tree.sym, tree);
                super.visitClassDef(tree);
            }
        });
    }

    static boolean isDefinitions(JCCompilationUnit unit) {
        return unit.packge.toString().startsWith(JSweetConfig.LIBS_PACKAGE + ".");
    }

    /** Whether a class is annotated for JSweet to treat as the type of an object literal. */
    private static boolean isPlainData(JSweetContext jsweet, Symbol type) {
        return jsweet.hasAnnotationType(type, JSweetConfig.ANNOTATION_INTERFACE, JSweetConfig.ANNOTATION_OBJECT_TYPE);
    }

    static boolean isJdk(Symbol symbol) {
        return symbol.packge().toString().startsWith("java.");
    }

    /** Whether a class, or the class of a member, is one that the exact mode translates. */
    boolean isOwn(Symbol symbol) {
        return classes.containsKey(symbol.enclClass());
    }

    /** Whether a method of the program is in its source, as an enum's {@code values} is not. */
    boolean isDeclared(MethodSymbol method) {
        return classes.get(method.enclClass()).defs.stream().anyMatch(member -> TreeInfo.symbolFor(member) == method);
    }

    /** Strings stay JavaScript's, and any value with a {@code compareTo} is a Comparable. */
    boolean isLibraryName(String name) {
        return name.startsWith("java.") && library.owners().contains(name)
            && !name.equals("java.lang.String") && !name.equals("java.lang.Comparable");
    }

    /** The class of javalib that stands for a type, or null. */
    String libraryName(Type type) {
        String name = types.erasure(type).toString().replace("java.lang.StringBuffer", "java.lang.StringBuilder");
        return isLibraryName(name) ? name : null;
    }

    /** The class of javalib that a type is or extends, or null. */
    String nearestLibraryName(Type type) {
        for (Type each = types.erasure(type); each.hasTag(TypeTag.CLASS); each = types.supertype(each)) {
            if (libraryName(each) != null) return libraryName(each);
        }
        return null;
    }

    /** Whether a type is the named class or interface, or a subtype of it. */
    boolean is(Type type, String name) {
        Type erased = types.erasure(type);
        return erased.hasTag(TypeTag.CLASS)
            && types.closure(erased).stream().anyMatch(each -> each.tsym.getQualifiedName().contentEquals(name));
    }

    boolean isThrowable(Type type) {
        return is(type, "java.lang.Throwable");
    }

    boolean isString(Type type) {
        return is(type, "java.lang.String");
    }

    /** Whether JavaScript's own conversion to a string gives Java's text. An Optional can hold a value that does not. */
    boolean printsItself(Type type) {
        return isString(type) || libraryName(type) != null && !is(type, "java.util.Optional");
    }

    /** The methods, constructors and fields that a class itself declares, in the order of the source. */
    <T extends Symbol> List<T> membersOf(TypeSymbol type, Class<T> kind) {
        return type.getEnclosedElements().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    List<VarSymbol> constantsOf(Symbol enumType) {
        return constantNames.keySet().stream().filter(constant -> constant.owner == enumType).toList();
    }

    /** The parameter types as JSweet spells them in a name: {@code $int$java_lang_String}. */
    String signatureOf(Symbol method) {
        return "$" + method.type.getParameterTypes().stream().map(this::spelling).collect(joining("$"));
    }

    private String spelling(Type type) {
        Type erased = types.erasure(type);
        if (erased.hasTag(TypeTag.ARRAY)) return spelling(types.elemtype(erased)) + "_A";
        return erased.tsym.getQualifiedName().toString().replace('.', '_');
    }
}
