import java.util.HashMap;
import java.util.Map;

public class DoubleBraceMap {
    static final Map<String, Integer> FEES = new HashMap<String, Integer>() {
        {
            put("wire", 25);
        }
    };

    public static void main(String[] args) {
        System.out.println(FEES.get("wire"));
    }
}
