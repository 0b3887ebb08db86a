import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Formats and arguments for String.format: mostly ones that suit each other, and otherwise faulty in every part. */
final class Formats {
  /** Dates are not supported, and a width or precision of many digits would fill the JDK's heap. */
  private static final java.util.regex.Pattern UNCOMPARED =
      java.util.regex.Pattern.compile("%[^a-zA-Z%]*[tT][HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc]|(?<!\\d)0*[1-9]\\d{3,9}(?!\\d)");

  static void supply(Call call) {
    supply(call.in, call.args);
  }

  /** `args` are a format and its arguments, perhaps after a locale. */
  static void supply(Inputs in, Object[] args) {
    List<Object> values = new ArrayList<>();
    String format;
    do {
      values.clear();
      format = in.oneIn(12) ? noise(in, values) : format(in, values);
    } while (UNCOMPARED.matcher(format).find());
    if (in.oneIn(25) && !values.isEmpty()) values.removeLast();
    // A lone null stands for the whole array.
    if (values.size() == 1 && values.getFirst() == null) values.add(null);
    boolean hasLocale = args.length == 3;
    // Null comes first only as a locale, and only before a format: JavaScript could not tell it from a null format.
    if (hasLocale) args[0] = in.oneIn(20) ? null : Locales.of(in.oneIn(10) ? in.pick("tr", "lt", "az") : Locales.tag(in, true));
    if (hasLocale) args[1] = format;
    else if (args[0] != null || values.size() > 0 && values.getFirst() instanceof String) args[0] = format;
    args[args.length - 1] = in.oneIn(100) ? null : values.toArray();
  }

  private static String noise(Inputs in, List<Object> values) {
    StringBuilder format = new StringBuilder("%");
    for (int left = in.between(0, 7); left > 0; left--) format.append(letterOf(in, "%%%0012$$.<-+ #,(dsfxnqtTDF!\u00e9\u0661\n"));
    for (int left = in.between(0, 2); left > 0; left--) values.add(anyValue(in));
    return format.toString();
  }

  private static String format(Inputs in, List<Object> values) {
    StringBuilder format = new StringBuilder();
    boolean isSingle = !in.oneIn(5);
    for (int left = isSingle ? 1 : in.between(0, 4); left > 0; left--) {
      char conversion = letterOf(in, "dddxxXoffffeeeEgggGaaAssScCbBhH%n");
      format.append(isSingle ? "" : in.pick("", "|", " \u00df"));
      format.append('%').append(isSingle && !in.oneIn(20) ? "" : position(in));
      format.append(options(in, Character.toLowerCase(conversion))).append(conversion);
      if (conversion != '%' && conversion != 'n') values.add(valueFor(in, Character.toLowerCase(conversion), isSingle));
    }
    return format.toString();
  }

  private static String position(Inputs in) {
    return in.oneIn(20) ? in.pick("0$", "01$", "9$", "99999999999$", "2$<") : in.pick("", "", "", "", "", "1$", "2$", "<");
  }

  /** Flags, width and precision. */
  private static String options(Inputs in, char conversion) {
    boolean isWild = in.oneIn(7);
    String suitable =
        switch (conversion) {
          case 'd', 'g' -> "-+ 0,(";
          case 'x', 'o' -> in.oneIn(2) ? "-#0" : "-#+ 0(";
          case 'f' -> "-#+ 0,(";
          case 'e' -> "-#+ 0(";
          case 'a' -> "-#+ 0";
          default -> "-";
        };
    String flags = "";
    for (int left = in.between(0, isWild ? 4 : 3); left > 0; left--) {
      char flag = letterOf(in, isWild ? "-#+ 0,(<" : suitable);
      if (isWild || !(flags + flag).matches(".*(.).*\\1.*|.*([-0].*[-0]|[+ ].*[+ ]).*")) flags += flag;
    }
    if (conversion == 'n' && !isWild) return "";
    boolean hasWidth = in.oneIn(2) || (!isWild && flags.matches(".*[-0].*"));
    boolean hasPrecision = (isWild || "efgasbh".indexOf(conversion) >= 0) && !in.oneIn(3);
    return flags + (hasWidth ? size(in, in.between(1, 30)) : "") + (hasPrecision ? "." + size(in, in.between(0, in.pick(3, 8, 20))) : "");
  }

  private static String size(Inputs in, int usual) {
    return in.oneIn(150) ? "99999999999" : String.valueOf(in.oneIn(40) ? in.between(30, 400) : usual);
  }

  private static Object valueFor(Inputs in, char conversion, boolean isOnlySpecifier) {
    if (in.oneIn(40)) return null;
    if (in.oneIn(20)) return anyValue(in);
    return switch (conversion) {
      case 'd', 'x', 'o' -> in.of(in.pick(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class));
      case 'e', 'f', 'g' -> in.oneIn(3) ? decimal(in, isOnlySpecifier && conversion != 'f') : floatingPoint(in);
      case 'a' -> floatingPoint(in);
      case 'c' -> in.pick(in.anyChar(), CharacterSubjects.codePoint(in), (byte) in.anyInt(), (short) in.anyInt());
      default -> anyValue(in);
    };
  }

  private static Object floatingPoint(Inputs in) {
    if (in.oneIn(4)) return in.anyFloat();
    return in.oneIn(3) ? new BigDecimal(in.unscaled(), in.between(-3, 12)).doubleValue() : in.anyDouble();
  }

  /** %f would print every zero of a huge value, so one goes only where no such specifier can take it. */
  private static BigDecimal decimal(Inputs in, boolean mayBeHuge) {
    if (in.oneIn(3)) {
      String digits = in.pick("100000000000000", "999999999999999", "123456789012345").substring(0, in.between(1, 13));
      return new BigDecimal(new BigInteger(in.pick("", "-") + digits + in.pick("", "4", "5")), in.between(-2, in.pick(2, 18)));
    }
    int scale = in.scale();
    return new BigDecimal(in.unscaled(), mayBeHuge || scale > 0 ? scale : scale % 500);
  }

  /** No string has one unit, since that is a char in JavaScript. */
  static Object anyValue(Inputs in) {
    if (in.oneIn(4)) return in.pick("", "Stra\u00dfe", "\u01c6\ufb03\u0149", "\ud801\udc28\ud801", "hello, world", CharacterSubjects.text(in) + "..");
    if (in.oneIn(8)) return decimal(in, false);
    return in.of(in.pick(Boolean.class, Character.class, Byte.class, Short.class, Integer.class, Long.class, Float.class, Double.class, BigInteger.class));
  }

  private static char letterOf(Inputs in, String letters) {
    return letters.charAt(in.between(0, letters.length() - 1));
  }
}
