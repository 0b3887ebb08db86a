import java.util.logging.Logger;

public class LoggingImport {
    static void complain() {
        Logger.getLogger("billing").warning("late");
    }

    public static void main(String[] args) {
        System.out.println("ready");
    }
}
