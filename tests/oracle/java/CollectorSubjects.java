import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collectors. Each is run on a stream, and by hand on two containers that are then combined. */
final class CollectorSubjects {
    private static final List<String> SIMPLE = List.of(
            "toList()", "toSet()", "counting()", "toUnmodifiableList()", "summingInt(ToIntFunction)",
            "maxBy(Comparator)", "averagingDouble(ToDoubleFunction)", "groupingBy(Function)",
            "partitioningBy(Predicate)");

    static List<Object> list() {
        return List.of(
                collecting(Collectors.class).length(3).after("Collectors#", CollectorSubjects::use),
                collecting(Collector.class)
                        .receivers(CollectorSubjects::collector)
                        .length(3)
                        .weight("", 0.5)
                        .on("Collector#of", CollectorSubjects::parts)
                        .after("Collector#of", CollectorSubjects::use),
                new Subject(Collector.Characteristics.class)
                        .weight("", 0.2)
                        .on(
                                "valueOf\\(String",
                                call -> call.replace(
                                        0, call.in.pick("CONCURRENT", "UNORDERED", "IDENTITY_FINISH", "ORDERED")))
                        .omit("describeConstable|valueOf\\(Class", "Needs `java.lang.constant` or reflection.")
                        .uncompared("hashCode", "An identity hash, arbitrary in Java too."));
    }

    private static Sequences collecting(Class<?> type) {
        return new Sequences(type)
                .follow(Collector.class)
                .size(8)
                .unfollow(java.util.Collection.class, java.util.Map.class)
                .on("Collector#(hashCode|toString|equals)", Step::skip)
                .on("Collectors#", step -> {
                    for (int index = 0; index < step.args.length; index++) {
                        if (step.types[index] == Collector.class) step.replace(index, collector(step.play));
                    }
                })
                .on("Collectors#(groupingByConcurrent|toConcurrentMap).*Supplier", step -> {
                    step.replace(
                            List.of(step.types).indexOf(Supplier.class),
                            step.play.lambda(Supplier.class, "concurrentMap"));
                });
    }

    static Object collector(Play play) {
        Object made = null;
        while (made == null) made = play.call(Collectors.class, SIMPLE.get(play.in.random.nextInt(SIMPLE.size())));
        return made;
    }

    /** Functions for a container that is a list. */
    @SuppressWarnings("unchecked")
    private static void parts(Step step) {
        step.replace(0, step.play.lambda(Supplier.class, "arrayList"));
        step.replace(1, step.play.fixture("adding", BiConsumer.class, (BiConsumer<List<Object>, Object>) List::add));
        step.replace(2, step.play.lambda(BinaryOperator.class, "last"));
        step.args[step.args.length - 1] = Stream.of(Collector.Characteristics.values())
                .filter(each -> step.in.oneIn(2))
                .toArray(Collector.Characteristics[]::new);
    }

    private static Object elements(Step step) {
        Object[] elements = (Object[]) step.play.array(Object.class);
        if (step.signature.startsWith("joining"))
            java.util.Arrays.setAll(elements, index -> elements[index] == null ? null : elements[index].toString());
        return elements;
    }

    /** Runs the collector that the sequence is about; those made as its arguments run as part of it. */
    @SuppressWarnings("unchecked")
    private static void use(Step step) {
        if (step.isAside) return;
        Play play = step.play;
        play.call(step.result, "characteristics()");
        Function<Object[], Object> inHalves = elements -> {
            Collector<Object, Object, Object> collector = (Collector<Object, Object, Object>) step.result;
            Object[] containers = {
                collector.supplier().get(), collector.supplier().get()
            };
            for (int index = 0; index < elements.length; index++)
                collector.accumulator().accept(containers[2 * index / elements.length], elements[index]);
            return collector.finisher().apply(collector.combiner().apply(containers[0], containers[1]));
        };
        boolean isUnordered = step.signature.matches("toUnmodifiable(Set|Map).*");
        // A collector that was given null for a function can only fail.
        boolean hasNull = java.util.Arrays.asList(step.args).contains(null);
        if (!isUnordered && !hasNull) {
            play.call(play.fixture("inHalves", Function.class, inHalves, step.result), "apply(Object)", elements(step));
        }
        play.call(play.call(Stream.class, "of(Object[])", elements(step)), "collect(Collector)", step.result);
        if (hasNull) play.retire(step.result);
    }
}
