import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** javalib's numbers in j4ts's collections. */
public class Prices {
  public static void main(String[] args) {
    List<BigDecimal> prices = new ArrayList<>();
    prices.add(new BigDecimal("10.005").setScale(2, RoundingMode.HALF_EVEN));
    prices.add(new BigDecimal("9.50"));
    Collections.sort(prices);
    System.out.println(prices + " " + prices.contains(new BigDecimal("9.50")));
  }
}
