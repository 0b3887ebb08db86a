import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whole uses of a pattern, each told as one text. tests/oracle/matching.js does the same with javalib. */
public final class Matching {
    private static final int MAX_FINDS = 20;

    private Matching() {}

    public static String search(String regex, int flags, String text) {
        return outcomes(Pattern.compile(regex, flags).matcher(text), 0, text.length());
    }

    public static String searchRegion(
            String regex, int flags, String text, int from, int to, boolean transparent, boolean anchoring) {
        Matcher matcher = Pattern.compile(regex, flags).matcher(text);
        return outcomes(matcher.useTransparentBounds(transparent).useAnchoringBounds(anchoring), from, to);
    }

    public static String compile(String regex, int flags) {
        Pattern pattern = Pattern.compile(regex, flags);
        return pattern.flags() + " " + pattern.matcher("").groupCount();
    }

    /** The text, with each match in angle brackets. */
    public static String mark(String regex, int flags, String text) {
        return Pattern.compile(regex, flags).matcher(text).replaceAll("<$0>");
    }

    /** A hash of the code points that match, among the first 768 and every `step`th one from there. */
    public static int members(String regex, int flags, int step) {
        Matcher matcher = Pattern.compile(regex, flags).matcher("");
        int hash = 0;
        for (int point = 0; point <= Character.MAX_CODE_POINT; point += point < 0x300 ? 1 : step) {
            if (matcher.reset(Character.toString(point)).matches()) hash = hash * 31 + point + 1;
        }
        return hash;
    }

    private static String outcomes(Matcher matcher, int from, int to) {
        StringJoiner outcomes = new StringJoiner("; ");
        outcomes.add(outcome(matcher, matcher.region(from, to).matches()));
        outcomes.add(outcome(matcher, matcher.find()));
        outcomes.add(outcome(matcher, matcher.region(from, to).lookingAt()));
        matcher.region(from, to);
        boolean found = true;
        for (int count = 0; found && count < MAX_FINDS; count++) outcomes.add(outcome(matcher, found = matcher.find()));
        return outcomes.toString();
    }

    private static String outcome(Matcher matcher, boolean found) {
        StringJoiner groups = new StringJoiner(" ");
        for (int group = 0; found && group <= matcher.groupCount(); group++) {
            groups.add(matcher.group(group) + "@" + matcher.start(group) + "-" + matcher.end(group));
        }
        return groups + (matcher.hitEnd() ? " hit" : "") + (matcher.requireEnd() ? " required" : "");
    }
}
