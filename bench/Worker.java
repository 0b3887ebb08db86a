import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** What worker.js does, on the JDK. Arguments: the workload, the data file, and check or time. */
public class Worker {
  static List<String[]> rows;
  static volatile Object sink;

  static <T> T[] column(int index, Function<String, T> read, IntFunction<T[]> array) {
    return rows.stream().map(row -> read.apply(row[Math.min(index, row.length - 1)])).toArray(array);
  }

  static Supplier<Object[]> each(IntFunction<Object> step) {
    Object[] results = new Object[rows.size()];
    return () -> {
      for (int index = 0; index < results.length; index++) results[index] = step.apply(index);
      return results;
    };
  }

  static Supplier<Object[]> onDecimals(String workload) {
    String[] texts = column(0, text -> text, String[]::new);
    BigDecimal[] a = column(0, BigDecimal::new, BigDecimal[]::new);
    BigDecimal[] b = column(1, BigDecimal::new, BigDecimal[]::new);
    return switch (workload) {
      case "text" -> each(at -> new BigDecimal(texts[at]).toString());
      case "divide" -> each(at -> a[at].divide(b[at], MathContext.DECIMAL128));
      case "sqrt" -> each(at -> a[at].sqrt(MathContext.DECIMAL128));
      case "parseLong" -> each(at -> Long.parseLong(texts[at]));
      case "printLong" -> {
        long[] values = Arrays.stream(texts).mapToLong(Long::parseLong).toArray();
        yield each(at -> Long.toString(values[at]));
      }
      case "sort" -> () -> {
        BigDecimal[] copy = a.clone();
        Arrays.sort(copy);
        return copy;
      };
      case "money", "bigMoney" -> () -> {
        BigDecimal total = BigDecimal.ZERO;
        for (int at = 0; at < a.length; at++) total = total.add(a[at].multiply(b[at]).setScale(2, RoundingMode.HALF_EVEN));
        return new Object[] {total};
      };
      default -> onIntegers(workload);
    };
  }

  static Supplier<Object[]> onIntegers(String workload) {
    BigInteger[] a = column(0, BigInteger::new, BigInteger[]::new);
    BigInteger[] b = column(1, BigInteger::new, BigInteger[]::new);
    BigInteger[] c = column(2, BigInteger::new, BigInteger[]::new);
    return switch (workload) {
      case "add" -> each(at -> a[at].add(b[at]));
      case "multiply" -> each(at -> a[at].multiply(b[at]));
      case "quotient" -> each(at -> a[at].divide(b[at]));
      case "modPow" -> each(at -> a[at].modPow(b[at], c[at]));
      case "prime" -> each(at -> BigInteger.probablePrime(2048, new Random(a[at].longValue())));
      case "gcd" -> each(at -> a[at].gcd(b[at]));
      case "modInverse" -> each(at -> a[at].modInverse(b[at]));
      default -> throw new IllegalArgumentException(workload);
    };
  }

  static long timePasses(Supplier<Object[]> pass, long milliseconds) {
    List<Long> times = new ArrayList<>();
    long end = System.nanoTime() + milliseconds * 1_000_000;
    do {
      long start = System.nanoTime();
      sink = pass.get();
      times.add(System.nanoTime() - start);
    } while (System.nanoTime() < end);
    times.sort(null);
    return times.get(times.size() / 2);
  }

  public static void main(String[] args) throws Exception {
    rows = Files.readAllLines(Path.of(args[1])).stream().map(line -> line.split(" ")).toList();
    Supplier<Object[]> pass = onDecimals(args[0]);
    if (args[2].equals("check")) {
      System.out.println(String.join("\n", Arrays.stream(pass.get()).map(String::valueOf).toList()));
    } else {
      timePasses(pass, 1500);
      System.out.println((double) timePasses(pass, 700) / rows.size());
    }
  }
}
