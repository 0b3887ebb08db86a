import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Gatherer;
import java.util.stream.Gatherers;
import java.util.stream.Stream;

/** Gatherers. Each is put into a pipeline, which later steps extend and run. */
final class GathererSubjects {
    static List<Sequences> list() {
        return List.of(
                gathering(Gatherers.class)
                        // In Java the mapper runs on other threads, ahead of the stream.
                        .on(
                                "mapConcurrent",
                                step -> step.replace(
                                        1,
                                        step.play.fixture(
                                                "textOf",
                                                java.util.function.Function.class,
                                                (java.util.function.Function<Object, Object>) String::valueOf)))
                        .after("Gatherers#", GathererSubjects::use),
                gathering(Gatherer.class)
                        .receivers(GathererSubjects::gatherer)
                        .after("Gatherer#(of|andThen)", GathererSubjects::use)
                        .after("Gatherer#defaultCombiner", step -> step.play.call(step.result, "apply(Object,Object)"))
                        .follow(java.util.function.BinaryOperator.class)
                        .weight("BinaryOperator#", 0),
                gathering(Gatherer.Integrator.class)
                        .receivers(play -> integrator(play))
                        .on("Integrator#of\\(", step -> step.replace(0, integrator(step.play)))
                        .on("Integrator#ofGreedy", step -> step.replace(0, greedy(step.play)))
                        .on("integrate", step -> step.args[2] = step.play.lambda(Gatherer.Downstream.class, "mostly"))
                        .on("equals", Step::skip),
                new Sequences(Gatherer.Downstream.class)
                        .receivers(play -> play.lambda(Gatherer.Downstream.class, "mostly"))
                        .length(3));
    }

    private static Sequences gathering(Class<?> type) {
        return StreamSubjects.withStreams(type)
                .follow(Gatherer.class)
                .length(6)
                .on("Gatherer#of", GathererSubjects::parts)
                .on("Gatherer#andThen", step -> step.replace(0, gatherer(step.play)))
                .on("Gatherer#(hashCode|toString|equals)", Step::skip);
    }

    private static void use(Step step) {
        if (step.isAside) return;
        Object gathered =
                step.play.call(StreamSubjects.pipeline(step.play, Stream.class), "gather(Gatherer)", step.result);
        if (step.signature.startsWith("mapConcurrent")) step.play.call(gathered, "toList()");
    }

    static Object gatherer(Play play) {
        return switch (play.in.between(0, 5)) {
            case 0 -> play.call(
                    Gatherers.class, play.in.pick("windowFixed(int)", "windowSliding(int)"), play.in.between(1, 3));
            case 1 -> play.call(
                    Gatherers.class,
                    play.in.pick("fold(Supplier,BiFunction)", "scan(Supplier,BiFunction)"),
                    play.lambda(Supplier.class, "constant"),
                    play.lambda(java.util.function.BiFunction.class, "constant"));
            default -> play.call(
                    Gatherer.class,
                    "ofSequential(Supplier,Integrator,BiConsumer)",
                    play.lambda(Supplier.class, "text"),
                    play.in.oneIn(2) ? integrator(play) : greedy(play),
                    finisher(play));
        };
    }

    private static void parts(Step step) {
        for (int index = 0; index < step.args.length; index++) {
            if (step.types[index] == Gatherer.Integrator.class)
                step.replace(index, step.in.oneIn(2) ? integrator(step.play) : greedy(step.play));
            if (step.types[index] == BiConsumer.class) step.replace(index, finisher(step.play));
        }
    }

    /** Pushes each element up to twice, and shows what it is told in the trace. */
    private static boolean repeat(
            Play play, Object state, Object element, Gatherer.Downstream<? super Object> downstream) {
        boolean goesOn = true;
        play.trace("integrate", state, element, downstream.isRejecting());
        for (int count = Math.abs(Lambdas.intOf(element) % 3); count > 0; count--) goesOn = downstream.push(element);
        play.trace("pushed", goesOn);
        return goesOn;
    }

    private static Object integrator(Play play) {
        Gatherer.Integrator<Object, Object, Object> body = (state, element, downstream) ->
                repeat(play, state, element, downstream) && (Lambdas.intOf(element) & 7) != 3;
        return play.fixture("integrator", Gatherer.Integrator.class, body, false);
    }

    private static Object greedy(Play play) {
        Gatherer.Integrator.Greedy<Object, Object, Object> body =
                (state, element, downstream) -> repeat(play, state, element, downstream);
        return play.fixture("integrator", Gatherer.Integrator.Greedy.class, body, true);
    }

    private static Object finisher(Play play) {
        BiConsumer<Object, Gatherer.Downstream<Object>> body =
                (state, downstream) -> play.trace("finish", state, downstream.isRejecting(), downstream.push(state));
        return play.fixture("finisher", BiConsumer.class, body);
    }
}
