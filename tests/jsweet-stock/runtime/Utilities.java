import java.io.BufferedReader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Currency;
import java.util.Date;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** java.text, the JDK's enums and the smaller utilities. */
public class Utilities {
    enum Size { SMALL, LARGE }

    static <E extends Enum<E>> int count(E[] constants) {
        return constants.length;
    }

    static String rounded(RoundingMode mode) {
        DecimalFormat format = new DecimalFormat("#,##0.0", DecimalFormatSymbols.getInstance(Locale.US));
        format.setRoundingMode(mode);
        return format.format(new BigDecimal("1234.56")) + " " + (format.getRoundingMode() == mode);
    }

    static String named(TimeUnit unit) {
        switch (unit) {
            case SECONDS:
                return "s";
            default:
                return unit.name().toLowerCase() + unit.ordinal();
        }
    }

    static boolean hasCause(Exception failure) {
        Throwable cause = failure.getCause();
        return cause != null;
    }

    static String properties() {
        Properties properties = new Properties();
        try {
            properties.load(new BufferedReader(new StringReader("rate = 19")));
        } catch (java.io.IOException e) {
            return "failed";
        }
        return properties.getProperty("rate");
    }

    public static void main(String[] args) {
        Show.of("pattern", () -> rounded(RoundingMode.DOWN));
        Show.of("currency", () -> NumberFormat.getCurrencyInstance(Locale.US).format(1234.5));
        Show.of("long", () -> NumberFormat.getIntegerInstance(Locale.US).format(5000000000L));
        NumberFormat compact = NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.LONG);
        Show.of("compact", () -> compact.format(2000));
        NumberFormat plain = NumberFormat.getInstance(Locale.US);
        Show.of("parse", () -> plain.parse("1,234", new ParsePosition(0)).intValue() + 1);
        Show.of("fraction", () -> plain.parse("2.5", new ParsePosition(0)).doubleValue() + 1);
        Show.of("symbols", () -> DecimalFormatSymbols.getInstance(Locale.US).getDecimalSeparator() == '.');
        Show.of("message", () -> MessageFormat.format("{0} of {1}", "one", 20));
        Show.of("message of an array", () -> MessageFormat.format("{0} of {1}", new Object[] {"one", 20}));
        Show.of("digits", () -> Currency.getInstance("JPY").getDefaultFractionDigits());
        Show.of("time", () -> TimeUnit.SECONDS.toMillis(90) + 1 + " " + TimeUnit.HOURS.convert(2, TimeUnit.DAYS));
        Show.of("units", () -> named(TimeUnit.SECONDS) + named(TimeUnit.DAYS) + TimeUnit.values().length);
        Show.of("unit by name", () -> TimeUnit.valueOf("DAYS").toHours(1) + " " + TimeUnit.values()[3].toMillis(1));
        Show.of("enum by name", () -> Enum.valueOf(Size.class, "LARGE") == Size.LARGE);
        Show.of("styles", () -> NumberFormat.Style.values().length + Locale.Category.FORMAT.name());
        Show.of("category", () -> Locale.getDefault(Locale.Category.FORMAT) != null);
        Show.of("identity", () -> Stream.of("a", "bb").collect(Collectors.toMap(Function.identity(), s -> s.length())));
        // JSweet cannot write this call unless the name is in full.
        Show.of("not", () -> Stream.of("a", "").filter(java.util.function.Predicate.not(s -> s.isEmpty())).count());
        Show.of("compare", () -> CharSequence.compare("a", new StringBuilder("c")));
        Show.of("enums", () -> count(Size.values()));
        Show.of("atomic", () -> new AtomicLong(5000000000L).updateAndGet(each -> each + 1) + 1);
        Show.of("concurrent", () -> {
            Map<String, Long> counts = new ConcurrentHashMap<>();
            counts.merge("a", 1L, Long::sum);
            return counts.merge("a", 2L, Long::sum) + 1;
        });
        Show.of("buffer", () -> ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN).putInt(258).get(1));
        Show.of("wrap", () -> ByteBuffer.wrap(new byte[] {0, 0, 1, 2}).getInt());
        Show.of("hex", () -> HexFormat.of().formatHex(new byte[] {1, -1}));
        Show.of("uuid", () -> new UUID(1, 2) + " " + UUID.fromString("0-0-0-0-7").getLeastSignificantBits());
        Show.of("date", () -> new Date(86400000L).getTime() + 1);
        Show.of("utc", () -> Date.UTC(70, 0, 2, 0, 0, 0) + 1);
        Show.of("properties", () -> properties());
        Show.of("cause", () -> hasCause(new IllegalStateException()));
        Show.of("message or supplier", () -> Objects.requireNonNull(null, "no rate"));
        Show.of("text or function", () -> Pattern.compile("a").matcher("banana").replaceAll("o"));
        Logger.getLogger("billing").fine("unseen");
    }
}
