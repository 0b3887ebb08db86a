import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.tools.ToolProvider;

/**
 * Writes Java that calls and overrides each member of the JDK's classes that javalib has. It is not run: it shows
 * whether tsc accepts the library's declarations wherever javac accepts the JDK's.
 */
public final class MemberSweep {
    private static final Set<String> NOT_EXTENDED = Set.of("java.lang.Enum", "java.lang.Record");

    private static final String VAGUE =
            """
            interface Vague {
                boolean booleanValue(); char charValue(); byte byteValue(); short shortValue(); int intValue();
                long longValue(); float floatValue(); double doubleValue(); <T> T same(T value);
            }""";

    private MemberSweep() {}

    /** The arguments are the translator's list of members and the folder to fill. */
    public static void main(String[] args) throws IOException {
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, null, null, null, null);
        Files.writeString(Path.of(args[1], "Vague.java"), VAGUE);
        for (String line : Files.readAllLines(Path.of(args[0]))) {
            if (!line.startsWith("class java.")) {
                continue;
            }
            String name = line.split(" ")[1].replace('$', '.');
            TypeElement type = task.getElements().getTypeElement(name);
            if (type != null && type.getModifiers().contains(Modifier.PUBLIC)) {
                String file = "Use_" + name.replace('.', '_');
                Files.writeString(Path.of(args[1], file + ".java"), calls(type, file) + subclass(type, file));
            }
        }
    }

    private static List<ExecutableElement> membersOf(TypeElement type, Modifier access) {
        List<ExecutableElement> all = new ArrayList<>(ElementFilter.constructorsIn(type.getEnclosedElements()));
        all.addAll(ElementFilter.methodsIn(type.getEnclosedElements()));
        all.removeIf(member -> !member.getModifiers().contains(access));
        return all;
    }

    /** Each member twice: with typed arguments, and with some that tsc knows nothing of. */
    private static String calls(TypeElement type, String file) {
        StringBuilder text = new StringBuilder("class " + file + declaration(type.getTypeParameters()) + " {\n");
        int count = 0;
        for (ExecutableElement member : membersOf(type, Modifier.PUBLIC)) {
            if (isConstructor(member) && type.getModifiers().contains(Modifier.ABSTRACT)) {
                continue;
            }
            String head = declaration(member.getTypeParameters()) + " "
                    + (isConstructor(member) ? type.asType() : member.getReturnType());
            String target = isConstructor(member)
                    ? "new " + type.asType()
                    : (isStatic(member) ? type : "self") + "." + member.getSimpleName();
            String tail = "(" + parameters(member) + ") throws Throwable { " + returning(member) + target;
            text.append(head + " typed" + count++ + tail + "(" + list(member, i -> "p" + i) + "); }\n");
            if (!member.getParameters().isEmpty()) {
                text.append(
                        head + " untyped" + count++ + tail + "(" + list(member, i -> untyped(member, i)) + "); }\n");
            }
        }
        // TypeScript has no name for an intersection in this place, so what comes from `vague()` is `any`.
        return text + " " + type.asType() + " self;\n <V extends Cloneable & Vague> V vague() { return null; }\n}\n";
    }

    private static String untyped(ExecutableElement member, int index) {
        String type = typeAt(member, index);
        return "vague()." + (type.matches("[a-z]+") ? type + "Value()" : "<" + type + ">same(p" + index + ")");
    }

    private static String subclass(TypeElement type, String file) {
        boolean isInterface = type.getKind() == ElementKind.INTERFACE;
        List<ExecutableElement> members = membersOf(type, Modifier.PUBLIC);
        members.addAll(membersOf(type, Modifier.PROTECTED));
        if (type.getModifiers().contains(Modifier.FINAL)
                || type.getModifiers().contains(Modifier.SEALED)
                || NOT_EXTENDED.contains(type.toString())
                || !isInterface && members.stream().noneMatch(MemberSweep::isConstructor)) {
            return "";
        }
        String name = file + "_Subclass";
        StringBuilder text = new StringBuilder("abstract class " + name + declaration(type.getTypeParameters()));
        text.append((isInterface ? " implements " : " extends ") + type.asType() + " {\n");
        // Object's protected clone() cannot stand for the one that this interface inherits.
        if (type.toString().equals("java.text.AttributedCharacterIterator")) {
            text.append("public Object clone() { return this; }\n");
        }
        for (ExecutableElement member : members) {
            if (isStatic(member) || member.getModifiers().contains(Modifier.FINAL)) {
                continue;
            }
            String target = isConstructor(member)
                    ? "super"
                    : returning(member) + (isInterface ? type + "." : "") + "super." + member.getSimpleName();
            String body = member.getModifiers().contains(Modifier.ABSTRACT)
                    ? "throw new Error()"
                    : target + "(" + list(member, i -> "p" + i) + ")";
            String thrown = member.getThrownTypes().isEmpty() ? "" : " throws " + member.getThrownTypes();
            text.append("public " + declaration(member.getTypeParameters()) + " ");
            text.append(isConstructor(member) ? name : member.getReturnType() + " " + member.getSimpleName());
            text.append("(" + parameters(member) + ")" + thrown + " { " + body + "; }\n");
        }
        return text + "}\n";
    }

    private static boolean isConstructor(ExecutableElement member) {
        return member.getKind() == ElementKind.CONSTRUCTOR;
    }

    private static boolean isStatic(ExecutableElement member) {
        return member.getModifiers().contains(Modifier.STATIC);
    }

    private static String returning(ExecutableElement member) {
        return isConstructor(member) || member.getReturnType().getKind() != TypeKind.VOID ? "return " : "";
    }

    private static String declaration(List<? extends TypeParameterElement> variables) {
        List<String> declared = variables.stream()
                .map(each -> each + " extends "
                        + each.getBounds().stream().map(Object::toString).collect(Collectors.joining(" & ")))
                .toList();
        return declared.isEmpty() ? "" : "<" + String.join(", ", declared) + ">";
    }

    private static String typeAt(ExecutableElement member, int index) {
        return member.getParameters().get(index).asType().toString().replace("...", "[]");
    }

    private static String parameters(ExecutableElement member) {
        return list(member, i -> typeAt(member, i) + " p" + i);
    }

    private static String list(ExecutableElement member, IntFunction<String> item) {
        return IntStream.range(0, member.getParameters().size()).mapToObj(item).collect(Collectors.joining(", "));
    }
}
