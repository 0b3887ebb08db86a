import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Cases that the oracle's sequences reach about once in a million calls. */
public class ViewCorners {
    public static void main(String[] args) {
        for (List<Integer> list : List.<List<Integer>>of(List.of(), List.of(1))) {
            try {
                list.reversed().removeLast();
            } catch (RuntimeException e) {
                System.out.println(e);
            }
        }

        List<String> words = new ArrayList<>(List.of("a", "a", "b", "c", "c", "d", "d"));
        words.removeAll(words.subList(0, 3));
        System.out.println(words);

        Map<Integer, String> table = new HashMap<>();
        Collections.checkedMap(table, Integer.class, String.class)
                .putAll(new TreeMap<>(Map.of(-1, "a", 1, "b", 12, "c")));
        System.out.println(table);
    }
}
