import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Maps: counting words, and keys that are ints and objects, hashed and sorted. */
final class Maps {
    private record Cell(int row, int column) {}

    private static final String[] WORDS = new String[5000];

    static {
        for (int i = 0; i < WORDS.length; i++) {
            WORDS[i] = "word" + i * 7919 % 1009;
        }
    }

    private Maps() {}

    static String run() {
        Map<String, Integer> counts = new HashMap<>();
        for (String word : WORDS) {
            counts.merge(word, 1, Integer::sum);
        }
        Map<Integer, String> byNumber = new HashMap<>();
        Set<Cell> visited = new HashSet<>();
        int hits = 0;
        for (int i = 0; i < 3000; i++) {
            byNumber.put(i * 31 % 2003, WORDS[i]);
            hits += byNumber.containsKey(i) ? 1 : 0;
            visited.add(new Cell(i % 41, i % 37));
        }
        TreeMap<Integer, String> sorted = new TreeMap<>();
        for (int i = 0; i < 1000; i++) {
            sorted.put(i * 7919 % 10_007, WORDS[i]);
        }
        for (Map.Entry<String, Integer> entry : counts.entrySet()) {
            hits += sorted.ceilingKey(entry.getValue() * entry.getKey().length());
        }
        return counts.size() + " " + hits + " " + visited.size();
    }
}
