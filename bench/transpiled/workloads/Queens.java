/** Backtracking by recursion, with its state in static fields and arrays of booleans. */
final class Queens {
    private static int size = 7;
    private static boolean[] columns = new boolean[size];
    private static boolean[] rising = new boolean[2 * size];
    private static boolean[] falling = new boolean[2 * size];
    private static int solutions;

    private Queens() {}

    private static void place(int row) {
        if (row == size) {
            solutions++;
            return;
        }
        for (int column = 0; column < size; column++) {
            if (columns[column] || rising[row + column] || falling[row - column + size]) continue;
            columns[column] = rising[row + column] = falling[row - column + size] = true;
            place(row + 1);
            columns[column] = rising[row + column] = falling[row - column + size] = false;
        }
    }

    static String run() {
        solutions = 0;
        for (int turn = 0; turn < 5; turn++) {
            place(0);
        }
        return Integer.toString(solutions);
    }
}
