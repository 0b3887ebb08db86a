import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Loggers and their records. What handlers receive is compared in tests/transpile. */
final class LoggingSubjects {
    private static final String NO_BUNDLES = "Messages are not localized.";

    private LoggingSubjects() {}

    static List<Object> list() {
        return List.of(
                new Sequences(Logger.class)
                        .length(5)
                        .receivers(LoggingSubjects::silentLogger)
                        .unfollow(Logger.class)
                        .on("", LoggingSubjects::supplyLevels)
                        .omit("[gs]etResourceBundle|logrb|getLogger\\(String,|getAnonymousLogger\\(String", NO_BUNDLES)
                        .uncompared("log|severe|warning|info|config|fine|entering|exiting|throwing"
                                + "|(add|remove)Handler|getHandlers|[gs]etFilter|setParent|global",
                                "Its effect is on handlers; compared in a transpiled program."),
                new Sequences(LogRecord.class)
                        .length(5)
                        .receivers(play -> play.call(LogRecord.class, "new(Level,String)", level(play), "late"))
                        .on("", LoggingSubjects::supplyLevels)
                        .on("setThrown", step -> step.replace(0, step.play.call(Exception.class, "new(String)", "no")))
                        .omit("[gs]etResourceBundle", NO_BUNDLES)
                        .omit("[gs]etInstant", "There is no java.time.")
                        .omit("[gs]et(Long)?ThreadID", "There are no threads.")
                        .uncompared("get(Millis|SequenceNumber)", "Depends on the host."));
    }

    private static Object level(Play play) {
        return IoInputs.constant(play, Level.class);
    }

    private static Object silentLogger(Play play) {
        return play.call(Logger.class, "getAnonymousLogger()");
    }

    private static void supplyLevels(Step step) {
        for (int index = 0; index < step.args.length; index++) {
            if (step.types[index] == Level.class) {
                step.replace(index, level(step.play));
            }
        }
    }
}
