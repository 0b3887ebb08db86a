public class TypeCheckOnly {
    enum Size {
        SMALL,
        LARGE
    }

    static <E extends Enum<E>> int rank(E e) {
        return e.ordinal();
    }

    static <T extends Long & Comparable<Long>> long plain(T t) {
        return t;
    }

    interface Shows<T> {
        String show(T t);
    }

    interface ShowsText extends Shows<String> {
        String show(String s);
    }

    static class Base<T> {
        public String show(T t) {
            return "base";
        }
    }

    abstract static class Middle extends Base<String> implements ShowsText {}

    static class Leaf extends Middle {}

    static class Old {
        Object a() {
            return new Object() {
                int left;
            };
        }
    }

    static class Young extends Old {
        Object b() {
            return new Object() {
                int right;
            };
        }
    }

    public static void main(String[] args) {
        System.out.println(rank(Size.LARGE) + " " + plain(21L));
        System.out.println(new Leaf().show("") + " " + (new Young().b() != null));
    }
}
