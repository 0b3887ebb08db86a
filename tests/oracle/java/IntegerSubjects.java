import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** The integer boxes, and the Optional that they describe themselves with. */
final class IntegerSubjects {
  static List<Subject> list() {
    String noDescriptors = "Returns a `java.lang.constant` descriptor, which describes JVM bytecode.";
    return List.of(
        box(Long.class, 64),
        box(Integer.class, 32),
        box(Short.class, 16).omit("describeConstable", noDescriptors),
        box(Byte.class, 8).omit("describeConstable", noDescriptors),
        optional());
  }

  private static Subject box(Class<?> type, int bits) {
    return new Subject(type)
        .weight("(parse|valueOf|new).*(String|CharSequence)|decode", 5)
        .on("(parse\\w+|valueOf|new)\\((String|CharSequence)", call -> chooseText(call, bits))
        .on("to\\w*String\\(\\w+,int", call -> call.args[1] = call.in.radix())
        .on("decode", call -> call.replace(0, Texts.prefixed(call.in)));
  }

  private static void chooseText(Call call, int bits) {
    Inputs in = call.in;
    int radix = call.args.length == 1 ? 10 : in.radix();
    if (call.args.length > 1) call.args[call.args.length - 1] = radix;
    int usable = Math.clamp(radix, 2, 36);
    String text = in.oneIn(2) ? Texts.integer(in, usable) : Texts.damage(in, nearBound(in, bits).toString(usable));
    if (call.args.length == 4) {
      String before = in.pick("", "", "7", "-x");
      call.args[1] = before.length() + (in.oneIn(12) ? in.between(-3, 3) : 0);
      call.args[2] = before.length() + text.length() + (in.oneIn(12) ? in.between(-3, 3) : 0);
      text = before + text + in.pick("", "", "9", " ");
    }
    call.replace(0, text);
  }

  private static BigInteger nearBound(Inputs in, int bits) {
    if (in.oneIn(2)) return in.integer(bits);
    BigInteger value = BigInteger.ONE.shiftLeft(bits - in.between(0, 1)).add(BigInteger.valueOf(in.between(-3, 3)));
    if (in.oneIn(4)) value = value.add(in.integer(bits / 2));
    return in.oneIn(3) ? value.negate() : value;
  }

  private static Subject optional() {
    return new Subject(Optional.class)
        .receivers(in -> optionalOf(in.oneIn(3) ? null : in.of(in.pick(String.class, BigInteger.class))))
        .weight("", 0.2)
        .uncompared("(filter|flatMap|ifPresent|ifPresentOrElse|map|or|orElseGet|orElseThrow)\\(\\w|stream", "Compared in sequences.");
  }

  private static Recipe optionalOf(Object value) {
    return Recipe.call(Optional.class, "ofNullable", () -> Optional.ofNullable(value), value);
  }
}
