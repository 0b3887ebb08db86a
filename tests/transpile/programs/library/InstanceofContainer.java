import java.util.List;
import java.util.Map;

public class InstanceofContainer {
    public static void main(String[] args) {
        Object input = new int[] {1};
        System.out.println(input instanceof byte[]);
        System.out.println(input instanceof List);
        System.out.println(input instanceof Map);
    }
}
