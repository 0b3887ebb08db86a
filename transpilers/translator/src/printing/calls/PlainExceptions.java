package javalib.translator.printing.calls;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javalib.translator.model.Program;

/** Most of the JDK's exceptions are only a name. A stand-in is exact for those, and the JDK can show which. */
final class PlainExceptions {
    private static final String MESSAGE = "message";

    private PlainExceptions() {}

    /** Whether a constructor does with its message and cause just what Throwable's own do. */
    static boolean isPlain(Program program, MethodSymbol constructor) {
        List<String> parameters = constructor.erasure(program.types).getParameterTypes().stream()
                .map(Type::toString)
                .toList();
        if (!String.join(" ", parameters).matches("(java.lang.String)? ?(java.lang.Throwable)?")) return false;
        Throwable cause = new Throwable();
        try {
            Class<?> type =
                    Class.forName(constructor.owner.flatName().toString(), false, ClassLoader.getPlatformClassLoader());
            List<Class<?>> types = new ArrayList<>();
            for (String each : parameters) types.add(Class.forName(each));
            Object[] arguments = types.stream()
                    .map(each -> each == String.class ? MESSAGE : cause)
                    .toArray();
            Throwable made = (Throwable)
                    type.getConstructor(types.toArray(Class<?>[]::new)).newInstance(arguments);
            boolean hasCause = types.contains(Throwable.class);
            String message = types.contains(String.class) ? MESSAGE : hasCause ? cause.toString() : null;
            return Objects.equals(made.getMessage(), message)
                    && made.getCause() == (hasCause ? cause : null)
                    && type.getMethod("toString").getDeclaringClass() == Throwable.class;
        } catch (ReflectiveOperationException notTheJdks) {
            return false;
        }
    }
}
