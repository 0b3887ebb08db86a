import java.text.DecimalFormat;

public class DecimalFormatCarry {
    public static void main(String[] args) {
        System.out.println(new DecimalFormat("#,##0.00").format(99999.9961));
        System.out.println(new DecimalFormat("#.#").format(0.9871));
    }
}
