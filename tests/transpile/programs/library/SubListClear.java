import java.util.ArrayList;
import java.util.List;

public class SubListClear {
    public static void main(String[] args) {
        List<Integer> rows = new ArrayList<>(List.of(1, 2, 3, 4));
        rows.subList(0, 2).clear();
        System.out.println(rows);
    }
}
