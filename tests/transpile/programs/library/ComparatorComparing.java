import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

public class ComparatorComparing {
    public static void main(String[] args) {
        List<String> names = new ArrayList<>(List.of("ccc", "a", "bb"));
        names.sort(Comparator.comparing(String::length));
        System.out.println(names);
    }
}
