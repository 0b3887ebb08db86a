import java.util.List;

/** Java's primitive operators and casts. */
final class OperatorSubjects {
  static List<Subject> list() {
    return List.of(
        new Subject(Operators.class, "operators")
            .on("longTo(Float|Double)", call -> oftenUse(call, nearTie(call.in)))
            .on("doubleTo", call -> oftenUse(call, nearBound(call.in)))
            .on("floatTo", call -> oftenUse(call, (float) nearBound(call.in))));
  }

  private static void oftenUse(Call call, Object value) {
    if (call.in.oneIn(2)) call.replace(0, value);
  }

  /** A long on or beside the midpoint of two floats, where rounding through a double goes wrong. */
  private static long nearTie(Inputs in) {
    long midpoint = ((long) in.between(1 << 23, (1 << 24) - 1) * 2 + 1) << in.between(0, 38);
    return (midpoint + in.between(-1, 1)) * in.pick(1, -1);
  }

  private static double nearBound(Inputs in) {
    double bound = Math.scalb(1.0, in.pick(7, 15, 16, 31, 32, 63, 64));
    return in.pick(bound, Math.nextDown(bound), bound - 1, bound - 0.5, bound + 0.5, bound + 1) * in.pick(1, -1);
  }
}
