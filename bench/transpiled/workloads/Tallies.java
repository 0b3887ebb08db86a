import java.util.HashMap;
import java.util.Map;

/** Counts in a map whose keys and values are both boxed ints. */
final class Tallies {
    private Tallies() {}

    static String run() {
        Inputs inputs = new Inputs(4);
        Map<Integer, Integer> counts = new HashMap<>();
        for (int i = 0; i < 8000; i++) {
            int key = inputs.below(2000);
            counts.put(key, counts.getOrDefault(key, 0) + 1);
        }
        int sum = 0;
        for (Map.Entry<Integer, Integer> entry : counts.entrySet()) {
            sum += entry.getKey() * entry.getValue();
        }
        for (int key = 0; key < 2000; key += 2) {
            counts.remove(key);
        }
        return sum + " " + counts.size();
    }
}
