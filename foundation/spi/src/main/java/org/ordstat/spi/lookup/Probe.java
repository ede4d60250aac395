package org.ordstat.spi.lookup;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ordstat.spi.InvalidInputException;

/** Holds what a plugin returns against its contract. A breach is a refusal that names the plugin, the rule and the input. */
public final class Probe {
    /** The number of points that a look at the entry takes. The test kit takes many more. */
    public static final int GLANCE = 5;

    /** What rounding may take from a rule, as a share of the values. */
    private static final double SLACK = 1e-9;

    private final String kind;
    private final Object subject;

    public Probe(String kind, Object subject) {
        this.kind = kind;
        this.subject = Objects.requireNonNull(subject, kind);
    }

    /** So many points, evenly spread strictly between 0 and 1. */
    public static double[] levels(int count) {
        return IntStream.range(0, count).mapToDouble(i -> (i + 0.5) / count).toArray();
    }

    /** So many positive points around 1, over a span that grows with their number. */
    public static double[] sizes(int count) {
        return Arrays.stream(levels(count)).map(level -> level / (1 - level)).toArray();
    }

    /** {@code rule} completes "it must", and {@code found} says what it gave for which input. */
    public void require(boolean holds, String rule, Supplier<String> found) {
        if (!holds) {
            throw new InvalidInputException(
                    "The " + kind + " " + name() + " must " + rule + ", but " + found.get() + ".");
        }
    }

    /** Returns the function's value, which may be infinite. */
    public double number(String function, DoubleUnaryOperator at, double point) {
        double value = at.applyAsDouble(point);
        require(!Double.isNaN(value), "give a number", () -> function + " is NaN at " + point);
        return value;
    }

    /** At rising points. With a sign of 1 the function must not fall, and with −1 it must not rise. */
    public void monotone(String function, int sign, DoubleUnaryOperator at, double[] points) {
        double[] values =
                Arrays.stream(points).map(point -> number(function, at, point)).toArray();
        IntStream.range(1, points.length)
                .forEach(i -> require(
                        sign * values[i] >= sign * values[i - 1] || isClose(values[i], values[i - 1], SLACK),
                        "never let " + function + " " + (sign > 0 ? "fall" : "rise"),
                        () -> "it is " + values[i - 1] + " at " + points[i - 1] + " and " + values[i] + " at "
                                + points[i]));
    }

    public static boolean isClose(double one, double other, double share) {
        return one == other || Math.abs(one - other) <= share * Math.min(Math.abs(one), Math.abs(other));
    }

    /** A class that does not print itself goes by its own name, and a lambda by that of the class that holds it. */
    private String name() {
        return Names.printsItself(subject)
                ? subject.toString()
                : subject.getClass().getName().replaceFirst("\\$\\$Lambda.*", "'s lambda");
    }
}
