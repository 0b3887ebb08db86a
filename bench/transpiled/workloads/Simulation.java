import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.math3.util.FastMath;

final class Simulation {
    private Simulation() {}

    static String run() {
        Well19937c random = new Well19937c(6);
        Variance variance = new Variance();
        for (int i = 0; i < 2000; i++) {
            variance.increment(100 * FastMath.exp(0.03 + 0.2 * random.nextGaussian()));
        }
        return "" + Double.doubleToLongBits(variance.getResult());
    }
}
