package org.ordstat.core.band;

import java.util.Arrays;
import java.util.function.Function;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.WrittenDigits;
import org.ordstat.spi.InvalidInputException;

/**
 * How finely the values were written. A value then stands for all numbers that are written so, and k equal values
 * are placed at 1/(k + 1), …, k/(k + 1) of the probability of that interval. Immutable.
 */
public final class Rounding {
    /** Midpoints may themselves be written with few digits, and be off by this share of the width. */
    private static final double SLACK = 0.1;

    private final String description;
    private final Function<double[], Grid> gridOfValues;

    private Rounding(String description, Function<double[], Grid> gridOfValues) {
        this.description = description;
        this.gridOfValues = gridOfValues;
    }

    /** To so many decimals: 2 for hundredths, and −1 for tens. */
    public static Rounding toDecimals(int decimals) {
        Grid grid = new Grid.Digits(
                new WrittenDigits(Checks.count("The number of decimals", decimals, -300, 300), WrittenDigits.ALL));
        return new Rounding(decimals + " decimals", values -> grid);
    }

    /** For values that were rounded to so many significant digits. */
    public static Rounding toSignificantDigits(int digits) {
        Grid grid = new Grid.Digits(
                new WrittenDigits(WrittenDigits.ALL, Checks.count("The number of significant digits", digits, 1, 17)));
        return new Rounding(digits + " significant digits", values -> grid);
    }

    /** To the most decimals, or significant digits, that any of the values shows. */
    public static Rounding asWritten() {
        return new Rounding("as written", values -> new Grid.Digits(WrittenDigits.of(Arrays.stream(values))));
    }

    /** The values are the midpoints of classes of this width. */
    public static Rounding toClassWidth(double width) {
        Checks.positive("The class width", width);
        return new Rounding("classes of width " + width, values -> {
            Grid grid = new Grid.Midpoints(values[0], width);
            for (double value : values) {
                if (Math.abs(grid.nearest(value) - value) > SLACK * width) {
                    throw new InvalidInputException("The values " + values[0] + " and " + value
                            + " cannot both be midpoints of classes of width " + width + ".");
                }
            }
            return grid;
        });
    }

    Grid gridOf(double[] values) {
        return gridOfValues.apply(values);
    }

    @Override
    public String toString() {
        return "Rounding[" + description + "]";
    }
}
