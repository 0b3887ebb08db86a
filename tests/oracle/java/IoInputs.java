import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.CharArrayWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Text, bytes, charsets, buffers and streams as the arguments of a sequence's steps. */
final class IoInputs {
    private static final String[] PIECES = {
        "a", "b", "cd", "efg", " ", "\n", "\r", "\r\n", "\0", "\u00e9", "\u20ac", "\ufeff", "\ufffe", "\ud83d\ude00",
        "\ud83d", "\ude00",
    };
    private static final int[] EDGE_BYTES = {
        0, 1, 10, 13, 0x10, 0x11, 0x41, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xd8, 0xdc, 0xdf, 0xe0,
        0xed, 0xef, 0xf0, 0xf4, 0xf5, 0xfe, 0xff,
    };

    static String text(Inputs in) {
        StringBuilder text = new StringBuilder();
        for (int count = in.between(0, 8); count > 0; count--) text.append(in.pick(PIECES));
        return text.toString();
    }

    /** Text in some charset, often with a few bytes changed to those at which the encodings branch. */
    static byte[] bytes(Inputs in) {
        byte[] bytes = text(in).getBytes(
                        in.oneIn(2) ? StandardCharsets.UTF_8 : (Charset) constantOf(in, StandardCharsets.class));
        int odds = in.pick(1, 4, 1000);
        for (int index = 0; index < bytes.length; index++) {
            if (in.oneIn(odds)) bytes[index] = (byte) EDGE_BYTES[in.random.nextInt(EDGE_BYTES.length)];
        }
        return in.oneIn(4) && bytes.length > 0 ? java.util.Arrays.copyOf(bytes, bytes.length - 1) : bytes;
    }

    private static java.lang.reflect.Field fieldOf(Inputs in, Class<?> holder) {
        return in.pick(new Subject(holder).fields().toArray(java.lang.reflect.Field[]::new));
    }

    private static Object constantOf(Inputs in, Class<?> holder) {
        return Recipe.build(Recipe.field(fieldOf(in, holder)));
    }

    /** One of the constants in `holder`. */
    static Object constant(Play play, Class<?> holder) {
        var field = fieldOf(play.in, holder);
        return play.named(
                Recipe.build(Recipe.field(field)),
                field.getType(),
                List.of("field", holder.getName(), field.getName()));
    }

    static String charsetName(Inputs in) {
        Charset charset = (Charset) constantOf(in, StandardCharsets.class);
        String name = in.oneIn(2)
                ? charset.name()
                : in.pick(charset.aliases().stream().sorted().toArray(String[]::new));
        return in.oneIn(6)
                ? in.pick("", "-a", "a b", "none", "x:1_+.", "lat\u0130n1")
                : in.oneIn(3) ? name.toLowerCase() : name;
    }

    static Object coder(Play play, String factory) {
        Object coder = play.call(
                play.call(
                        Charset.class,
                        "forName(String)",
                        constantOf(play.in, StandardCharsets.class).toString()),
                factory);
        for (String setter : List.of("onMalformedInput", "onUnmappableCharacter")) {
            if (!play.in.oneIn(3))
                play.call(coder, setter + "(CodingErrorAction)", constant(play, CodingErrorAction.class));
        }
        return coder;
    }

    static Object byteBuffer(Play play) {
        Inputs in = play.in;
        if (in.oneIn(4))
            return play.call(ByteBuffer.class, in.pick("allocate(int)", "allocateDirect(int)"), in.between(0, 24));
        return play.call(ByteBuffer.class, "wrap(byte[])", (Object) bytes(in));
    }

    static Object charBuffer(Play play) {
        String text = text(play.in);
        if (play.in.oneIn(3)) return play.call(CharBuffer.class, "wrap(CharSequence)", text);
        return play.call(CharBuffer.class, "wrap(char[])", (Object) text.toCharArray());
    }

    static Object anyOf(Play play, Class<?> type) {
        Inputs in = play.in;
        if (type == byte[].class) return bytes(in);
        if (type == char[].class) return text(in).toCharArray();
        if (type == String.class || type == CharSequence.class) return text(in);
        if (type == Charset.class) return constant(play, StandardCharsets.class);
        if (type == ByteOrder.class || type == CodingErrorAction.class) return constant(play, type);
        if (type == CharsetEncoder.class) return coder(play, "newEncoder()");
        if (type == CharsetDecoder.class) return coder(play, "newDecoder()");
        if (type == ByteBuffer.class) return byteBuffer(play);
        if (type == CharBuffer.class) return charBuffer(play);
        if (type == OutputStream.class) return play.call(ByteArrayOutputStream.class, "new()");
        if (type == InputStream.class) return play.call(ByteArrayInputStream.class, "new(byte[])", (Object) bytes(in));
        if (type == Reader.class) return play.call(StringReader.class, "new(String)", text(in) + text(in));
        if (type == Writer.class) return play.call(in.pick(StringWriter.class, CharArrayWriter.class), "new()");
        return null;
    }

    /** Replaces each argument of one of these types, unless it is null or an object that is already in play. */
    static void supply(Step step) {
        for (int index = 0; index < step.args.length; index++) {
            if (step.args[index] == null || (step.args[index] instanceof java.nio.Buffer && step.in.oneIn(2))) continue;
            Object value = anyOf(step.play, step.types[index]);
            if (value != null) step.args[index] = value;
        }
        int count = step.args.length;
        boolean endsInRange = count >= 3 && step.types[count - 1] == int.class && step.types[count - 2] == int.class;
        if (!endsInRange || step.args[count - 3] == null || step.in.oneIn(4)) return;
        Object data = step.args[count - 3];
        int size = data instanceof String text
                ? text.length()
                : data.getClass().isArray() ? java.lang.reflect.Array.getLength(data) : 4;
        step.args[count - 2] = step.in.between(0, size / 2);
        step.args[count - 1] = step.in.between(0, size - step.intAt(count - 2));
    }

    /** The settings that all the subjects with such arguments share. */
    static Sequences sequences(Class<?> type) {
        return new Sequences(type)
                .length(8)
                .on("", IoInputs::supply)
                .observe(ByteArrayOutputStream.class, "toByteArray")
                .observe(ByteArrayInputStream.class, "available")
                .observe(java.nio.Buffer.class, "position", "limit", "capacity", "isReadOnly")
                .weight("close", 0.3);
    }
}
