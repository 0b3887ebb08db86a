import java.util.ArrayList;
import java.util.List;

/** Stores into arrays of their declared type and of narrower ones, with values that an unchecked cast has let by. */
@SuppressWarnings("unchecked")
public class ArrayStores {
    private interface Shape {}

    private static class Round implements Shape {}

    private static final class Ring extends Round {}

    private static final class Square implements Shape {}

    private static final class Holder<T extends Shape> {
        private final T[] own = (T[]) new Shape[1];
        T[] given;

        void put(T value) {
            own[0] = value;
            given[0] = value;
        }
    }

    private static void show(String label, Runnable body) {
        try {
            body.run();
            System.out.println(label + ": stored");
        } catch (ArrayStoreException | ArrayIndexOutOfBoundsException e) {
            System.out.println(label + ": " + e);
        } catch (ClassCastException e) {
            System.out.println(label + ": " + e.getMessage().replaceFirst(" \\(.*", ""));
        }
    }

    private static <T> List<T> listOf(Object value) {
        List<Object> list = new ArrayList<>();
        list.add(value);
        return (List<T>) list;
    }

    private static <T extends Object & Shape> void putBounded(Shape[] array, T value) {
        array[0] = value;
    }

    private static <T> void putAny(T[] array, T value) {
        array[0] = value;
    }

    private static void shapes(Shape[] array, Object value) {
        String label = array.getClass().getName() + " " + (value == null ? null : value.getClass());
        show("interface " + label, () -> array[0] = ArrayStores.<Shape>listOf(value).get(0));
        show("beyond " + label, () -> array[1] = ArrayStores.<Shape>listOf(value).get(0));
        show("bounded " + label, () -> putBounded(array, ArrayStores.<Shape>listOf(value).get(0)));
        show("any " + label, () -> putAny(array, value));
        show("class " + label, () -> ((Round[]) array)[0] = ArrayStores.<Round>listOf(value).get(0));
        show("holder " + label, () -> {
            Holder<Shape> holder = new Holder<>();
            holder.given = array;
            ArrayStores.<Shape>listOf(value).forEach(holder::put);
        });
    }

    private static void exact(Object value) {
        Shape[] shapes = new Shape[1];
        Round[] rounds = new Round[1];
        show("exact interface", () -> shapes[0] = ArrayStores.<Shape>listOf(value).get(0));
        show("exact class", () -> rounds[0] = ArrayStores.<Round>listOf(value).get(0));
        show("exact loop", () -> {
            for (Shape each : ArrayStores.<Shape>listOf(value)) shapes[0] = each;
        });
        show("exact lambda", () -> ArrayStores.<Round>listOf(value).forEach(each -> rounds[0] = each));
    }

    private static void rows(int[][] numbers, Shape[][] shapes, Object value) {
        show("int rows", () -> numbers[0] = ArrayStores.<int[]>listOf(value).get(0));
        show("shape rows", () -> shapes[0] = ArrayStores.<Shape[]>listOf(value).get(0));
    }

    public static void main(String[] args) {
        for (Object value : new Object[] {new Round(), new Ring(), new Square(), "text", null}) {
            exact(value);
            for (Shape[] array : List.of(new Shape[1], new Round[1], new Ring[1], new Square[1])) shapes(array, value);
        }
        for (Object value : List.of(new int[0], new long[0], new Round[0], new Square[0])) {
            rows(new int[1][], new Round[1][], value);
        }
    }
}
