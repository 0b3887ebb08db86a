import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;

public class AnonymousCallable {
    static Future<Integer> later(ExecutorService pool) {
        return pool.submit(new Callable<Integer>() {
            public Integer call() {
                return 1;
            }
        });
    }

    public static void main(String[] args) {
        System.out.println("loaded");
    }
}
