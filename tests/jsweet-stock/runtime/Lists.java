import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;

/** Lists, sets, queues and arrays. */
public class Lists {
    public static void main(String[] args) {
        List<Integer> numbers = new ArrayList<>(Arrays.asList(5, 3, 9, 1));
        numbers.add(7);
        numbers.add(0, 2);
        Show.of(
                "text",
                () -> numbers + " " + numbers.size() + " " + (numbers.get(1) + 1) + " " + numbers.contains(9) + " "
                        + numbers.indexOf(1));
        Show.of("remove at", () -> numbers.remove(1) + " " + numbers);
        Show.of("sort", () -> {
            Collections.sort(numbers);
            numbers.sort((a, b) -> b - a);
            return numbers + " " + Collections.max(numbers);
        });
        Show.of("loop", () -> {
            int sum = 0;
            for (int each : numbers) sum += each;
            return sum;
        });
        Show.of("iterator", () -> {
            for (Iterator<Integer> it = numbers.iterator(); it.hasNext(); ) if (it.next() == 2) it.remove();
            return numbers;
        });
        Show.of("bounds", () -> numbers.get(10));
        Show.of("view", () -> {
            List<String> all = new LinkedList<>(Arrays.asList("a", "b", "c"));
            all.subList(0, 2).clear();
            return all;
        });
        Show.of("toArray", () -> {
            String[] all = List.of("x", "y").toArray(new String[0]);
            return all.length + all[1] + Arrays.asList(all);
        });
        Show.of("array of arrays", () -> List.of(new int[] {1, 2}, new int[] {3})
                .size());
        Show.of(
                "sets",
                () -> new TreeSet<>(List.of(10, 9, 100)) + " " + new HashSet<>(List.of(33, 17, 1, 2)) + " "
                        + new LinkedHashSet<>(List.of("b", "a", "b")));
        Show.of("set of numbers", () -> {
            Set<Integer> set = new HashSet<>(List.of(1, 2));
            return set.remove(1) + " " + set;
        });
        Show.of("queue", () -> {
            Queue<Integer> queue = new PriorityQueue<>(Collections.reverseOrder());
            queue.addAll(List.of(1, 8, 4));
            return queue.poll() * 2 + " " + queue.peek();
        });
        Show.of("deque", () -> {
            Deque<Character> stack = new ArrayDeque<>();
            stack.push('a');
            stack.push('b');
            return (stack.pop() == 'b') + " " + stack;
        });
        Show.of("arrays", () -> {
            int[] all = {3, 10, 2};
            Arrays.sort(all);
            return Arrays.toString(Arrays.copyOf(all, 4)) + Arrays.binarySearch(all, 10) + Arrays.hashCode(all);
        });
        Show.of("long arrays", () -> {
            long[] all = new long[2];
            Arrays.fill(all, 5000000000L);
            return Arrays.toString(all) + (Arrays.copyOf(all, 3)[2] + 1);
        });
        Show.of("char arrays", () -> {
            char[] all = "cab".toCharArray();
            Arrays.sort(all);
            return Arrays.toString(all);
        });
        Show.of("arraycopy", () -> {
            int[] all = {1, 2, 3};
            System.arraycopy(all, 0, all, 1, 2);
            return Arrays.toString(all);
        });
        Show.of("unmodifiable", () -> Collections.unmodifiableList(numbers).add(1));
        Show.of("instanceof", () -> {
            Object all = numbers;
            return (all instanceof List) + " " + (all instanceof ArrayList) + " " + (all instanceof Set);
        });
        Show.of("bits", () -> {
            BitSet bits = new BitSet();
            bits.set(3);
            bits.set(70);
            return bits + " " + bits.cardinality();
        });
    }
}
