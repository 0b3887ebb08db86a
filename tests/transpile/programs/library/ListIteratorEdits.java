import java.util.*;
public class ListIteratorEdits {
    public static void main(String[] args) {
        List<String> rows = new ArrayList<>(Arrays.asList("a", "b", "c", "d"));
        rows.subList(0, 2).clear();
        System.out.println(rows);
        ListIterator<String> cursor = rows.listIterator();
        cursor.next();
        cursor.set("z");
        System.out.println(rows);
    }
}
