package javalib.jsweet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The members of javalib's classes and of the run-time support's modules, as members.js lists them. */
final class Library {
    private final Map<String, Set<String>> members = new HashMap<>();

    /** Each line of the list is an owner's name followed by those of its members. */
    Library(Path list) throws IOException {
        for (String line : Files.readAllLines(list)) {
            List<String> names = List.of(line.split(" "));
            members.put(names.get(0), Set.copyOf(names.subList(1, names.size())));
        }
    }

    Set<String> owners() {
        return members.keySet();
    }

    boolean has(String owner, String member) {
        return members.containsKey(owner) && members.get(owner).contains(member);
    }
}
