import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

public class RunTimeChecks {
    static void attempt(Runnable action) {
        try {
            action.run();
            System.out.println("fine");
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    static int depth(int level) {
        return depth(level + 1) + 1;
    }

    static void labels() {
        rows:
        for (int row = 0; row < 4; row++) {
            for (int column = 0; ; column++) {
                check:
                {
                    if (column == 1) break check;
                    try {
                        if (column > row) continue rows;
                        if (row == 3) break rows;
                    } finally {
                        System.out.print(row + "" + column + " ");
                    }
                }
            }
        }
        System.out.println();
    }

    public static void main(String[] args) {
        Object[] texts = new String[1];
        Object[] grid = new int[2][3];
        attempt(() -> texts[0] = 1);
        attempt(() -> texts[1] = "a");
        attempt(() -> grid[0] = new long[1]);
        attempt(() -> System.out.println((Integer[]) texts));
        attempt(() -> System.out.println(new int[1][-1]));
        attempt(() -> new ArrayList<>(List.of(1)).toArray(new String[0]));
        attempt(() -> new TreeMap<>((Map<String, String>) null));
        attempt(() -> new TreeSet<>((List<String>) null));
        System.out.println(grid.getClass().getName()
                + texts.clone().getClass().getSimpleName()
                + (texts instanceof Comparable<?>[]));
        System.out.println(
                (grid[0] instanceof int[]) + " " + (grid[0] instanceof Object[]) + " " + (grid instanceof Cloneable[]));
        try {
            depth(0);
        } catch (StackOverflowError e) {
            System.out.println(e);
        }
        labels();
    }
}
