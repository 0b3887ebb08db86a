package language;

import java.math.BigDecimal;

/** The program's own methods and constructors, chosen as javac chooses. */
public class Overloads {
    static String f(int x) { return "int"; }
    static String f(long x) { return "long"; }
    static String f(float x) { return "float"; }
    static String f(double x) { return "double"; }
    static String f(char x) { return "char"; }
    static String f(String x) { return "String"; }
    static String f(Integer x) { return "Integer"; }
    static String f(Object x) { return "Object"; }
    static String f(int... x) { return "varargs" + x.length; }
    static <T extends Number> String f(T x, T y) { return "generic"; }
    static final String IN_FIELD = f(1.0);

    static class Money implements Comparable<Money> {
        String trace = "field";
        final long cents;

        Money() { this(1); trace += " none"; }
        Money(int units) { this(units * 100, "int"); trace += " int" + units; }
        Money(double units) { this((long) (units * 100), "double"); if (units > 1) return; trace += " small"; }
        Money(long cents, String from) { this.cents = cents + Integer.MAX_VALUE; trace += " " + from; }
        Money(BigDecimal units) { cents = units.movePointRight(2).longValueExact(); }

        String times(int factor) { return "Money.int"; }
        String times(double factor) { return "Money.double"; }
        boolean equals(Money other) { return true; }
        private String secret() { return "Money"; }
        String reveal() { return secret(); }
        static String of(int x) { return "Money.of"; }
        @Override public boolean equals(Object other) { return false; }
        @Override public int hashCode() { return Long.hashCode(cents); }
        @Override public int compareTo(Money other) { return Long.compare(cents, other.cents); }
        @Override public String toString() { return cents + " " + trace; }
    }

    static class Tip extends Money {
        String trace = "hidden";
        Tip(float units) { super(units); }
        Tip(short units) { super(units); }
        @Override String times(double factor) { return "Tip.double " + super.times(factor); }
        String times(long factor) { return "Tip.long"; }
        private String secret() { return "Tip"; }
        static String of(int x) { return "Tip.of"; }
    }

    static class Plain extends Money {}

    interface Sink<T> {
        String take(T value);
        String take(long value);
        default String take(float value) { return "default " + take((long) value); }
    }

    static class Words implements Sink<String> {
        public String take(String value) { return "String"; }
        public String take(long value) { return "long " + value; }
        public String take(int value) { return "int"; }
    }

    public static void main(String[] args) {
        System.out.println(f(1) + f(1L) + f(1f) + f(1d) + f('c') + f("c") + f((byte) 1) + f(Integer.valueOf(1)) + f(Long.valueOf(1)));
        System.out.println(f() + f(1, 2, 3) + f((String) null) + f((Object) "s") + f(1L, 2L) + IN_FIELD);
        System.out.println(new Money() + ", " + new Money(2) + ", " + new Money(2.0) + ", " + new Money(0.5f) + ", " + new Money(3L));
        System.out.println(new Money(BigDecimal.TEN) + ", " + new Tip(2f) + ", " + new Tip((short) 2) + ", " + new Plain());
        Tip tip = new Tip(1f);
        Money money = tip;
        System.out.println(money.times(1) + " " + money.times(1L) + " " + tip.times(1L) + " " + tip.times(1f));
        System.out.println(tip.reveal() + " " + tip.secret() + " " + Money.of(1) + " " + Tip.of(1) + " " + tip.trace + " " + money.trace);
        System.out.println(money.equals(tip) + " " + money.equals((Object) tip) + " " + money.compareTo(new Money(5)) + " " + money.hashCode());
        Words words = new Words();
        Sink<String> sink = words;
        System.out.println(sink.take("s") + " " + sink.take(1) + " " + words.take(1) + " " + words.take(2.5f));
        Money anonymous = new Money(4.0) {
            @Override String times(int factor) { return "anonymous " + cents * factor; }
        };
        System.out.println(anonymous.times(2) + " " + anonymous.times(2.0) + " " + (anonymous instanceof Comparable));
    }
}
