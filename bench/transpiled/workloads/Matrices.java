/** Double matrices: a product, and relaxation on a grid. */
final class Matrices {
    private static final int SIZE = 64;

    private Matrices() {}

    private static double[][] filled(int seed) {
        double[][] cells = new double[SIZE][SIZE];
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < SIZE; j++) {
                cells[i][j] = (i * seed + j * j) % 17 / 4.0;
            }
        }
        return cells;
    }

    private static double[][] multiply(double[][] a, double[][] b) {
        double[][] product = new double[SIZE][SIZE];
        for (int i = 0; i < SIZE; i++) {
            for (int j = 0; j < SIZE; j++) {
                double sum = 0;
                for (int k = 0; k < SIZE; k++) {
                    sum += a[i][k] * b[k][j];
                }
                product[i][j] = sum;
            }
        }
        return product;
    }

    private static void relax(double[][] grid) {
        for (int i = 1; i < SIZE - 1; i++) {
            double[] row = grid[i];
            for (int j = 1; j < SIZE - 1; j++) {
                row[j] += 0.25 * (grid[i - 1][j] + grid[i + 1][j] + row[j - 1] + row[j + 1]) - row[j];
            }
        }
    }

    static String run() {
        double[][] grid = multiply(filled(3), filled(5));
        for (int step = 0; step < 20; step++) {
            relax(grid);
        }
        return "" + Double.doubleToLongBits(grid[SIZE / 2][SIZE / 3]);
    }
}
