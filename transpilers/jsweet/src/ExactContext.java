package javalib.jsweet;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jsweet.transpiler.JSweetContext;
import org.jsweet.transpiler.JSweetOptions;
import org.jsweet.transpiler.OverloadScanner.Overload;
import org.jsweet.transpiler.extension.PrinterAdapter;

/** Turns off those of JSweet's own schemes that the exact mode replaces. */
final class ExactContext extends JSweetContext {
    ExactContext(JSweetOptions options) {
        super(options);
    }

    /** JSweet chooses an overload at run time, where an int and a double look alike. See MethodNames. */
    @Override
    public Overload getOverload(TypeElement type, ExecutableElement method) {
        return null;
    }

    @Override
    public Set<Overload> getAllOverloads() {
        return Set.of();
    }

    /** See Fields. */
    @Override
    public int getStaticInitializerCount(TypeElement type) {
        return 0;
    }

    /** The program's own interfaces keep their method's name, so that a class and a lambda can both implement one. */
    @Override
    public boolean isFunctionalType(Element type) {
        return !util.isSourceElement(type) && super.isFunctionalType(type);
    }

    /** The JDK's interfaces count too, for {@code instanceof Comparable}. */
    @Override
    public void grabSupportedInterfaceNames(Set<String> names, TypeElement type, PrinterAdapter adapter) {
        if (type == null) return;
        if (isInterface(type)) names.add(((ClassSymbol) type).flatName().toString());
        for (TypeMirror parent : types.directSupertypes(type.asType())) {
            grabSupportedInterfaceNames(names, (TypeElement) types.asElement(parent), adapter);
        }
    }
}
