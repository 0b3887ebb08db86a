public class RedeclaredHashCode {
    interface Key {
        int hashCode();

        boolean equals(Object other);
    }

    static class Ticket implements Key {}

    public static void main(String[] args) {
        Key key = new Ticket();
        System.out.println(key.hashCode() == key.hashCode());
        System.out.println(key.equals(key));
    }
}
