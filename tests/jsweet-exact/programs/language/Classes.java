package language;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.function.LongSupplier;

/** Initialization order, enums, and inner classes. */
public class Classes<T> {
    static long log(String text, long value) {
        System.out.println(text + " " + value);
        return value;
    }

    static class Base {
        static long first = log("Base.first", 1);
        Base() { log("Base sees", peek()); }
        long peek() { return -1; }
    }

    static class Derived extends Base {
        static final long CONSTANT = 1L << 40;
        static long early = Derived.late + 1;
        static long late = log("Derived.late", 5);
        static BigDecimal cleared = BigDecimal.ONE;
        static { late = late * CONSTANT + early; cleared = null; }
        static long copy = late;
        long own = log("own", 9);
        { own++; }
        @Override long peek() { return own; }
    }

    enum Level { LOW, HIGH }

    enum Unit implements LongSupplier {
        BYTE(1), KILO(1024.0) { @Override long scale(long n) { return super.scale(n) + 1; } }, NONE;
        static final long TOTAL = values().length;
        private final long size;
        private final String name = name().toLowerCase();
        Unit() { this(0); }
        Unit(int size) { this.size = size; }
        Unit(double size) { this.size = (long) size << 32; }
        long scale(long n) { return n * size; }
        public long getAsLong() { return size; }
    }

    enum Operation {
        PLUS { long on(long a, long b) { return a + b; } };
        abstract long on(long a, long b);
        @Override public String toString() { return "+"; }
    }

    static class Fraction extends Number {
        final long value;
        Fraction(long value) { this.value = value; }
        public int intValue() { return (int) value; }
        public long longValue() { return value; }
        public float floatValue() { return value; }
        public double doubleValue() { return value; }
    }

    long count = 1L << 53;
    T held;

    class Counter implements Iterable<Long> {
        final int step;
        Counter() { this((int) (count >> 52)); }
        Counter(int step) { this.step = step; }
        T outerValue() { return held; }
        public Iterator<Long> iterator() {
            return new Iterator<>() {
                int left = step;
                public boolean hasNext() { return left > 0; }
                public Long next() { left--; return Classes.this.count += step; }
            };
        }
    }

    class Twice extends Counter {
        Twice() { super(1); }
    }

    long captures(long base, float share) {
        class Local {
            long value() { return base + count; }
            LongSupplier nested() {
                return new LongSupplier() {
                    public long getAsLong() { return value() + (long) share + base; }
                };
            }
        }
        class Sub extends Local {}
        LongSupplier viaLambda = () -> new Sub().nested().getAsLong();
        return viaLambda.getAsLong();
    }

    public static void main(String[] args) {
        System.out.println(Derived.CONSTANT);
        System.out.println(Derived.copy + " " + Derived.cleared + " " + Derived.late++ + " " + Derived.late);
        System.out.println(new Derived().own);

        Object level = Level.valueOf("HIGH");
        System.out.println(level + " " + Level.LOW.compareTo(Level.HIGH) + " " + (level == Level.HIGH) + " " + (level instanceof Level) + " " + Level.class.getName());
        for (Unit unit : Unit.values()) {
            System.out.println(unit + " " + unit.ordinal() + " " + unit.name + " " + unit.scale(3) + " " + unit.getAsLong() + " " + unit.compareTo(Unit.KILO));
            switch (unit) {
                case KILO: System.out.println(Unit.TOTAL); break;
                default:
            }
        }
        System.out.println(Operation.PLUS + " " + Operation.PLUS.name() + " " + Operation.PLUS.on(Long.MAX_VALUE, 1) + " " + (Object) RoundingMode.UP);
        try {
            Level.valueOf("MIDDLE");
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }

        Number fraction = new Fraction(300);
        System.out.println(fraction.byteValue() + " " + fraction.floatValue());

        Classes<Double> outer = new Classes<>();
        outer.held = 2.0;
        Classes<Double>.Counter counter = outer.new Counter();
        for (double each : counter) System.out.println(each);
        for (long each : outer.new Twice()) System.out.println(each);
        System.out.println(counter.outerValue() + " " + outer.captures(1, 2.5f));

        long java = 1, jvm = 2, intAdd = 3, function = 4, Level = 5, arguments = 6;
        System.out.println(java + jvm + intAdd + function + Level + arguments + Long.signum(args.length + 1));
    }
}
