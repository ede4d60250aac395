package org.ordstat.numerics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;

/**
 * How finely some values were written: to so many decimals, or to so many significant digits. A value is as coarse as the
 * coarser of the two makes it, so a column need not say which it was.
 */
public record WrittenDigits(int decimals, int significant) {
    /** No limit of this kind. */
    public static final int ALL = 400;

    /** The most that any of the finite values shows. */
    public static WrittenDigits of(DoubleStream values) {
        int decimals = -ALL;
        int significant = 1;
        for (PrimitiveIterator.OfDouble each = values.iterator(); each.hasNext(); ) {
            double value = each.nextDouble();
            if (value != 0) {
                BigDecimal written = shortest(value);
                decimals = Math.max(decimals, written.scale());
                significant = Math.max(significant, written.precision());
            }
        }
        return new WrittenDigits(decimals == -ALL ? 0 : decimals, significant);
    }

    /** Before Java 19, {@code Double.toString} gives some short numbers, such as 2e23, with 17 digits. */
    private static BigDecimal shortest(double value) {
        BigDecimal written = BigDecimal.valueOf(value);
        BigDecimal shorter = written.round(new MathContext(15));
        return (written.precision() > 15 && shorter.doubleValue() == value ? shorter : written).stripTrailingZeros();
    }

    /** The number that the value is written as. */
    public double nearest(double value) {
        double step = 2 * reach(Math.abs(value), false);
        return step == 0 ? value : Math.rint(value / step) * step;
    }

    /** How far above the value a number may lie that is written so. */
    public double reachAbove(double value) {
        return value < 0 ? reach(-value, true) : reach(value, false);
    }

    /** The same below. Just under a power of ten the significant digits are finer. */
    public double reachBelow(double value) {
        return reachAbove(-value);
    }

    private double reach(double size, boolean towardsZero) {
        double decade = Math.floor(Math.log10(size) + (towardsZero ? -1e-13 : 1e-13));
        return 0.5 * Math.pow(10, Math.max(-decimals, decade + 1 - significant));
    }
}
