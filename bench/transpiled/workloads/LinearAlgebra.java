import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.MersenneTwister;

final class LinearAlgebra {
    private LinearAlgebra() {}

    static String run() {
        MersenneTwister random = new MersenneTwister(5);
        RealMatrix matrix = new Array2DRowRealMatrix(40, 40);
        for (int i = 0; i < 40 * 40; i++) {
            matrix.setEntry(i / 40, i % 40, random.nextDouble());
        }
        RealMatrix inverse = new LUDecomposition(matrix).getSolver().getInverse();
        return "" + Double.doubleToLongBits(inverse.multiply(matrix.transpose()).getTrace());
    }
}
