import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** j4ts's Matcher gives a number to parseInt. */
public class Regex {
    public static void main(String[] args) {
        System.out.println("" + Pattern.compile("[0-9]+").matcher("123").matches());
        Matcher m = Pattern.compile("[0-9]+").matcher("ab 12");
        System.out.println(m.find() + " " + m.group() + " " + m.start());
    }
}
