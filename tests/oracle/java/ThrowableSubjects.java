import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;

/** The exceptions. */
final class ThrowableSubjects {
  static List<Subject> list() {
    return Stream.of(
            Throwable.class, Exception.class, RuntimeException.class, ArithmeticException.class,
            IllegalArgumentException.class, NumberFormatException.class, NullPointerException.class,
            IllegalStateException.class, ClassCastException.class, UnsupportedOperationException.class,
            IndexOutOfBoundsException.class, ArrayIndexOutOfBoundsException.class,
            StringIndexOutOfBoundsException.class, NegativeArraySizeException.class, NoSuchElementException.class,
            Error.class, OutOfMemoryError.class)
        .map(type -> subject(type).receivers(in -> withMessage(type, in)))
        .toList();
  }

  /** The rules that hold for every exception class. The caller supplies the receivers. */
  static Subject subject(Class<? extends Throwable> type) {
    return new Subject(type)
        .weight("", 0.05)
        .on("", ThrowableSubjects::supplyCauses)
        .on("equals", call -> call.replace(0, call.receiver))
        .uncompared("[gs]etStackTrace|printStackTrace", "The frames are JavaScript's.")
        .uncompared("hashCode", "An identity hash, arbitrary in Java too.");
  }

  private static void supplyCauses(Call call) {
    for (int index = 0; index < call.args.length; index++) {
      if (call.types[index] != Throwable.class || call.in.oneIn(4)) continue;
      call.args[index] = withMessage(call.in.pick(ArithmeticException.class, Exception.class), call.in);
    }
  }

  private static Recipe withMessage(Class<?> type, Inputs in) {
    String message = in.pick("failed", "", null);
    return Recipe.construct(type, () -> type.getConstructor(String.class).newInstance(message), message);
  }
}
