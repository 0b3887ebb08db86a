import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Math and StrictMath. */
final class MathFunctionSubjects {
  private static final String INEXACT = "(a?sin|a?cos|a?tan|atan2|sinh|cosh|tanh|exp|expm1|log|log10|log1p|cbrt|pow)\\(";

  /** Arguments at which one of StrictMath's functions changes its formula. */
  private static final double[] CASE_BOUNDARIES = {
    0x1p-55, 0x1p-54, 0x1p-29, 0x1p-28, 0x1p-27, 0.29289321881, 0.3, 0.34657359028, 0.41421356237, 0.4375, 0.5, 0.6744,
    0.6875, 0.78125, Math.PI / 4, 0.975, 1, 1.03972077084, 1.1875, 1.22474487139, 1.73205080757, 0.75 * Math.PI, 2.4375,
    22, 38.8162421114, 709.782712893384, 710.4758600739439, 745.1332191019411, 1024, 1075, 0x1p19 * Math.PI, 0x1p53
  };

  static List<Subject> list() {
    return List.of(
        functions(Math.class).withinUlps(INEXACT, 2).on("pow\\(", MathFunctionSubjects::avoidIntrinsicFault),
        functions(StrictMath.class)
            .on(INEXACT, sometimes(3, MathFunctionSubjects::useCaseBoundary))
            .on("(sin|cos|tan)\\(", sometimes(4, MathFunctionSubjects::useQuarterTurns))
            .on("pow\\(", sometimes(3, MathFunctionSubjects::aimPowerAtBoundary))
            .on("log\\(", sometimes(2, MathFunctionSubjects::useLogBoundary))
            .weight(INEXACT, 4));
  }

  private static Subject functions(Class<?> type) {
    return new Subject(type)
        .on(INEXACT, sometimes(2, MathFunctionSubjects::useModerateValues))
        .on("hypot", sometimes(2, MathFunctionSubjects::useSimilarSizes))
        .on("pow\\(", sometimes(3, MathFunctionSubjects::useIntegerPower))
        .on("(add|subtract)Exact", sometimes(2, MathFunctionSubjects::sumNearOverflow))
        .on("(unsignedM|m)ultiplyExact", sometimes(2, MathFunctionSubjects::multiplyNearOverflow))
        .on("(unsignedP|p)owExact", MathFunctionSubjects::raiseNearOverflow)
        .on("(divide|floorDiv|ceilDiv|floorMod|ceilMod|abs|negate|..crement)", sometimes(5, MathFunctionSubjects::useExtremes))
        .on("scalb", MathFunctionSubjects::scaleNearEdge)
        .on("fma", sometimes(2, MathFunctionSubjects::cancelOrTie))
        .on("IEEEremainder", sometimes(3, MathFunctionSubjects::useHalfMultiple))
        .on("clamp", sometimes(2, call -> orderBounds(call.args)))
        .on("", sometimes(8, MathFunctionSubjects::useSpecialValues))
        .weight("(fma|scalb|pow\\(|hypot|IEEEremainder)", 3)
        .uncompared("random", "Unseeded in Java too.");
  }

  private static Consumer<Call> sometimes(int oneIn, Consumer<Call> adjustment) {
    return call -> {
      if (call.in.oneIn(oneIn)) adjustment.accept(call);
    };
  }

  /** Sets an argument to `value`, cast to the parameter's type. */
  private static void set(Call call, int index, Number value) {
    Class<?> type = call.types[index];
    if (type == int.class) call.args[index] = value.intValue();
    else if (type == long.class) call.args[index] = value.longValue();
    else if (type == float.class) call.args[index] = Double.isNaN(value.doubleValue()) ? Float.NaN : value.floatValue();
    else call.args[index] = Double.isNaN(value.doubleValue()) ? Double.NaN : value.doubleValue();
  }

  private static Number at(Call call, int index) {
    return (Number) call.args[index];
  }

  private static int widthOf(Call call) {
    return call.types[0] == int.class ? 32 : 64;
  }

  /** The magnitude at which the result overflows. */
  private static BigInteger limitOf(Call call) {
    return BigInteger.ONE.shiftLeft(widthOf(call) - (call.signature.startsWith("unsigned") ? 0 : 1));
  }

  private static void useSpecialValues(Call call) {
    for (int index = 0; index < call.args.length; index++) {
      if (!call.in.oneIn(4)) call.args[index] = FloatSubjects.special(call.in, call.args[index]);
    }
  }

  private static void useModerateValues(Call call) {
    for (int index = 0; index < call.args.length; index++) {
      set(call, index, call.in.random.nextDouble(-1, 1) * call.in.pick(1, 1, 4, 30, 750));
    }
  }

  /** A value of either sign whose last bits, up to 36 of them, differ from those given. */
  private static double near(Call call, double value) {
    long offset = call.in.random.nextLong() >> call.in.between(28, 63);
    return Double.longBitsToDouble(Double.doubleToLongBits(value) + offset) * call.in.pick(1, 1, -1);
  }

  private static double caseBoundary(Call call) {
    return near(call, CASE_BOUNDARIES[call.in.between(0, CASE_BOUNDARIES.length - 1)]);
  }

  private static void useCaseBoundary(Call call) {
    set(call, 0, caseBoundary(call));
  }

  /** Angles whose reduction cancels most of their bits. */
  private static void useQuarterTurns(Call call) {
    set(call, 0, near(call, Math.PI / 2 * (1 + (call.in.random.nextLong() >>> call.in.between(20, 63)))));
  }

  private static void aimPowerAtBoundary(Call call) {
    set(call, 1, caseBoundary(call) * StrictMath.log(2) / StrictMath.log(Math.abs(at(call, 0).doubleValue())));
  }

  /** Significands near those where the logarithm changes its formula. */
  private static void useLogBoundary(Call call) {
    long leadingBits = call.in.pick(0, 0x6147a, 0x6a09c, 0x6b851, 0xffffe) + call.in.between(-1, 1);
    double significand = 1 + (leadingBits + call.in.random.nextDouble()) / 0x1p20;
    set(call, 0, Math.scalb(significand, call.in.oneIn(5) ? call.in.between(-1074, 1023) : call.in.between(-2, 1)));
  }

  private static void useSimilarSizes(Call call) {
    int exponent = call.in.pick(0, 0, 500, -500, 1023, -1010, -1022, -1040) + call.in.between(-3, 3);
    set(call, 0, Math.scalb(call.in.random.nextDouble(-1, 1), exponent));
    set(call, 1, Math.scalb(call.in.random.nextDouble(-1, 1), exponent - call.in.pick(0, 0, 1, call.in.between(0, 62))));
  }

  private static void useIntegerPower(Call call) {
    set(call, 0, call.in.between(-20, 20));
    set(call, 1, call.in.oneIn(4) ? call.in.between(-1080, 1030) : call.in.between(-5, 40));
  }

  /**
   * HotSpot's x86 code for Math.pow misjudges whether an exponent from 2^51 to 2^52 is odd, when the base is -0 or
   * -Infinity. javalib gives the specified sign, as StrictMath does.
   */
  private static void avoidIntrinsicFault(Call call) {
    boolean isFaultyBase = call.args[0].equals(-0.0) || call.args[0].equals(Double.NEGATIVE_INFINITY);
    if (isFaultyBase && Math.getExponent(at(call, 1).doubleValue()) == 51) set(call, 1, 3);
  }

  private static void useExtremes(Call call) {
    long least = -1L << (widthOf(call) - 1);
    set(call, 0, call.in.pick(least, least, least + 1, ~least));
    if (call.args.length > 1) set(call, 1, call.in.pick(-1L, -1L, 0L, 1L, 2L, least, ~least));
  }

  private static void sumNearOverflow(Call call) {
    long rest = limitOf(call).longValue() - at(call, 0).longValue() + call.in.between(-2, 2);
    set(call, 1, call.signature.startsWith("add") ? rest : -rest);
  }

  private static void multiplyNearOverflow(Call call) {
    long factor = at(call, 1).longValue();
    if (factor != 0) set(call, 0, call.in.pick(1, -1) * (limitOf(call).divide(BigInteger.valueOf(factor)).longValue() + call.in.between(-1, 1)));
  }

  private static void raiseNearOverflow(Call call) {
    if (call.in.oneIn(4)) {
      if (call.in.oneIn(2)) set(call, 0, call.in.between(-2, 2));
      return;
    }
    int exponent = call.in.oneIn(2) ? call.in.between(0, 5) : call.in.between(2, widthOf(call) + 2);
    set(call, 1, exponent);
    if (exponent < 2) return;
    long root = Math.round(StrictMath.pow(limitOf(call).doubleValue(), 1.0 / exponent));
    set(call, 0, call.in.pick(1, 1, -1) * (root + call.in.between(-1, 1)));
  }

  private static void scaleNearEdge(Call call) {
    if (call.in.oneIn(5)) return;
    int edge = call.types[0] == float.class ? call.in.pick(127, -126, -138, -149) : call.in.pick(1023, -1022, -1048, -1074);
    set(call, 1, edge - Math.getExponent(at(call, 0).doubleValue()) + call.in.between(-13, 13));
  }

  /** Makes the sum cancel, or makes the product almost half of the addend's last place, where rounding twice shows. */
  private static void cancelOrTie(Call call) {
    if (call.in.oneIn(2)) {
      set(call, 2, -at(call, 0).doubleValue() * at(call, 1).doubleValue());
      return;
    }
    boolean isFloat = call.types[0] == float.class;
    double gap = isFloat ? Math.ulp(at(call, 2).floatValue()) : Math.ulp(at(call, 2).doubleValue());
    double nudge = call.in.between(0, 3) * (isFloat ? 0x1p-23 : 0x1p-52);
    set(call, 0, gap * 0x1p30 * (1 + nudge));
    set(call, 1, call.in.pick(0x1p-31, -0x1p-31) * (1 - nudge));
  }

  private static void useHalfMultiple(Call call) {
    set(call, 0, at(call, 1).doubleValue() * (call.in.between(-9, 9) / 2.0));
  }

  private static void orderBounds(Object[] args) {
    Arrays.sort(args, 1, 3);
  }
}
