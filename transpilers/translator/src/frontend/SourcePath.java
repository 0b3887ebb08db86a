package javalib.translator.frontend;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javalib.translator.model.Problems;
import javax.tools.SimpleJavaFileObject;

/** The files in the folders and source jars of the source path. Where two have one name, the first counts. */
public final class SourcePath {
    private final Problems problems;
    private final Map<String, List<Source>> sourcesByPackage = new HashMap<>();
    private final Map<String, Source> sourcesByClass = new HashMap<>();
    private final Map<String, List<Path>> resources = new TreeMap<>();

    /** A Java file that javac reads if the program reaches it. */
    final class Source extends SimpleJavaFileObject {
        final String className;
        private final Path file;
        private final String label;

        Source(String className, Path file, String label) {
            super(URI.create("source:///" + className.replaceAll("[^\\w.]", "_").replace('.', '/')), Kind.SOURCE);
            this.className = className;
            this.file = file;
            this.label = label;
        }

        @Override
        public String getName() {
            return label;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return kind == Kind.SOURCE && file.getFileName().toString().equals(simpleName + ".java");
        }

        /** A jar does not say how its sources are encoded, and older ones are often Latin-1. */
        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
            byte[] bytes = Files.readAllBytes(file);
            try {
                return StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException notUtf8) {
                problems.warn(label + ":1", "this file is not UTF-8, so it is read as ISO-8859-1");
                return new String(bytes, StandardCharsets.ISO_8859_1);
            }
        }
    }

    public SourcePath(List<Path> entries, Problems problems) throws IOException {
        this.problems = problems;
        for (Path entry : entries) {
            if (Files.isDirectory(entry)) {
                add(entry, name -> entry.resolve(name).toString());
                continue;
            }
            try {
                add(FileSystems.newFileSystem(entry).getPath("/"), name -> entry + "/" + name);
            } catch (IOException | java.nio.file.ProviderNotFoundException unreadable) {
                problems.error(null, entry + " is neither a folder nor a jar");
            }
        }
    }

    /** The files below a folder, by their paths from it. */
    static Map<String, Path> filesIn(Path root) throws IOException {
        Map<String, Path> found = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> found.put(root.relativize(file).toString().replace('\\', '/'), file));
        }
        return found;
    }

    private void add(Path root, UnaryOperator<String> label) throws IOException {
        filesIn(root).forEach((name, file) -> {
            if (!name.endsWith(".java")) {
                resources.computeIfAbsent(name, key -> new ArrayList<>()).add(file);
            } else if (!name.endsWith("module-info.java") && !name.endsWith("package-info.java")) {
                String className =
                        name.substring(0, name.length() - ".java".length()).replace('/', '.');
                Source source = new Source(className, file, label.apply(name));
                if (sourcesByClass.putIfAbsent(className, source) != null) return;
                String packageName = className.substring(0, Math.max(0, className.lastIndexOf('.')));
                sourcesByPackage
                        .computeIfAbsent(packageName, key -> new ArrayList<>())
                        .add(source);
            }
        });
    }

    List<Source> sourcesIn(String packageName) {
        return sourcesByPackage.getOrDefault(packageName, List.of());
    }

    /** The file of a class or of one nested in it, and those of a resource bundle's locales, such as Texts_de. */
    Stream<Source> sourcesNamedBy(String binaryName) {
        String name = binaryName.replaceFirst("\\$.*", "");
        return sourcesIn(name.substring(0, Math.max(0, name.lastIndexOf('.')))).stream()
                .filter(source -> source.className.equals(name) || source.className.startsWith(name + "_"));
    }

    /** Every file but the Java, from a source folder and then from the path. Several can have one name. */
    public Map<String, List<Path>> resourcesWith(Path sources, Path output) throws IOException {
        Map<String, List<Path>> all = new TreeMap<>();
        filesIn(sources).forEach((name, file) -> {
            boolean isOutput = file.toAbsolutePath()
                    .normalize()
                    .startsWith(output.toAbsolutePath().normalize());
            if (!name.endsWith(".java") && !isOutput) all.put(name, new ArrayList<>(List.of(file)));
        });
        resources.forEach((name, files) ->
                all.computeIfAbsent(name, key -> new ArrayList<>()).addAll(files));
        all.keySet().removeIf(name -> name.endsWith(".class") || name.matches("(.*/)?(\\.git|node_modules)/.*"));
        return all;
    }
}
