import java.util.regex.Matcher;
import java.util.regex.Pattern;

public class RegexPattern {
    static final Pattern AMOUNT = Pattern.compile("[A-Z]{3} (\\d+)");

    public static void main(String[] args) {
        Matcher m = AMOUNT.matcher("EUR 12");
        System.out.println(m.matches() + " " + m.group(1));
    }
}
