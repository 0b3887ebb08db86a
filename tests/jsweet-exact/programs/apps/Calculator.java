package apps;

import java.util.*;
import java.util.function.*;

/** A parser, and some statistics. */
public class Calculator {
    static class SyntaxError extends Exception {
        SyntaxError(String message, int position, Throwable cause) { super(message + " at " + position, cause); }
    }

    enum Operator implements LongBinaryOperator {
        ADD('+', Math::addExact), SUBTRACT('-', (a, b) -> a - b), MULTIPLY('*', Math::multiplyExact), DIVIDE('/', Math::floorDiv);

        final char symbol;
        private final LongBinaryOperator function;
        Operator(char symbol, LongBinaryOperator function) { this.symbol = symbol; this.function = function; }
        @Override public long applyAsLong(long a, long b) { return function.applyAsLong(a, b); }
    }

    private final String text;
    private int at;

    Calculator(String text) { this.text = text.replace(" ", ""); }

    private char peek() { return at < text.length() ? text.charAt(at) : 0; }

    long level(int level) throws SyntaxError {
        if (level == 2) return atom();
        long value = level(level + 1);
        next:
        while (true) {
            for (Operator each : Operator.values()) {
                if (each.ordinal() / 2 != level || each.symbol != peek()) continue;
                at++;
                value = each.applyAsLong(value, level(level + 1));
                continue next;
            }
            return value;
        }
    }

    private long atom() throws SyntaxError {
        switch (peek()) {
            case '-': at++; return -atom();
            case '(': at++; try { return level(0); } finally { at++; }
            default:
                int start = at;
                while (Character.isLetterOrDigit(peek())) at++;
                try {
                    return Long.decode(text.substring(start, at));
                } catch (NumberFormatException e) {
                    throw new SyntaxError("bad number", start, e);
                }
        }
    }

    static <T extends Number> double mean(Iterable<T> values) {
        float sum = 0;
        short count = 0;
        for (T value : values) { sum += value.doubleValue(); count++; }
        return sum / count;
    }

    public static void main(String[] args) {
        for (String line : "9007199254740993 + 2 * (3 - -7 / 2); 0x7fffffffffffffff + 1; 1 / (2 - 2); 12x".split("; ")) {
            try {
                System.out.println(new Calculator(line).level(0));
            } catch (SyntaxError | ArithmeticException e) {
                System.out.println(e + " / " + e.getCause());
            }
        }
        for (String text : new String[] {"", ".", "1.5", ".5.", "1..2..", "12"}) {
            for (int limit = -1; limit < 3; limit++) System.out.print(Arrays.asList(text.split("\\.", limit)) + "" + text.split("", limit).length);
            System.out.println(text.split("\\.").length);
        }
        Random random = new Random(42);
        List<Double> samples = new ArrayList<>();
        int[] histogram = new int[5];
        for (int i = 0; i < 1000; i++) {
            samples.add(random.nextGaussian() * 15 + 100);
            histogram[(int) Math.min(4, Math.max(0, (samples.get(i) - 50) / 20))]++;
        }
        assert histogram[0]++ < 0 : "assertions are off";
        Collections.sort(samples);
        System.out.println(mean(samples) + " " + mean(List.of(1L << 60, 3L)) + " " + samples.get(500).floatValue() + " " + Arrays.toString(histogram));
        Function<Integer, Long> square = x -> (long) x * x;
        ToDoubleFunction<Long> half = x -> x / 2;
        BiFunction<Long, Integer, Object> pick = (a, b) -> b > 0 ? a : b;
        System.out.println(half.applyAsDouble(square.apply(99_999)) + " " + pick.apply(1L, -1).getClass().getSimpleName());
        char grade = 'A';
        grade += histogram[0] % 5;
        System.out.println(grade + 1 + "" + grade + 1 + (char) (grade + 1));
    }
}
