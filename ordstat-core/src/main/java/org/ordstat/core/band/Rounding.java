package org.ordstat.core.band;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.WrittenDigits;

/**
 * How finely the values were written. A value then stands for all numbers that are written so, and k equal values are placed
 * at 1/(k + 1), …, k/(k + 1) of the probability of that interval. Immutable.
 */
public final class Rounding {
    private final @Nullable WrittenDigits digits;

    private Rounding(@Nullable WrittenDigits digits) {
        this.digits = digits;
    }

    /** To so many decimals: 2 for hundredths, and −1 for tens. */
    public static Rounding toDecimals(int decimals) {
        return new Rounding(
                new WrittenDigits(Checks.count("The number of decimals", decimals, -300, 300), WrittenDigits.ALL));
    }

    public static Rounding toSignificantDigits(int digits) {
        return new Rounding(
                new WrittenDigits(WrittenDigits.ALL, Checks.count("The number of significant digits", digits, 1, 17)));
    }

    /** To the most decimals, or significant digits, that any of the values shows. */
    public static Rounding asWritten() {
        return new Rounding(null);
    }

    WrittenDigits digitsOf(double[] values) {
        return digits != null ? digits : WrittenDigits.of(Arrays.stream(values));
    }

    @Override
    public String toString() {
        if (digits == null) {
            return "Rounding[as written]";
        }
        return "Rounding["
                + (digits.decimals() == WrittenDigits.ALL
                        ? digits.significant() + " significant digits]"
                        : digits.decimals() + " decimals]");
    }
}
