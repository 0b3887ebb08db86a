package language;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Catching, rethrowing, causes, and the exceptions that the JVM itself throws. */
public class Exceptions {
    static class Refused extends Exception {
        final long amount;
        String message = "a field, not the message";
        Refused(long amount) { super("refused " + amount); this.amount = amount; }
        Refused(String text, Throwable cause) { super(text, cause); amount = -1; }
    }

    static class Reworded extends IOException {
        @Override public String getMessage() { return "reworded " + super.getMessage(); }
    }

    static class Resource implements AutoCloseable {
        final String name;
        Resource(String name) { this.name = name; }
        @Override public void close() { throw new IllegalStateException("closing " + name); }
    }

    interface Action { void run() throws Throwable; }

    static void attempt(Action action) {
        try {
            action.run();
            System.out.println("nothing thrown");
        } catch (NullPointerException | StackOverflowError e) {
            System.out.println(e.getClass().getName());
        } catch (Refused e) {
            System.out.println(e + " " + (e.amount + 1) + " " + e.getCause() + " " + e.message);
        } catch (IOException | ArithmeticException e) {
            System.out.println("multi " + e + " " + e.getMessage());
        } catch (RuntimeException e) {
            System.out.println("runtime " + e + " " + e.getCause() + " " + e.getSuppressed().length);
        } catch (Throwable e) {
            System.out.println("throwable " + e + " " + (e instanceof Error) + " " + (e instanceof Exception));
        }
    }

    static int recurse(int depth) { return recurse(depth + 1) + 1; }

    @SuppressWarnings("finally")
    static long finallyWins() {
        try { throw new IllegalStateException(); } finally { return 3; }
    }

    public static void main(String[] args) {
        int zero = args.length;
        attempt(() -> { throw new Refused(1L << 53); });
        attempt(() -> {
            try { Long.parseLong("x"); } catch (NumberFormatException e) { throw new Refused("wrapped", e); }
        });
        attempt(() -> {
            try { System.out.println(1L / zero); } catch (IllegalStateException e) { System.out.println("wrong"); } finally { System.out.println("finally"); }
        });
        attempt(() -> {
            try { System.out.println(1 % zero); } catch (Exception e) { throw e; }
        });
        attempt(() -> { throw new Reworded(); });
        attempt(() -> { throw new UncheckedIOException(new IOException("disk")); });
        attempt(() -> { throw new RuntimeException(); });
        attempt(() -> { throw new AssertionError(5L); });
        attempt(() -> { throw new Error("plain"); });
        attempt(() -> { throw new IllegalArgumentException("late").initCause(new Refused(2)); });
        attempt(() -> { Long none = null; long value = none; });
        attempt(() -> { String none = null; none.length(); });
        attempt(() -> { long[] none = null; for (long each : none) System.out.println(each); });
        attempt(() -> { Refused none = null; System.out.println(none.amount); });
        attempt(() -> { Object none = null; none.hashCode(); });
        attempt(() -> { throw null; });
        attempt(() -> { double[] values = new double[2]; values[2] += 1; });
        attempt(() -> { long[] values = {1}; values[zero - 1] = 1; });
        attempt(() -> System.out.println(new int[zero - 1].length));
        attempt(() -> { Object value = 1; System.out.println((long) value); });
        attempt(() -> { Object value = 1.0; System.out.println((String) value); });
        attempt(() -> "abc".charAt(3));
        attempt(() -> "abc".substring(2, 1));
        attempt(() -> recurse(0));
        attempt(() -> { try (Resource a = new Resource("a"); Resource b = new Resource("b")) { throw new SecurityException("body"); } });
        attempt(() -> { try (Resource a = new Resource("a")) { System.out.println(finallyWins()); } });
    }
}
