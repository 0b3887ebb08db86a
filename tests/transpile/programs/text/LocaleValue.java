import java.util.Locale;

public class LocaleValue {
    static String money(Locale where, double amount) {
        return String.format(where, "%,.2f", amount);
    }

    public static void main(String[] args) {
        System.out.println(money(Locale.US, 1234.5));
    }
}
