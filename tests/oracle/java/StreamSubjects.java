import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Streams, their sources, and the Optionals and statistics that they give. */
final class StreamSubjects {
    /** The classes that go with one type of element. */
    private record Family(
            Class<?> element,
            Class<?> stream,
            Class<?> builder,
            Class<?> spliterator,
            Class<?> iterator,
            Class<?> optional) {
        String arrayName() {
            return element.getSimpleName() + "[]";
        }
    }

    private static final List<Family> FAMILIES = List.of(
            new Family(
                    Object.class, Stream.class, Stream.Builder.class, Spliterator.class, java.util.Iterator.class,
                    Optional.class),
            new Family(
                    int.class, IntStream.class, IntStream.Builder.class, Spliterator.OfInt.class,
                    PrimitiveIterator.OfInt.class,
                    OptionalInt.class),
            new Family(
                    long.class, LongStream.class, LongStream.Builder.class, Spliterator.OfLong.class,
                    PrimitiveIterator.OfLong.class,
                    OptionalLong.class),
            new Family(
                    double.class, DoubleStream.class, DoubleStream.Builder.class, Spliterator.OfDouble.class,
                    PrimitiveIterator.OfDouble.class,
                    OptionalDouble.class));

    private static final String INTERMEDIATE =
            "(filter|map|mapTo\\w+|flatMap|mapMulti|distinct|sorted|peek|limit|skip"
                    + "|takeWhile|dropWhile|boxed|gather)\\(";

    static final String CONSTANTS = "[A-Z]";
    static final String ON_SPLITERATOR = "Inherited constants, which are on `Spliterator`.";

    static List<Sequences> list() {
        List<Sequences> subjects = new ArrayList<>();
        for (Family family : FAMILIES) {
            subjects.add(withStreams(family.stream)
                    .receivers(play -> pipeline(play, family))
                    .length(8));
            subjects.add(withStreams(family.builder)
                    .receivers(play -> play.call(family.stream, "builder()"))
                    .length(6)
                    .weight("add|accept", 3));
            Sequences spliterators = withSources(family.spliterator).receivers(play -> spliterator(play, family));
            subjects.add(family.element == Object.class ? spliterators : spliterators.omit(CONSTANTS, ON_SPLITERATOR));
            subjects.add(new Sequences(family.optional)
                    .length(5)
                    .on("of\\(", step -> element(step, 0))
                    .on("orElse\\(", step -> element(step, 0)));
            if (family.element == Object.class) continue;
            subjects.add(
                    new Sequences(family.iterator).weight("hasNext|next", 3).receivers(play -> iterator(play, family)));
        }
        subjects.add(withSources(Spliterators.class));
        // Whether a source or a gatherer's state is asked for first is unspecified.
        subjects.add(
                withStreams(StreamSupport.class).on("", StreamSubjects::support).on("gather", Step::skip));
        for (Class<?> type :
                List.of(IntSummaryStatistics.class, LongSummaryStatistics.class, DoubleSummaryStatistics.class)) {
            subjects.add(new Sequences(type)
                    .observe(type, "getCount", "getSum", "getMin", "getMax", "getAverage")
                    .weight("accept", 8)
                    .on("accept", step -> element(step, 0))
                    .on("new\\(long", step -> List.of(1, 2, 3).forEach(index -> element(step, index))));
        }
        return subjects;
    }

    /** An `int` or a `long` that is no index. */
    private static void element(Step step, int index) {
        step.args[index] = Choices.anyOf(step.play, step.types[index]);
    }

    private static Family familyOf(Class<?> type) {
        return FAMILIES.stream()
                .filter(each ->
                        List.of(each.stream, each.spliterator, each.iterator).contains(type))
                .findFirst()
                .orElse(null);
    }

    /** The rules for any subject whose sequences reach streams. */
    static Sequences withStreams(Class<?> type) {
        return new Sequences(type)
                .follow(BaseStream.class, Spliterator.class)
                .unfollow(java.util.Collection.class, java.util.Map.class)
                .size(8)
                .weight(INTERMEDIATE, 2)
                .on("", StreamSubjects::supplyByType)
                .on(
                        "\\w*Stream#(of\\((int|long)\\)|reduce\\((int|long),)|Builder#(add|accept)",
                        step -> element(step, 0))
                .on("\\w*Stream#range", StreamSubjects::range)
                .on("\\w*Stream#mapMulti", StreamSubjects::mapMulti)
                .on("\\w*Stream#collect\\(Supplier", StreamSubjects::collect)
                .on("Stream#collect\\(Collector", step -> step.replace(0, CollectorSubjects.collector(step.play)))
                .on("Stream#gather", step -> step.replace(0, GathererSubjects.gatherer(step.play)))
                .on("\\w*Stream#", StreamSubjects::oneFault)
                // A parallel stream calls its lambdas in any order, and those of javalib do not split.
                .after("\\w*Stream#parallel", step -> sequential(step.play, step.result))
                .after("\\w*Stream#(iterate|generate)", step -> bounded(step.play, step.result));
    }

    /** Which of two faults Java names first, and whether a refused argument uses a stream up, varies by its stage. */
    private static void oneFault(Step step) {
        if (step.item == null) return;
        boolean hasNull = java.util.Arrays.asList(step.args).contains(null);
        step.isSkipped |= step.item.isSpent && (hasNull || step.signature.equals("unordered()"));
        if (!hasNull) return;
        step.ignoreTrace();
        step.play.retire(step.receiver);
        step.isSkipped |= step.signature.startsWith("collect(Supplier")
                && step.receiver.getClass().getSimpleName().startsWith("Gather");
    }

    private static void sequential(Play play, Object stream) {
        play.call(stream, "isParallel()");
        play.call(stream, "sequential()");
    }

    /** Puts a finite stream in the place of an endless one. */
    static Object bounded(Play play, Object endless) {
        Object finite = play.call(endless, "limit(long)", (long) play.in.between(0, 9));
        play.retire(endless);
        return finite;
    }

    private static Sequences withSources(Class<?> type) {
        return new Sequences(type)
                .follow(Spliterator.class)
                .unfollow(java.util.Collection.class)
                .weight("tryAdvance|trySplit", 2)
                .on("", StreamSubjects::supplyByType)
                .on(
                        "hasCharacteristics|Spliterators#spliterator",
                        step -> step.args[step.args.length - 1] = traits(step.in))
                .on(
                        "Spliterators#spliterator\\(\\w+,long",
                        step -> step.args[1] = step.in.pick(0L, 1L, 5L, 2000L, Long.MAX_VALUE));
    }

    private static int traits(Inputs in) {
        return in.random.nextInt() & in.random.nextInt() & 0x5555;
    }

    private static void supplyByType(Step step) {
        for (int index = 0; index < step.args.length; index++) {
            Family family = familyOf(step.types[index]);
            if (family == null || (step.args[index] == null && step.in.oneIn(2))) continue;
            Class<?> type = step.types[index];
            step.args[index] = type == family.stream
                    ? pipeline(step.play, family)
                    : type == family.spliterator ? spliterator(step.play, family) : iterator(step.play, family);
            if (type != family.stream) step.play.retire(step.args[index]);
        }
    }

    private static Object source(Play play, Family family) {
        if (family.element == Object.class && play.in.oneIn(3)) {
            Object collection = play.filled(java.util.LinkedHashSet.class);
            Object stream = play.call(collection, "stream()");
            play.retire(collection);
            return stream;
        }
        boolean hasRanges = family.element == int.class || family.element == long.class;
        if (hasRanges && play.in.oneIn(4))
            return play.call(
                    family.stream,
                    "range(%s,%<s)".formatted(family.element),
                    Choices.box(family.element, -2),
                    Choices.box(family.element, play.in.between(0, 9)));
        return play.call(family.stream, "of(" + family.arrayName() + ")", play.array(family.element));
    }

    /** A source, and now and then a stage whose calls show in the trace. */
    static Object pipeline(Play play, Class<?> type) {
        return pipeline(play, familyOf(type));
    }

    private static Object pipeline(Play play, Family family) {
        Object stream = source(play, family);
        if (play.in.oneIn(3)) return stream;
        String peek = Members.of(family.stream).keySet().stream()
                .filter(each -> each.startsWith("peek("))
                .findFirst()
                .orElseThrow();
        return play.call(
                stream, peek, play.lambda(Members.of(family.stream).get(peek).getParameterTypes()[0], "nothing"));
    }

    private static Object spliterator(Play play, Family family) {
        String simple = family.iterator.getSimpleName();
        return switch (play.in.between(0, 4)) {
            case 0 -> play.call(
                    Spliterators.class,
                    "spliterator(" + family.arrayName() + ",int)",
                    play.array(family.element),
                    Spliterator.ORDERED);
            case 1 -> play.call(
                    Spliterators.class,
                    "spliteratorUnknownSize(" + simple + ",int)",
                    retired(play, iterator(play, family)),
                    Spliterator.ORDERED);
            case 2 -> AbstractSpliteratorSubjects.countdown(play, family.spliterator);
            default -> play.call(play.in.oneIn(3) ? joined(play, family) : arrayStream(play, family), "spliterator()");
        };
    }

    private static Object retired(Play play, Object value) {
        play.retire(value);
        return value;
    }

    private static Object arrayStream(Play play, Family family) {
        return family.element == Object.class
                ? play.call(Stream.class, "of(Object[])", play.array(Object.class))
                : pipeline(play, family);
    }

    private static Object joined(Play play, Family family) {
        return play.call(
                family.stream,
                "concat(%s,%<s)".formatted(family.stream.getSimpleName()),
                arrayStream(play, family),
                arrayStream(play, family));
    }

    private static Object iterator(Play play, Family family) {
        return play.call(arrayStream(play, family), "iterator()");
    }

    private static void support(Step step) {
        if (step.owner != StreamSupport.class) return;
        step.args[step.args.length - 1] = false;
        if (step.args.length == 2) return;
        Object source = retired(
                step.play, spliterator(step.play, familyOf(((java.lang.reflect.Method) step.member).getReturnType())));
        step.args[0] = step.play.fixture(
                "supplierOf",
                Supplier.class,
                (Supplier<Object>) () -> {
                    step.play.trace("supplied");
                    return source;
                },
                source);
        step.args[1] = ((Spliterator<?>) source).characteristics();
    }

    private static void range(Step step) {
        boolean isInt = step.types[0] == int.class;
        long least = isInt ? Integer.MIN_VALUE : Long.MIN_VALUE;
        long start = step.in.pick(0L, -3L, least, ~least - 6);
        step.args[0] = Choices.box(step.types[0], start);
        step.args[1] = Choices.box(step.types[0], start + step.in.between(start == least ? 0 : -1, 6));
    }

    /** Gives each element as often as its lowest two bits say. */
    @SuppressWarnings("unchecked")
    private static void mapMulti(Step step) {
        String target = ((java.lang.reflect.Method) step.member).getReturnType().getSimpleName();
        BiConsumer<Object, Object> body = (element, consumer) -> {
            for (int count = Lambdas.intOf(element) & 3; count > 0; count--) {
                switch (target) {
                    case "IntStream" -> ((IntConsumer) consumer).accept(count);
                    case "LongStream" -> ((LongConsumer) consumer).accept(count);
                    case "DoubleStream" -> ((DoubleConsumer) consumer).accept(count);
                    default -> ((Consumer<Object>) consumer).accept(element);
                }
            }
        };
        Object typed = step.owner == IntStream.class
                ? (IntStream.IntMapMultiConsumer) body::accept
                : step.owner == LongStream.class
                        ? (LongStream.LongMapMultiConsumer) body::accept
                        : step.owner == DoubleStream.class ? (DoubleStream.DoubleMapMultiConsumer) body::accept : body;
        step.replace(0, step.play.fixture("repeating", (Class<Object>) step.types[0], typed, target));
    }

    private static void collect(Step step) {
        step.replace(0, step.play.lambda(Supplier.class, "text"));
    }
}
