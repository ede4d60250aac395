package org.ordstat.multitest.share;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.ordstat.numerics.Checks;

/** A share as the decimal that was typed, so that 1 of 10 is exactly 0.1. */
public final class DecimalShare {
    /** With no more decimals than this, a product with an int fits a long. */
    private static final int SHORT = 9;

    private final BigDecimal decimal;
    private final long numerator;
    /** 0 if the decimal is too long for the quick way. */
    private final long denominator;

    public DecimalShare(String name, double share) {
        decimal = BigDecimal.valueOf(Checks.probability(name, share));
        numerator = decimal.unscaledValue().longValue();
        denominator = decimal.scale() <= SHORT ? (long) Math.pow(10, decimal.scale()) : 0;
    }

    public double value() {
        return decimal.doubleValue();
    }

    /** ⌊share · count⌋ */
    public int floorTimes(int count) {
        return denominator > 0
                ? (int) (numerator * count / denominator)
                : decimal.multiply(BigDecimal.valueOf(count))
                        .setScale(0, RoundingMode.FLOOR)
                        .intValue();
    }

    /** ⌊count / share⌋ for a positive share, but at most {@code most}. */
    public int floorDivide(int count, int most) {
        return denominator > 0
                ? (int) Math.min(most, count * denominator / numerator)
                : BigDecimal.valueOf(count)
                        .divide(decimal, 0, RoundingMode.FLOOR)
                        .min(BigDecimal.valueOf(most))
                        .intValue();
    }
}
