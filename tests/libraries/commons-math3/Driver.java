import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.RombergIntegrator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.math3.util.FastMath;

public class Driver extends Calls {
    public static void main(String[] args) {

        MersenneTwister r = new MersenneTwister(7);
        for (int i = 0; i < 40; i++) {
            int n = i;
            double x = r.nextDouble() * 20 - 5;
            double[][] cells = new double[4][4];
            double[] sample = new double[12];
            for (double[] row : cells) {
                Arrays.setAll(row, j -> r.nextInt(200) / 8.0);
            }
            Arrays.setAll(sample, j -> r.nextGaussian());
            RealMatrix matrix = MatrixUtils.createRealMatrix(cells);
            t(
                    "fast",
                    () -> FastMath.exp(x) + " " + FastMath.log(x) + " " + FastMath.sin(x) + " " + FastMath.pow(x, 2.5)
                            + " " + FastMath.atan2(x, n));
            t(
                    "inverse",
                    () -> new LUDecomposition(matrix).getDeterminant() + " "
                            + Arrays.toString(MatrixUtils.inverse(matrix).getRow(0)));
            t(
                    "eigen",
                    () -> Arrays.toString(
                            new EigenDecomposition(matrix.multiply(matrix.transpose())).getRealEigenvalues()));
            t("matrix", () -> matrix.scalarMultiply(x));
            t("statistics", () -> {
                DescriptiveStatistics s = new DescriptiveStatistics(sample);
                return s.getMean() + " " + s.getKurtosis() + " " + s.getPercentile(90);
            });
            t("regression", () -> {
                SimpleRegression s = new SimpleRegression();
                for (int j = 0; j < sample.length; j++) {
                    s.addData(j, sample[j]);
                }
                return s.getSlope() + " " + s.getSignificance();
            });
            t(
                    "normal",
                    () -> new NormalDistribution(1, 3).cumulativeProbability(x) + " "
                            + new TDistribution(n + 1).inverseCumulativeProbability(0.975));
            t("yield", () -> new BrentSolver()
                    .solve(100, rate -> 50 / (1 + rate) + (60 + x) / FastMath.pow(1 + rate, 2) - 100, 0, 1));
            t("integral", () -> new RombergIntegrator().integrate(100000, FastMath::cos, 0, x));
            t("spline", () -> new SplineInterpolator()
                    .interpolate(new double[] {0, 1, 4, 9}, cells[0])
                    .value(x));
            t("simplex", () -> new SimplexSolver()
                    .optimize(
                            new LinearObjectiveFunction(cells[0], 0),
                            new LinearConstraintSet(
                                    new LinearConstraint(cells[1], Relationship.LEQ, 100),
                                    new LinearConstraint(cells[2], Relationship.LEQ, x)),
                            GoalType.MAXIMIZE,
                            new NonNegativeConstraint(true))
                    .getValue());
            t("choose", () -> CombinatoricsUtils.binomialCoefficient(2 * n, n) + " " + new BigFraction(x).pow(2));
            t("decimal", () -> new DfpField(30).newDfp(x).sqrt());
            t("well", () -> new Well19937c(n).nextLong());
        }
    }
}
