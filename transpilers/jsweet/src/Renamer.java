package javalib.jsweet;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeScanner;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsweet.JSweetConfig;

/** Renames what Java keeps apart and JavaScript would not. Printing goes by symbols, so only declarations change. */
final class Renamer extends TreeScanner {
    /** The globals and imports that the output relies on, and the class name that JSweet gives a meaning. */
    private static final Pattern TAKEN = Pattern.compile(
        "java|jvm|Array|BigInt|Date|Globals|Infinity|JSON|Math|NaN|Number|Object|String|undefined"
            + "|any|arguments|await|bigint|debugger|eval|export|never|number|object|string|symbol|unknown|yield"
            + "|(byte|short|char|int|long|float|double)"
            + "(Add|Subtract|Multiply|Divide|Remainder|Negate|And|Or|Xor|Not|Shift\\w+|To(Byte|Short|Char|Int|Long|Float|Double))");
    private static final Set<String> ON_EVERY_CLASS = Set.of("name", "length", "prototype", "caller", "arguments");
    private static final Set<String> ON_EVERY_ERROR = Set.of("name", "message", "stack", "cause");

    private final Program program;
    private final Set<String> topLevelNames = new HashSet<>();

    Renamer(Program program) {
        this.program = program;
    }

    @Override
    public void visitClassDef(JCClassDecl tree) {
        ClassSymbol type = tree.sym;
        if (!program.isOwn(type)) return;
        String flatName = type.flatName().toString();
        boolean isTopLevel = type.owner.kind == Kinds.Kind.PCK;
        // A file imports classes by their simple names, and one namespace holds the local classes of all methods.
        boolean clashes = isTopLevel ? !topLevelNames.add(type.name.toString()) : Enclosures.isLocal(type) || hides(type);
        if (!type.isAnonymous() && (clashes || isTaken(type))) {
            tree.name = type.name = program.names.fromString(flatName.replace('.', '_') + "$");
        }
        // JSweet records this as the class's name, which Java spells with a dollar sign.
        type.fullname = type.flatName();
        super.visitClassDef(tree);
    }

    /** Whether a nested class has the name of a top-level one, or of one nested in a superclass. */
    private boolean hides(ClassSymbol type) {
        return program.classes.keySet().stream().anyMatch(other -> other != type && other.name == type.name
            && (other.owner.kind == Kinds.Kind.PCK || type.owner.isSubClass(other.owner, program.types)));
    }

    @Override
    public void visitMethodDef(JCMethodDecl tree) {
        // An interface's static method becomes a function in a namespace.
        boolean clashes = tree.sym.owner.isInterface() ? isTaken(tree.sym) : ON_EVERY_CLASS.contains(tree.name.toString());
        if (tree.sym.isStatic() && clashes) addSuffix(tree.sym, "$");
        tree.name = tree.sym.name;
        super.visitMethodDef(tree);
    }

    @Override
    public void visitVarDef(JCVariableDecl tree) {
        VarSymbol variable = tree.sym;
        if (variable.owner instanceof ClassSymbol type && !type.isInterface()) {
            if (program.isOwn(type) && clashesAsField(variable, type)) addSuffix(variable, "$" + type.name);
        } else if (isTaken(variable) || namesAClass(variable)) {
            addSuffix(variable, "$");
        }
        if ((variable.flags() & Flags.ENUM) != 0) program.constantNames.put(variable, tree.name.toString());
        tree.name = variable.name;
        super.visitVarDef(tree);
    }

    /** An object has one property for each name, whichever class declares it and whether it is a field or a method. */
    private boolean clashesAsField(VarSymbol field, ClassSymbol owner) {
        String name = field.name.toString();
        if (name.equals("constructor") || field.isStatic() && ON_EVERY_CLASS.contains(name)) return true;
        if (program.isThrowable(owner.type) && ON_EVERY_ERROR.contains(name)) return true;
        // A class of javalib has fields that its Java declaration does not show.
        if (!field.isStatic() && program.nearestLibraryName(owner.type) != null && !program.isThrowable(owner.type)) {
            return true;
        }
        return program.classes.keySet().stream()
            .filter(type -> type.isSubClass(owner, program.types))
            .flatMap(type -> program.types.closure(type.type).stream())
            .flatMap(type -> type.tsym.getEnclosedElements().stream())
            .anyMatch(other -> other != field && other.name == field.name
                && (other instanceof MethodSymbol || owner.isSubClass(other.owner, program.types)));
    }

    private boolean namesAClass(VarSymbol variable) {
        return program.classes.keySet().stream().anyMatch(type -> type.name == variable.name);
    }

    private static boolean isTaken(Symbol symbol) {
        return TAKEN.matcher(symbol.name).matches() || JSweetConfig.JS_KEYWORDS.contains(symbol.name.toString());
    }

    private void addSuffix(Symbol symbol, String suffix) {
        symbol.name = program.names.fromString(symbol.name + suffix);
    }
}
