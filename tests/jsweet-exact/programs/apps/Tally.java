package apps;

import java.math.BigDecimal;
import java.util.*;

/** Collections that pass through generic code, are copied, and grow large. */
public class Tally {
    static <K> void count(Map<K, Long> counts, K key, long amount) {
        counts.put(key, counts.getOrDefault(key, 0L) + amount);
    }

    static long total(Map<?, ? extends Number> counts) {
        long total = 0;
        for (Number each : counts.values()) total += each.longValue();
        return total;
    }

    static final Map<Long, Integer> STEPS = new HashMap<>();

    static int collatz(long n) {
        if (n == 1) return 0;
        Integer known = STEPS.get(n);
        if (known == null) STEPS.put(n, known = 1 + collatz(n % 2 == 0 ? n / 2 : 3 * n + 1));
        return known;
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    static void maps() {
        Map<String, Long> stock = new HashMap<>();
        stock.put("bolts", 5L);
        count(stock, "bolts", 9007199254740993L);
        for (String key : new String[] {"entries", "__proto__", "constructor", "toString", null}) count(stock, key, 3);
        System.out.println(stock.get("bolts") + " " + stock.size() + " " + total(stock) + " " + stock.get("null") + " " + stock.hashCode());

        Map<String, Long> copy = new HashMap<>(stock);
        copy.remove("bolts");
        System.out.println(copy.size() + " " + stock.size() + " " + copy.equals(stock));
        copy.putAll(stock);
        System.out.println(copy.equals(stock));
        for (Map.Entry<String, Long> entry : copy.entrySet()) entry.setValue(entry.getValue() * 2);
        System.out.println(total(copy) + " " + total(stock));
        System.out.println(copy.values().removeIf(value -> value < 7) + " " + copy);
        copy.clear();
        System.out.println(copy.isEmpty() + " " + copy + Map.of(1L, 2.0) + Collections.emptyMap());

        Map<BigDecimal, Long> prices = new LinkedHashMap<>();
        for (String price : "1.0 1.00 2 3".split(" ")) count(prices, new BigDecimal(price), 1);
        Map<BigDecimal, Long> before = new LinkedHashMap<>(prices);
        prices.compute(new BigDecimal("1.0"), (price, old) -> old + 10);
        for (Iterator<BigDecimal> each = prices.keySet().iterator(); each.hasNext(); ) if (each.next().scale() == 0) each.remove();
        System.out.println(prices + " " + before + " " + before.keySet().contains(new BigDecimal(3)) + before.entrySet());

        int longest = 0;
        for (int n = 1; n < 50_000; n++) longest = Math.max(longest, collatz(n));
        System.out.println(longest + " " + STEPS.size() + " " + new HashSet<>(STEPS.keySet()).hashCode());
    }

    static void listsAndSets() {
        List<Long> ids = new ArrayList<>(4);
        System.out.println(ids.addAll(List.of(3L, 1L)) + " " + ids.addAll(1, ids) + " " + ids.add(2L) + Collections.addAll(ids, 8L) + ids);
        Long[] array = ids.toArray(new Long[0]), roomy = ids.toArray(new Long[8]);
        array[0] = 9L;
        System.out.println(Arrays.toString(array) + Arrays.toString(roomy) + Arrays.toString(ids.toArray()) + ids + Collections.nCopies(2, 1f));
        attempt(() -> ids.add(9, 1L));
        attempt(() -> new ArrayList<Long>().iterator().next());
        attempt(() -> ids.iterator().remove());

        Collection<Long> unique = new HashSet<>();
        System.out.println(unique.add(5L) + " " + unique.add(5L) + " " + unique.remove(5L) + " " + unique.add(5L) + " " + unique.size());
        Set<Long> one = new HashSet<>(List.of(1L, 2L)), other = Set.of(2L, 1L);
        System.out.println(Objects.equals(one, other) + " " + Objects.hash(one) + " " + List.of(5L).equals(unique) + Collections.singleton(5L).equals(unique));
        one.clear();
        System.out.println(one.contains(1L) + " " + one.equals(Collections.emptySet()));

        Deque<Long> queue = new ArrayDeque<>();
        Stack<Long> stack = new Stack<>();
        for (long id : ids) queue.push(stack.push(id));
        queue.offer(0L);
        System.out.println(queue + " " + queue.peek() + queue.pop() + queue.removeLast() + queue.remove() + stack.peek() + stack.pop() + stack);
        queue.clear();
        System.out.println(queue.poll() + " " + queue.peekLast() + " " + stack.empty());
        attempt(queue::getFirst);
        attempt(new Stack<Long>()::pop);
    }

    public static void main(String[] args) {
        maps();
        listsAndSets();
    }
}
