import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Properties that no method of the JDK gives. Each is read from what a character does to its neighbours. */
final class Contexts {
  private static final Locale TURKISH = Locale.of("tr");
  private static final Locale LITHUANIAN = Locale.of("lt");
  private static final Matcher CLUSTER = Pattern.compile("\\X").matcher("");

  /** The bits are those of lang/support/unicode/finalSigma.ts. */
  static int wordRole(int point) {
    String text = Character.toString(point);
    boolean isCased = !isFinal("A", text);
    if (isCased) return 128 | (!isFinal("A", "." + text) ? 1 : isFinal(text, "") ? 2 : 32);
    boolean isLetter = isFinal("A." + text, ""), isDigit = isFinal("A1," + text + "1", "");
    if (isLetter || isDigit) return isLetter && isDigit ? 64 : isLetter ? 1 : 2;
    if (isFinal("A" + text + text, "")) return 32;
    if (isFinal("A" + text + "1", "")) return 16;
    return (isFinal("A" + text, "") ? 4 : 0) | (isFinal("A1" + text + "1", "") ? 8 : 0);
  }

  private static boolean isFinal(String before, String after) {
    int index = before.toLowerCase(Locale.ROOT).length();
    return (before + "\u03a3" + after).toLowerCase(Locale.ROOT).charAt(index) == '\u03c2';
  }

  /** The values are those of lang/support/unicode/dottedLetters.ts. */
  static int dotRole(int point) {
    String text = Character.toString(point);
    if (("J" + text).toLowerCase(LITHUANIAN).startsWith("j\u0307")) return 1;
    if (("I" + text + "\u0307").toLowerCase(TURKISH).startsWith("i")) return 2;
    return ("a" + text + "\u0307").toUpperCase(LITHUANIAN).endsWith("\u0307") ? 0 : 3;
  }

  /** The values are those of util/support/regex/graphemes.ts. */
  static int graphemeRole(int point) {
    String text = Character.toString(point);
    if (!isOneCluster(text + "\u0300")) return 1;
    if (isOneCluster("a" + text)) {
      if (isOneCluster("\u0915" + text + "\u0915")) return 4;
      return isOneCluster("\u0915\u094d" + text + "\u0915") ? 3 : 2;
    }
    if (isOneCluster(text + "a")) return 5;
    if (isOneCluster(text + "\u1100")) return 6;
    if (isOneCluster("\u1161" + text)) return isOneCluster("\u1100" + text) ? 7 : 8;
    if (isOneCluster("\u1100" + text)) return 9;
    if (isOneCluster("\ud83c\udde6" + text)) return 10;
    if (isOneCluster("\ud83d\ude00\u200d" + text)) return 11;
    return isOneCluster("\u0915\u094d" + text) ? 12 : 0;
  }

  private static boolean isOneCluster(String text) {
    return CLUSTER.reset(text).lookingAt() && CLUSTER.end() == text.length();
  }
}
