import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

public class CharsetValue {
    static final Charset WIRE = StandardCharsets.UTF_8;

    public static void main(String[] args) {
        System.out.println("caf\u00e9".getBytes(WIRE).length);
    }
}
