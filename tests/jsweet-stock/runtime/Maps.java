import java.math.BigDecimal;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Maps, with keys of each kind. */
public class Maps {
    enum Colour {
        RED,
        BLUE
    }

    static class Key {
        final int id;

        Key(int id) {
            this.id = id;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key && ((Key) other).id == id;
        }

        @Override
        public int hashCode() {
            return Objects.hash(id);
        }
    }

    public static void main(String[] args) {
        Map<String, Integer> counts = new HashMap<>();
        for (String word : "to be or not to be".split(" ")) counts.merge(word, 1, Integer::sum);
        Show.of(
                "order",
                () -> counts + " " + (counts.get("to") + 1) + " " + counts.getOrDefault("x", 0) + " "
                        + counts.get("x"));
        Show.of("entries", () -> {
            String text = "";
            for (Map.Entry<String, Integer> entry : counts.entrySet()) text += entry.getKey() + (entry.getValue() * 2);
            return text;
        });
        Show.of("forEach", () -> {
            StringBuilder text = new StringBuilder();
            counts.forEach((key, count) -> text.append(key).append(count + 1));
            return text;
        });
        Show.of("compute", () -> {
            Map<Integer, List<String>> groups = new TreeMap<>();
            for (String key : counts.keySet())
                groups.computeIfAbsent(key.length(), n -> new ArrayList<>()).add(key);
            return groups;
        });
        Show.of("bands", () -> {
            TreeMap<BigDecimal, String> bands = new TreeMap<>();
            bands.put(BigDecimal.TEN, "high");
            bands.put(BigDecimal.ZERO, "low");
            return bands.floorEntry(new BigDecimal("9.5")).getValue();
        });
        Show.of("long keys", () -> {
            Map<Long, String> ids = new HashMap<>();
            ids.put(5000000000L, "a");
            ids.put(1L, "b");
            return ids.get(5000000000L) + ids;
        });
        Show.of("sorted entries", () -> {
            List<Map.Entry<String, Integer>> all = new ArrayList<>(counts.entrySet());
            all.sort(Map.Entry.<String, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()));
            return all;
        });
        Show.of("entry", () -> new AbstractMap.SimpleEntry<>("a", 1) + " " + Map.of("k", 2));
        Show.of("own keys", () -> {
            Map<Key, String> all = new HashMap<>();
            all.put(new Key(1), "found");
            return all.get(new Key(1));
        });
        Show.of("enum keys", () -> {
            Map<Colour, Integer> all = new EnumMap<>(Colour.class);
            all.put(Colour.BLUE, 2);
            all.put(Colour.RED, 1);
            return all.values() + " " + all.get(Colour.BLUE);
        });
        Show.of(
                "enum set",
                () -> EnumSet.of(Colour.BLUE).contains(Colour.BLUE) + " "
                        + EnumSet.allOf(Colour.class).size());
        Show.of("atomic", () -> {
            AtomicLong next = new AtomicLong(41);
            ConcurrentHashMap<String, Long> all = new ConcurrentHashMap<>();
            all.put("a", next.incrementAndGet());
            return all.get("a") + 1;
        });
    }
}
