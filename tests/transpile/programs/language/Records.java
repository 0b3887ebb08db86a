import java.util.HashSet;
import java.util.List;

public class Records {
    interface Named {
        String name();

        default String shout() {
            return name().toUpperCase();
        }
    }

    record Money(String name, long cents, double rate, char sign, float share) implements Named, Comparable<Money> {
        static final Money NONE = new Money("none");

        Money {
            if (cents < 0) {
                cents = -cents;
                sign = '-';
            }
        }

        Money(String name) {
            this(name, 0, Double.NaN, '+', 0.1f);
        }

        @Override
        public int compareTo(Money other) {
            return Long.compare(cents, other.cents);
        }
    }

    record Tags(String... all) {}

    record Empty() {}

    public static void main(String[] args) {
        Money debt = new Money("eur", -Long.MAX_VALUE, 1e7, '+', 1 / 3f);
        System.out.println(debt + " " + debt.hashCode() + " " + debt.shout() + " " + debt.compareTo(Money.NONE));
        System.out.println(Money.NONE.equals(new Money("none")) + " " + new HashSet<>(List.of(debt, Money.NONE)));
        System.out.println(new Tags("a", "b").all().length + " " + new Tags().equals(new Tags()));
        record Local(List<Empty> items) {}
        System.out.println(new Local(List.of(new Empty())) + " " + (((Object) debt) instanceof Record));
        System.out.println(
                """
            A text block \
            with "quotes", `ticks`, ${braces}\s
              and a \\ slash
            """);
    }
}
