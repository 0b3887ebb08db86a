package app;

import java.util.function.Function;
import java.util.function.Supplier;

/** Prints a line for each call: the member, its operands, and its result or exception. */
final class Calls {
  private static final int CALLS_PER_OPERAND = 60;

  static void repeat(String member, int operandCount, Function<Operands, Supplier<String>> prepare) {
    Operands operands = new Operands(member.hashCode());
    for (int i = 0; i <= CALLS_PER_OPERAND * operandCount; i++) {
      Supplier<String> call = prepare.apply(operands);
      System.out.println(member + " | " + operands.takeLog() + "| " + outcome(call));
    }
  }

  static String outcome(Supplier<String> call) {
    try {
      return call.get();
    } catch (NullPointerException e) {
      // The JDK's message quotes its own variable names.
      return "throws NullPointerException";
    } catch (RuntimeException e) {
      return "throws " + e.getClass().getName() + ": " + e.getMessage();
    }
  }
}
