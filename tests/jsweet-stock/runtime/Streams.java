import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Streams, comparators, functions and optionals. */
public class Streams {
    public static void main(String[] args) {
        List<String> words = List.of("pear", "fig", "plum", "apple");
        Show.of("pipeline", () -> words.stream()
                .filter(word -> word.length() > 3)
                .map(word -> word.toUpperCase())
                .sorted()
                .collect(Collectors.toList()));
        Show.of("count", () -> words.stream().count() + 1);
        Show.of(
                "groups",
                () -> words.stream()
                                .collect(Collectors.groupingBy(word -> word.length(), Collectors.counting()))
                                .get(4)
                        + 1);
        Show.of(
                "ints",
                () -> IntStream.rangeClosed(1, 4).map(n -> n * n).sum() + " "
                        + IntStream.of(1, 2).boxed().map(n -> n + 1).collect(Collectors.toList()));
        Show.of(
                "longs",
                () -> LongStream.range(0, 4)
                                .map(n -> n * 3000000000L)
                                .filter(n -> n > 0)
                                .sum()
                        + 1);
        Show.of(
                "mapToLong",
                () -> words.stream().mapToLong(word -> word.length()).max().getAsLong() + 1);
        Show.of(
                "doubles",
                () -> DoubleStream.of(0.25, 0.5).average().getAsDouble() + " "
                        + Arrays.stream(new int[] {4, 5}).summaryStatistics().getSum());
        Show.of("to array", () -> {
            long[] all = LongStream.of(1, 2).toArray();
            int[] more = IntStream.range(0, 2).toArray();
            return all[1] + more[1] + 1;
        });
        Show.of(
                "reduce",
                () -> Stream.of("1.50", "2.25").map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add));
        Show.of("joining", () -> Stream.iterate(1, n -> n * 2)
                .limit(4)
                .map(n -> "" + n)
                .collect(Collectors.joining(", ", "<", ">")));
        Show.of("toMap", () -> words.stream()
                .collect(Collectors.toMap(Function.identity(), word -> word.length(), (a, b) -> a, TreeMap::new)));
        Show.of("comparing", () -> words.stream()
                .sorted(Comparator.comparing((String word) -> word.length()).thenComparing(Collections.reverseOrder()))
                .collect(Collectors.toList()));
        Show.of("call comparator", () -> {
            Comparator<String> order = Comparator.comparingInt(word -> word.length());
            return order.compare("a", "bb") + " " + order.reversed().compare("a", "bb");
        });
        Show.of(
                "optional",
                () -> Optional.of(2).map(n -> n + 1).filter(n -> n > 1).orElse(0) + 1 + " "
                        + Optional.empty().isPresent());
        Show.of("empty", () -> Optional.empty().get());
        Show.of(
                "random",
                () -> new Random(1).ints(3, 0, 10).sum()
                        + new Random(1).longs(2, 0, 10).sum());
    }
}
