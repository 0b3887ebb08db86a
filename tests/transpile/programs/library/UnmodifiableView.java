import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

public class UnmodifiableView {
    public static void main(String[] args) {
        List<String> rows = new ArrayList<>();
        List<String> view = Collections.unmodifiableList(rows);
        rows.add("x");
        System.out.println(view.size());
    }
}
