import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class Totals {
    public static void main(String[] args) {
        BigDecimal rate = BigDecimal.valueOf(119, 2);
        List<BigDecimal> prices = new ArrayList<>();
        for (int i = 1; i < 20; i++) {
            prices.add(new BigDecimal(i + ".25").multiply(rate).setScale(2, RoundingMode.HALF_UP));
        }
        Map<String, BigDecimal> totals = new HashMap<>();
        Map<Integer, Long> counts = new HashMap<>();
        for (int i = 0; i < prices.size(); i++) {
            totals.merge("band " + i % 3, prices.get(i), BigDecimal::add);
            counts.put(i % 3, counts.getOrDefault(i % 3, 0L) + 1);
        }
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, BigDecimal> total : totals.entrySet()) {
            BigDecimal tenth = total.getValue().divide(BigDecimal.TEN, MathContext.DECIMAL64);
            text.append(total.getKey()).append('=').append(tenth).append('\n');
        }
        System.out.println(text.append(counts));
    }
}
