import java.util.function.Supplier;

/** Prints one line for a call, so that a failure leaves the other lines to be compared. */
class Show {
  static void of(String label, Supplier<Object> call) {
    try {
      System.out.println(label + ": " + call.get());
    } catch (RuntimeException e) {
      System.out.println(label + " throws " + e.getMessage());
    }
  }
}
