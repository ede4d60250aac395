package org.ordstat.numerics;

import java.util.Locale;
import org.ordstat.spi.InvalidInputException;

/** Checks of arguments, worded alike in every domain. Each returns the value that it checked. */
public final class Checks {
    private Checks() {}

    public static double finite(String name, double value) {
        return require(Double.isFinite(value), name, value, "be a finite number");
    }

    public static double positive(String name, double value) {
        return require(value > 0 && Double.isFinite(value), name, value, "be positive and finite");
    }

    /** A number from 0 to 1, both included. */
    public static double probability(String name, double value) {
        return require(value >= 0 && value <= 1, name, value, "lie between 0 and 1");
    }

    /** A level or a confidence: strictly between 0 and 1. */
    public static double level(String name, double value) {
        return require(value > 0 && value < 1, name, value, "lie strictly between 0 and 1");
    }

    public static int count(String name, long value, int least, int most) {
        if (value < least || value > most) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT, "%s is %,d, but must be at least %,d and at most %,d.", name, value, least, most));
        }
        return (int) value;
    }

    public static double[] allFinite(String name, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                finite("Value number " + (i + 1) + " of " + name, values[i]);
            }
        }
        return values;
    }

    private static double require(boolean holds, String name, double value, String rule) {
        if (!holds) {
            throw new InvalidInputException(name + " is " + value + ", but must " + rule + ".");
        }
        return value;
    }
}
