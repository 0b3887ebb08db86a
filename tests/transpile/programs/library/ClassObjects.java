import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Each of Class's methods, on each kind of class. */
public class ClassObjects {
    interface Priced extends Serializable {}

    record Price(int cents) implements Priced {}

    enum Band {
        LOW,
        HIGH {}
    }

    class Inner {}

    static void show(Class<?> type, String name, Function<Class<?>, Object> question) {
        try {
            System.out.println(type + " " + name + ": " + question.apply(type));
        } catch (ClassCastException e) {
            System.out.println(type + " " + name + ": " + e);
        }
    }

    static void describe(Class<?> type) {
        show(type, "names", each -> Arrays.asList(
                each.getName(), each.getSimpleName(), each.getTypeName(), each.getCanonicalName(),
                each.getPackageName()));
        show(type, "kind", each -> List.of(
                each.isArray(), each.isInterface(), each.isEnum(), each.isRecord(), each.isPrimitive(),
                each.isAnonymousClass(), each.isLocalClass(), each.isMemberClass()));
        show(type, "relatives", each -> Arrays.asList(each.getSuperclass(), each.getComponentType(), each.arrayType()));
        show(type, "constants", each -> Arrays.toString(each.getEnumConstants()));
    }

    public static void main(String[] args) {
        class Local {}

        Object[] values = {
            new Object(), "text", 1, 2L, 1.5, 'c', true, BigDecimal.ONE, RoundingMode.UP, new ArrayList<>(),
            new HashMap<>(), new Price(1), Band.LOW, Band.HIGH, new ClassObjects().new Inner(), new Local(),
            new Priced() {}, new int[0], new String[0][0], new Price[0], new IllegalStateException(),
        };
        List<Class<?>> types = new ArrayList<>(List.of(
                int.class, Priced.class, Serializable.class, Comparable.class, CharSequence.class, Iterable.class,
                Map.Entry.class, Number.class, Enum.class, Record.class, Void.class, Object[].class, Exception.class));
        for (Object value : values) {
            types.add(value.getClass());
        }
        for (Class<?> type : types) {
            describe(type);
            show(type, "instances", each -> Arrays.stream(values).map(each::isInstance).toList());
            show(type, "subtypes", each -> types.stream().map(each::isAssignableFrom).toList());
            show(type, "cast", each -> each.cast(Band.HIGH));
            show(type, "asSubclass", each -> each.asSubclass(Serializable.class));
        }
        System.out.println(Band.HIGH.getDeclaringClass() + " " + Enum.valueOf(Band.class, "LOW").compareTo(Band.HIGH));
    }
}
