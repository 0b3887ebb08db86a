package javalib.translator.printing.syntax;

import java.util.List;
import java.util.stream.Collectors;

/** Lines, indentation and comments. No literal holds a line break, so code can be indented as plain text. */
public final class Layout {
    private static final int WIDTH = 100;

    private Layout() {}

    public static String indent(String code) {
        return code.lines().map(line -> line.isEmpty() ? line : "  " + line).collect(Collectors.joining("\n"));
    }

    /** Leaves out the empty ones. */
    public static String lines(List<String> lines) {
        return join(lines, "\n");
    }

    public static String lines(String... lines) {
        return lines(List.of(lines));
    }

    public static String paragraphs(List<String> parts) {
        return join(parts, "\n\n");
    }

    private static String join(List<String> parts, String separator) {
        return parts.stream().filter(each -> !each.isEmpty()).collect(Collectors.joining(separator));
    }

    public static String block(String... body) {
        String code = lines(body);
        return code.isEmpty() ? "{}" : "{\n" + indent(code) + "\n}";
    }

    /** On one line if that is short or the last item spans lines. Else short items fill lines, and others get one. */
    public static String list(String open, List<String> items, String close) {
        String flat = String.join(", ", items);
        int firstLine = flat.indexOf('\n') < 0 ? flat.length() : flat.indexOf('\n');
        boolean spansEarly = items.stream().limit(Math.max(0, items.size() - 1)).anyMatch(each -> each.contains("\n"));
        if (firstLine <= WIDTH && !spansEarly || items.size() == 1) return open + flat + close;
        boolean fills = items.stream().allMatch(each -> each.length() <= WIDTH / 4);
        StringBuilder text = new StringBuilder();
        int lineStart = 0;
        for (String item : items) {
            boolean breaks = !fills || text.length() - lineStart + item.length() > WIDTH;
            if (text.length() > 0) text.append(breaks ? '\n' : ' ');
            if (breaks) lineStart = text.length();
            text.append(item).append(',');
        }
        return open.strip() + "\n" + indent(text.toString()) + "\n" + close.strip();
    }

    public static String typeArguments(List<String> types) {
        return types.isEmpty() ? "" : "<" + String.join(", ", types) + ">";
    }

    /** Empty for null. */
    public static String docComment(String text) {
        if (text == null || text.isBlank()) return "";
        List<String> lines = harmless(text).replace("*/", "* /").strip().lines().toList();
        if (lines.size() == 1) return "/** " + lines.get(0) + " */";
        return lines.stream()
                .map(line -> (" * " + line.replaceFirst("^ ", "")).stripTrailing())
                .collect(Collectors.joining("\n", "/**\n", "\n */"));
    }

    /** A comment's text, without what would end its line in JavaScript or instruct tsc. */
    public static String harmless(String comment) {
        return comment.replaceAll("[\\u2028\\u2029]", " ").replace("@ts-", "ts-");
    }
}
