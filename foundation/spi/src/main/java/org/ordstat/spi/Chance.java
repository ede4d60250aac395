package org.ordstat.spi;

/**
 * A point of [0, 1] with its distance from 1, so that it can lie as close to 1 as to 0. The smaller of the two numbers
 * defines the point.
 *
 * @param value the point
 * @param complement 1 − value, to full relative accuracy
 */
public record Chance(double value, double complement) {
    public static final Chance ZERO = new Chance(0, 1);
    public static final Chance ONE = new Chance(1, 0);

    public Chance {
        if (!(value >= 0 && value <= 1 && complement >= 0 && complement <= 1)) {
            throw new InvalidInputException("A probability must lie between 0 and 1, but is " + value + ".");
        }
    }

    /** The point at this value from 0 to 1. Near 1 it has only a double's digits. */
    public static Chance of(double value) {
        return new Chance(value, 1 - value);
    }

    /** The point 1 − value. */
    public Chance mirrored() {
        return new Chance(complement, value);
    }

    /** Whether the point is defined by {@link #value}, and not by {@link #complement}. */
    public boolean inLowerHalf() {
        return value <= complement;
    }

    /** Whether this point lies left of the other, judged by the more accurate of their two numbers. */
    public boolean isBelow(Chance other) {
        return (inLowerHalf() || other.inLowerHalf()) ? value < other.value : complement > other.complement;
    }

    /** The natural logarithm of the value, accurate near 1 too. */
    public double log() {
        return inLowerHalf() ? Math.log(value) : Math.log1p(-complement);
    }
}
