import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.stream.BaseStream;

/** What a sequence can see of a value, as JSON. tests/oracle/sequences/describe.js is the other half. */
final class Descriptions {
    private static final int MAX_DEPTH = 6;
    private static final int MAX_DRAINED = 200;
    private static final List<Class<?>> DRAINABLE =
            List.of(Iterator.class, Enumeration.class, Spliterator.class, BaseStream.class);
    private static final java.util.regex.Pattern IDENTITY = java.util.regex.Pattern.compile("@[0-9a-f]+\\b");

    /** Whether a value is immutable and can be made from its encoding. */
    static boolean isScalar(Object value) {
        return value == null || value instanceof String
                || (value instanceof Enum && !isHiddenEnum(value.getClass()))
                || Encoding.isBox(value)
                || value instanceof java.math.BigDecimal || value instanceof java.math.BigInteger;
    }

    /** The JDK writes some of its lambdas and comparators as enum constants. */
    static boolean isHiddenEnum(Class<?> type) {
        return type.isEnum() && !java.lang.reflect.Modifier.isPublic(type.getModifiers());
    }

    /** Whether reading an instance uses it up. */
    static boolean isDrainable(Class<?> type) {
        return type != null && DRAINABLE.stream().anyMatch(each -> each.isAssignableFrom(type));
    }

    /** Leaves the value as it is. `declared` tells a primitive from its box. */
    static Object of(Object value, Class<?> declared) {
        return declared.isPrimitive() ? Encoding.of(value, declared) : at(0, value);
    }

    private static Object at(int depth, Object value) {
        if (isScalar(value)) return Encoding.of(value, Object.class);
        if (depth == MAX_DEPTH) return List.of("deep");
        List<Object> parts = new ArrayList<>();
        switch (value) {
            case Object array when array.getClass().isArray() -> {
                Class<?> component = array.getClass().getComponentType();
                parts.add(component.isPrimitive() && component != boolean.class ? component + "[]" : "[]");
                for (int index = 0; index < Array.getLength(array); index++) {
                    Object element = Array.get(array, index);
                    parts.add(component.isPrimitive() ? Encoding.of(element, component) : at(depth + 1, element));
                }
            }
            case Collection<?> collection -> {
                parts.add("Collection of " + collection.size());
                for (Object element : collection) parts.add(at(depth + 1, element));
            }
            case Map<?, ?> map -> {
                parts.add("Map of " + map.size());
                for (Object entry : map.entrySet()) parts.add(at(depth, entry));
            }
            case Map.Entry<?, ?> entry ->
                parts.addAll(Arrays.asList("=", at(depth + 1, entry.getKey()), at(depth + 1, entry.getValue())));
            case Optional<?> optional -> parts.addAll(Arrays.asList("Optional", at(depth + 1, optional.orElse(null))));
            case Class<?> type -> parts.addAll(List.of("class", type.getName()));
            case CharSequence text -> parts.addAll(List.of("CharSequence", text.toString()));
            default -> {
                String text = isDrainable(value.getClass()) || isHiddenEnum(value.getClass())
                        ? null
                        : String.valueOf(value.toString());
                parts.add("object");
                if (text != null && !IDENTITY.matcher(text).find()) parts.add(text);
            }
        }
        return parts;
    }

    /** Takes the elements of an iterator, an enumeration, a spliterator or a stream. */
    static Object drain(Object source, Class<?> view) {
        List<Object> parts = new ArrayList<>(List.of("drained"));
        Iterator<?> iterator = switch (source) {
            case BaseStream<?, ?> stream -> stream.iterator();
            // Some of TreeMap's iterators are spliterators as well.
            case Iterator<?> itself when view != Spliterator.class -> itself;
            case Spliterator<?> spliterator -> {
                parts.set(0, "drained " + spliterator.characteristics() + " " + spliterator.getExactSizeIfKnown());
                yield java.util.Spliterators.iterator(spliterator);
            }
            default -> ((Enumeration<?>) source).asIterator();
        };
        while (parts.size() <= MAX_DRAINED && iterator.hasNext()) parts.add(at(1, iterator.next()));
        return parts;
    }

    static Object ofThrown(Throwable thrown, boolean hasMessage) {
        // The JVM words a NullPointerException from the JDK's own bytecode, naming its private fields.
        boolean isWorded = hasMessage && !(thrown instanceof NullPointerException);
        return Map.of("throws", thrown.getClass().getName() + (isWorded ? ": " + thrown.getMessage() : ""));
    }
}
