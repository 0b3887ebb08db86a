import java.util.List;
import java.util.Random;

/** java.util.Random. Each call also compares the generator's next draw, and so the draws that the call used up. */
final class RandomSubjects {
  static List<Subject> list() {
    return List.of(
        new Subject(Random.class)
            .weight("next", 3)
            .on("next\\w+\\(\\w+,", RandomSubjects::usuallyInOrder)
            .on("equals", call -> call.replace(0, call.in.seededRandom()))
            .omit("(ints|longs|doubles|equiDoubles)\\(", "Returns a stream, and javalib has no `java.util.stream`.")
            .omit("from", "Adapts another `RandomGenerator`, and javalib has no other; override `next` instead.")
            .uncompared("new\\(\\)", "Picks its own seed.")
            .uncompared("hashCode|toString", "An identity hash, arbitrary in Java too."));
  }

  @SuppressWarnings("unchecked")
  private static void usuallyInOrder(Call call) {
    Object first = call.args[0];
    if (((Comparable<Object>) first).compareTo(call.args[1]) <= 0 || call.in.oneIn(10)) return;
    call.args[0] = call.args[1];
    call.args[1] = first;
  }
}
