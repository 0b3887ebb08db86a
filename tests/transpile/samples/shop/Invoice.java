package shop;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The lines of one sale. */
public class Invoice {
    public record Line(String item, BigDecimal price, Tax tax) {}

    private final List<Line> lines = new ArrayList<>();

    public void add(String item, BigDecimal price) {
        lines.add(new Line(item, price.setScale(2, RoundingMode.HALF_EVEN), Tax.STANDARD));
    }

    public void add(String item, long cents) {
        add(item, BigDecimal.valueOf(cents, 2));
    }

    public List<String> itemsWhere(Predicate<Line> test) {
        return lines.stream().filter(test).map(Line::item).toList();
    }

    public Map<Tax, BigDecimal> taxes() {
        Map<Tax, BigDecimal> totals = new TreeMap<>();
        for (Line line : lines) {
            // Each line is rounded by itself.
            totals.merge(line.tax(), line.tax().on(line.price()), BigDecimal::add);
        }
        return totals;
    }
}
