import java.nio.charset.StandardCharsets;

public class StringFromBytes {
    public static void main(String[] args) {
        byte[] wire = "5 \u20ac".getBytes(StandardCharsets.UTF_8);
        String back = new String(wire, StandardCharsets.UTF_8);
        System.out.println(back.length());
        System.out.println(back.equals("5 \u20ac"));
    }
}
