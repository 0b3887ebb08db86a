import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.CharArrayReader;
import java.io.CharArrayWriter;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** java.io's streams, readers and writers, and System. */
final class IoSubjects {
    private static final String NO_FILES = "There are no files.";
    private static final String READS_ARRAY = "read\\([cC]har";

    static List<Object> list() {
        List<Object> subjects = new ArrayList<>(List.of(
                base(InputStream.class, IoSubjects::inputStream)
                        // Only the null stream minds being closed when it is asked for nothing.
                        .on("readNBytes", step -> step.isSkipped |= step.intAt(step.args.length - 1) == 0)
                        .uncompared("new", "Abstract."),
                base(OutputStream.class, IoSubjects::outputStream).uncompared("new", "Abstract."),
                base(Reader.class, IoSubjects::reader),
                base(Writer.class, IoSubjects::writer)
                        // The null writer checks a range in a way of its own.
                        .on(
                                "append\\(CharSequence,",
                                step -> step.isSkipped |=
                                        step.receiver.getClass().getName().startsWith("java.")),
                of(ByteArrayInputStream.class)
                        // Java takes an offset outside the array, and fails in some way at a later read.
                        .on(
                                "new\\(byte\\[\\],",
                                step -> step.isSkipped |= !(step.args[0] instanceof byte[] bytes)
                                        || step.intAt(1) < 0
                                        || step.intAt(1) > bytes.length
                                        || step.intAt(2) < 0)
                        .receivers(play -> IoInputs.anyOf(play, InputStream.class)),
                of(ByteArrayOutputStream.class)
                        .on("toString\\(String", step -> step.replace(0, IoInputs.charsetName(step.in))),
                of(DataInputStream.class)
                        .on("readUTF\\(DataInput", step -> step.replace(0, step.play.receiver()))
                        .receivers(play -> play.call(
                                DataInputStream.class,
                                "new(InputStream)",
                                play.call(ByteArrayInputStream.class, "new(byte[])", (Object) utfBytes(play.in)))),
                of(SequenceInputStream.class).on("new\\(Enumeration", step -> step.replace(0, streams(step.play))),
                // Java transfers the bytes that were put back, and then gives them again.
                of(PushbackInputStream.class).after("transferTo", step -> step.play.retire(step.receiver)),
                of(BufferedWriter.class)
                        .uncompared("append\\(char", "Passes a full buffer on one character sooner, as for a String."),
                // How much one read of an array gives is up to the reader where a character has two units or is cut
                // short.
                decoding().only("(?!" + READS_ARRAY + ")").weight(READS_ARRAY, 0),
                decoding()
                        .only(READS_ARRAY)
                        .receivers(play -> play.call(
                                InputStreamReader.class,
                                "new(InputStream)",
                                play.call(ByteArrayInputStream.class, "new(byte[])", (Object) IoInputs.text(play.in)
                                        .replaceAll("[^\\x00-\\u20ac]", "")
                                        .getBytes()))),
                named(OutputStreamWriter.class),
                printer(named(PrintStream.class))
                        .omit("charset", "It would bring Charset and the buffers into every program that prints."),
                printer(of(PrintWriter.class)),
                system()));
        for (Class<?> type : List.of(
                BufferedInputStream.class, BufferedOutputStream.class, FilterOutputStream.class, DataOutputStream.class,
                StringReader.class, CharArrayReader.class, BufferedReader.class, PushbackReader.class,
                StringWriter.class,
                CharArrayWriter.class)) {
            subjects.add(of(type));
        }
        return subjects;
    }

    private static Sequences of(Class<?> type) {
        return IoInputs.sequences(type)
                .receivers(play -> construct(play, type))
                .unfollow(java.util.Collection.class)
                .on("", IoSubjects::avoidDoubleFaults)
                .on(
                        "write\\(int|unread\\(int|write(Byte|Short|Char|Int)\\(",
                        step -> step.args[0] = step.in.oneIn(2) ? step.in.anyInt() : step.in.between(8, 14))
                .on("writeLong", step -> step.args[0] = step.in.anyLong())
                // A stream over null fails at its first use, with JavaScript's own error.
                .on("new\\((In|Out)putStream", step -> step.isSkipped |= step.args[0] == null);
    }

    /** By any constructor but those that take a name, with small buffers. */
    private static Object construct(Play play, Class<?> type) {
        var constructors = Members.of(type).entrySet().stream()
                .filter(each -> each.getKey()
                        .matches(type == StringReader.class ? "new.*" : "new\\((?!.*(String|File|Enumeration)).*"))
                .toList();
        var chosen = constructors.get(play.in.random.nextInt(constructors.size()));
        Object[] args = java.util.Arrays.stream(chosen.getValue().getParameterTypes())
                .map(each -> each == int.class
                        ? (Object) play.in.between(1, 5)
                        : each == boolean.class ? play.in.oneIn(2) : IoInputs.anyOf(play, each))
                .map(each -> each instanceof CharsetEncoder || each instanceof CharsetDecoder
                        ? makeLenient(play, each)
                        : each)
                .toArray();
        return play.call(type, chosen.getKey(), args);
    }

    /**
     * Java's classes differ in which of two faults they report, and JavaScript cannot tell a null String from a null
     * array.
     */
    private static void avoidDoubleFaults(Step step) {
        for (int index = 0; index < step.args.length; index++) {
            boolean isData = step.types[index].isArray()
                    || step.types[index] == java.nio.CharBuffer.class
                    || step.args.length == 3;
            if (step.args[index] == null && isData && step.receiver != null) step.skip();
            if (step.args[index] instanceof java.nio.Buffer buffer && (buffer.isReadOnly() || !buffer.hasRemaining()))
                step.skip();
            // After a coder has reported a fault, what is left in the stream is undefined.
            if (step.args[index] instanceof CharsetEncoder || step.args[index] instanceof CharsetDecoder)
                makeLenient(step.play, step.args[index]);
        }
        // A failed unread leaves zeros to be read.
        if (step.signature.matches("unread.*,int\\)") && step.args[0] != null) {
            step.isSkipped |= step.intAt(1) < 0
                    || step.intAt(2) < 0
                    || step.intAt(1) + step.intAt(2) > java.lang.reflect.Array.getLength(step.args[0]);
        }
    }

    private static Object makeLenient(Play play, Object coder) {
        for (String setter : List.of("onMalformedInput", "onUnmappableCharacter")) {
            String action = play.in.pick("IGNORE", "REPLACE");
            Object value = action.equals("IGNORE") ? CodingErrorAction.IGNORE : CodingErrorAction.REPLACE;
            play.call(
                    coder,
                    setter + "(CodingErrorAction)",
                    play.named(value, Object.class, List.of("field", CodingErrorAction.class.getName(), action)));
        }
        return coder;
    }

    private static Sequences base(Class<?> type, java.util.function.Function<Play, Object> receivers) {
        return of(type).receivers(receivers).uncompared("getClass", "Names the program's own subclass.");
    }

    private static Sequences named(Class<?> type) {
        return of(type).on(
                        "new\\(.*,String\\)",
                        step -> step.replace(step.args.length - 1, IoInputs.charsetName(step.in)));
    }

    /** Java may give one more character after `close`, if it had read two. */
    private static Sequences decoding() {
        return named(InputStreamReader.class).after("close", step -> step.play.retire(step.receiver));
    }

    private static Sequences printer(Sequences sequences) {
        return sequences.omit("new\\((String|File)", NO_FILES).on("printf|format", step -> {
            int last = step.args.length - 1;
            if (last == 2)
                step.args[0] = step.play.named(Locale.US, Object.class, List.of("field", "java.util.Locale", "US"));
            step.args[last - 1] = step.in.pick("%s|%5s%n", "\u00e9%,d", "plain", "%q", "%s");
            step.args[last] = new Object[] {step.in.anyInt(), IoInputs.text(step.in)};
        });
    }

    /** What writeUTF could have written, or nearly, and more after it. */
    private static byte[] utfBytes(Inputs in) {
        byte[] body = IoInputs.bytes(in);
        byte[] more = IoInputs.bytes(in);
        return java.nio.ByteBuffer.allocate(2 + body.length + more.length)
                .putShort((short) body.length)
                .put(body)
                .put(more)
                .array();
    }

    private static Object streams(Play play) {
        Object list = play.call(ArrayList.class, "new()");
        for (int count = play.in.between(0, 3); count > 0; count--) {
            play.call(list, "add(Object)", play.call(ByteArrayInputStream.class, "new(byte[])", (Object)
                    IoInputs.bytes(play.in)));
        }
        play.retire(list);
        return play.call(java.util.Collections.class, "enumeration(Collection)", list);
    }

    /** A program's own stream, which has only what it must. It fails once, after `failAt` bytes. */
    private static Object inputStream(Play play) {
        if (play.in.oneIn(5)) return play.call(InputStream.class, "nullInputStream()");
        int length = play.in.between(0, 20), failAt = play.in.between(0, 40);
        return play.fixture(
                "countingInput",
                InputStream.class,
                new InputStream() {
                    int calls;

                    public int read() throws IOException {
                        if (calls++ == failAt) throw new IOException("planned");
                        return calls > length ? -1 : calls * 37 & 255;
                    }
                },
                length,
                failAt);
    }

    private static Object outputStream(Play play) {
        if (play.in.oneIn(5)) return play.call(OutputStream.class, "nullOutputStream()");
        return play.fixture("tracingOutput", OutputStream.class, new OutputStream() {
            public void write(int value) {
                play.trace("write", "" + value);
            }
        });
    }

    /** Gives at most three characters at a time. */
    private static Object reader(Play play) {
        String text = IoInputs.text(play.in);
        if (play.in.oneIn(3))
            return play.in.oneIn(2)
                    ? play.call(Reader.class, "nullReader()")
                    : play.call(Reader.class, "of(CharSequence)", text);
        return play.fixture(
                "slowReader",
                Reader.class,
                new Reader() {
                    final Reader source = new StringReader(text);

                    public int read(char[] chars, int offset, int length) throws IOException {
                        return source.read(chars, offset, Math.min(length, 3));
                    }

                    public void close() {}
                },
                text);
    }

    private static Object writer(Play play) {
        if (play.in.oneIn(5)) return play.call(Writer.class, "nullWriter()");
        return play.fixture("tracingWriter", Writer.class, new Writer() {
            public void write(char[] chars, int offset, int length) {
                play.trace("write", new String(chars, offset, length));
            }

            public void flush() {}

            public void close() {}
        });
    }

    private static Sequences system() {
        return new Sequences(System.class)
                .length(2)
                .size(6)
                .weight("arraycopy", 20)
                .on("arraycopy", IoSubjects::chooseArrays)
                .uncompared(
                        "(in|out|err)$|set(In|Out|Err)|exit|getenv\\(String|gc|runFinalization"
                                + "|currentTimeMillis|nanoTime|identityHashCode|(get|set|clear)Property\\(",
                        "Depends on the host.")
                .omit("getenv\\(\\)|[gs]etProperties", "It would bring the collections into every program that prints.")
                .omit(
                        "getLogger|console|inheritedChannel|[gs]etSecurityManager|load|mapLibraryName",
                        "Needs a part of the JVM that javalib does not have.");
    }

    private static void chooseArrays(Step step) {
        Inputs in = step.in;
        Class<?>[] kinds = in.oneIn(2)
                ? new Class<?>[] {int.class, byte.class, char.class, long.class, double.class, String.class}
                : new Class<?>[] {String.class, Integer.class, Comparable.class};
        Class<?> kind = in.pick(kinds);
        step.args[0] = in.oneIn(20) ? in.pick("text", 1, null) : step.play.array(kind);
        step.args[2] = in.oneIn(20)
                ? in.pick("text", 1, null)
                : in.oneIn(3) ? step.args[0] : step.play.array(in.oneIn(2) ? kind : in.pick(kinds));
        for (int index : new int[] {1, 3, 4})
            step.args[index] = in.oneIn(15) ? in.pick(-1, Integer.MAX_VALUE) : in.between(0, 2);
    }
}
