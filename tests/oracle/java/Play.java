import java.lang.reflect.Array;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.BaseStream;

/** One sequence as it is played. A subject's rules use it to make the objects that they need, by recorded calls. */
final class Play {
    private static final int MAX_ATTEMPTS = 60;
    /** For a result whose declared type is a variable, the first of these that it is an instance of. */
    private static final List<Class<?>> VIEWS =
            List.of(Map.Entry.class, List.class, java.util.Set.class, Collection.class, Map.class);

    final Sequences subject;
    final Inputs in;
    private final Pool pool = new Pool();
    private final List<Object> steps = new ArrayList<>();
    private final Function<Inputs, Object> elements;
    private final boolean hasNulls;
    /** The lambdas and fixtures, with their types and how the other side makes them. */
    private final Map<Object, Map.Entry<Class<?>, Object>> named = new IdentityHashMap<>();

    private List<Object> trace = new ArrayList<>();

    Play(Sequences subject, Inputs in) {
        this.subject = subject;
        this.in = in;
        this.elements = subject.elements.get(in.random.nextInt(subject.elements.size()));
        this.hasNulls = in.oneIn(4);
    }

    Object element() {
        return hasNulls && in.oneIn(8) ? null : elements.apply(in);
    }

    Object value() {
        return subject.values == null ? element() : hasNulls && in.oneIn(8) ? null : subject.values.apply(in);
    }

    Object array(Class<?> component) {
        Object array = Array.newInstance(component, in.between(0, subject.size));
        for (int index = 0; index < Array.getLength(array); index++) {
            Object element = Choices.anyOf(this, component);
            if (element == Choices.UNKNOWN || element instanceof Recipe) return Choices.UNKNOWN;
            Array.set(array, index, element);
        }
        return array;
    }

    /** A lambda with one of the bodies in Lambdas. It has the interface's default methods, and so can be a receiver. */
    <T> T lambda(Class<T> type, String body) {
        return type.cast(Lambdas.make(this, type, body, "instance", -1, null));
    }

    /** An order on any values. Some tie values that are not equal. */
    Object comparator() {
        String body = in.pick("ascending", "descending", "byLowBits");
        return Lambdas.make(this, Comparator.class, body, in.pick("function", "object", "instance"), -1, null);
    }

    /** An object or a lambda written in Java, whose twin is `name` in tests/oracle/fixtures and is made from `args`. */
    <T> T fixture(String name, Class<? super T> type, T value, Object... args) {
        List<Object> encoded = new ArrayList<>(List.of("fixture", name));
        for (Object each : args)
            encoded.add(encode(each, each != null && Encoding.isBox(each) ? int.class : Object.class));
        return named(value, type, encoded);
    }

    <T> T named(T value, Class<?> type, Object encoding) {
        named.put(value, Map.entry(type, encoding));
        return value;
    }

    /** Whether a value is a lambda that clears a collection. */
    boolean meddles(Object value) {
        return recipeOfLambda(value).stream().anyMatch(parts -> parts.getLast() != null);
    }

    /** Whether a value is a lambda that throws at one of its calls. */
    boolean fails(Object value) {
        return recipeOfLambda(value).stream().anyMatch(parts -> (Integer) parts.get(parts.size() - 2) >= 0);
    }

    private java.util.Optional<List<?>> recipeOfLambda(Object value) {
        Object recipe = named.containsKey(value) ? named.get(value).getValue() : null;
        return java.util.Optional.ofNullable(
                recipe instanceof List<?> parts && parts.get(0).equals("lambda") ? parts : null);
    }

    boolean isUnordered(Object value) {
        return pool.items.stream().anyMatch(item -> item.value == value && item.isUnordered);
    }

    List<Object> objects() {
        return pool.items.stream().map(item -> item.value).toList();
    }

    /** Adds to what the present step is seen to do. */
    void trace(String label, Object... values) {
        trace(label, Collections.nCopies(values.length, Object.class).toArray(Class<?>[]::new), values);
    }

    void trace(String label, Class<?>[] types, Object[] values) {
        List<Object> entry = new ArrayList<>(List.of(label));
        for (int index = 0; index < values.length; index++) entry.add(Descriptions.of(values[index], types[index]));
        trace.add(entry);
    }

    /**
     * Calls a method such as "add(int,Object)", or, if `target` is a Class, a static one or "new(int)". Gives the
     * result, or null if it throws. With no `args`, they are chosen and steered as for any step.
     */
    Object call(Object target, String signature, Object... args) {
        Step step = target instanceof Class<?> type ? new Step(this, type, signature, null) : stepOn(target, signature);
        if (args.length == 0 && step.args.length > 0)
            return prepare(step) && run(step, true, true) ? step.result : null;
        System.arraycopy(args, 0, step.args, 0, step.args.length);
        return run(step, true, false) ? step.result : null;
    }

    /** A new collection or map of a class, with some elements. */
    Object filled(Class<?> type) {
        return fill(call(type, "new()"));
    }

    /** Adds some elements to a collection or a map, in one step. Anything else is left as it is. */
    @SuppressWarnings("unchecked")
    Object fill(Object target) {
        if (!(target instanceof Collection || target instanceof Map)) return target;
        Map<String, Object> line = new LinkedHashMap<>(Map.of("on", encode(target, Object.class)));
        List<Object> added = new ArrayList<>();
        for (int count = in.between(0, subject.size); count > 0; count--) {
            Object element = element(), value = value();
            try {
                if (target instanceof Map) ((Map<Object, Object>) target).put(element, value);
                else ((Collection<Object>) target).add(element);
            } catch (RuntimeException refused) {
                break;
            }
            added.add(Arrays.asList(element, value).subList(0, target instanceof Map ? 2 : 1).stream()
                    .map(each -> encode(each, Object.class))
                    .toList());
        }
        line.put("fill", added);
        record(line, target, true);
        return target;
    }

    /** Takes an object out of play: it gets no more calls, and its state is compared no more. */
    void retire(Object value) {
        for (Pool.Item item : pool.items) item.isRetired |= item.value == value;
    }

    /** Calls an object through another type than the one it was returned as. With null, it gets no calls at random. */
    void viewAs(Object value, Class<?> view) {
        pool.find(value).view = view;
    }

    /** One of the sequence's objects, of a type and with a fixed order, or null. */
    Object existing(Class<?> type) {
        Pool.Item item = pick(each -> type.isInstance(each.value) && (type == Object.class || !each.isUnordered));
        return item == null ? null : item.value;
    }

    /** A new instance of the subject. */
    Object receiver() {
        for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
            Object made = subject.receivers.apply(this);
            if (made == null) continue;
            if (pool.find(made) == null)
                record(new LinkedHashMap<>(Map.of("on", encode(made, Object.class))), made, true);
            return made;
        }
        throw new IllegalStateException("Cannot make a " + subject.type.getName() + "; see Sequences.receivers");
    }

    private int makersInUse;

    /** From any public constructor of the subject, or else any static factory; filled, if it holds elements. */
    Object anyInstance() {
        List<Map.Entry<String, Executable>> makers = Members.of(subject.type).entrySet().stream()
                .filter(each ->
                        !Members.needsReceiver(each.getValue()) && !Members.isNoted(subject.type, each.getKey()))
                .filter(each -> !(each.getValue() instanceof Method method) || method.getReturnType() == subject.type)
                .filter(each -> subject.weightOf(subject.type, each.getKey()) > 0)
                // A maker that takes another instance must not go on asking for one.
                .filter(each -> makersInUse < 2
                        || Arrays.stream(each.getValue().getParameterTypes())
                                .noneMatch(type -> type != Object.class && type.isAssignableFrom(subject.type)))
                .toList();
        if (makers.isEmpty()) return null;
        makersInUse++;
        Step step = new Step(
                this, subject.type, makers.get(in.random.nextInt(makers.size())).getKey(), null);
        boolean isMade = prepare(step) && run(step, true, true);
        makersInUse--;
        return isMade ? fill(step.result) : null;
    }

    /** Plays a sequence around one of the subject's members, and gives its steps. */
    List<Object> around(String signature) {
        boolean needsReceiver = Members.needsReceiver(Members.of(subject.type).get(signature));
        if (needsReceiver) receiver();
        for (int count = needsReceiver ? in.between(0, subject.length / 2) : 0; count > 0; count--) playAny();
        for (int index = 0; index < subject.length; index++) {
            if (index > 0 && !in.oneIn(4) && playAny()) continue;
            for (int attempt = 0; !play(signature, needsReceiver, attempt); attempt++) {
                if (attempt < MAX_ATTEMPTS) continue;
                throw new IllegalStateException(
                        "No arguments for " + subject.type.getName() + "#" + signature + "; see Sequences.on");
            }
        }
        for (Pool.Item item : List.copyOf(pool.items)) {
            if (item.view == null || item.isRetired || item.isSpent || !Descriptions.isDrainable(item.view)) continue;
            Map<String, Object> line = new LinkedHashMap<>(Map.of("on", List.of("ref", item.id)));
            if (item.isUnordered) line.put("unordered", true);
            drain(line, item.value, item.view, true);
            record(line, item.value, true);
        }
        return steps;
    }

    private boolean play(String signature, boolean needsReceiver, int attempt) {
        Pool.Item item = needsReceiver ? pick(each -> subject.type.isAssignableFrom(each.view)) : null;
        if (needsReceiver && (item == null || attempt % 10 == 9)) item = pool.find(receiver());
        Step step = stepOn(item, subject.type, signature);
        if (!prepare(step)) return false;
        run(step, false, true);
        return true;
    }

    private boolean playAny() {
        Pool.Item item = pick(
                each -> subject.follows(each.view) && !subject.menuOf(each.view).isEmpty());
        if (item == null) return false;
        Map<String, Double> menu = subject.menuOf(item.view);
        double rest = in.random.nextDouble()
                * menu.values().stream().mapToDouble(each -> each).sum();
        for (Map.Entry<String, Double> dish : menu.entrySet()) {
            if ((rest -= dish.getValue()) > 0) continue;
            Step step = stepOn(item, item.view, dish.getKey());
            if (Members.showsIdentity(item.value.getClass(), step.signature) || !prepare(step)) return false;
            run(step, false, true);
            return true;
        }
        return false;
    }

    /** Half of the time the newest object that fits, so that a view or an iterator gets several calls in a row. */
    private Pool.Item pick(Predicate<Pool.Item> fits) {
        boolean takesSpent = in.oneIn(30);
        List<Pool.Item> fitting = pool.items.stream()
                .filter(item ->
                        item.view != null && !item.isRetired && (takesSpent || !item.isSpent) && fits.test(item))
                .toList();
        if (fitting.isEmpty()) return null;
        return in.oneIn(2) ? fitting.getLast() : fitting.get(in.random.nextInt(fitting.size()));
    }

    private Step stepOn(Object receiver, String signature) {
        Pool.Item item = pool.find(receiver);
        if (item != null && item.view != null) return stepOn(item, item.view, signature);
        if (!named.containsKey(receiver))
            throw new IllegalArgumentException(
                    "Cannot call " + signature + " on " + receiver + "; see Sequences.follow");
        return new Step(this, named.get(receiver).getKey(), signature, receiver);
    }

    private Step stepOn(Pool.Item item, Class<?> owner, String signature) {
        Step step = new Step(this, owner, signature, item == null ? null : item.value);
        step.item = item;
        return step;
    }

    private boolean prepare(Step step) {
        Choices.choose(step);
        subject.adjust(step);
        return !step.isSkipped && Arrays.stream(step.args).noneMatch(each -> each == Choices.UNKNOWN);
    }

    /** How the other side gets a value. An object that it has yet to make joins the pool. */
    Object encode(Object value, Class<?> declared) {
        if (Descriptions.isScalar(value)) return Encoding.of(value, declared);
        if (value instanceof Class<?> type) return List.of("class", type.getName());
        Pool.Item item = pool.find(value);
        if (item != null) return List.of("ref", item.id);
        if (value.getClass().isArray()) {
            Class<?> component = value.getClass().getComponentType();
            List<Object> array = new ArrayList<>(List.of("array", component.getName()));
            for (int index = 0; index < Array.getLength(value); index++)
                array.add(encode(Array.get(value, index), component));
            return keep(value, null, array);
        }
        Map.Entry<Class<?>, Object> recipe = named.get(value);
        if (recipe == null)
            throw new IllegalArgumentException("Make a " + value.getClass().getName() + " with Play.call");
        boolean isReceiver = recipe.getKey() == subject.type || !Lambdas.isFunctional(recipe.getKey());
        boolean hasMethods = !(recipe.getValue() instanceof List<?> parts
                && parts.get(0).equals("lambda")
                && !parts.get(4).equals("instance"));
        return keep(
                value,
                isReceiver && hasMethods && subject.follows(recipe.getKey()) ? recipe.getKey() : null,
                recipe.getValue());
    }

    private Object keep(Object value, Class<?> view, Object encoding) {
        Pool.Item item = add(value, view);
        return List.of("keep", item.id, item.observers, encoding);
    }

    private Pool.Item add(Object value, Class<?> view) {
        List<String> observers = new ArrayList<>();
        subject.observers.forEach(
                (type, names) -> observers.addAll(view != null && type.isAssignableFrom(view) ? names : List.of()));
        Pool.Item item = pool.add(value, view, observers);
        item.isUnordered |= subject.hashesIdentities
                && (value.getClass() == java.util.HashMap.class || value.getClass() == java.util.HashSet.class);
        return item;
    }

    /** Runs and records a step. False if it threw. */
    private boolean run(Step step, boolean keepsResult, boolean hasSequels) {
        step.isAside = keepsResult;
        Map<String, Object> line = new LinkedHashMap<>();
        line.put(
                "on",
                step.receiver == null
                        ? step.owner.getName()
                        : step.item != null ? List.of("ref", step.item.id) : encode(step.receiver, Object.class));
        line.put("call", step.signature);
        List<Object> encoded = new ArrayList<>();
        for (int index = 0; index < step.args.length; index++) {
            if (step.args[index] instanceof Recipe recipe)
                step.args[index] = named(Recipe.build(recipe), Object.class, Encoding.of(recipe, Object.class));
            boolean isReceiver = step.item != null && step.args[index] == step.receiver;
            encoded.add(isReceiver ? List.of("ref", step.item.id) : encode(step.args[index], step.types[index]));
        }
        line.put("args", encoded);
        if (step.member.isVarArgs()) line.put("varargs", true);
        Pool.Item on = step.item;
        step.isUnordered |= on != null && on.isUnordered;
        step.isUnordered |= Arrays.stream(step.args).map(pool::find).anyMatch(item -> item != null && item.isUnordered);
        if (!step.hasMessage) line.put("anyMessage", true);
        boolean hasReturned = true;
        try {
            step.result = Members.invoke(step.owner, step.member, step.receiver, step.args);
            describeResult(step, line, keepsResult);
        } catch (InvocationTargetException wrapper) {
            line.put("gives", Descriptions.ofThrown(wrapper.getCause(), step.hasMessage));
            hasReturned = false;
            // Where an iterator or a spliterator stands after its action has thrown is not specified.
            if (Descriptions.isDrainable(step.owner)
                    && Lambdas.PLANNED.equals(wrapper.getCause().getMessage())) retire(step.receiver);
        } catch (ReflectiveOperationException fault) {
            throw new IllegalStateException(step.owner.getName() + "#" + step.signature, fault);
        }
        if (step.isUnordered) line.put("unordered", true);
        if (on != null
                && on.value instanceof BaseStream
                && step.result != on.value
                && !step.signature.matches("(isParallel|equals)\\(.*")) on.isSpent = true;
        record(line, step.receiver, step.isTraced);
        if (hasReturned && hasSequels) subject.finish(step);
        return hasReturned;
    }

    private void describeResult(Step step, Map<String, Object> line, boolean keepsResult) {
        Object result = step.result;
        Class<?> declared = step.member instanceof Method method ? method.getReturnType() : step.owner;
        if (declared == void.class) return;
        if (!Descriptions.isScalar(result)) {
            // As `append` returns its receiver, and `toArray` its argument.
            int same = result == step.receiver
                    ? 0
                    : Arrays.stream(step.args)
                                    .map(each -> each == result)
                                    .toList()
                                    .indexOf(true)
                            + 1;
            boolean isLambda = java.lang.reflect.Proxy.isProxyClass(result.getClass()) && result != step.receiver;
            if (result == step.receiver || (same > 0 && !isLambda)) {
                line.put("gives", List.of("same", same));
                return;
            }
            Class<?> view = viewOf(step, declared);
            step.isUnordered |= new Pool().add(result, null, null).isUnordered;
            boolean isFollowed = view != null && (keepsResult || subject.follows(view));
            if (Descriptions.isDrainable(view) && (!isFollowed || (step.isUnordered && !keepsResult))) {
                drain(line, result, view, step.hasMessage);
                return;
            }
            if (isFollowed || result.getClass().isArray()) {
                Pool.Item item = add(result, isFollowed ? view : null);
                item.isUnordered |= step.isUnordered;
                // An array in no fixed order is of no use to a later step.
                item.isRetired = item.isUnordered && result.getClass().isArray();
                line.put("keep", List.of(item.id, item.observers));
                if (!item.isRetired) return;
            }
        }
        try {
            line.put("gives", Descriptions.of(result, declared));
        } catch (RuntimeException thrown) {
            line.put("gives", Descriptions.ofThrown(thrown, step.hasMessage));
        }
    }

    private Class<?> viewOf(Step step, Class<?> declared) {
        if (step.result.getClass().isArray() || step.result instanceof Class) return null;
        boolean isVariable = step.member instanceof Method method
                && method.getGenericReturnType() instanceof java.lang.reflect.TypeVariable;
        if (!isVariable && declared != Object.class && !(step.member instanceof Method method && method.isBridge()))
            return declared;
        if (step.owner.isInstance(step.result) && (declared != Object.class || step.signature.equals("clone()")))
            return step.owner;
        if (declared != Object.class && Modifier.isPublic(declared.getModifiers())) return declared;
        return VIEWS.stream()
                .filter(type -> type.isInstance(step.result))
                .findFirst()
                .orElse(null);
    }

    private void drain(Map<String, Object> line, Object source, Class<?> view, boolean hasMessage) {
        line.put("drain", true);
        try {
            line.put("gives", Descriptions.drain(source, view));
        } catch (RuntimeException thrown) {
            line.put("gives", Descriptions.ofThrown(thrown, hasMessage));
        }
    }

    private void record(Map<String, Object> line, Object receiver, boolean isTraced) {
        if (!isTraced || !trace.isEmpty()) line.put("trace", isTraced ? trace : false);
        trace = new ArrayList<>();
        Map<String, Object> changes = pool.changes(receiver);
        if (!changes.isEmpty()) line.put("states", changes);
        List<Integer> bags = pool.items.stream()
                .filter(item -> item.isUnordered && changes.containsKey("" + item.id))
                .map(item -> item.id)
                .toList();
        if (!bags.isEmpty()) line.put("bags", bags);
        trace = new ArrayList<>();
        steps.add(line);
    }
}
