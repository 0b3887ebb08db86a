import java.util.Arrays;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

public class LoggingRecords {
    static final class Printer extends Handler {
        @Override
        public void publish(LogRecord record) {
            System.out.println(record.getLoggerName() + " " + record.getLevel() + " " + record.getMessage() + " "
                    + Arrays.toString(record.getParameters()) + " " + record.getThrown() + " = "
                    + new SimpleFormatter().formatMessage(record));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    static void logAll(Logger logger) {
        Throwable thrown = new IllegalStateException("late");
        logger.severe("a");
        logger.warning(() -> "b");
        logger.info("c");
        logger.config("d");
        logger.fine(() -> "e");
        logger.finer("f");
        logger.finest("g");
        logger.log(Level.INFO, "one {0}", 1234);
        logger.log(Level.INFO, "two {1} {0}", new Object[] {"x", null});
        logger.log(Level.INFO, "thrown", thrown);
        logger.log(Level.INFO, "parameter {0}", (Object) thrown);
        logger.log(Level.INFO, thrown, () -> "supplied");
        logger.logp(Level.WARNING, "Bill", "pay", "placed {0}", "here");
        logger.log(new LogRecord(Level.SEVERE, "record"));
        logger.entering("Bill", "pay", new Object[] {1, "two"});
        logger.exiting("Bill", "pay", 3);
        logger.throwing("Bill", "pay", thrown);
    }

    public static void main(String[] args) {
        Logger child = Logger.getLogger("billing.tax.vat");
        Logger parent = Logger.getLogger("billing");
        Handler printer = new Printer();
        parent.setUseParentHandlers(false);
        parent.addHandler(printer);
        logAll(child);
        parent.setLevel(Level.ALL);
        logAll(child);
        child.setFilter(record -> record.getThrown() != null);
        logAll(child);
        System.out.println(parent.getHandlers().length + " " + (child.getParent() == parent));
        parent.removeHandler(printer);
        logAll(parent);
    }
}
