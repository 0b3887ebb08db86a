import java.util.Currency;

public class CurrencyDigits {
    public static void main(String[] args) {
        System.out.println(Currency.getInstance("JPY").getDefaultFractionDigits());
    }
}
