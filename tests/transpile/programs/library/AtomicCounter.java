import java.util.concurrent.atomic.AtomicLong;

public class AtomicCounter {
    public static void main(String[] args) {
        AtomicLong next = new AtomicLong(41);
        System.out.println(next.incrementAndGet());
    }
}
