/** Long arithmetic on cents: order lines with tax, and loans paid off by the month. */
final class Cents {
    private static final long[] PRICES = new long[4000];
    private static final int[] QUANTITIES = new int[PRICES.length];

    static {
        Inputs inputs = new Inputs(1);
        for (int i = 0; i < PRICES.length; i++) {
            PRICES[i] = 100 + inputs.below(9_999_900);
            QUANTITIES[i] = 1 + inputs.below(20);
        }
    }

    private Cents() {}

    private static long divideHalfUp(long amount, long divisor) {
        long quotient = amount / divisor;
        return 2 * Math.abs(amount % divisor) >= divisor ? quotient + Long.signum(amount) : quotient;
    }

    static String run() {
        long total = 0;
        long largest = 0;
        for (int i = 0; i < PRICES.length; i++) {
            long net = PRICES[i] * QUANTITIES[i];
            long gross = net + (net * 1900 + 5000) / 10_000;
            total = Math.addExact(total, gross);
            largest = Math.max(largest, gross);
        }
        long interest = 0;
        for (int loan = 0; loan < 40; loan++) {
            long balance = PRICES[loan] * 100;
            long payment = balance / 80;
            while (balance > 0) {
                long due = divideHalfUp(balance * 475, 120_000);
                interest += due;
                balance += due - payment;
            }
        }
        return total + " " + largest + " " + interest;
    }
}
