package apps;

import java.math.*;
import java.util.*;

/** A loan's schedule, with a value class for money. */
public class Mortgage {
    static final class Money implements Comparable<Money> {
        static final Money ZERO = new Money(0L);
        private final BigDecimal amount;

        Money(BigDecimal amount) { this.amount = amount.setScale(2, RoundingMode.HALF_EVEN); }
        Money(long cents) { this(BigDecimal.valueOf(cents, 2)); }
        Money(double units) { this(BigDecimal.valueOf(units)); }

        Money plus(Money other) { return new Money(amount.add(other.amount)); }
        Money minus(Money other) { return new Money(amount.subtract(other.amount)); }
        Money times(BigDecimal factor) { return new Money(amount.multiply(factor)); }
        long cents() { return amount.movePointRight(2).longValueExact(); }

        Money[] split(int... weights) {
            long total = 0, left = cents();
            for (int weight : weights) total += weight;
            Money[] shares = new Money[weights.length];
            for (int i = 0; i < shares.length; i++) left -= (shares[i] = new Money(cents() * weights[i] / total)).cents();
            for (int i = 0; i < left; i++) shares[i] = shares[i].plus(new Money(1));
            return shares;
        }

        @Override public int compareTo(Money other) { return amount.compareTo(other.amount); }
        @Override public boolean equals(Object other) { return other instanceof Money && amount.equals(((Money) other).amount); }
        @Override public int hashCode() { return Objects.hash(amount, "EUR"); }
        @Override public String toString() { return String.format("%,.2f", amount); }
    }

    enum Period {
        MONTHLY(12), QUARTERLY(4) { @Override String label() { return "Q"; } };

        final int perYear;
        Period(int perYear) { this.perYear = perYear; }
        String label() { return name().substring(0, 3).toLowerCase(); }
    }

    public static void main(String[] args) {
        MathContext context = MathContext.DECIMAL64;
        for (Period period : Period.values()) {
            BigDecimal rate = new BigDecimal("3.875").divide(BigDecimal.valueOf(100L * period.perYear), context);
            int count = 2 * period.perYear;
            Money balance = new Money(250_000.0), interestPaid = Money.ZERO;
            Money payment = balance.times(rate.divide(BigDecimal.ONE.subtract(BigDecimal.ONE.add(rate).pow(-count, context)), context));
            for (int n = 1; n <= count; n++) {
                Money interest = balance.times(rate);
                balance = balance.minus(payment.minus(interest));
                interestPaid = interestPaid.plus(interest);
                System.out.printf("%-4s%02d %12s %10s %5.1f%%%n", period.label(), n, balance, interest, 100f * n / count);
            }
            Money[] shares = interestPaid.split(3, 3, 1);
            Arrays.sort(shares);
            System.out.println(period + " " + Arrays.toString(shares) + " " + shares[0].hashCode() + " " + shares[1].equals(shares[2]));
            Collections.reverse(Arrays.asList(shares));
            System.out.println(shares[0] + " " + Collections.max(Arrays.asList(shares)));
        }
    }
}
