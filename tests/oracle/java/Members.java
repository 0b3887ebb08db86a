import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The members of any public type, as sequences call them. */
final class Members {
    private static final Map<Class<?>, Map<String, Executable>> BY_TYPE = new HashMap<>();
    private static final List<Subject> SUBJECTS = new ArrayList<>();

    static void register(Subject subject) {
        SUBJECTS.add(subject);
    }

    /** By signature. An interface has Object's three methods on values too. */
    static Map<String, Executable> of(Class<?> type) {
        return BY_TYPE.computeIfAbsent(type, unused -> {
            Map<String, Executable> members = new TreeMap<>(new Subject(type).executables());
            for (Method method : Object.class.getMethods()) {
                if (type.isInterface() && isOnValue(method))
                    members.putIfAbsent(Subject.signature(method.getName(), method), method);
            }
            return members;
        });
    }

    private static boolean isOnValue(Executable member) {
        return Subject.signature(member.getName(), member).matches("equals\\(Object\\)|(hashCode|toString)\\(\\)");
    }

    static boolean needsReceiver(Executable member) {
        return member instanceof Method && !Modifier.isStatic(member.getModifiers());
    }

    /** Whether a subject leaves the member out, or cannot compare it. */
    static boolean isNoted(Class<?> type, String signature) {
        List<Subject> ours =
                SUBJECTS.stream().filter(subject -> subject.type == type).toList();
        return ours.stream().anyMatch(subject -> !subject.notesOn(signature).isEmpty());
    }

    /** Whether the member gives, or prints, the identity hash of the class's instances. */
    static boolean showsIdentity(Class<?> type, String signature) {
        if (!signature.matches("(hashCode|toString)\\(\\)")) return false;
        // These print the JDK's own classes, if not an identity.
        if (java.util.Spliterator.class.isAssignableFrom(type) || Descriptions.isHiddenEnum(type)) return true;
        try {
            Class<?> owner = type.getMethod(signature.replace("()", "")).getDeclaringClass();
            boolean isEnumHash = owner == Enum.class && signature.startsWith("hash");
            return owner == Object.class || isEnumHash || java.lang.reflect.Proxy.isProxyClass(type);
        } catch (NoSuchMethodException inInterface) {
            return true;
        }
    }

    /** A bridge takes Object, and casts it to what the method behind it takes. Gives that method. */
    static Executable behind(Class<?> type, Executable member) {
        if (!(member instanceof Method bridge && bridge.isBridge())) return member;
        Class<?>[] wide = bridge.getParameterTypes();
        return of(type).values().stream()
                .filter(each -> each instanceof Method method
                        && !method.isBridge()
                        && method.getName().equals(bridge.getName()))
                .filter(each -> each.getParameterCount() == wide.length)
                .filter(each -> IntStream.range(0, wide.length)
                        .allMatch(at -> wide[at].isAssignableFrom(each.getParameterTypes()[at])))
                .filter(each -> Arrays.asList(wide).contains(Object.class)
                        && bridge.getName().matches("compareTo|tryAdvance|forEachRemaining"))
                .reduce((first, last) -> last)
                .orElse(member);
    }

    /** Wraps what the member throws, as reflection does. */
    static Object invoke(Class<?> type, Executable member, Object receiver, Object[] args)
            throws ReflectiveOperationException {
        if (member instanceof Constructor<?> constructor) return constructor.newInstance(args);
        Method method = (Method) member;
        if (method.getName().equals("arraycopy")) return arraycopy(args);
        if (method.canAccess(receiver)) return method.invoke(receiver, args);
        // Reflection refuses a public method that a hidden superclass declares.
        MethodType shape = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
        var handle = MethodHandles.publicLookup()
                .findVirtual(type, method.getName(), shape)
                .asFixedArity()
                .bindTo(receiver);
        try {
            return handle.invokeWithArguments(args);
        } catch (Throwable thrown) {
            throw new InvocationTargetException(thrown);
        }
    }

    /** Through reflection, this method now and then reports its other exceptions as a NullPointerException. */
    private static Object arraycopy(Object[] args) throws InvocationTargetException {
        try {
            System.arraycopy(args[0], (Integer) args[1], args[2], (Integer) args[3], (Integer) args[4]);
            return null;
        } catch (RuntimeException thrown) {
            throw new InvocationTargetException(thrown);
        }
    }
}
