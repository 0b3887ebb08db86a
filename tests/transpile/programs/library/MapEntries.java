import java.util.AbstractMap;
import java.util.Map;

public class MapEntries {
    public static void main(String[] args) {
        System.out.println(new AbstractMap.SimpleImmutableEntry<>("a", 1).getValue());
        System.out.println(Map.ofEntries(Map.entry("b", 2)).get("b"));
    }
}
