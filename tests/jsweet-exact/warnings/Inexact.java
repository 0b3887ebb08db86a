import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.concurrent.atomic.AtomicLong;

/** Each comment is a warning that its line must get. No other line may get one. */
public class Inexact {
    interface Rate {
        long of(long amount);
        default long twice(long amount) { return 2 * of(amount); }
    }

    static class Ledger extends ArrayList<Long> {} // javalib has no class java.util.ArrayList to extend

    static class Order implements Comparator<Long> {
        public int compare(Long a, Long b) { return 0; }
    }

    static void run(String text, Object value, Map<Long, Long> map, Set<Long> set, AtomicLong counter) {
        double root = Math.sqrt(2);
        double sine = Math.sin(1); // the last bit of Math.sin can differ from the JVM's
        boolean same = text == "a"; // == compares the text of strings here, and their identity in Java
        boolean absent = text == null;
        String name = Character.getName(65); // javalib has no java.lang.Character.getName
        String german = String.format(Locale.GERMANY, "%f", root); // this locale is ignored: the root locale applies
        String plain = String.format(Locale.ROOT, "%f", root);
        String digits = text.replaceAll("\\D", ""); // java.lang.String.replaceAll is left to JSweet, and may be missing or inexact
        String decoded = new String(new byte[1]); // java.lang.String is left to JSweet, and may be missing or inexact
        String[] words = text.split("\\s+"); // this regular expression follows JavaScript's rules
        String[] parts = text.split("\\.");
        byte[] wide = text.getBytes(StandardCharsets.UTF_16); // this charset is ignored: UTF-8 applies
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        for (long key : map.keySet()) root += key; // the order of a Map can differ from the JVM's
        List<Long> listed = new ArrayList<>(set); // the order of a Set can differ from the JVM's
        listed.addAll(set); // the order of a Set can differ from the JVM's
        set.addAll(listed);
        String shown = String.format("%s", map); // the order of a Map can differ from the JVM's
        Object keys = map.keySet(); // this keySet() does not follow later changes to its map // the order of a Map can differ from the JVM's
        boolean found = List.of(value).contains(bytes); // an array is compared by its elements here, and by its identity in Java
        System.out.println(bytes); // an array prints its elements here, and its identity in Java
        Object reversed = new Order().reversed(); // javalib has no java.util.Comparator.reversed
        for (long each : set) root += each; // the order of a Set can differ from the JVM's
        Object sorted = new TreeMap<Long, Long>(); // java.util.TreeMap does not keep its elements sorted
        Object date = new Date(); // java.util.Date is left to JSweet, and may be missing or inexact
        counter.incrementAndGet(); // javalib has no java.util.concurrent.atomic.AtomicLong.incrementAndGet
        boolean isLongs = value instanceof long[]; // instanceof long[] cannot be decided exactly at run time
        Rate rate = amount -> amount; // a lambda lacks the default methods of Inexact$Rate
    }
}
