import java.util.PriorityQueue;

public class PriorityQueueUse {
    public static void main(String[] args) {
        PriorityQueue<Integer> bids = new PriorityQueue<>();
        bids.add(9);
        bids.add(1);
        System.out.println(bids.poll());
        System.out.println(bids.size());
    }
}
