package shop;

import java.math.BigDecimal;
import java.math.RoundingMode;

public enum Tax {
    REDUCED,
    STANDARD;

    public BigDecimal on(BigDecimal price) {
        int percent =
                switch (this) {
                    case REDUCED -> 7;
                    case STANDARD -> 19;
                };
        return price.multiply(BigDecimal.valueOf(percent, 2)).setScale(2, RoundingMode.HALF_UP);
    }
}
