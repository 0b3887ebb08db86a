import java.sql.Numeric;

/** No JDK has Numeric, so the test names the lines. */
public class Thirds {
    public static void main(String[] args) {
        Numeric share = new Numeric(2, 4).divide(new Numeric(3));
        System.out.println("" + share);
        System.out.println("" + (share.getScaled() + 1));
    }
}
