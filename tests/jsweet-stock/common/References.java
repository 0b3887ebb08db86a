import java.math.BigDecimal;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Method references to the boxes' and String's methods, which JSweet looks for on JavaScript's classes. */
public class References {
    static <T, R> R one(Function<T, R> call, T value) {
        return call.apply(value);
    }

    static <T, R> R both(BiFunction<T, T, R> call, T a, T b) {
        return call.apply(a, b);
    }

    public static void main(String[] args) {
        Show.of(
                "Integer.sum",
                () -> both(Integer::sum, 2147483647, 0) + " " + both(Integer::max, 2, 3) + " "
                        + both(Integer::compare, 2, 3));
        Show.of("Long.sum", () -> both(Long::sum, 4000000000L, 5L) + " " + both(Long::min, 4000000000L, 5L));
        Show.of(
                "Double.sum",
                () -> both(Double::sum, 0.25, 0.5) + " " + both(Double::max, 0.25, 0.5) + " "
                        + both(Double::compare, 0.5, 0.25));
        Show.of(
                "parse",
                () -> one(Long::parseLong, "5") + " " + one(Double::parseDouble, "2.5") + " "
                        + one(Integer::parseInt, "7"));
        Show.of("bad text", () -> one(Long::parseLong, "5kg"));
        Show.of(
                "valueOf",
                () -> (References.<String, Integer>one(Integer::valueOf, "12") + 1) + " "
                        + References.<Object, String>one(String::valueOf, 12));
        Show.of("hex", () -> one(Integer::toHexString, 255) + " " + one(Integer::bitCount, 255));
        Show.of(
                "unbox",
                () -> one(Integer::intValue, 3) + " " + one(Double::doubleValue, 2.5) + " "
                        + both(Integer::compareTo, 1, 2));
        Show.of(
                "Character",
                () -> References.<Character, Boolean>one(Character::isDigit, '7') + " "
                        + References.<Character, Character>one(Character::toUpperCase, 'x'));
        Show.of("Boolean", () -> one(Boolean::parseBoolean, "TRUE") + " " + both(Boolean::logicalAnd, true, false));
        Show.of(
                "String",
                () -> one(String::isEmpty, "") + " " + one(String::trim, " a ") + " "
                        + both(String::compareTo, "a", "c"));
        Show.of("Math", () -> both(Math::floorMod, -7, 3) + " " + both(Math::max, 1, 2));
        Show.of(
                "BigDecimal",
                () -> References.<BigDecimal, BigDecimal>both(BigDecimal::add, BigDecimal.ONE, BigDecimal.TEN) + " "
                        + References.<String, BigDecimal>one(BigDecimal::new, "1.50"));
    }
}
