package language;

import java.util.*;

/** Values that are known only by an interface, or as an Object. */
public class Interfaces {
    interface Payment {
        long amount();
        default String describe() { return getClass().getSimpleName() + amount(); }
    }

    static class Fee implements Payment {
        public long amount() { return 1; }
    }

    static class LastLongs implements Iterable<Long> {
        public Iterator<Long> iterator() {
            return new Iterator<Long>() {
                long next = Long.MAX_VALUE - 2;
                public boolean hasNext() { return next > 0; }
                public Long next() { return next++; }
            };
        }
    }

    static Iterable<Long> longs(boolean own) { return own ? new LastLongs() : List.of(1L); }

    static String pair(Object... values) { return String.format("%s %s", values); }

    public static void main(String[] args) {
        Payment payment = new Fee();
        System.out.println(payment.describe() + payment.equals(payment) + payment.equals(new Fee()) + payment.getClass().getName());
        System.out.println(payment.toString().equals("language.Interfaces$Fee@" + Integer.toHexString(payment.hashCode())));
        for (boolean own : new boolean[] {true, false}) {
            longs(own).forEach(System.out::println);
            for (double each : longs(own)) System.out.println(each + " " + longs(own).iterator().next());
        }
        System.out.println(pair(List.of(2.0, 1f), Map.of("a", 1)) + Optional.of(List.of(1f)) + "%d %s".formatted(5L, Optional.of(Set.of(1))));
        System.out.println("abc".startsWith("", 7) + " " + "abc".startsWith("a", -1) + " " + "abc".startsWith("bc", 1));
        try {
            System.out.println("a".concat(null));
        } catch (NullPointerException e) {
            System.out.println("a".concat("b"));
        }
    }
}
