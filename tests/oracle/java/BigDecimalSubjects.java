import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** java.math.BigDecimal, with MathContext and RoundingMode. */
final class BigDecimalSubjects {
  private static final String RUN_TO_RUN = "Java's differs from run to run.";

  static List<Subject> list() {
    return List.of(decimal(), context(), mode());
  }

  private static Subject decimal() {
    return new Subject(BigDecimal.class)
        .weight("", 2)
        .weight("add|subtract|multiply|divide|setScale|sqrt|round|valueOf\\(double|compareTo\\(Big|new\\(String", 6)
        .on("new\\(String", call -> call.replace(0, Texts.decimal(call.in)))
        .on("new\\(char\\[\\],int", BigDecimalSubjects::chooseCharRange)
        .on("new\\(BigInteger,int|valueOf\\(long,int", call -> call.args[1] = call.in.scale())
        .on("(setScale|movePoint\\w+|scaleByPowerOfTen)\\(", call -> call.args[0] = scaleNear(call))
        .on("divide\\(BigDecimal,int,", call -> call.args[1] = scaleNear(call))
        .on("divide\\(.*,int\\)|setScale\\(int,int", BigDecimalSubjects::chooseLegacyMode)
        .on("(add|subtract|compareTo|min|max)\\(Big|equals", BigDecimalSubjects::chooseNeighbour)
        .on("multiply", BigDecimalSubjects::chooseFactor)
        .on("divide|remainder", BigDecimalSubjects::chooseMultiple)
        .on("divide\\(BigDecimal,(int|RoundingMode)", BigDecimalSubjects::avoidWrappedShift)
        // A zero with a null context passes as a double and fails as an int, and a JavaScript number is both.
        .on("new\\(double,", call -> call.args[1] = call.in.of(MathContext.class))
        .on("valueOf\\(double", BigDecimalSubjects::chooseShortDouble)
        .on("sqrt", BigDecimalSubjects::chooseSquare)
        .on("pow", BigDecimalSubjects::chooseExponent)
        .on("(double|float)Value", BigDecimalSubjects::chooseMidpoint)
        .on("\\w+Exact", BigDecimalSubjects::chooseWhole)
        .on("toPlainString", BigDecimalSubjects::avoidGigabytes);
  }

  private static BigDecimal receiver(Call call) {
    return (BigDecimal) call.receiver;
  }

  private static boolean isOrdinary(BigDecimal value) {
    return Math.abs((long) value.scale()) < 1000;
  }

  private static int scaleNear(Call call) {
    return call.in.oneIn(2) ? call.in.scale() : Math.clamp((long) receiver(call).scale() + call.in.between(-24, 5), Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  private static void chooseCharRange(Call call) {
    String before = call.in.pick("", "1", "-.");
    String text = Texts.decimal(call.in);
    call.replace(0, (before + text + call.in.pick("", "", "5", "e")).toCharArray());
    call.args[1] = call.in.oneIn(20) ? call.in.anyInt() : before.length();
    call.args[2] = call.in.oneIn(6) ? call.in.between(-1, text.length() + 2) : text.length();
  }

  private static void chooseLegacyMode(Call call) {
    call.args[call.args.length - 1] = call.in.oneIn(30) ? call.in.pick(-1, 8) : call.in.between(0, 7);
  }

  /** An operand at about the same scale: nearly the same value, its negation, or one that brings a sum to 2^53. */
  private static void chooseNeighbour(Call call) {
    Inputs in = call.in;
    BigDecimal value = receiver(call);
    if (in.oneIn(2)) return;
    int zeros = in.oneIn(2) ? 0 : in.between(0, 24);
    BigInteger same = value.unscaledValue().multiply(BigInteger.TEN.pow(zeros));
    BigInteger digits = in.pick(same, same, BigInteger.ONE.shiftLeft(53).subtract(same), in.unscaled());
    digits = digits.add(BigInteger.valueOf(in.between(-1, 1)));
    call.replace(0, new BigDecimal(in.oneIn(2) ? digits : digits.negate(), (int) Math.min((long) value.scale() + zeros, Integer.MAX_VALUE)));
  }

  /** A factor that brings the product next to 2^53. */
  private static void chooseFactor(Call call) {
    BigInteger digits = receiver(call).unscaledValue();
    if (digits.signum() == 0 || !call.in.oneIn(4)) return;
    BigInteger factor = BigInteger.ONE.shiftLeft(53).divide(digits).add(BigInteger.valueOf(call.in.between(-1, 1)));
    call.replace(0, new BigDecimal(factor, call.in.between(0, 4)));
  }

  /** Quotients that end, that are ties, or that are a hair from either. */
  private static void chooseMultiple(Call call) {
    Inputs in = call.in;
    if (!(call.args[0] instanceof BigDecimal divisor) || in.oneIn(2)) return;
    BigInteger digits = divisor.unscaledValue();
    call.receiver = new BigDecimal(digits.multiply(in.unscaled()).add(BigInteger.valueOf(in.pick(0, 0, 0, 1, -1))), receiver(call).scale());
    if (in.oneIn(2)) call.args[0] = new BigDecimal(digits.multiply(BigInteger.valueOf(in.pick(2, 5, 10)).pow(in.between(0, 12))), divisor.scale());
  }

  /**
   * Where the three scales are over 2^31 apart, the JDK's int arithmetic wraps and it returns a false quotient. javalib
   * throws instead; docs/coverage.md lists this.
   */
  private static void avoidWrappedShift(Call call) {
    if (!(call.args[0] instanceof BigDecimal divisor)) return;
    BigDecimal dividend = receiver(call);
    long scale = call.args.length == 3 ? call.intAt(1) : dividend.scale();
    long raised = scale + divisor.scale();
    long shift = raised - dividend.scale();
    boolean throwsFirst = raised != (int) raised && dividend.signum() != 0;
    boolean hasZero = dividend.signum() == 0 || divisor.signum() == 0;
    boolean wraps = Math.abs(shift) > Integer.MAX_VALUE || (hasZero && (raised != (int) raised || Math.abs(dividend.scale() - scale) > Integer.MAX_VALUE));
    if (throwsFirst || !wraps) return;
    call.receiver = new BigDecimal(dividend.unscaledValue(), (int) scale);
    call.args[0] = new BigDecimal(divisor.unscaledValue());
  }

  /** Doubles with a short text, and their neighbours, on both sides of where Java starts to print an exponent. */
  private static void chooseShortDouble(Call call) {
    if (call.in.oneIn(3)) return;
    double value = new BigDecimal(call.in.integer(56), call.in.between(0, 12)).doubleValue();
    call.args[0] = call.in.pick(value, value, value, Math.nextUp(value), Math.nextDown(value));
  }

  private static void chooseSquare(Call call) {
    BigDecimal value = receiver(call);
    BigInteger square = value.unscaledValue().pow(2).add(BigInteger.valueOf(call.in.pick(0, 0, 1, -1)));
    if (call.in.oneIn(2)) call.receiver = new BigDecimal(square, value.scale());
    else if (!call.in.oneIn(20)) call.receiver = value.abs();
  }

  private static void chooseExponent(Call call) {
    boolean isRounded = call.args.length == 2 && call.args[1] instanceof Recipe context && !context.args().get(0).equals(0);
    int small = receiver(call).precision() > 60 ? 3 : 20;
    if (isRounded && call.in.oneIn(4)) call.args[0] = call.in.anyInt();
    else call.args[0] = call.in.oneIn(30) ? 1_000_000_000 : call.in.between(isRounded ? -small : -1, small);
  }

  /** The exact middle of two neighbouring floats or doubles, or just beside it. */
  private static void chooseMidpoint(Call call) {
    boolean isFloat = call.signature.startsWith("float");
    double value = isFloat ? call.in.anyFloat() : call.in.anyDouble();
    if (!Double.isFinite(value) || call.in.oneIn(2)) return;
    BigDecimal halfUlp = new BigDecimal(isFloat ? Math.ulp((float) value) : Math.ulp(value)).divide(BigDecimal.TWO);
    BigDecimal middle = new BigDecimal(value).add(halfUlp);
    call.receiver = middle.add(BigDecimal.valueOf(call.in.between(-1, 1), middle.scale() + 3));
  }

  private static void chooseWhole(Call call) {
    if (call.in.oneIn(2)) call.receiver = new BigDecimal(call.in.integer(65)).setScale(call.in.between(-2, 20), RoundingMode.DOWN);
  }

  private static void avoidGigabytes(Call call) {
    BigDecimal value = receiver(call);
    if (!isOrdinary(value)) call.receiver = new BigDecimal(value.unscaledValue(), value.scale() % 100);
  }

  private static Subject context() {
    return new Subject(MathContext.class)
        .on("new\\(String", call -> call.replace(0, Texts.damage(call.in, Recipe.build(call.in.of(MathContext.class)).toString())))
        .on("equals", call -> call.replace(0, call.in.pick(call.receiver, call.in.of(MathContext.class), "7")))
        .uncompared("hashCode", RUN_TO_RUN);
  }

  private static Subject mode() {
    return new Subject(RoundingMode.class)
        .weight("", 0.3)
        .on("valueOf\\(int", call -> call.args[0] = call.in.between(-1, 8))
        .on("valueOf\\(String", call -> call.replace(0, Texts.damage(call.in, call.in.pick(RoundingMode.values()).name())))
        .on("compareTo\\(Enum", call -> call.args[0] = call.in.of(RoundingMode.class))
        .omit("describeConstable", "Returns a `java.lang.constant` descriptor, which describes JVM bytecode.")
        .omit("valueOf\\(Class", "Finds an enum by reflection; use `valueOf(String)`.")
        .uncompared("hashCode", RUN_TO_RUN);
  }
}
