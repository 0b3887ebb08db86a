package javalib.translator.model;

import com.sun.tools.javac.code.Symbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The classes and members that javalib has, as its build lists them from their TypeScript source. */
public final class Library {
    /**
     * One TypeScript signature of a method.
     *
     * @param typeParameters how many it has, or -1 if they do not mean what Java's do
     * @param refusesString a bit for each parameter that takes no string
     * @param result the same for the same type
     */
    public record Signature(
            int leastArguments,
            int mostArguments,
            int typeParameters,
            boolean returnsThis,
            int refusesString,
            String result) {
        static Signature parse(String text) {
            String[] words = text.split(":");
            int[] parts = Stream.of(words)
                    .limit(words.length - 1L)
                    .mapToInt(Integer::parseInt)
                    .toArray();
            return new Signature(parts[0], parts[1], parts[2], parts[3] == 1, parts[4], words[words.length - 1]);
        }

        public boolean takes(int count) {
            return count >= leastArguments && count <= mostArguments;
        }
    }

    /**
     * A class, or a module of functions.
     *
     * @param path its name among the exports of its module, such as {@code Map.Entry}
     * @param members by {@code static name}, {@code instance name}, {@code hidden name} or {@code static new}
     */
    public record Entry(String module, String path, int typeParameters, Map<String, List<Signature>> members) {
        public boolean has(boolean isStatic, String name) {
            return members.containsKey(key(isStatic, name));
        }

        /** Whether a subclass would collide with something by using a name. */
        public boolean occupies(String name) {
            return has(true, name) || has(false, name) || members.containsKey("hidden " + name);
        }

        public List<Signature> signatures(boolean isStatic, String name) {
            return members.getOrDefault(key(isStatic, name), List.of());
        }

        public Stream<String> instanceNames() {
            return members.keySet().stream()
                    .filter(key -> key.startsWith("instance "))
                    .map(key -> key.split(" ")[1]);
        }

        private static String key(boolean isStatic, String name) {
            return (isStatic ? "static " : "instance ") + name;
        }
    }

    private final Map<String, Entry> entries = new HashMap<>();

    public Library(Path list) throws IOException {
        Entry current = null;
        for (String line : Files.readAllLines(list)) {
            String[] words = line.split(" ");
            if (words[0].equals("class")) {
                current = new Entry(words[2], words[3], Integer.parseInt(words[4]), new LinkedHashMap<>());
                entries.put(words[1], current);
            } else {
                List<Signature> signatures =
                        Stream.of(words).skip(2).map(Signature::parse).toList();
                current.members().put(words[0] + " " + words[1], signatures);
            }
        }
    }

    /** Null if javalib lacks it. */
    public Entry entry(String name) {
        return entries.get(name);
    }

    public Entry entry(Symbol type) {
        return entries.get(type.flatName().toString());
    }
}
