import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Enumeration;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Objects;
import java.util.Properties;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;

/** Properties and the resource bundles. */
final class BundleSubjects {
    private static final String TRANSPILED =
            "It needs a program's own classes or resources; a transpiled program is compared.";
    private static final String IDENTITY = "It depends on an identity hash, arbitrary in Java too.";
    private static final String[] PIECES = {
        "a", "b", "one", "Aa", "BB", "=", "=", ":", " ", " ", "\t", "\f", "\n", "\n", "\n", "\r", "\r\n", "\\", "\\",
        "\\\n", "#", "!", "\\n", "\\t", "\\u00e9", "\\u20AC", "\u00e9", "\u20ac", "\0", "\u007f", "\u0085", "\u2028",
        "\ud83d\ude00", "0123456789012345678",
    };

    static List<Object> list() {
        return List.of(
                CollectionSubjects.of(Properties.class)
                        .size(20)
                        .elements(Sequences.STRINGS, Sequences.STRINGS, BundleSubjects::text, Sequences.INTEGERS)
                        .unfollow(Enumeration.class)
                        .on("", BundleSubjects::supplyStreams)
                        .on("(setProperty|store|save)", step -> step.replace(1, text(step.in)))
                        .on("(store|save)", BundleSubjects::fixDate)
                        .observe(ByteArrayOutputStream.class, "toByteArray")
                        .weight("load", 3)
                        .omit("(loadFrom|storeTo)XML", "javalib has no XML."),
                bundles(PropertyResourceBundle.class),
                bundles(ResourceBundle.class).uncompared("new", "The class is abstract."),
                bundles(ListResourceBundle.class)
                        .receivers(
                                play -> play.fixture("listBundle", ListResourceBundle.class, new ListResourceBundle() {
                                    @Override
                                    protected Object[][] getContents() {
                                        return new Object[][] {
                                            {"a", "first"}, {"one", 1}, {"b", new String[] {"x"}}, {"a", "last"}
                                        };
                                    }
                                }))
                        // The message of a missing key names the class.
                        .on("get(String|Object)", Step::ignoreMessage)
                        .uncompared("(new|getClass)", "The class is abstract."),
                new Sequences(ResourceBundle.Control.class)
                        .receivers(play -> play.call(
                                ResourceBundle.Control.class,
                                play.in.pick("getControl(List)", "getNoFallbackControl(List)")))
                        .length(3)
                        .unfollow(Collection.class)
                        .on("get(NoFallback)?Control", BundleSubjects::supplyFormats)
                        .on("\\w+\\(String,Locale", step -> step.replace(1, locale(step.in)))
                        // Some of the JDK's root locales let a null name through.
                        .on("toBundleName", step -> step.isSkipped = step.args[0] == null)
                        // The JDK's default locale is the machine's.
                        .uncompared("(newBundle|needsReload|getFallbackLocale)", TRANSPILED)
                        .uncompared("FORMAT", "They are the lists that getFormats returns.")
                        .uncompared("(hashCode|toString|equals)", IDENTITY));
    }

    private static Sequences bundles(Class<?> type) {
        return CollectionSubjects.of(type)
                .receivers(play ->
                        play.call(PropertyResourceBundle.class, play.in.pick("new(Reader)", "new(InputStream)")))
                .on("", BundleSubjects::supplyStreams)
                .on("(get|contains|handle)\\w+\\(String\\)", step -> step.replace(0, step.in.pick("", "a", "b", "one")))
                .omit(".*Module", "javalib has no modules.")
                .uncompared("(getBundle|clearCache)", TRANSPILED)
                .uncompared("(hashCode|toString)", IDENTITY);
    }

    private static String text(Inputs in) {
        StringBuilder text = new StringBuilder();
        for (int count = in.between(0, in.pick(3, 8, 40)); count > 0; count--) {
            text.append(in.oneIn(150) ? "\\u12" : in.pick(PIECES));
        }
        return text.toString();
    }

    private static Recipe locale(Inputs in) {
        if (in.oneIn(3)) return Locales.of(Locales.anyTag(in));
        return Locales.of(in.pick("zh", "zh", "no", "nb", "nn", "de", "und", "ja", "iw")
                + in.pick("", "", "-Hans", "-Hant", "-Latn")
                + in.pick("", "-CN", "-SG", "-HK", "-TW", "-NO", "-NO", "-JP")
                + in.pick("", "", "-x-lvariant-NY", "-x-lvariant-JP", "-x-lvariant-A-B"));
    }

    private static void supplyFormats(Step step) {
        Object[] formats = step.in.oneIn(12)
                ? new Object[0]
                : step.in
                        .pick("java.class", "java.properties", "java.class java.properties")
                        .split(" ");
        step.args[0] = step.play.call(List.class, "of(Object[])", (Object) formats);
    }

    /** The JVM has this property from its command line. */
    private static void fixDate(Step step) {
        step.play.call(Objects.class, "isNull(Object)", step.play.fixture("fixedDate", Object.class, new Object()));
    }

    private static void supplyStreams(Step step) {
        if (step.types.length == 0 || step.args[0] == null && step.in.oneIn(10)) return;
        Play play = step.play;
        Class<?> type = step.types[0];
        if (type == Reader.class) step.args[0] = play.call(StringReader.class, "new(String)", text(step.in));
        if (type == InputStream.class) {
            byte[] bytes = text(step.in).getBytes(step.in.pick(StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1));
            step.args[0] = play.call(ByteArrayInputStream.class, "new(byte[])", (Object) bytes);
        }
        if (type == Writer.class || type == PrintWriter.class) {
            Object writer = play.call(StringWriter.class, "new()");
            step.args[0] = type == Writer.class ? writer : play.call(PrintWriter.class, "new(Writer)", writer);
        }
        if (type == OutputStream.class || type == PrintStream.class) {
            Object bytes = play.call(ByteArrayOutputStream.class, "new()");
            step.args[0] =
                    type == OutputStream.class ? bytes : play.call(PrintStream.class, "new(OutputStream)", bytes);
        }
    }
}
