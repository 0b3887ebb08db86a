package java.math;

/** Turns what javalib throws into the compiled program's own exception classes. */
final class Failures {
  private Failures() {}

  /** Anything that is not javalib's, such as an exception from a Random subclass, stays as it is. */
  static RuntimeException toJava(RuntimeException caught) {
    if (!Loader.isLoaded()) {
      return caught;
    }
    Object error = caught.getBackingJsObject();
    String name = Loader.library().exceptionName(error);
    if (name == null) {
      return caught;
    }
    String message = Loader.library().exceptionMessage(error);
    switch (name) {
      case "java.lang.ArithmeticException":
        return new ArithmeticException(message);
      case "java.lang.NumberFormatException":
        return new NumberFormatException(message);
      case "java.lang.IllegalArgumentException":
        return new IllegalArgumentException(message);
      case "java.lang.NullPointerException":
        return new NullPointerException(message);
      case "java.lang.IndexOutOfBoundsException":
        return new IndexOutOfBoundsException(message);
      case "java.lang.ArrayIndexOutOfBoundsException":
        return new ArrayIndexOutOfBoundsException(message);
      case "java.lang.NegativeArraySizeException":
        return new NegativeArraySizeException(message);
      case "java.lang.OutOfMemoryError":
        // Neither compiler has this class.
        throw new Error(name + ": " + message);
      default:
        return new RuntimeException(name + ": " + message);
    }
  }
}
