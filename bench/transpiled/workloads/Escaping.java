/** Escapes a text one char at a time, and then reads the builder back in the same way. */
final class Escaping {
    private static final String TEXT = "he said \"hi\"\n and left\t<ok> ".repeat(300);

    private Escaping() {}

    static String run() {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < TEXT.length(); i++) {
            char unit = TEXT.charAt(i);
            switch (unit) {
                case '"' -> escaped.append("\\\"");
                case '\n' -> escaped.append("\\n");
                case '\t' -> escaped.append("\\x").append(Integer.toHexString(unit));
                default -> escaped.append(unit);
            }
        }
        int backslashes = 0;
        for (int i = 0; i < escaped.length(); i++) {
            backslashes += escaped.charAt(i) == '\\' ? 1 : 0;
        }
        return escaped.length() + " " + backslashes;
    }
}
