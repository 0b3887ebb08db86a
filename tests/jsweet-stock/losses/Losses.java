import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** A line for each silent loss that docs/jsweet.md lists. */
public class Losses {
  static class Loaded extends Random {
    Loaded() {
      super(1);
    }

    protected int next(int bits) {
      return 0;
    }
  }

  static List<BigDecimal> prices() {
    return new ArrayList<>(Arrays.asList(new BigDecimal("10"), new BigDecimal("9"), new BigDecimal("100")));
  }

  static String sorted() {
    List<BigDecimal> prices = prices();
    Collections.sort(prices);
    return prices.get(0) + " " + prices.get(1);
  }

  static int distinct() {
    Set<BigInteger> ids = new HashSet<>();
    ids.add(new BigInteger("77"));
    ids.add(new BigInteger("77"));
    return ids.size();
  }

  static String firstKey(Map<String, Integer> map) {
    map.put("b", 1);
    map.put("a", 2);
    return map.keySet().iterator().next();
  }

  static int afterClearingView() {
    List<BigDecimal> prices = prices();
    prices.subList(0, 2).clear();
    return prices.size();
  }

  static int afterRemoving() {
    List<Integer> numbers = new ArrayList<>(Arrays.asList(5, 6, 0));
    numbers.remove(Integer.valueOf(0));
    return numbers.get(0);
  }

  static String caught() {
    try {
      try {
        return "" + new BigDecimal("x");
      } catch (ArithmeticException e) {
        return "inner";
      }
    } catch (NumberFormatException e) {
      return "outer";
    }
  }

  public static void main(String[] args) {
    long large = 9007199254740993L;
    int max = Integer.MAX_VALUE;
    int zero = 0;
    double whole = 5;
    Object amount = new BigDecimal("1.5");
    Integer boxed = 300;
    Show.of("long", () -> large + 2);
    Show.of("overflow", () -> max + 1);
    Show.of("division by zero", () -> 1 / zero);
    Show.of("text of a double", () -> "" + whole);
    Show.of("double as a long", () -> BigDecimal.valueOf(whole));
    Show.of("catch", () -> caught());
    Show.of("Number's methods", () -> ((Number) amount).doubleValue() + 1);
    Show.of("instanceof Number", () -> amount instanceof Number);
    Show.of("text of an enum", () -> "" + RoundingMode.HALF_UP);
    Show.of("narrowing", () -> boxed.byteValue());
    Show.of("hash of a box", () -> Double.valueOf(1.5).hashCode());
    Show.of("split", () -> "a.b".split("\\.").length);
    Show.of("compareTo", () -> "a".compareTo("B") > 0);
    Show.of("getBytes", () -> "\u00e9".getBytes(StandardCharsets.UTF_8).length);
    Show.of("replaceAll", () -> "a1".replaceAll("\\p{Alpha}", "<$0>"));
    Show.of("equalsIgnoreCase", () -> "\u00df".equalsIgnoreCase("SS"));
    Function<Object, String> quoted = each -> "'" + each + "'";
    Show.of("andThen", () -> quoted.andThen(quoted).apply("a"));
    Show.of("new String", () -> new String(new char[] {'a', 'b'}));
    Show.of("trim", () -> "\u00a0a".trim().length());
    Show.of("bounds", () -> "abc".substring(5));
    Show.of("array bounds", () -> "" + (new int[1])[max]);
    Show.of("remove", () -> afterRemoving());
    Show.of("append", () -> new StringBuilder().append(whole).toString());
    Show.of("getCause", () -> new RuntimeException("a", new ArithmeticException("b")).getCause() != null);
    Show.of("sort", () -> sorted());
    Show.of("contains", () -> prices().contains(BigDecimal.TEN));
    Show.of("set", () -> distinct());
    Show.of("TreeMap", () -> firstKey(new TreeMap<>()));
    Show.of("HashMap", () -> firstKey(new HashMap<>()));
    Show.of("subList", () -> afterClearingView());
    Show.of("parseLong", () -> Long.parseLong("481kg"));
    Show.of("parseDouble", () -> Double.parseDouble("1,5"));
    Show.of("radix", () -> Long.toString(255, 16));
    Show.of("compare", () -> Integer.compare(9, 2));
    Show.of("rint", () -> Math.rint(2.5) == 2);
    Show.of("isLetter", () -> Character.isLetter('\u00e9'));
    Show.of("extends Random", () -> new Loaded().nextInt(10));
  }
}
