package other;

/** Shares its simple name with a class in another package. */
public class Square {
    public static long of(int value) { return (long) value * value; }
}
