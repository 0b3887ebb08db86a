import java.util.List;
import java.util.Random;

/** java.util.Random. Each call also compares the generator's next draw, and so the draws that the call used up. */
final class RandomSubjects {
  private static final String STREAMS = "(ints|longs|doubles|equiDoubles)\\(";

  static List<Object> list() {
    return List.of(
        new Subject(Random.class)
            .weight("next", 3)
            .on("next\\w+\\(\\w+,", RandomSubjects::usuallyInOrder)
            .on("equals", call -> call.replace(0, call.in.seededRandom()))
            .uncompared(STREAMS, "Compared in sequences.")
            .omit("from", "Adapts another `RandomGenerator`, and javalib has no other; override `next` instead.")
            .uncompared("new\\(\\)", "Picks its own seed.")
            .uncompared("hashCode|toString", "An identity hash, arbitrary in Java too."),
        StreamSubjects.withStreams(Random.class)
            .only(STREAMS)
            .receivers(play -> play.call(Random.class, "new(long)", play.in.anyLong()))
            .weight("Random#", 0)
            .weight("Random#(nextInt\\(\\)|" + STREAMS + ")", 1)
            .length(6)
            .on(STREAMS, RandomSubjects::range)
            .after(STREAMS, step -> {
              if (step.args.length % 2 == 0) StreamSubjects.bounded(step.play, step.result);
            }));
  }

  private static void range(Step step) {
    int first = step.args.length % 2;
    if (step.args.length < 2) return;
    Object origin = step.in.of(step.types[first]), bound = step.in.oneIn(8) ? origin : step.in.of(step.types[first]);
    if (origin instanceof Double value && step.in.oneIn(4)) bound = Math.nextUp(step.in.oneIn(2) ? value : Math.nextUp(value));
    boolean isInOrder = Lambdas.doubleOf(origin) <= Lambdas.doubleOf(bound) || step.in.oneIn(10);
    step.args[first] = isInOrder ? origin : bound;
    step.args[first + 1] = isInOrder ? bound : origin;
  }

  @SuppressWarnings("unchecked")
  private static void usuallyInOrder(Call call) {
    Object first = call.args[0];
    if (((Comparable<Object>) first).compareTo(call.args[1]) <= 0 || call.in.oneIn(10)) return;
    call.args[0] = call.args[1];
    call.args[1] = first;
  }
}
