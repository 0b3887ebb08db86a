import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ListIterator;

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
