import org.apache.commons.validator.routines.ISBNValidator;
import org.apache.commons.validator.routines.checkdigit.LuhnCheckDigit;

final class CheckDigits {
    private CheckDigits() {}

    static String run() {
        int valid = 0;
        for (int i = 0; i < 300; i++) {
            valid += LuhnCheckDigit.LUHN_CHECK_DIGIT.isValid("4417123" + (100_000_000 + i * 7919)) ? 1 : 0;
            valid += ISBNValidator.getInstance().isValid("978-1-" + (1000 + i) + "-9356-7") ? 1000 : 0;
        }
        return "" + valid;
    }
}
