package javalib.jsweet;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCForLoop;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jsweet.transpiler.JSweetContext;
import org.jsweet.transpiler.ModuleImportDescriptor;
import org.jsweet.transpiler.extension.RemoveJavaDependenciesAdapter;
import org.jsweet.transpiler.model.CompilationUnitElement;

/** JSweet's default adapter, which inlines the collections, with the exact mode's types and class bodies. */
final class ExactAdapter extends RemoveJavaDependenciesAdapter {
    private final Program program;

    ExactAdapter(JSweetContext context, Program program) {
        super(context);
        this.program = program;
        addTypeMapping("long", "bigint");
        addTypeMapping("java.lang.StringBuffer", "java.lang.StringBuilder");
        addTypeMapping("java.lang.Runnable", "any");
        addTypeMapping("java.lang.Iterable", "any");
        for (String owner : program.library.owners()) {
            if (program.isLibraryName(owner)) addTypeMapping(owner, owner);
        }
        context.getFunctionalTypeMirrorMappings().clear();
        addTypeMapping((TypeMirror type) -> typeWithoutMapping((Type) type));
    }

    private String typeWithoutMapping(Type type) {
        if (!type.hasTag(TypeTag.CLASS) || !Program.isJdk(type.tsym) || isMappedType(type.tsym.toString())) return null;
        return program.isThrowable(type) ? program.nearestLibraryName(type) : "any";
    }

    private ExactTranslator out() {
        return (ExactTranslator) getPrinter();
    }

    /** Linker writes the imports. */
    @Override
    public ModuleImportDescriptor getModuleImportDescriptor(CompilationUnitElement unit, String name, TypeElement type) {
        return null;
    }

    @Override
    public boolean substituteExtends(TypeElement type) {
        return out().classes.printExtends((ClassSymbol) type);
    }

    @Override
    public void afterTypeBody(TypeElement type) {
        if (program.isOwn((ClassSymbol) type) && !type.getKind().isInterface()) {
            out().fields.printClassSetup((ClassSymbol) type);
        }
    }

    @Override
    public boolean substituteVariableDeclarationKeyword(VariableElement variable) {
        JCVariableDecl declaration = (JCVariableDecl) getPrinter().getCurrent();
        boolean isFinal = !context.constAnalyzer.getModifiedVariables().contains(variable)
            && (declaration.sym.flags() & (Flags.FINAL | Flags.EFFECTIVELY_FINAL)) != 0;
        // One keyword serves all the variables of a `for`.
        print(isFinal && declaration.init != null && !(getPrinter().getParent() instanceof JCForLoop) ? "const " : "let ");
        return true;
    }
}
