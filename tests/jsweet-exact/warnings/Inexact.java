import java.util.*;

/** Each comment is a warning that its line must get. No other line may get one. */
public class Inexact {
    static void run(String text, Map<Long, Long> map, SortedMap<Long, Long> sorted, Set<Long> set) {
        double root = Math.sin(Math.sqrt(2));
        boolean same = text == "a"; // == compares the text of strings here, and their identity in Java
        boolean absent = text == null;
        String name = Character.getName(65); // javalib has no java.lang.Character.getName(int) (1 use)
        String german = String.format(Locale.GERMANY, "%f", root);
        String digits = text.replaceAll("\\D", "");
        for (long key : map.keySet()) root += key; // the order of a Map can differ from the JVM's
        for (long key : sorted.keySet()) root += key;
        for (long each : set) root += each;
        String shown = String.format("%s", map); // the order of a Map can differ from the JVM's
    }
}
