import java.io.Serializable;
import java.util.function.Function;
import java.util.function.Supplier;

public class Supers {
    interface Left {
        default String name() {
            return "left";
        }
    }

    interface Right {
        default String name() {
            return "right";
        }
    }

    interface Marker {}

    interface Source<T> {
        T get();
    }

    interface TextSource {
        String get();
    }

    interface Sink<T> {
        void put(T value);
    }

    static class Base {
        String greet() {
            return "base";
        }
    }

    static class Both extends Base implements Left, Right {
        @Override
        public String name() {
            return Left.super.name() + Right.super.name();
        }

        @Override
        String greet() {
            return "both";
        }

        class Inner {
            String greet() {
                Supplier<String> parent = Both.super::greet;
                return parent.get() + Both.this.greet();
            }
        }
    }

    static class Holder<T> {
        T value;

        public T get() {
            return value;
        }
    }

    /** Holder's method implements TextSource's by accident, so a bridge casts its result. */
    static class TextHolder extends Holder<String> implements TextSource, Source<String> {}

    static class Printer {
        public void put(String text) {
            System.out.println(text);
        }
    }

    static class PrinterSink extends Printer implements Sink<String> {}

    static <T extends Base & Left> String nameOf(T value) {
        return value.name();
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (ClassCastException e) {
            System.out.println(e.getMessage().replaceAll(" \\(.*", ""));
        }
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    public static void main(String[] args) {
        System.out.println(new Both().name() + " " + new Both().new Inner().greet());
        Object tagged = (Supplier<String> & Marker & Serializable & Left) () -> "tagged";
        System.out.println((tagged instanceof Marker) + " " + (tagged instanceof Right) + " " + ((Left) tagged).name());
        Function<Integer, Integer> twice = each -> each * 2;
        System.out.println(twice.andThen(String::valueOf)
                .compose((String text) -> text.length())
                .apply("abc"));
        TextHolder holder = new TextHolder();
        ((Holder) holder).value = 1;
        attempt(() -> ((TextSource) holder).get());
        attempt(() -> System.out.println(((Source) holder).get()));
        attempt(() -> ((Sink) new PrinterSink()).put(1));
        attempt(() -> System.out.println((Left & Marker) (Object) new Base()));
        attempt(() -> System.out.println(nameOf(Supers.<Both>trusting(new Both()))));
    }

    @SuppressWarnings("unchecked")
    static <T> T trusting(Object value) {
        return (T) value;
    }
}
