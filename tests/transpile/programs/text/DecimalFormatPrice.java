import java.text.DecimalFormat;

public class DecimalFormatPrice {
    public static void main(String[] args) {
        System.out.println(new DecimalFormat("#,##0.00").format(1234.5));
    }
}
