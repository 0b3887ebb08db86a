public class IdentityHashCrash {
    static int tag(Object o) {
        return System.identityHashCode(o);
    }

    public static void main(String[] args) {
        System.out.println("loaded");
        Object plain = new Object();
        System.out.println((tag(plain) == plain.hashCode()) + " " + tag(null));
    }
}
