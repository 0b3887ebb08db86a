import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Dictionary;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Keeps sequences out of the places where Java promises no result, and where the JDK's own is an accident. */
final class Undefined {
    private static final String CHANGE =
            "(add|remove|poll|pu[st]|pop|clear|offer|retain|sort|replace|compute|merge|set|insert|trim|ensure).*";
    /** Failing fast is a best effort. These classes make it dependably, and programs count on that. */
    private static final String DEPENDABLE =
            "java.util.(ArrayList|LinkedList|HashMap|LinkedHashMap|TreeMap|HashSet|LinkedHashSet|Hashtable)";

    /** The iterators that something else may have changed a collection under. */
    private static final Set<Object> OVERTAKEN = Collections.newSetFromMap(new WeakHashMap<>());

    private final Step step;
    private final Object receiver;
    private final List<Object> args;

    private Undefined(Step step) {
        this.step = step;
        this.receiver = step.receiver;
        this.args = Arrays.asList(step.args);
    }

    static void avoid(Step step) {
        Undefined rules = new Undefined(step);
        step.isSkipped |= rules.followsChange()
                || rules.leavesHalfDone()
                || rules.keepsEntries()
                || rules.needsOrder()
                || rules.needsStaticType()
                || rules.isAccident();
        // How many more calls a lambda gets after it has changed the collection is up to the collection.
        if (rules.anyArg(step.play::meddles) || step.play.isUnordered(step.receiver) && rules.calls("removeIf.*"))
            step.ignoreTrace();
        // These messages name the JDK's private classes, or indexes into the list behind a view.
        if (rules.anyArg(Map.Entry.class::isInstance) || rules.isOn(".*CopyOnWriteArrayList\\$Reversed"))
            step.ignoreMessage();
        if (rules.anyArg(Undefined::holdsEntries)
                || rules.isOn(".*Reverse.*") && rules.calls("(remove|retain)(All|If).*")) step.ignoreMessage();
        if (step.isSkipped || !rules.calls(CHANGE) && !rules.anyArg(step.play::meddles)) return;
        for (Object each : step.play.objects()) {
            if (!(each instanceof Iterator) || each == step.receiver) continue;
            OVERTAKEN.add(each);
            if (each.getClass().getName().contains("Reverse") || rules.isOn(".*ReverseOrderLinkedListView"))
                step.play.retire(each);
        }
    }

    private boolean calls(String pattern) {
        return step.signature.matches(pattern);
    }

    private boolean isOn(String pattern) {
        return receiver != null && receiver.getClass().getName().matches(pattern);
    }

    private boolean anyArg(Predicate<Object> test) {
        return args.stream().anyMatch(test);
    }

    /** A change behind the back of a callback, a sublist, an iterator or `addAll`. */
    private boolean followsChange() {
        if (anyArg(step.play::meddles) && !(isOn(DEPENDABLE) && calls("(forEach|compute|merge).*"))) return true;
        if (isStale(receiver) && !calls("(size|toString)\\(.*") || anyArg(Undefined::isStale)) return true;
        if (receiver instanceof Iterator && OVERTAKEN.contains(receiver)) {
            return calls("forEachRemaining.*") || !isOn(DEPENDABLE + "\\$.*") && !calls("(hasNext|next)\\(.*");
        }
        boolean mayAddItself = isView(args.isEmpty() ? null : args.getLast())
                || !(receiver instanceof List) && anyArg(ArrayDeque.class::isInstance);
        return calls("(addAll|putAll)\\((int,)?\\w+\\)") && mayAddItself;
    }

    /** A sort, a `removeAll` or a `forEachRemaining` that throws leaves things in no particular state. */
    private boolean leavesHalfDone() {
        if (calls("forEachRemaining.*")) step.args[0] = step.play.lambda(Consumer.class, "nothing");
        boolean isRefused = !isStale(receiver)
                && receiver instanceof Collection<?> collection
                && collection.stream().anyMatch(each -> each == null || each instanceof Map.Entry);
        if (calls("(remove|retain)All\\(.*")
                && isRefused
                && !anyArg(each -> each == null || each instanceof ArrayList || each instanceof HashSet)) return true;
        return calls("(parallelS|s)ort\\(.*")
                && !anyArg(Comparator.class::isInstance)
                && isUnsortable(receiver == null ? args.get(0) : receiver);
    }

    /**
     * An entry has no defined behaviour once its map has changed, so none is kept in an array or in another collection.
     */
    private boolean keepsEntries() {
        return anyArg(Undefined::holdsEntries) && !calls("(equals|containsAll|unmodifiable|synchronized).*")
                || holdsEntries(receiver) && calls("toArray.*");
    }

    /** Results that depend on an order which changes with each run of the JVM. */
    private boolean needsOrder() {
        if (step.play.isUnordered(receiver) && (anyArg(step.play::fails) || calls("toArray\\(Object.*"))) return true;
        if (isOn(".*(Identity|Weak)HashMap\\$Values") && calls("remove\\(.*")) return true;
        return anyArg(step.play::isUnordered) && receiver != null && !calls("equals.*");
    }

    /** Java tells these overloads apart by the argument's declared type, and JavaScript by its value. */
    private boolean needsStaticType() {
        // Java would not compile this one, and the JDK fails it in a cast.
        boolean isInHashtable = isOn(".*SynchronizedSet") && Dictionary.class.isAssignableFrom(step.play.subject.type);
        if ((isOn(".*Entry(Set.*)?") || isInHashtable) && calls("add.*")) return true;
        if (!step.owner.getSimpleName().matches("Tree.*|Priority.*|.*SkipList.*")
                || !calls("new\\(\\w*(Collection|Map|Set|Queue)\\)")) return false;
        boolean isSorted = args.get(0) instanceof SortedMap || args.get(0) instanceof SortedSet;
        return args.get(0) == null || isSorted && !calls(".*Sorted.*") && step.owner != PriorityQueue.class;
    }

    private boolean isAccident() {
        // The JDK's clone of this view is another view, and its forEach looks at the action only if there is an
        // element.
        if (isOn(".*ReverseOrderLinkedListView") && calls("clone.*")
                || isOn(".*Reverse.*") && calls("forEach.*") && args.contains(null)) return true;
        // The iterators of this view allow `remove` after `add`.
        if (isOn(".*ReverseOrderListView\\$DescendingListIterator") && calls("add.*")) step.play.retire(receiver);
        if (fillsTreeUnderView()) return true;
        // Whether this leaves an empty sublist stale, or even revives one, depends on how the list was emptied before.
        if (receiver instanceof CopyOnWriteArrayList && calls("clear.*")) retireEmptyAndStaleViews();
        // The clone of an empty map shares its count of entries with the original.
        if (receiver instanceof ConcurrentSkipListMap<?, ?> map && map.isEmpty() && calls("clone.*")) return true;
        // This view passes a bad index on to its list, and does not fill an array that is too long.
        if (isOn(".*CopyOnWriteArrayList\\$Reversed")
                && (calls("toArray\\(Object.*") || calls("(get|set|remove)\\(int.*") && !hasIndex())) return true;
        // These views say that `add` has added when it has not, and their parts check bounds unevenly.
        if (isOn(".*ReverseOrderSorted.*")
                && (calls(CHANGE + "|sub.*")
                        || args.contains(null)
                        || !isOn(".*View") && calls("(head|tail|spliterator).*"))) return true;
        // Whether a null or a key out of range is noticed first.
        boolean hasNull = anyArg(each -> each == null
                || each instanceof Map<?, ?> map && map.values().stream().anyMatch(Objects::isNull));
        return hasNull
                && (isOn(".*ConcurrentSkipListMap\\$(SubMap|KeySet)")
                        || isOn(".*TreeMap.*SubMap") && calls("compute.*"));
    }

    /** A view of an empty tree keeps its size of 0 when the tree is filled from sorted elements. */
    private boolean fillsTreeUnderView() {
        Predicate<Object> isSorted = each -> each instanceof SortedSet || each instanceof SortedMap;
        return calls("(add|put)All.*")
                && isOn("java.util.Tree(Set|Map)")
                && (receiver instanceof Set<?> set ? set.isEmpty() : ((Map<?, ?>) receiver).isEmpty())
                && anyArg(isSorted)
                && step.play.objects().stream()
                        .anyMatch(each -> each != receiver && each != args.get(0) && isSorted.test(each));
    }

    private void retireEmptyAndStaleViews() {
        for (Object each : step.play.objects()) {
            if (isView(each) && each instanceof List<?> list && (isStale(list) || list.isEmpty()))
                step.play.retire(each);
        }
    }

    private boolean hasIndex() {
        return step.intAt(0) >= 0 && step.intAt(0) < ((List<?>) receiver).size();
    }

    private static boolean isView(Object value) {
        return value != null && !Modifier.isPublic(value.getClass().getModifiers());
    }

    private static boolean isStale(Object value) {
        try {
            if (value instanceof List<?> list) list.size();
            return false;
        } catch (ConcurrentModificationException stale) {
            return true;
        }
    }

    private static boolean holdsEntries(Object value) {
        return value instanceof Set<?> set && set.stream().anyMatch(Map.Entry.class::isInstance);
    }

    private static boolean isUnsortable(Object value) {
        List<?> elements = value instanceof Object[] array
                ? Arrays.asList(array)
                : value instanceof List<?> list && !isStale(list) ? list : List.of();
        return elements.size() > 2 && elements.stream().anyMatch(Objects::isNull);
    }
}
