import java.util.Arrays;
import java.util.Scanner;

/** Calls in which j4ts, or JSweet, gives a helper what Java would not compile. */
public class BesideJ4ts {
    public static void main(String[] args) {
        try {
            System.out.println("" + Arrays.hashCode(new int[] {1000}));
        } catch (Exception e) {
            System.out.println("" + e);
        }
        try {
            System.out.println("" + new Scanner("12 x").nextInt());
        } catch (Exception e) {
            System.out.println("" + e);
        }
        int h = 17;
        for (int i = 0; i < 8; i++) h = 31 * h + 1000;
        try {
            System.out.println(Integer.toHexString(h));
        } catch (Exception e) {
            System.out.println("" + e);
        }
        int bits = -1, shift = 0;
        try {
            System.out.println("" + Integer.bitCount(bits >>> shift));
        } catch (Exception e) {
            System.out.println("" + e);
        }
    }
}
