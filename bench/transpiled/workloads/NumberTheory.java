import org.apache.commons.numbers.fraction.Fraction;
import org.apache.commons.numbers.primes.Primes;

final class NumberTheory {
    private NumberTheory() {}

    static String run() {
        int sum = 0;
        for (int i = 1; i <= 300; i++) {
            Fraction fraction = Fraction.of(i, 360).add(Fraction.of(7, i)).multiply(Fraction.of(i + 1, 12));
            sum += fraction.getDenominator() + Primes.primeFactors(1_000_003 + i * 7919).size();
        }
        return "" + sum;
    }
}
