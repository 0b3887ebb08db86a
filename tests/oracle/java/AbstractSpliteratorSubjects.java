import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;

/** Spliterators' abstract classes, through subclasses that count down. */
final class AbstractSpliteratorSubjects {
  static List<Sequences> list() {
    return List.<Class<?>>of(
            Spliterators.AbstractSpliterator.class, Spliterators.AbstractIntSpliterator.class,
            Spliterators.AbstractLongSpliterator.class, Spliterators.AbstractDoubleSpliterator.class)
        .stream()
        .map(type -> new Sequences(type).receivers(play -> countdown(play, type)).follow(Spliterator.class).length(5)
            .omit(StreamSubjects.CONSTANTS, StreamSubjects.ON_SPLITERATOR)
            .uncompared("getClass", "Names the program's own subclass."))
        .toList();
  }

  /** A spliterator of a program's own, which is an instance of `type`. */
  @SuppressWarnings("unchecked")
  static Object countdown(Play play, Class<?> type) {
    int start = play.in.between(0, 9);
    boolean isSized = play.in.oneIn(2);
    long size = isSized ? start : Long.MAX_VALUE;
    int traits = Spliterator.ORDERED | (isSized ? Spliterator.SIZED : 0);
    int[] left = {start};
    java.util.function.Predicate<IntConsumer> advance = action -> {
      play.trace("advance");
      if (left[0] == 0) return false;
      action.accept(left[0]--);
      return true;
    };
    String kind = type.getSimpleName().replaceAll("Abstract|Of|Spliterator", "");
    Object made = switch (kind) {
      case "Int" -> new Spliterators.AbstractIntSpliterator(size, traits) {
        public boolean tryAdvance(IntConsumer action) {
          return advance.test(action::accept);
        }
      };
      case "Long" -> new Spliterators.AbstractLongSpliterator(size, traits) {
        public boolean tryAdvance(LongConsumer action) {
          return advance.test(action::accept);
        }
      };
      case "Double" -> new Spliterators.AbstractDoubleSpliterator(size, traits) {
        public boolean tryAdvance(DoubleConsumer action) {
          return advance.test(action::accept);
        }
      };
      default -> new Spliterators.AbstractSpliterator<Integer>(size, traits) {
        public boolean tryAdvance(Consumer<? super Integer> action) {
          return advance.test(action::accept);
        }
      };
    };
    return play.fixture("countdown", (Class<Object>) type, made, kind, start, size, traits);
  }
}
