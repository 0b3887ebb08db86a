import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

final class Numerals {
    private static final String LINE = "12; -0x1F; 3.25;1e5 ;99999999999; abc; 1.5f; 017; 12L; 1.2.3";

    private Numerals() {}

    static String run() {
        int hash = 0;
        for (int i = 0; i < 100; i++) {
            for (String field : StringUtils.split(LINE + ";" + i, ';')) {
                String text = StringUtils.strip(field);
                hash += NumberUtils.isCreatable(text)
                        ? NumberUtils.createNumber(text).intValue()
                        : StringUtils.leftPad(text, 8, '*').hashCode();
            }
        }
        return "" + hash;
    }
}
