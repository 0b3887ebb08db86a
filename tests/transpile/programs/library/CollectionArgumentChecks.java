import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

public class CollectionArgumentChecks {
    public static void main(String[] args) {
        Deque<String> jobs = new ArrayDeque<>();
        try {
            jobs.addLast(null);
            System.out.println("null accepted");
        } catch (NullPointerException e) {
            System.out.println("null refused");
        }
        try {
            Map<String, String> m = new HashMap<>(-3);
            System.out.println("capacity accepted for " + m);
        } catch (IllegalArgumentException e) {
            System.out.println(e.getMessage());
        }
    }
}
