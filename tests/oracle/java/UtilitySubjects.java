import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.logging.Level;
import java.util.zip.CRC32;

/** BitSet, the codecs, UUID, the atomics and their like. */
final class UtilitySubjects {
    static List<Object> list() {
        List<Object> subjects = new ArrayList<>(List.of(
                IoInputs.sequences(BitSet.class)
                        .observe(BitSet.class, "size", "length")
                        .length(12)
                        .on("", UtilitySubjects::spreadBits)
                        .omit("valueOf\\(LongBuffer", "There is no LongBuffer."),
                IoInputs.sequences(CRC32.class).observe(CRC32.class, "getValue"),
                IoInputs.sequences(Base64.class).length(1),
                IoInputs.sequences(Base64.Encoder.class)
                        .receivers(UtilitySubjects::encoder)
                        // One fault at a time: the stream may be closed as well.
                        .on("write", step -> step.isSkipped |= step.args[0] == null)
                        .follow(java.io.OutputStream.class),
                IoInputs.sequences(Base64.Decoder.class)
                        .follow(java.io.InputStream.class)
                        .receivers(play -> play.call(
                                Base64.class, play.in.pick("getDecoder()", "getUrlDecoder()", "getMimeDecoder()")))
                        .on("decode|wrap", UtilitySubjects::supplyBase64)
                        .weight("decode", 4),
                IoInputs.sequences(HexFormat.class)
                        .receivers(UtilitySubjects::hexFormat)
                        .length(4)
                        .on("with|ofDelimiter", step -> {
                            if (step.args.length > 0) step.replace(0, step.in.pick("", ":", ", ", "0x", "\n"));
                        })
                        .on("parseHex|fromHexDigits", UtilitySubjects::supplyHex)
                        .on(".*\\(Appendable", step -> step.replace(0, step.play.call(StringBuilder.class, "new()")))
                        .on(
                                "(to\\w*|is|from)HexDigits?\\(int\\)",
                                step -> step.args[0] = step.in.oneIn(4) ? step.in.anyInt() : step.in.between(40, 110))
                        .on("toHexDigits\\(long", step -> step.args[0] = step.in.anyLong())
                        .on("toHexDigits\\(long,", step -> step.args[1] = step.in.between(-1, 17)),
                IoInputs.sequences(UUID.class)
                        .length(4)
                        .size(130)
                        .on(
                                "new",
                                step -> java.util.Arrays.setAll(
                                        step.args,
                                        index -> step.in.random.nextLong() & (step.in.oneIn(2) ? ~0xe000L : -1)))
                        .on("nameUUID", step -> step.replace(0, step.play.array(byte.class)))
                        .on(
                                "fromString",
                                step -> step.replace(
                                        0,
                                        damaged(
                                                step.in,
                                                new UUID(step.in.anyLong(), step.in.anyLong()).toString(),
                                                "-+0fGg")))
                        .uncompared("randomUUID", "Random."),
                new Subject(TimeUnit.class)
                        .weight("", 0.2)
                        .omit("convert\\(Duration|of\\(|toChronoUnit", "There is no java.time.")
                        .omit("sleep|timed", "There are no threads.")
                        .omit("describeConstable|valueOf\\(Class", "Needs reflection.")
                        .uncompared("hashCode", "An identity hash, arbitrary in Java too.")
                        .on("valueOf", call -> call.replace(0, call.in.pick("DAYS", "SECONDS", "days"))),
                new Sequences(Level.class)
                        .length(3)
                        .receivers(play -> IoInputs.constant(play, Level.class))
                        .on(
                                "parse",
                                step -> step.replace(
                                        0, step.in.pick("INFO", "FINEST", "info", "900", "+800", "123", "-5", ""))),
                references(java.lang.ref.WeakReference.class),
                references(java.lang.ref.SoftReference.class),
                new Sequences(ThreadLocal.class).uncompared("getClass", "Java has a hidden subclass.")));
        for (Class<?> type : List.of(
                AtomicBoolean.class, AtomicInteger.class, AtomicLong.class, AtomicReference.class,
                AtomicIntegerArray.class, AtomicLongArray.class, AtomicReferenceArray.class,
                AtomicStampedReference.class, AtomicMarkableReference.class, LongAdder.class, DoubleAdder.class,
                LongAccumulator.class,
                DoubleAccumulator.class)) {
            subjects.add(atomic(type));
        }
        return subjects;
    }

    /** The cached boxes are never collected. */
    private static Sequences references(Class<?> type) {
        return new Sequences(type)
                .length(3)
                .elements(in -> in.between(-3, 3))
                .omit(
                        "new\\(Object,|enqueue|isEnqueued|reachabilityFence",
                        "Nothing is collected, so nothing is enqueued.");
    }

    /** Its elements are the cached boxes, whose identity is the same on both sides. */
    private static Sequences atomic(Class<?> type) {
        boolean isArray = type.getSimpleName().endsWith("Array");
        return new Sequences(type)
                .length(4)
                .elements(in -> in.between(0, 2))
                .weight("", 0.3)
                .on("", step -> {
                    for (int index = isArray ? 1 : 0; index < step.args.length; index++) {
                        if (step.types[index] == int.class)
                            step.args[index] = step.in.oneIn(3) ? step.in.anyInt() : step.in.between(0, 1);
                        if (step.types[index] == long.class)
                            step.args[index] = step.in.oneIn(3) ? step.in.anyLong() : step.in.between(0, 1);
                    }
                    // The JVM stores null, and fails when it first has to combine.
                    if (type.getSimpleName().endsWith("Accumulator") && step.signature.startsWith("new"))
                        step.isSkipped = step.args[0] == null;
                });
    }

    private static void spreadBits(Step step) {
        int last = 0;
        for (int index = 0; index < step.args.length; index++) {
            if (step.types[index] != int.class) continue;
            last = step.in.oneIn(3)
                    ? 32 * step.in.between(0, 6) + step.in.between(-2, 1)
                    : last + step.in.between(0, 90);
            step.args[index] = last;
        }
    }

    private static String damaged(Inputs in, String text, String alphabet) {
        StringBuilder result = new StringBuilder(text);
        for (int count = in.pick(0, 0, 1, 1, 2, 3); count > 0; count--) {
            int at = in.oneIn(2) ? Math.max(0, result.length() - in.between(0, 2)) : in.between(0, result.length());
            result.replace(
                    at,
                    at + in.between(0, 1),
                    in.oneIn(3) ? "" : "" + alphabet.charAt(in.random.nextInt(alphabet.length())));
        }
        return result.toString();
    }

    private static Object encoder(Play play) {
        if (play.in.oneIn(2))
            return play.call(Base64.class, play.in.pick("getEncoder()", "getUrlEncoder()", "getMimeEncoder()"));
        return play.call(
                Base64.class,
                "getMimeEncoder(int,byte[])",
                play.in.between(-1, 13),
                play.in.pick("\n", "", "\r\n", "=").getBytes());
    }

    private static void supplyBase64(Step step) {
        String text =
                damaged(step.in, Base64.getEncoder().encodeToString(IoInputs.bytes(step.in)), "==A-_/\n\u00e9\u20ac");
        byte[] bytes = text.getBytes(java.nio.charset.StandardCharsets.ISO_8859_1);
        Class<?> type = step.types[0];
        if (type == String.class || type == byte[].class) step.replace(0, type == String.class ? text : bytes);
        else if (type == java.nio.ByteBuffer.class)
            step.replace(0, step.play.call(type, "wrap(byte[])", (Object) bytes));
        else step.replace(0, step.play.call(java.io.ByteArrayInputStream.class, "new(byte[])", (Object) bytes));
    }

    private static Object hexFormat(Play play) {
        Object format = play.call(HexFormat.class, "of()");
        for (String change :
                List.of("withDelimiter(String)", "withPrefix(String)", "withSuffix(String)", "withUpperCase()")) {
            if (!play.in.oneIn(2)) continue;
            Object changed = play.call(format, change);
            if (changed != null) format = changed;
        }
        return format;
    }

    private static void supplyHex(Step step) {
        byte[] bytes = java.util.Arrays.copyOf(IoInputs.bytes(step.in), step.in.between(0, 9));
        String text = damaged(
                step.in,
                (step.receiver instanceof HexFormat format ? format : HexFormat.of()).formatHex(bytes),
                "0aFg:x\n");
        step.replace(0, step.types[0] == char[].class ? text.toCharArray() : text);
        if (step.args.length == 1 || step.in.oneIn(4)) return;
        step.args[1] = 0;
        step.args[2] = text.length();
    }
}
