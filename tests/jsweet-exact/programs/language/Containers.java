package language;

import java.math.BigDecimal;
import java.util.*;

/** Collections, arrays and strings that hold, compare and print exact numbers. */
public class Containers {
    public static void main(String[] args) {
        long big = 9007199254740993L;
        List<Long> ids = new ArrayList<>();
        for (long i = 0; i < 3; i++) ids.add(big - i);
        ids.add(0, 10L);
        ids.add(9L);
        System.out.println(ids + " " + ids.size() + " " + (ids.get(1) + 1) + " " + ids.contains(big) + " " + ids.contains(9) + " " + ids.indexOf(big - 1));
        System.out.println(ids.remove(big) + " " + ids.remove(0) + " " + ids.set(0, big) + " " + ids.hashCode() + " " + ids.isEmpty());
        Collections.sort(ids);
        System.out.println(ids + " " + Collections.max(ids) + " " + ids.equals(List.of(9L, big - 2, big)));
        ids.sort((a, b) -> Long.compare(b, a));
        ids.removeIf(id -> id < 10);
        ids.forEach(System.out::println);
        for (Iterator<Long> each = ids.iterator(); each.hasNext(); ) System.out.println(each.next() % 10);
        try {
            ids.get(2);
        } catch (IndexOutOfBoundsException e) {
            System.out.println(e);
        }

        List<BigDecimal> prices = new ArrayList<>(Arrays.asList(new BigDecimal("10"), new BigDecimal("9.50"), new BigDecimal("9.5")));
        prices.sort(BigDecimal::compareTo);
        System.out.println(prices + " " + prices.indexOf(new BigDecimal("9.5")) + " " + String.format("%s %s", prices, List.of(1.0, 2f)));

        Map<Long, BigDecimal> balances = new HashMap<>();
        System.out.println(balances.put(big, BigDecimal.ONE) + " " + balances.put(big, BigDecimal.TEN) + " " + balances);
        balances.put(big - 1, BigDecimal.ZERO);
        balances.merge(big, new BigDecimal("0.5"), BigDecimal::add);
        System.out.println(balances.get(big) + " " + balances.get(big + 1) + " " + balances.containsKey(big - 1) + " " + balances.size());
        long keys = 0;
        for (Map.Entry<Long, BigDecimal> entry : balances.entrySet()) keys += entry.getKey() + entry.getValue().longValue();
        for (long key : balances.keySet()) keys ^= key;
        System.out.println(keys + " " + balances.remove(big) + " " + balances.remove(big) + " " + balances.values());

        Map<BigDecimal, Long> counts = new HashMap<>();
        for (String text : "2.0 2.00 2.0".split(" ")) counts.put(new BigDecimal(text), counts.getOrDefault(new BigDecimal(text), 0L) + 1);
        System.out.println(counts.size() + " " + counts.get(new BigDecimal("2.0")));

        Map<String, List<Double>> byName = new HashMap<>();
        byName.computeIfAbsent("a", name -> new ArrayList<>()).add(1.0);
        System.out.println(byName + " " + byName.get("constructor") + " " + byName.containsKey("a") + " " + byName.size() + " " + byName.keySet());

        Set<Long> seen = new HashSet<>(List.of(big, big));
        System.out.println(seen.add(big) + " " + seen.add(1L) + " " + seen.size() + " " + seen.equals(new HashSet<>(List.of(1L, big))) + " " + seen.hashCode());

        long[] longs = {10, big, 9, -1};
        double[] doubles = {Double.NaN, 0.0, -0.0, 1e7};
        Arrays.sort(longs);
        Arrays.sort(doubles);
        System.out.println(Arrays.toString(Arrays.copyOf(longs, 5)) + Arrays.toString(doubles) + Arrays.hashCode(longs) + Arrays.equals(doubles, doubles.clone()));
        Arrays.fill(longs, 1, 3, 7);
        System.arraycopy(longs, 0, longs, 1, 3);
        System.out.println(Arrays.toString(longs) + Objects.hash(big, 0.5, "s", null) + Objects.equals(big, big) + (System.currentTimeMillis() / 1000 > 0));

        String text = " a,B\u00a0";
        System.out.println(text.hashCode() + " " + "a".compareTo("C") + " " + text.indexOf(',') + " " + text.lastIndexOf('a', 3) + " " + text.trim().length());
        System.out.println(text.replace('a', '$') + String.valueOf(1f) + String.valueOf(ids) + String.join("-", "a", "b") + new String(text.toCharArray()));
        CharSequence sequence = new StringBuilder().append(1.0).append(0.1f).append(big).append('c').append(ids).insert(0, 2d);
        System.out.println(sequence + " " + sequence.length() + sequence.charAt(0) + String.format(Locale.ROOT, "%.1f", 0.25));
    }
}
