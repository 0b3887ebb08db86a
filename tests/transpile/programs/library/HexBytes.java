import java.math.BigInteger;
import java.util.HexFormat;

public class HexBytes {
    public static void main(String[] args) {
        System.out.println(HexFormat.of().formatHex(new BigInteger("-70000").toByteArray()));
    }
}
