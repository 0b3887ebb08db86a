import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;

public class EnumMapOrder {
    enum Band {
        LOW,
        HIGH
    }

    public static void main(String[] args) {
        Map<Band, Integer> byBand = new EnumMap<>(Band.class);
        byBand.put(Band.HIGH, 2);
        byBand.put(Band.LOW, 1);
        System.out.println(new ArrayList<>(byBand.keySet()).get(0));
        Map<Integer, String> steps = new TreeMap<>();
        steps.put(500, "b");
        steps.put(100, "a");
        System.out.println(steps.values().iterator().next());
    }
}
