import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;

/** The program's own classes, on top of the library's. */
public class Subclasses {
    static class Squares extends AbstractList<Integer> {
        public Integer get(int index) {
            return index * index;
        }

        public int size() {
            return 3;
        }
    }

    static class Cache extends LinkedHashMap<String, Integer> {
        Cache() {
            super(16, 0.75f, true);
        }

        protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
            return size() > 2;
        }
    }

    static class Counted extends ArrayList<String> {
        int added = 0;

        public boolean add(String item) {
            added++;
            return super.add(item);
        }

        public void add(int index, String item) {
            added += 10;
            super.add(index, item);
        }
    }

    static class Countdown implements Iterable<Integer> {
        public Iterator<Integer> iterator() {
            return new Iterator<Integer>() {
                int left = 3;

                public boolean hasNext() {
                    return left > 0;
                }

                public Integer next() {
                    return left--;
                }
            };
        }
    }

    static class ByLength implements Comparator<String> {
        public int compare(String a, String b) {
            return a.length() - b.length();
        }
    }

    static class Rank implements Comparable<Rank> {
        final int rank;

        Rank(int rank) {
            this.rank = rank;
        }

        public int compareTo(Rank other) {
            return rank - other.rank;
        }

        public String toString() {
            return "#" + rank;
        }
    }

    static class Stamp implements Comparable<Stamp> {
        final AtomicLong time;

        Stamp(long time) {
            this.time = new AtomicLong(time);
        }

        public int compareTo(Stamp other) {
            return time.get() + 1 < other.time.get() ? -1 : 1;
        }

        public String toString() {
            return "at " + (time.get() + 1);
        }
    }

    static class Sevens extends InputStream {
        public int read() {
            return 0;
        }

        public int read(byte[] buffer, int offset, int length) {
            buffer[offset] = 7;
            return 1;
        }
    }

    static class Die extends Random {
        Die() {
            super(1);
        }

        public int nextInt(int sides) {
            return 1 + super.nextInt(sides);
        }
    }

    static class Refusal extends IllegalArgumentException {
        Refusal(String message) {
            super(message);
        }
    }

    public static void main(String[] args) {
        Show.of(
                "list",
                () -> new Squares() + " " + new Squares().contains(4) + " "
                        + new Squares().stream().count());
        Show.of("cache", () -> {
            Cache cache = new Cache();
            cache.put("a", 1);
            cache.put("b", 2);
            cache.put("c", 3);
            return cache;
        });
        Show.of("overload", () -> {
            Counted all = new Counted();
            all.add("a");
            all.add(0, "b");
            return all + " " + all.added;
        });
        Show.of("longs in overrides", () -> new TreeSet<>(List.of(new Stamp(5000000000L), new Stamp(7))));
        Show.of("buffer", () -> {
            try {
                return new BufferedInputStream(new Sevens()).read();
            } catch (IOException e) {
                return e;
            }
        });
        Show.of(
                "random",
                () -> new Die().nextInt(6) + " " + new Die().ints(2, 0, 9).count());
        Show.of("iterable", () -> {
            List<Integer> all = new ArrayList<>();
            for (int each : new Countdown()) all.add(each);
            return all;
        });
        Show.of("comparator", () -> {
            List<String> all = Arrays.asList("ccc", "a", "bb");
            all.sort(new ByLength());
            return all + " " + new TreeSet<>(new ByLength()).add("x");
        });
        Show.of(
                "anonymous",
                () -> Collections.max(List.of(1, 2), new Comparator<Integer>() {
                    public int compare(Integer a, Integer b) {
                        return b - a;
                    }
                }));
        Show.of("comparable", () -> new TreeSet<>(List.of(new Rank(10), new Rank(9))));
        Show.of("exception", () -> {
            try {
                return new ArrayList<String>().iterator().next();
            } catch (IllegalStateException e) {
                return "state";
            } catch (NoSuchElementException e) {
                return "element";
            }
        });
        Show.of("own exception", () -> {
            throw new Refusal("no");
        });
    }
}
