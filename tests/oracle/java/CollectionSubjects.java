import java.math.RoundingMode;
import java.util.AbstractMap;
import java.util.AbstractSequentialList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.Dictionary;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.SequencedCollection;
import java.util.SequencedMap;
import java.util.SequencedSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The collections, their interfaces and their abstract bases. */
final class CollectionSubjects {
    private static final String IDENTITY_HASH = "Made of identity hashes, arbitrary in Java too.";
    private static final String OWN_CLASS = "Names a class that is private to the JDK, or the program's own subclass.";

    static List<Object> list() {
        List<Object> all = new ArrayList<>();
        for (Class<?> type : List.of(
                ArrayList.class, LinkedList.class, Vector.class, Stack.class, ArrayDeque.class, PriorityQueue.class,
                HashSet.class, LinkedHashSet.class, TreeSet.class, TreeMap.class, LinkedHashMap.class,
                CopyOnWriteArrayList.class,
                ConcurrentSkipListMap.class)) {
            all.add(of(type));
        }
        // Larger, so that their tables grow twice.
        all.add(of(HashMap.class).size(28));
        all.add(of(ConcurrentHashMap.class).size(28));
        all.add(of(ConcurrentHashMap.KeySetView.class)
                .receivers(play -> play.fill(play.call(ConcurrentHashMap.class, "newKeySet()"))));
        all.add(identityMaps());
        all.add(of(java.util.WeakHashMap.class));
        all.add(enums(EnumMap.class).values(Sequences.INTEGERS));
        all.add(enums(EnumSet.class).uncompared("getClass", OWN_CLASS));
        all.add(new Sequences(AbstractMap.SimpleEntry.class)
                .length(4)
                .on("new\\(Entry", CollectionSubjects::giveEntry));
        all.add(new Sequences(AbstractMap.SimpleImmutableEntry.class)
                .length(4)
                .on("new\\(Entry", CollectionSubjects::giveEntry));
        all.addAll(interfaces());
        for (Class<?> type : OwnCollections.BASES) {
            all.add(of(type).receivers(play -> play.fill(OwnCollections.make(play, type)))
                    .uncompared("getClass", OWN_CLASS)
                    // That subclass counts no changes, so its sublists cannot tell when they are out of date.
                    .after(
                            "subList",
                            step -> step.play.retire(type == AbstractSequentialList.class ? step.result : null)));
        }
        // Hashtable's enumerations are iterators as well, and would fail fast if they were drained as such later on.
        all.add(of(Hashtable.class).size(20).unfollow(Enumeration.class));
        all.add(of(Dictionary.class)
                .receivers(play -> play.filled(Hashtable.class))
                .unfollow(Enumeration.class)
                .uncompared("new", "The class is abstract."));
        all.add(collections());
        all.add(ArraysRules.subject());
        return all;
    }

    /** The rules that every subject needs, since any may meet any collection. */
    static Sequences of(Class<?> type) {
        return new Sequences(type)
                .meddling()
                .after("forEachRemaining", step -> step.play.retire(step.receiver))
                .on("new\\(int", step -> step.args[0] = step.in.oneIn(10) ? -1 : step.in.between(0, 40))
                .on(
                        "new\\(int,float",
                        step -> step.args[1] = step.in.pick(0.75f, 0.75f, 0.3f, 0.5f, 1f, 1.7f, 2f, 0f, -1f, Float.NaN))
                .on("(forEach|search|reduce)\\w*\\(long", CollectionSubjects::keepToOneThread)
                .on(
                        "reduceEntries\\(long,BiFunction",
                        step -> step.replace(1, step.play.lambda(BiFunction.class, step.in.pick("first", "last"))))
                .on("ArrayList#ensureCapacity", step -> step.args[0] = Math.min(step.intAt(0), 0))
                .on("", Undefined::avoid);
    }

    private static void keepToOneThread(Step step) {
        if (step.types.length > 0 && step.types[0] == long.class) step.args[0] = Long.MAX_VALUE;
    }

    private static void giveEntry(Step step) {
        step.args[0] = step.in.oneIn(10) ? null : entry(step.play);
    }

    private static Object entry(Play play) {
        return play.call(AbstractMap.SimpleEntry.class, "new(Object,Object)");
    }

    /** Only the cached boxes keep their identity on the way to JavaScript. */
    private static Sequences identityMaps() {
        return of(IdentityHashMap.class)
                .elements(in -> in.between(-3, 20))
                .on("hashCode", Step::skip)
                .uncompared("hashCode", IDENTITY_HASH);
    }

    private static Sequences enums(Class<?> type) {
        return of(type).elements(in -> in.pick(RoundingMode.values()))
                .hashingIdentities()
                .on("new\\(Class|noneOf|allOf", step -> step.args[0] = step.in.oneIn(12) ? null : RoundingMode.class)
                .on(
                        "(copyOf|complementOf)\\(EnumSet",
                        step -> step.args[0] =
                                step.play.fill(step.play.call(EnumSet.class, "noneOf(Class)", RoundingMode.class)))
                .on("hashCode", Step::skip)
                .uncompared("hashCode", IDENTITY_HASH);
    }

    /** An interface's instances are the JDK's own small classes, its wrappers, and classes of a program's own. */
    private static List<Sequences> interfaces() {
        Function<Play, Object> lists = play -> switch (play.in.between(0, 7)) {
            case 0 -> play.call(List.class, "of(Object[])");
            case 1 -> play.call(Arrays.class, "asList(Object[])");
            case 2 -> play.call(
                    Collections.class, play.in.pick("emptyList()", "singletonList(Object)", "nCopies(int,Object)"));
            case 3 -> play.call(play.filled(ArrayList.class), "reversed()");
            default -> wrapped(play, "List", play.filled(play.in.pick(ArrayList.class, LinkedList.class)));
        };
        Function<Play, Object> sets = play -> switch (play.in.between(0, 5)) {
            case 0 -> play.call(Set.class, "copyOf(Collection)");
            case 1 -> play.call(Collections.class, play.in.pick("emptySet()", "singleton(Object)"));
            case 2 -> play.fill(play.call(Collections.class, "newSetFromMap(Map)", play.call(HashMap.class, "new()")));
            default -> wrapped(play, "Set", play.filled(HashSet.class));
        };
        Function<Play, Object> maps = play -> switch (play.in.between(0, 4)) {
            case 0 -> play.call(Map.class, "copyOf(Map)");
            case 1 -> play.call(Collections.class, play.in.pick("emptyMap()", "singletonMap(Object,Object)"));
            default -> wrapped(play, "Map", play.filled(HashMap.class));
        };
        Function<Play, Object> queues = play -> play.in.oneIn(2)
                ? play.call(Collections.class, "asLifoQueue(Deque)", play.filled(ArrayDeque.class))
                : play.call(
                        Collections.class, "checkedQueue(Queue,Class)", play.filled(LinkedList.class), Integer.class);
        return List.of(
                of(Iterable.class).receivers(play -> play.filled(ArrayList.class)),
                of(Collection.class)
                        .uncompared("hashCode", IDENTITY_HASH)
                        .receivers(play -> wrapped(play, "Collection", play.filled(ArrayList.class))),
                of(SequencedCollection.class)
                        .uncompared("hashCode", IDENTITY_HASH)
                        .receivers(play -> unmodifiable(play, "SequencedCollection", play.filled(ArrayDeque.class))),
                of(List.class).receivers(lists),
                of(Set.class).receivers(sets),
                of(SequencedSet.class)
                        .receivers(play -> play.in.oneIn(2)
                                ? unmodifiable(play, "SequencedSet", play.filled(LinkedHashSet.class))
                                : play.fill(play.call(
                                        Collections.class,
                                        "newSequencedSetFromMap(SequencedMap)",
                                        play.call(LinkedHashMap.class, "new()")))),
                of(SortedSet.class).receivers(play -> wrapped(play, "SortedSet", play.filled(TreeSet.class))),
                of(NavigableSet.class).receivers(play -> wrapped(play, "NavigableSet", play.filled(TreeSet.class))),
                of(Queue.class).uncompared("hashCode", IDENTITY_HASH).receivers(queues),
                of(Deque.class)
                        .uncompared("hashCode", IDENTITY_HASH)
                        .receivers(play -> play.call(play.filled(ArrayDeque.class), "reversed()")),
                of(Map.class).receivers(maps).on("ofEntries", step -> step.args[0] = entries(step.play)),
                of(Map.Entry.class)
                        .receivers(play -> play.call(Map.class, "entry(Object,Object)"))
                        .length(4)
                        .on("copyOf", CollectionSubjects::giveEntry)
                        .on("compare\\(", step -> Arrays.setAll(step.args, unused -> entry(step.play))),
                of(SequencedMap.class)
                        .receivers(play -> play.in.oneIn(2)
                                ? unmodifiable(play, "SequencedMap", play.filled(LinkedHashMap.class))
                                : play.fill(OwnCollections.make(play, LinkedHashMap.class))),
                of(SortedMap.class).receivers(play -> wrapped(play, "SortedMap", play.filled(TreeMap.class))),
                of(NavigableMap.class).receivers(play -> wrapped(play, "NavigableMap", play.filled(TreeMap.class))),
                of(ConcurrentMap.class).receivers(play -> play.filled(ConcurrentHashMap.class)),
                of(ConcurrentNavigableMap.class)
                        .receivers(play -> play.call(play.filled(ConcurrentSkipListMap.class), "descendingMap()")),
                of(Iterator.class).receivers(play -> play.call(anyFilled(play), "iterator()")),
                of(ListIterator.class)
                        .receivers(play -> play.call(
                                play.filled(play.in.pick(ArrayList.class, LinkedList.class, Vector.class)),
                                "listIterator(int)")),
                of(Enumeration.class)
                        .receivers(play -> play.call(
                                play.filled(play.in.pick(Vector.class, ConcurrentHashMap.class)), "elements()")));
    }

    private static Object anyFilled(Play play) {
        return play.filled(
                play.in.pick(ArrayList.class, ArrayDeque.class, PriorityQueue.class, HashSet.class, TreeSet.class));
    }

    private static Object entries(Play play) {
        Map.Entry<?, ?>[] entries = new Map.Entry<?, ?>[play.in.between(0, 3)];
        Arrays.setAll(entries, unused -> entry(play));
        return entries;
    }

    private static Object unmodifiable(Play play, String kind, Object inner) {
        return play.call(Collections.class, "unmodifiable" + kind + "(" + kind + ")", inner);
    }

    private static Object wrapped(Play play, String kind, Object inner) {
        Class<?> type = play.in.pick(Integer.class, String.class);
        return switch (play.in.between(0, 2)) {
            case 0 -> unmodifiable(play, kind, inner);
            case 1 -> play.call(Collections.class, "synchronized" + kind + "(" + kind + ")", inner);
            default -> kind.endsWith("Map")
                    ? play.call(
                            Collections.class,
                            "checked" + kind + "(" + kind + ",Class,Class)",
                            inner,
                            type,
                            play.in.pick(type, Object.class))
                    : play.call(Collections.class, "checked" + kind + "(" + kind + ",Class)", inner, type);
        };
    }

    private static Sequences collections() {
        return of(Collections.class)
                .length(5)
                .only("(?!EMPTY_)")
                .on(
                        "Collections#checked",
                        step -> Arrays.fill(step.args, 1, step.args.length, step.in.pick(Integer.class, String.class)))
                .on("Collections#\\w+\\(SequencedSet", step -> step.args[0] = step.play.filled(LinkedHashSet.class))
                .on("Collections#new\\w*SetFromMap", step -> {
                    if (!step.in.oneIn(4)) step.args[0] = step.play.call(LinkedHashMap.class, "new()");
                })
                .on(
                        "Collections#list",
                        step -> step.args[0] = step.play.call(step.play.filled(Vector.class), "elements()"))
                .on(
                        "Collections#(i|lastI)ndexOfSubList",
                        step -> step.replace(
                                1,
                                step.play.call(
                                        Collections.class,
                                        "nCopies(int,Object)",
                                        step.in.between(0, 2),
                                        step.play.element())))
                .on("Collections#shuffle\\(List,", step -> step.args[1] = step.play.call(Random.class, "new(long)"))
                .after("Collections#shuffle\\(List,", step -> step.play.call(step.args[1], "nextLong()"))
                .weight("Random#(?!nextInt\\(\\))", 0)
                .uncompared("shuffle\\(List\\)", "Its order is random in Java too.");
    }
}
