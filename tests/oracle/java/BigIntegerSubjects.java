import java.math.BigInteger;
import java.util.List;

/** java.math.BigInteger. */
final class BigIntegerSubjects {
  /** Composites that fool the weaker tests: Carmichael numbers, strong and Lucas pseudoprimes, squares of primes. */
  private static final String[] PSEUDOPRIMES = {
    "561", "2047", "989", "3239", "5777", "1194649", "12327121", "25326001", "3215031751", "2152302898747",
    "341550071728321", "3825123056546413051", "318665857834031151167461", "3317044064679887385961981",
  };

  static List<Subject> list() {
    return List.of(
        new Subject(BigInteger.class)
            .weight("new\\((String|byte|int,byte)", 4)
            .weight("probablePrime|new\\(int,int|nextProbablePrime", 0.4)
            .on("new\\(String,int", BigIntegerSubjects::chooseText)
            .on("toString\\(int", call -> call.args[0] = call.in.radix())
            .on("new\\(int,byte", call -> call.args[0] = call.in.oneIn(12) ? call.in.between(-2, 2) : call.in.pick(-1, 1))
            .on("new\\(.*byte\\[\\],int,int", BigIntegerSubjects::chooseSlice)
            .on("new\\(int,Random", BigIntegerSubjects::chooseBitCount)
            .on("probablePrime|new\\(int,int", call -> call.args[0] = primeLength(call.in))
            .on("new\\(int,int", call -> call.args[1] = call.in.pick(-1, 0, 1, 2, 3, 9, 100, Integer.MAX_VALUE))
            .on("pow", BigIntegerSubjects::chooseExponent)
            .on("shift", BigIntegerSubjects::chooseShift)
            .on("(set|clear|flip)Bit", call -> call.args[0] = call.in.between(-3, 330))
            .on("testBit", call -> call.args[0] = call.in.oneIn(5) ? call.in.anyInt() : call.in.between(0, 130))
            .on("modPow", call -> call.replace(0, call.in.integer(call.in.oneIn(20) ? 900 : 100)))
            .on("mod", call -> mostlyPositive(call, call.args.length - 1))
            .on("gcd|modInverse", BigIntegerSubjects::shareFactor)
            .on("sqrt", BigIntegerSubjects::chooseSquare)
            .on("nextProbablePrime", call -> call.receiver = call.in.integer(call.in.pick(12, 64, 200)))
            .on("isProbablePrime", BigIntegerSubjects::chooseCandidate));
  }

  private static void chooseText(Call call) {
    call.args[1] = call.in.radix();
    int radix = Math.clamp(call.intAt(1), 2, 36);
    call.replace(0, call.in.oneIn(2) ? Texts.integer(call.in, radix) : Texts.damage(call.in, call.in.bigInteger().toString(radix)));
  }

  private static void chooseSlice(Call call) {
    int last = call.args.length - 1;
    int length = call.args[last - 2] instanceof byte[] bytes ? bytes.length : 0;
    int offset = call.in.between(-1, length);
    call.args[last - 1] = offset;
    call.args[last] = call.in.oneIn(12) ? call.in.anyInt() : call.in.between(0, length - offset);
  }

  /** Never null, which would not say whether it stands for a Random or for a byte[]. */
  private static void chooseBitCount(Call call) {
    call.args[0] = call.in.between(-2, 200);
    call.args[1] = call.in.seededRandom();
  }

  private static int primeLength(Inputs in) {
    if (in.oneIn(50)) return in.pick(255, 256, 511, 512, 767, 768, 1023, 1024);
    return in.oneIn(3) ? in.between(0, 12) : in.oneIn(3) ? in.between(93, 102) : in.between(2, 200);
  }

  private static void chooseExponent(Call call) {
    BigInteger base = (BigInteger) call.receiver;
    boolean endsAtOnce = base.abs().bitLength() != 2;
    call.args[0] = endsAtOnce && call.in.oneIn(10) ? Integer.MAX_VALUE - call.in.between(0, 1) : call.in.between(-1, base.bitLength() > 300 ? 3 : 33);
  }

  private static void chooseShift(Call call) {
    boolean isLeft = call.signature.startsWith("shiftLeft");
    int extreme = isLeft ? Integer.MIN_VALUE : call.in.pick(Integer.MIN_VALUE, Integer.MAX_VALUE);
    call.args[0] = call.in.oneIn(12) ? extreme : call.in.between(-140, 140);
  }

  private static void mostlyPositive(Call call, int index) {
    if (call.args[index] instanceof BigInteger value && !call.in.oneIn(10)) call.args[index] = value.abs();
  }

  /** Operands long enough for each level of the gcd, and sometimes with a large common factor. */
  private static void shareFactor(Call call) {
    Inputs in = call.in;
    if (!(call.args[0] instanceof BigInteger other) || in.oneIn(2)) return;
    int bits = in.oneIn(40) ? 30000 : 1000;
    BigInteger factor = call.signature.startsWith("gcd") ? in.integer(bits) : BigInteger.ONE;
    call.receiver = in.integer(bits).multiply(factor);
    call.args[0] = in.integer(bits).abs().add(other).multiply(factor);
  }

  private static void chooseSquare(Call call) {
    BigInteger value = (BigInteger) call.receiver;
    if (call.in.oneIn(2)) call.receiver = value.pow(2).add(BigInteger.valueOf(call.in.between(-1, 1)));
    else if (!call.in.oneIn(10)) call.receiver = value.abs();
  }

  private static void chooseCandidate(Call call) {
    Inputs in = call.in;
    // At a low certainty the JDK's own answer for a composite is left to chance.
    call.args[0] = in.oneIn(12) ? in.pick(0, -1) : in.pick(100, Integer.MAX_VALUE);
    BigInteger prime = in.integer(130).abs().nextProbablePrime();
    if (in.oneIn(2)) call.receiver = prime.multiply(in.pick(BigInteger.ONE, BigInteger.ONE.negate(), prime, prime.nextProbablePrime()));
    else if (in.oneIn(4)) call.receiver = new BigInteger(in.pick(PSEUDOPRIMES));
  }
}
