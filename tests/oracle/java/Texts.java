import java.math.BigDecimal;

/** Text for the parsers: mostly well formed, and otherwise damaged the way people and programs damage it. */
final class Texts {
  private static final String[] INTRUDERS = {
    " ", "+", "-", ".", ",", "_", "e", "E", "x", "0x", "#", "L", "d", "f", "n", "0", "9", "z", "/", ":", "@", "[", "`",
    "{", "\t", "\n", "\0", "\u00a0", "\ufeff", "\u2212", "\u0667", "\u0966", "\uff15", "\uff21", "\uff45", "\uff0d",
    "\u00b2", "\u2167", "\ud835\udfd8", "\ud800",
  };
  private static final String[] ODDITIES = {
    "", "+", "-", ".", "-.", "e", "E5", ".e1", "1e", "1e+", "1e-", "--1", "+-1", "-0", "+0", "00", "0x", "-0x", "#", "0x-1",
    "0-1", "#+1", "08", "1,234.50", "1 234", "NaN", "Infinity", "null", "1..2", "1.2.3", "1e1.5", "1e1e1", "0b1", "0o7",
  };

  static String integer(Inputs in, int radix) {
    String digits = in.integer(in.oneIn(8) ? 200 : 66).toString(radix);
    if (in.oneIn(4)) digits = digits.toUpperCase();
    if (in.oneIn(8)) digits = digits.replaceFirst("^-?", "$0" + "0".repeat(in.between(1, 25)));
    return damage(in, in.oneIn(8) && !digits.startsWith("-") ? "+" + digits : digits);
  }

  /** An integer as `decode` reads it. */
  static String prefixed(Inputs in) {
    String prefix = in.pick("", "0x", "0X", "#", "0");
    String digits = in.integer(65).abs().toString(prefix.isEmpty() ? 10 : prefix.equals("0") ? 8 : 16);
    return damage(in, in.pick("", "", "-", "-", "+") + prefix + digits);
  }

  static String decimal(Inputs in) {
    String text = new BigDecimal(in.unscaled(), in.between(0, 25)).toPlainString();
    if (in.oneIn(8)) text = text.replaceFirst("^(-?)0\\.", "$1.");
    if (in.oneIn(10) && !text.contains(".")) text += ".";
    if (in.oneIn(8)) text = text.replaceFirst("^-?", in.pick("+", "$0000"));
    if (in.oneIn(3)) {
      long exponent = in.oneIn(6) ? in.anyLong() : in.scale() + (long) in.between(-30, 30);
      text += in.pick("e", "E") + (exponent < 0 ? "-" : in.pick("", "+")) + "0".repeat(in.oneIn(6) ? in.between(1, 12) : 0) + Math.abs(exponent);
    }
    return damage(in, text);
  }

  /** Leaves most text alone. */
  static String damage(Inputs in, String text) {
    if (in.oneIn(14)) return in.pick(ODDITIES);
    if (in.oneIn(14)) text = inAnotherScript(in, text);
    while (in.oneIn(4)) {
      int at = in.oneIn(3) ? in.pick(0, text.length()) : in.between(0, text.length());
      int end = Math.min(text.length(), at + in.between(0, 1));
      text = text.substring(0, at) + (in.oneIn(6) ? "" : in.pick(INTRUDERS)) + text.substring(end);
    }
    return text;
  }

  private static String inAnotherScript(Inputs in, String text) {
    char zero;
    do zero = (char) in.between(0x100, 0xffff);
    while (Character.digit(zero, 10) != 0);
    for (int digit = 0; digit < 10; digit++) {
      if (!in.oneIn(4)) text = text.replace((char) ('0' + digit), (char) (zero + digit));
    }
    return text;
  }
}
