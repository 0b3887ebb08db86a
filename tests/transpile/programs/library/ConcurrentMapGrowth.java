import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** A call that adds nothing can still allocate the table, and that shows in the order after a putAll. */
public class ConcurrentMapGrowth {
    public static void main(String[] args) {
        Map<Integer, Integer> source = new TreeMap<>();
        for (int i = 0; i < 9; i++) {
            source.put(i * 13, i);
        }
        List<Consumer<Map<Object, Object>>> firstCalls = List.of(
                map -> map.remove(1),
                map -> map.computeIfPresent(1, (key, value) -> value),
                map -> map.computeIfAbsent(1, key -> null),
                map -> map.compute(1, (key, value) -> null));
        for (Consumer<Map<Object, Object>> firstCall : firstCalls) {
            for (Map<Object, Object> map : List.<Map<Object, Object>>of(new ConcurrentHashMap<>(), new Properties())) {
                firstCall.accept(map);
                map.putAll(source);
                System.out.println(map.keySet());
            }
        }
    }
}
