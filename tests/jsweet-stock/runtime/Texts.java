import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** Strings, builders, patterns and bytes. */
public class Texts {
    public static void main(String[] args) {
        String text = "Hello, World";
        Show.of(
                "basics",
                () -> text.charAt(1) + " " + text.indexOf('o', 5) + " " + text.substring(7) + " " + text.contains("lo")
                        + " " + text.isEmpty() + " " + text.hashCode());
        Show.of(
                "comparing",
                () -> text.equalsIgnoreCase("hello, world") + " " + text.startsWith("World", 7) + " "
                        + text.endsWith("d"));
        Show.of(
                "changing",
                () -> text.replace('l', 'L')
                        + text.replace(", ", ".")
                        + text.replaceAll("[aeiou]", "*")
                        + text.replaceFirst("l+", "")
                        + text.toLowerCase(Locale.ROOT));
        Show.of(
                "newer",
                () -> " a ".strip()
                        + "-".repeat(3)
                        + " ".isBlank()
                        + "a\nb".lines().count()
                        + text.chars().sum()
                        + text.matches("H.*d"));
        Show.of(
                "regions",
                () -> text.regionMatches(true, 7, "WORLD", 0, 5) + " " + text.contentEquals("x") + " "
                        + text.codePointAt(0) + " " + text.intern() + text.subSequence(0, 2));
        Show.of(
                "chars",
                () -> String.valueOf(text.toCharArray(), 0, 2)
                        + String.valueOf(true)
                        + String.copyValueOf(new char[] {'!'}));
        Show.of(
                "base64",
                () -> Base64.getEncoder().encodeToString("hi".getBytes())
                        + Base64.getDecoder().decode("aGk=")[1]);
        Show.of("builder", () -> new StringBuilder("ab")
                .append(1)
                .append('c')
                .append(2.5)
                .append(true)
                .append(5000000000L)
                .insert(0, "x")
                .reverse()
                .toString());
        Show.of("builder chars", () -> {
            StringBuilder built = new StringBuilder("abc");
            built.setCharAt(1, 'X');
            return built.length() + " " + built.charAt(1) + built.deleteCharAt(0);
        });
        Show.of(
                "joiner",
                () -> new StringJoiner("/", "[", "]").add("a").add("b") + new StringTokenizer("p q").nextToken());
        Show.of("groups", () -> {
            Matcher found = Pattern.compile("(?<year>\\d{4})-(\\d\\d)").matcher("on 2024-05");
            return found.find() + found.group("year") + found.group(2) + found.end();
        });
        Show.of("order", () -> {
            List<String> all = Arrays.asList("b", "A", "C");
            all.sort(String.CASE_INSENSITIVE_ORDER);
            return all;
        });
        Show.of(
                "objects",
                () -> Objects.equals("a", "a") + " " + Objects.hash(1, "a") + " " + Objects.toString(null) + " "
                        + Objects.requireNonNullElse(null, 4));
        Show.of("streams", () -> {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(65);
            StringWriter writer = new StringWriter();
            writer.write("w");
            return out.toByteArray()[0] + " " + writer;
        });
        Show.of("checksum", () -> {
            CRC32 sum = new CRC32();
            sum.update("abc".getBytes());
            return sum.getValue() + 1;
        });
        Show.of(
                "parse",
                () -> Integer.parseInt("12") + Long.parseLong("30") + " " + Character.isLetter('é') + " "
                        + Integer.toString(5) + Integer.MAX_VALUE);
        Show.of(
                "properties",
                () -> System.lineSeparator().length() + " " + (System.currentTimeMillis() - 1 > 0) + " "
                        + (System.nanoTime() + 1 != 0));
    }
}
