import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;

/** Chooses a step's arguments by their types. */
final class Choices {
    /** Stands for an argument of a type that the subject must supply. */
    static final Object UNKNOWN = new Object();

    private static final List<Class<?>> CONTAINERS =
            List.of(ArrayList.class, LinkedList.class, HashSet.class, TreeSet.class, ArrayDeque.class,
                    PriorityQueue.class,
                    HashMap.class, LinkedHashMap.class, TreeMap.class);

    static void choose(Step step) {
        Executable model = Members.behind(step.owner, step.member);
        Type[] types = model.getGenericParameterTypes();
        int size = sizeOf(step.receiver);
        for (int index = 0; index < types.length; index++) {
            Class<?> raw = model.getParameterTypes()[index];
            boolean isIndex = raw == int.class || raw == long.class;
            if (isIndex) {
                int position = step.in.oneIn(8)
                        ? step.in.pick(-1, size, size + 1)
                        : step.in.between(0, Math.max(0, size - step.in.between(0, 1)));
                step.args[index] = box(raw, position);
                if (index > 0 && raw == int.class && step.types[index - 1] == raw && !step.in.oneIn(8))
                    putInOrder(step.args, index);
            } else if (raw.isPrimitive() || isElement(types[index]) || !step.in.oneIn(25)) {
                step.args[index] = of(step, types[index]);
                if (raw.isArray() || (step.receiver == null && index == 0)) size = sizeOf(step.args[index]);
            }
        }
    }

    /** An Integer for `int`, and a Long for `long`. */
    static Object box(Class<?> type, long value) {
        return type == int.class ? (Object) (int) value : (Object) value;
    }

    private static void putInOrder(Object[] args, int index) {
        int first = (Integer) args[index - 1], second = (Integer) args[index];
        args[index - 1] = Math.min(first, second);
        args[index] = Math.max(first, second);
    }

    private static int sizeOf(Object value) {
        try {
            return switch (value) {
                case Collection<?> collection -> collection.size();
                case Map<?, ?> map -> map.size();
                case CharSequence text -> text.length();
                case null, default -> value != null && value.getClass().isArray() ? Array.getLength(value) : 8;
            };
        } catch (RuntimeException staleView) {
            return 2;
        }
    }

    static Class<?> rawOf(Type type) {
        return switch (type) {
            case ParameterizedType generic -> rawOf(generic.getRawType());
            case GenericArrayType array -> rawOf(array.getGenericComponentType()).arrayType();
            case WildcardType wildcard -> rawOf(wildcard.getUpperBounds()[0]);
            case TypeVariable<?> variable -> rawOf(variable.getBounds()[0]);
            default -> (Class<?>) type;
        };
    }

    static boolean isElement(Type type) {
        Class<?> raw = rawOf(type);
        return raw == Object.class || raw == Comparable.class || raw == Enum.class;
    }

    private static Object of(Step step, Type type) {
        Play play = step.play;
        Class<?> raw = rawOf(type);
        if (type == Object.class) {
            boolean isEquals = step.signature.startsWith("equals(");
            Object other = step.in.oneIn(isEquals ? 3 : 2) == isEquals
                    ? null
                    : play.existing(isEquals ? Object.class : Map.Entry.class);
            if (other != null && (isEquals
                    || step.signature.matches("(contains|remove)\\(.*") && step.receiver instanceof java.util.Set))
                return other;
            return step.signature.matches("containsValue.*") ? play.value() : play.element();
        }
        if (isElement(type)) return type.getTypeName().equals("V") ? play.value() : play.element();
        if (raw.isArray()) return play.array(raw.getComponentType());
        if (Lambdas.isFunctional(raw)) return Lambdas.any(play, type, step.receiver);
        return anyOf(play, raw);
    }

    /** A value or an object of a type, or UNKNOWN. */
    static Object anyOf(Play play, Class<?> type) {
        Inputs in = play.in;
        if (type == int.class) return Sequences.INTEGERS.apply(in);
        if (type == long.class) return in.oneIn(6) ? in.anyLong() : (long) in.between(-3, 20);
        if (type == double.class) return in.oneIn(6) ? in.anyDouble() : in.between(-30, 200) / 10.0;
        if (type == float.class) return in.oneIn(6) ? in.anyFloat() : in.between(1, 8) / 4f;
        if (type == char.class) return in.oneIn(6) ? in.anyChar() : (char) in.between('a', 'f');
        if (type == String.class || type == CharSequence.class) return Sequences.STRINGS.apply(in);
        if (type.isArray()) return play.array(type.getComponentType());
        if (isElement(type)) return play.element();
        Object existing = in.oneIn(3) ? play.existing(type) : null;
        if (existing != null) return existing;
        if (type == Iterator.class) return play.call(play.filled(ArrayList.class), "iterator()");
        List<Class<?>> containers = CONTAINERS.stream().filter(type::isAssignableFrom).toList();
        if (!containers.isEmpty())
            return play.filled(containers.get(in.oneIn(2) ? 0 : in.random.nextInt(containers.size())));
        Object value =
                type.isEnum() || !type.isInterface() || Modifier.isFinal(type.getModifiers()) ? in.of(type) : null;
        if (value != null) return value;
        return type.isAssignableFrom(play.subject.type) ? play.receiver() : UNKNOWN;
    }
}
