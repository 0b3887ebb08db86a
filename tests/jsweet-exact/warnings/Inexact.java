import java.util.*;
import java.util.concurrent.atomic.AtomicLong;

/** Each comment is the warning that its line must get. No other line may get one. */
public class Inexact {
    interface Rate {
        long of(long amount);
        default long twice(long amount) { return 2 * of(amount); }
    }

    static class Ledger extends ArrayList<Long> {} // javalib has no class java.util.ArrayList to extend

    static void run(String text, Object value, Map<Long, Long> map, Set<Long> set, AtomicLong counter) {
        double root = Math.sqrt(2);
        double sine = Math.sin(1); // the last bit of Math.sin can differ from the JVM's
        boolean same = text == "a"; // == compares the text of strings here, and their identity in Java
        boolean absent = text == null;
        String name = Character.getName(65); // javalib has no java.lang.Character.getName
        String german = String.format(Locale.GERMANY, "%f", root); // this locale is ignored: the root locale applies
        String plain = String.format(Locale.ROOT, "%f", root);
        String[] words = text.split(","); // java.lang.String.split is left to JSweet, and may be missing or inexact
        Object keys = map.keySet(); // the order of a Map can differ from the JVM's
        for (long each : set) root += each; // the order of a Set can differ from the JVM's
        Object sorted = new TreeMap<Long, Long>(); // java.util.TreeMap does not keep its elements sorted
        Object date = new Date(); // java.util.Date is left to JSweet, and may be missing or inexact
        counter.incrementAndGet(); // javalib has no java.util.concurrent.atomic.AtomicLong.incrementAndGet
        boolean isLongs = value instanceof long[]; // instanceof long[] cannot be decided exactly at run time
        Rate rate = amount -> amount; // a lambda lacks the default methods of Inexact$Rate
    }
}
