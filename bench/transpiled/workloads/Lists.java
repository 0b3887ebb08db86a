import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Lists: filling, walking, filtering and sorting, of objects and of boxed ints. */
final class Lists {
    private record Order(int id, int amount) {}

    private Lists() {}

    static String run() {
        List<Order> orders = new ArrayList<>();
        List<Integer> amounts = new ArrayList<>();
        for (int i = 0; i < 5000; i++) {
            orders.add(new Order(i, i * 7919 % 10_007));
        }
        for (Order order : orders) {
            amounts.add(order.amount());
        }
        int sum = 0;
        for (int i = 0; i < amounts.size(); i++) {
            sum += amounts.get(i);
        }
        Deque<Integer> window = new ArrayDeque<>();
        for (int amount : amounts) {
            window.addLast(amount);
            if (window.size() > 16) {
                sum ^= window.removeFirst();
            }
        }
        orders.removeIf(order -> order.id() % 3 != 0);
        orders.sort(Comparator.comparingInt(Order::amount));
        return sum + " " + orders.get(orders.size() / 2).id();
    }
}
