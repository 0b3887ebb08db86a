package javalib.translator.model;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What the command was asked to do.
 *
 * @param usesShapes whether collections are arrays and plain objects, as javalib-jsweet has them
 * @param members the list of the library's members
 * @param declarations the classes that javalib adds to {@code java.sql}
 */
public record Options(
        Path sources,
        Path output,
        List<Path> sourcePath,
        String classPath,
        Path members,
        Path declarations,
        boolean usesShapes,
        boolean isStrict) {
    public static Options parse(String[] args) {
        Map<String, String> values = new HashMap<>();
        for (String each : args) values.put(each.split("=", 2)[0], each.split("=", 2)[1]);
        List<Path> sourcePath = Stream.of(values.get("sourcePath").split(File.pathSeparator))
                .filter(each -> !each.isEmpty())
                .map(Path::of)
                .toList();
        return new Options(
                Path.of(values.get("sources")),
                Path.of(values.get("output")),
                sourcePath,
                values.get("classPath"),
                Path.of(values.get("members")),
                Path.of(values.get("declarations")),
                Boolean.parseBoolean(values.get("usesShapes")),
                Boolean.parseBoolean(values.get("isStrict")));
    }

    public String command() {
        return usesShapes ? "javalib-jsweet" : "javalib";
    }
}
