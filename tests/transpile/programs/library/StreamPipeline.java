import java.util.List;
import java.util.stream.IntStream;

public class StreamPipeline {
    public static void main(String[] args) {
        System.out.println(List.of(1, 2, 3).stream().mapToInt(x -> x * x).sum());
        System.out.println(IntStream.range(0, 4).sum());
    }
}
