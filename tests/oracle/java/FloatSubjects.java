import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Double and Float. */
final class FloatSubjects {
  private static final String[] ODD_TEXTS = {
    "NaN", "+NaN", "-NaN", "nan", "NaNd", "Infinity", "+Infinity", "-Infinity", "Infinityf", "Inf", " ", "0x.p1", "0x1",
    "0x1p", "0x1.p1", "0x.1P+1f", "0x1f", "0x1..2p1", "0x1e5", "1p5", "..", "1.2.x", "1ff", "1e5.", "f", "-0.0e0", "-0x0p0",
    "0e99999999999999999999", "0x0p99999999999", "0x1p-99999999999", "1e2147483648", "1e-2147483649",
  };

  static List<Subject> list() {
    return List.of(
        box(Double.class, false),
        box(Float.class, true)
            .on("new\\(double", call -> call.replace(0, nearFloatTie(call.in)))
            .on("float16ToFloat", call -> call.replace(0, (short) call.in.random.nextInt()))
            .on("floatToFloat16", call -> call.replace(0, nearFloat16Tie(call.in)))
            .weight("float(16ToFloat|ToFloat16)", 4));
  }

  private static Subject box(Class<?> type, boolean isFloat) {
    return new Subject(type)
        .on(".*\\(String\\)", call -> call.replace(0, text(call.in, isFloat)))
        .on("(equals|compareTo)\\(Object", FloatSubjects::preferFloatingBoxes)
        .on("(equals|compare|max|min)", FloatSubjects::pairSpecialValues)
        .weight("parse", 12)
        .weight("to(Hex)?String\\(\\w", 6);
  }

  /** A box of the other width is a likelier mistake than a big number. */
  private static void preferFloatingBoxes(Call call) {
    if (!(call.args[0] instanceof BigDecimal || call.args[0] instanceof BigInteger)) return;
    Number receiver = (Number) call.receiver;
    call.args[0] = receiver instanceof Float ? (Object) receiver.doubleValue() : (Object) receiver.floatValue();
  }

  /** Zeros of both signs and NaN rarely meet by chance. */
  private static void pairSpecialValues(Call call) {
    if (!call.in.oneIn(3)) return;
    if (call.receiver != null) call.receiver = special(call.in, call.receiver);
    for (int index = 0; index < call.args.length; index++) call.replace(index, special(call.in, call.args[index]));
  }

  /** A special value of the same type, if `like` is a float or a double. */
  static Object special(Inputs in, Object like) {
    double value = in.pick(0.0, -0.0, 0.0, -0.0, 1.0, -1.0, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    if (like instanceof Float) return (float) value;
    return like instanceof Double ? (Object) value : like;
  }

  private static String text(Inputs in, boolean isFloat) {
    if (in.oneIn(12)) return in.pick(ODD_TEXTS);
    if (in.oneIn(150)) return "12345678".repeat(125).substring(in.between(0, 3)) + in.pick("x", "xyz");
    String text =
        switch (in.random.nextInt(7)) {
          case 0 -> Texts.decimal(in);
          case 1 -> isFloat ? Float.toString(in.anyFloat()) : Double.toString(in.anyDouble());
          case 2 -> isFloat ? Float.toHexString(in.anyFloat()) : Double.toHexString(in.anyDouble());
          case 3 -> hexText(in, isFloat);
          default -> nearTieText(in, isFloat);
        };
    if (in.oneIn(6)) text += in.pick("d", "D", "f", "F");
    if (in.oneIn(8)) text = in.pick("", " ", "\t\n", "\0") + text + in.pick("", " ", "\r\n", "\u001f");
    return in.oneIn(4) ? Texts.damage(in, text) : text;
  }

  /** The point halfway between two neighbouring values: whole, cut short, or moved by a distant digit. */
  private static String nearTieText(Inputs in, boolean isFloat) {
    double value = isFloat ? in.anyFloat() : in.anyDouble();
    if (!Double.isFinite(value)) value = isFloat ? Float.MAX_VALUE : Double.MAX_VALUE;
    BigDecimal gap = new BigDecimal(isFloat ? Math.ulp((float) value) : Math.ulp(value));
    BigDecimal tie = new BigDecimal(value).add(gap.multiply(new BigDecimal(in.pick("0.5", "-0.5"))));
    BigDecimal near =
        switch (in.random.nextInt(3)) {
          case 0 -> tie;
          case 1 -> tie.round(new MathContext(in.between(7, 24), in.pick(RoundingMode.UP, RoundingMode.DOWN)));
          default -> tie.add(BigDecimal.valueOf(in.pick(1, -1), tie.scale() + in.between(1, in.oneIn(8) ? 1200 : 25)));
        };
    return in.oneIn(4) ? near.toPlainString() : near.toString();
  }

  /** Digits that often end in a tie, with an exponent that is often near overflow or among the subnormals. */
  private static String hexText(Inputs in, boolean isFloat) {
    StringBuilder digits = new StringBuilder(in.pick("", "", "000"));
    digits.append(in.integer(isFloat ? 26 : 55).abs().toString(16)).append(in.pick("", "8", "4", "c", "7fffffffffffffff"));
    digits.append("0".repeat(in.between(0, 20))).append(in.pick("", "", "1"));
    int point = in.between(0, digits.length());
    int edge = isFloat ? in.pick(128, -126, -149, 0) : in.pick(1024, -1022, -1074, 0);
    String text = "0x" + digits.insert(point, ".") + "p" + (edge - 4 * point + in.between(-12, 12));
    return in.pick("", "-", "+") + (in.oneIn(4) ? text.toUpperCase() : text);
  }

  private static double nearFloatTie(Inputs in) {
    float value = in.anyFloat();
    double tie = value + Math.ulp(value) / 2.0;
    return Double.isNaN(tie) ? Double.NaN : in.pick(tie, Math.nextUp(tie), Math.nextDown(tie));
  }

  private static float nearFloat16Tie(Inputs in) {
    if (in.oneIn(4)) return in.anyFloat();
    int bits = in.oneIn(4) ? in.pick(0, 1, 0x3ff, 0x400, 0x7bfe, 0x7bff) : in.between(0, 0x7bff);
    float next = bits == 0x7bff ? 65536 : Float.float16ToFloat((short) (bits + 1));
    float tie = (Float.float16ToFloat((short) bits) + next) / 2;
    return in.pick(1, -1) * in.pick(tie, Math.nextUp(tie), Math.nextDown(tie));
  }
}
