import java.sql.Time;
import java.sql.Timestamp;
import java.util.Date;
import java.util.List;

/** java.util.Date and its three subclasses in java.sql. */
final class DateSubjects {
    private static final long REFORM = -12_219_292_800_000L;
    private static final long DAY = 86_400_000L;
    private static final String[] WORDS = {
        "Sat", "sun,", "Aug", "MA", "ju", "dec", "September", "12", "1", "31", "95", "1995", "2024", "1500", "3/4/99",
                "12/25/2001",
        "13:30", "1:02:03", "12:00", "am", "PM", "GMT", "ut", "EST", "pdt", "GMT+0430", "-0800", "+2",
                "(a (nested) note)", "5-Jan-1999", "x", ".",
    };

    static List<Sequences> list() {
        return List.of(
                of(Date.class, "from|toInstant")
                        .on("parse|new\\(String", step -> step.replace(0, looseText(step.in)))
                        .weight("parse", 8)
                        .uncompared("new\\(\\)", "Reads the clock."),
                sql(java.sql.Date.class, "2024-02-29"),
                sql(Time.class, "13:05:59"),
                sql(Timestamp.class, "2024-02-29 13:05:59.012345"));
    }

    private static Sequences of(Class<?> type, String timeMembers) {
        return new Sequences(type)
                .length(6)
                .on("", DateSubjects::chooseNumbers)
                .omit(timeMembers, "There is no java.time.")
                .uncompared("toLocaleString", "Always as in the United States.");
    }

    private static Sequences sql(Class<?> type, String sample) {
        return of(type, "from|toInstant|toLocal[DT]|valueOf\\(Local")
                .on("valueOf", step -> step.replace(0, nearly(step.in, sample)))
                .weight("valueOf", 8)
                .on("parse", step -> step.replace(0, looseText(step.in)))
                .on("set(Year|Month|Date|Hours|Minutes|Seconds)", DateSubjects::avoidReform);
    }

    /** After a setter, these classes can print a day that the Gregorian reform left out. */
    private static void avoidReform(Step step) {
        boolean isNear = Math.abs(((Date) ((Date) step.receiver).clone()).getTime() - REFORM) < 1000 * DAY;
        step.isSkipped |= isNear || step.signature.startsWith("setYear") && Math.abs(step.intAt(0) + 318) <= 2;
    }

    private static long instant(Inputs in) {
        return switch (in.between(0, 5)) {
            case 0 -> in.anyLong() / 2;
            case 1 -> REFORM + in.random.nextLong(-400 * DAY, 400 * DAY);
            case 2 -> in.random.nextLong(-800_000 * DAY, 3_500_000 * DAY);
            case 3 -> in.between(-2000, 2000);
            default -> in.random.nextLong(-30_000 * DAY, 30_000 * DAY);
        };
    }

    private static void chooseNumbers(Step step) {
        Inputs in = step.in;
        boolean startsWithYear = step.signature.matches("(setYear|UTC|new).*") && step.owner != Time.class;
        for (int index = 0; index < step.args.length; index++) {
            if (step.types[index] == long.class) step.args[index] = instant(in);
            if (step.types[index] != int.class) continue;
            if (index == 6 || step.signature.startsWith("setNanos"))
                step.args[index] = in.pick(-1, 0, 1000, 999_999_999, 1_000_000_000, in.between(0, 999_999_999));
            else if (index == 0 && startsWithYear)
                step.args[0] = in.oneIn(3)
                        ? in.between(-320, -316)
                        : in.oneIn(3) ? in.between(-2500, 9000) : in.between(0, 200);
            else step.args[index] = in.oneIn(8) ? in.between(-500, 500) : in.between(0, 31);
        }
    }

    private static String looseText(Inputs in) {
        StringBuilder text = new StringBuilder(in.oneIn(2) ? in.pick("12 Aug 1995 ", "3/4/1999 ", "Oct 10 1582 ") : "");
        for (int count = in.between(0, 4); count > 0; count--)
            text.append(in.pick(WORDS)).append(in.pick(" ", " ", " ", ",", "", "-"));
        // Java's parser lets a longer number overflow, to any effect.
        return text.toString().replaceAll("(\\d{9})\\d+", "$1");
    }

    private static String nearly(Inputs in, String sample) {
        StringBuilder text = new StringBuilder(sample);
        for (int count = in.between(0, 3); count > 0; count--) {
            int at = in.between(0, text.length());
            text.replace(
                    at, at + in.pick(0, 1, 1, 1, 9), in.pick("", "", "0", "1", "3", "9", "-", ":", ".", " ", "+", "x"));
        }
        return text.toString();
    }
}
