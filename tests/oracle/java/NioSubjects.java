import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The buffers, the charsets and their coders. */
final class NioSubjects {
    static List<Sequences> list() {
        return List.of(
                of(ByteBuffer.class)
                        .receivers(IoInputs::byteBuffer)
                        .observe(ByteBuffer.class, "order")
                        .on("putInt", step -> step.args[step.args.length - 1] = step.in.anyInt())
                        .on("putLong", step -> step.args[step.args.length - 1] = step.in.anyLong())
                        .on("compareTo\\(Object", step -> step.args[0] = IoInputs.byteBuffer(step.play))
                        .omit(
                                "as(Char|Short|Int|Long|Float|Double)Buffer",
                                "There are no views of other types; use `getInt` and its like.")
                        .omit("align", "JavaScript has no addresses."),
                of(CharBuffer.class)
                        .receivers(IoInputs::charBuffer)
                        .on("compareTo\\(Object", step -> step.args[0] = IoInputs.charBuffer(step.play)),
                constants(ByteOrder.class),
                constants(CodingErrorAction.class),
                constants(CoderResult.class)
                        .receivers(play ->
                                play.in.oneIn(2) ? IoInputs.constant(play, CoderResult.class) : play.anyInstance()),
                of(Charset.class)
                        .receivers(play -> IoInputs.constant(play, StandardCharsets.class))
                        .length(4)
                        .unfollow(java.util.Collection.class)
                        .on("forName|isSupported", step -> step.replace(0, IoInputs.charsetName(step.in)))
                        .on("contains", step -> step.isSkipped |= step.args[0] == null)
                        .on("aliases", Step::ignoreOrder)
                        .on("displayName\\(Locale", step -> step.args[0] = null)
                        .on(
                                "Charset#compareTo\\(Object",
                                step -> step.args[0] = IoInputs.constant(step.play, StandardCharsets.class))
                        .weight("(de|en)code", 8)
                        .omit("availableCharsets", "They are those of StandardCharsets."),
                coder(CharsetEncoder.class, "newEncoder()"),
                coder(CharsetDecoder.class, "newDecoder()"));
    }

    private static Sequences of(Class<?> type) {
        return IoInputs.sequences(type)
                .uncompared("getClass", "Java has hidden subclasses.")
                // When a call has two faults, each of those subclasses has its own idea of which comes first.
                .on("", step -> {
                    boolean isReadOnly = step.receiver instanceof java.nio.Buffer buffer && buffer.isReadOnly();
                    boolean mayHaveOtherFault = step.args.length > 1 || isReadOnly;
                    step.isSkipped = mayHaveOtherFault
                            && java.util.Arrays.asList(step.args).contains(null)
                            && !step.signature.startsWith("forName");
                    if (!isReadOnly || step.args.length < 3 || !step.signature.matches("(put|append).*")) return;
                    for (int index = 0; index < step.args.length; index++)
                        if (step.types[index] == int.class) step.args[index] = 0;
                });
    }

    private static Sequences constants(Class<?> type) {
        return new Sequences(type).length(3).receivers(play -> IoInputs.constant(play, type));
    }

    /** Where faulty input meets a full buffer either may be reported, so a small buffer gets valid input. */
    private static void giveRoomForFaults(Step step) {
        boolean isTight = step.in.oneIn(2);
        step.args[1] = step.play.call(step.types[1], "allocate(int)", isTight ? step.in.between(1, 9) : 200);
        if (!isTight) return;
        step.play.call(step.receiver, "reset()");
        Charset charset = step.receiver instanceof CharsetDecoder decoder
                ? decoder.charset()
                : ((CharsetEncoder) step.receiver).charset();
        byte[] valid = IoInputs.text(step.in).getBytes(charset);
        step.args[0] = step.types[0] == ByteBuffer.class
                ? step.play.call(ByteBuffer.class, "wrap(byte[])", (Object) valid)
                : step.play.call(CharBuffer.class, "wrap(char[])", (Object) new String(valid, charset).toCharArray());
    }

    private static Sequences coder(Class<?> type, String factory) {
        return of(type).receivers(play -> IoInputs.coder(play, factory))
                .length(5)
                // A lone character could be a char or a String, and in mid-conversion Java treats them differently.
                .on("canEncode", step -> {
                    if (("" + step.args[0]).length() == 1) step.play.call(step.receiver, "reset()");
                })
                .on("(de|en)code\\(.*,", NioSubjects::giveRoomForFaults)
                .on("isLegalReplacement", step -> step.isSkipped |= step.args[0] == null)
                .weight("(de|en)code", 8);
    }
}
