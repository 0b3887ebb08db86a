public class RawCallSkipsCheck {
    interface Sink<T> {
        void take(T t);
    }

    static class Words implements Sink<String> {
        public void take(String s) {
            System.out.println("took " + s);
        }
    }

    @SuppressWarnings({"rawtypes", "unchecked"})
    public static void main(String[] args) {
        Sink raw = new Words();
        try {
            raw.take(12);
        } catch (ClassCastException e) {
            System.out.println("refused");
        }
    }
}
