/** Disjoint sets: short methods that do little but index the arrays in their fields. */
final class UnionFind {
    private static final int SIZE = 10_000;

    private int[] parents = new int[SIZE];
    private int[] ranks = new int[SIZE];

    private UnionFind() {
        for (int i = 0; i < SIZE; i++) {
            parents[i] = i;
        }
    }

    private int rootOf(int item) {
        while (parents[item] != item) {
            parents[item] = parents[parents[item]];
            item = parents[item];
        }
        return item;
    }

    private boolean join(int first, int second) {
        int a = rootOf(first);
        int b = rootOf(second);
        if (a == b) return false;
        if (ranks[a] < ranks[b]) {
            parents[a] = b;
        } else {
            parents[b] = a;
            if (ranks[a] == ranks[b]) ranks[a]++;
        }
        return true;
    }

    static String run() {
        UnionFind sets = new UnionFind();
        Inputs inputs = new Inputs(2);
        int joined = 0;
        for (int i = 0; i < 15_000; i++) {
            joined += sets.join(inputs.below(SIZE), inputs.below(SIZE)) ? 1 : 0;
        }
        return Integer.toString(joined);
    }
}
