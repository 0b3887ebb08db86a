import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

public class Patterns {
    sealed interface Shape permits Circle, Box, Unit {}
    record Circle(double radius) implements Shape {}
    record Box(long width, long height) implements Shape {}
    enum Unit implements Shape { DOT, LINE }
    record Pair<A, B>(A first, B second) {}
    record Touchy(int value) {
        @Override
        public int value() {
            throw new IllegalStateException("touched");
        }
    }

    static String describe(Object value) {
        return switch (value) {
            case null -> "null";
            case Integer i when i > 100 -> "large " + i;
            case Integer i -> "int " + i;
            case String s when s.isEmpty() -> "empty";
            case int[] cells -> "ints " + cells.length;
            case Pair(Circle(var r), Box(long w, _)) -> r + " and " + w;
            case Pair(Pair(var a, _), String b) -> "nested " + a + b;
            case Pair<?, ?>(var a, var b) -> "pair " + a + " " + b;
            case Long _, Double _ -> "wide";
            default -> value.getClass().getSimpleName();
        };
    }

    static double area(Shape shape) {
        return switch (shape) {
            case Circle(double r) -> 3 * r * r;
            case Box b -> {
                long cells = b.width() * b.height();
                yield cells;
            }
            case Unit.DOT -> 0;
            case Unit.LINE -> -0.0;
        };
    }

    @SuppressWarnings("unchecked")
    static void polluted() {
        Pair<String, String> texts = (Pair<String, String>) (Object) new Pair<>(1, "b");
        try {
            System.out.println(texts instanceof Pair<String, String>(String a, String b) ? a + b : "no");
        } catch (ClassCastException e) {
            System.out.println("not a String");
        }
    }

    public static void main(String[] args) {
        Object[] values = {null, 7, 700, "", "x", new int[2], 1L, 'c', new Pair<>(new Circle(1), new Box(2, 3)),
            new Pair<>(new Pair<>(1, 2), "z"), new Pair<>(null, null)};
        for (Object each : values) System.out.println(describe(each));
        for (Shape each : List.of(new Circle(2), new Box(1L << 40, 1L << 30), Unit.DOT, Unit.LINE)) {
            System.out.println(area(each));
        }
        try {
            area(null);
        } catch (NullPointerException e) {
            System.out.println("no shape");
        }
        Object touchy = new Touchy(1);
        try {
            System.out.println(touchy instanceof Touchy(int v) && v > 0);
        } catch (MatchException e) {
            System.out.println(e.getMessage() + " / " + e.getCause());
        }
        List<Supplier<String>> later = new ArrayList<>();
        Object chain = new Pair<>("a", new Pair<>("b", null));
        while (chain instanceof Pair(String head, var tail)) {
            later.add(() -> head);
            chain = tail;
        }
        later.forEach(each -> System.out.println(each.get()));
        if (!(values[4] instanceof String text)) throw new AssertionError();
        System.out.println(text);
        polluted();
    }
}
