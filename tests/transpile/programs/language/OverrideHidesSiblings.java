import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;

public class OverrideHidesSiblings {
    static class Frozen extends BigDecimal {
        Frozen(String text) {
            super(text);
        }

        @Override
        public BigDecimal add(BigDecimal other) {
            return this;
        }
    }

    static class Loaded extends Random {
        Loaded() {
            super(42);
        }

        @Override
        public int nextInt(int bound) {
            return 5;
        }
    }

    public static void main(String[] args) {
        BigDecimal price = new Frozen("1.50");
        System.out.println(price.add(BigDecimal.TEN, new MathContext(2)));
        Random dice = new Loaded();
        System.out.println(dice.nextInt());
    }
}
