import java.lang.Character.UnicodeBlock;
import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Locale;

/** Boolean, Character and its nested classes. tests/unicode asks about every code point, so few are drawn here. */
final class CharacterSubjects {
  private static final String NO_CONSTANT_API = "Returns a `java.lang.constant` descriptor, which describes JVM bytecode.";
  private static final String IDENTITY_HASH = "An identity hash, arbitrary in Java too.";

  static List<Subject> list() {
    return List.of(booleans(), characters(), blocks(), scripts(), subsets());
  }

  private static Subject booleans() {
    return new Subject(Boolean.class)
        .weight("", 0.3)
        .on("\\w+\\(Object", CharacterSubjects::supplyStranger)
        .on("\\w+\\(String", call -> call.replace(0, respell(call.in, call.in.pick("true", "true", "false", "yes", "1", ""))))
        .omit("describeConstable", NO_CONSTANT_API);
  }

  private static Subject characters() {
    return new Subject(Character.class)
        .weight("(is|get|to\\w+Case)", 0.3)
        .on("\\w+\\(int", call -> call.args[0] = codePoint(call.in))
        .on("digit", call -> call.args[1] = call.in.radix())
        .on("forDigit", call -> {
          call.args[0] = call.in.between(-1, 37);
          call.args[1] = call.in.radix();
        })
        .on("(isSurrogatePair|toCodePoint)", call -> {
          if (call.in.oneIn(2)) call.args[0] = (char) call.in.between(0xd7ff, 0xdc00);
          if (call.in.oneIn(2)) call.args[1] = (char) call.in.between(0xdbff, 0xe000);
        })
        .on("(codePoint|offsetBy)", call -> supplyTextAndIndexes(call, 0))
        .on("toChars\\(int,", call -> supplyTextAndIndexes(call, 1))
        .on("offsetBy", call -> call.args[call.args.length - 1] = call.in.oneIn(20) ? call.in.anyInt() : call.in.between(-3, 3))
        .on("\\w+\\(Object", CharacterSubjects::supplyStranger)
        .omit("describeConstable", NO_CONSTANT_API)
        .omit("(getName|codePointOf)", "Unicode's character names are a large table that numeric code has no use for.");
  }

  private static Subject blocks() {
    return new Subject(UnicodeBlock.class)
        .receivers(CharacterSubjects::block)
        .weight("forName", 10)
        .on("of\\(int", call -> call.args[0] = codePoint(call.in))
        .on("forName", call -> call.replace(0, respell(call.in, blockTitle(call.in))))
        .on("equals", call -> call.replace(0, call.in.oneIn(2) ? call.receiver : block(call.in)))
        .uncompared("hashCode", IDENTITY_HASH);
  }

  private static Subject scripts() {
    return new Subject(UnicodeScript.class)
        .weight("forName", 5)
        .on("of", call -> call.args[0] = codePoint(call.in))
        .on("(forName|valueOf\\(String)", call -> call.replace(0, respell(call.in, scriptName(call.in))))
        .on("compareTo\\(Enum", call -> call.args[0] = call.in.of(UnicodeScript.class))
        .on("(equals|compareTo)\\(Object", call -> call.replace(0, call.in.of(UnicodeScript.class)))
        .omit("valueOf\\(Class", "There is no reflection; use `valueOf(name)`.")
        .omit("describeConstable", NO_CONSTANT_API)
        .uncompared("hashCode", IDENTITY_HASH);
  }

  private static Subject subsets() {
    return new Subject(Character.Subset.class)
        .receivers(CharacterSubjects::block)
        .weight("", 0.1)
        .on("equals", call -> call.replace(0, call.in.oneIn(2) ? call.receiver : block(call.in)))
        .uncompared("hashCode", IDENTITY_HASH);
  }

  /** Values of other classes that look alike. No string has one unit, since that is a char in JavaScript. */
  private static void supplyStranger(Call call) {
    if (call.args[0] != null && call.args[0].getClass() == call.receiver.getClass()) return;
    call.replace(0, call.in.pick("true", "", 1, 97, 1L, true, 'a'));
  }

  static int codePoint(Inputs in) {
    if (in.oneIn(8)) return in.pick(-1, 0xffff, 0x10000, 0x10ffff, 0x110000, 0x1000041, in.anyInt());
    return in.oneIn(2) ? in.anyChar() : in.between(0x10000, in.oneIn(4) ? 0x10ffff : 0x1ffff);
  }

  /** Short text, in which surrogates are often paired and often not. */
  static String text(Inputs in) {
    StringBuilder text = new StringBuilder();
    boolean isLatin1 = in.oneIn(3);
    for (int left = in.between(0, in.oneIn(6) ? 30 : 7); left > 0; left--) {
      text.append(isLatin1 || in.oneIn(2) ? in.pick("a", "b", "ab", "\0", "\u00ff") : in.pick("\ud83d\ude00", "\ud835\udc9c", "\ud800", "\udc00", "\u0416"));
    }
    return text.toString();
  }

  /** An index that is mostly within, or next to, text of this length. */
  static int index(Inputs in, int length) {
    return in.oneIn(25) ? in.anyInt() : in.oneIn(5) ? in.between(-1, length + 1) : in.between(0, length);
  }

  private static void supplyTextAndIndexes(Call call, int position) {
    String text = text(call.in);
    call.replace(position, call.types[position] == char[].class ? text.toCharArray() : text);
    for (int index = position + 1; index < call.args.length; index++) call.args[index] = index(call.in, text.length());
  }

  private static Recipe block(Inputs in) {
    return Recipe.field(in.pick(UnicodeBlock.class.getFields()));
  }

  private static String blockTitle(Inputs in) {
    if (in.oneIn(20)) return in.pick("Greek and Coptic", "Cyrillic Supplement", "Combining Diacritical Marks for Symbols");
    String title = block(in).member();
    if (in.oneIn(2)) title = title.replaceFirst("_([A-Z1]|PA|MINOAN)(?=_|$)", "-$1");
    return title.replace("_", in.pick("_", " ", " ", ""));
  }

  private static String scriptName(Inputs in) {
    String name = in.pick(UnicodeScript.values()).name();
    if (in.oneIn(6)) return in.pick("Latn", "Zyyy", "Zinh", "Zzzz", "Hani", "Cyrl", "Grek", "Qaai", "Hrkt", name.replace('_', ' '));
    return in.oneIn(2) ? name : name.substring(0, Math.min(4, name.length()));
  }

  /** Changes the case, at times to letters beyond ASCII whose capitals are within it, and at times spoils the name. */
  private static String respell(Inputs in, String name) {
    String text = in.pick(name, name.toUpperCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
    if (in.oneIn(8)) text = text.replace("ss", "\u00df").replace("st", "\ufb06").replace('i', '\u0131').replace('s', '\u017f');
    return in.oneIn(12) ? in.pick(" " + text, text + "\n", text + text, "constructor") : text;
  }
}
