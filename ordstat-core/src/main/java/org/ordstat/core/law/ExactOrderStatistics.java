package org.ordstat.core.law;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.ordstat.core.contract.CoreRules;
import org.ordstat.core.exact.ExactNoe;
import org.ordstat.core.exact.OneSidedRecursions;
import org.ordstat.core.exact.WholeBounds;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.lookup.Probe;

/** The event of {@link OrderStatistics} with rational bounds, and its chance as an exact fraction. Immutable and thread-safe. */
public final class ExactOrderStatistics {
    /** Operations on machine words: a few minutes at most. */
    private static final double MOST_WORK = 3e10;

    /** No recursion is within {@link #MOST_WORK} beyond this, even on the simplest bounds. */
    private static final int MOST_VALUES = 10_000;

    private final BigFraction[][] lower;
    private final BigFraction[][] upper;
    private final int secondSize;
    private final Recursion recursion;

    /** The bounds are indexed by group, then by rank. */
    private ExactOrderStatistics(BigFraction[][] lower, BigFraction[][] upper, int secondSize, Recursion recursion) {
        this.lower = lower;
        this.upper = upper;
        this.secondSize = secondSize;
        this.recursion = recursion;
    }

    /** The event that each order statistic of uniform values lies within its two bounds, which are from 0 to 1. */
    public static ExactOrderStatistics between(BigFraction[] lower, BigFraction[] upper) {
        BoundChecks.requireSameLength("lower bounds", lower.length, "upper bounds", upper.length);
        if (lower.length > MOST_VALUES) {
            throw tooLarge(lower.length, "");
        }
        Checks.count("n", lower.length, 1, MOST_VALUES);
        BigFraction[] checkedLower = checked("lower bounds", lower);
        BigFraction[] checkedUpper = checked("upper bounds", upper);
        return new ExactOrderStatistics(
                new BigFraction[][] {checkedLower, checkedLower},
                new BigFraction[][] {checkedUpper, checkedUpper},
                0,
                Recursion.NOE);
    }

    /** The event that each order statistic is at most its bound. */
    public static ExactOrderStatistics atMost(BigFraction[] upper) {
        BigFraction[] zeros = new BigFraction[upper.length];
        Arrays.fill(zeros, BigFraction.ZERO);
        return between(zeros, upper);
    }

    /** Lets {@code size} of the values follow another law, given by its distribution function at the bounds. */
    public ExactOrderStatistics withSecondGroup(int size, BigFraction[] atLower, BigFraction[] atUpper) {
        BoundChecks.requireSameLength("lower bounds", size(), "values of the second group at them", atLower.length);
        BoundChecks.requireSameLength("upper bounds", size(), "values of the second group at them", atUpper.length);
        return new ExactOrderStatistics(
                new BigFraction[][] {lower[0], checked("second group's lower bounds", atLower)},
                new BigFraction[][] {upper[0], checked("second group's upper bounds", atUpper)},
                Checks.count("The size of the second group", size, 0, size()),
                recursion);
    }

    /** Lets {@code size} of the values follow this law, whose distribution function is rounded to doubles. */
    public ExactOrderStatistics withSecondGroup(int size, Distribution law) {
        CoreRules.rising(law, Probe.GLANCE);
        return withSecondGroup(size, mapped(lower[0], BigFraction.ZERO, law), mapped(upper[0], BigFraction.ONE, law));
    }

    private static BigFraction[] mapped(BigFraction[] bounds, BigFraction absent, Distribution law) {
        return Arrays.stream(bounds)
                .map(bound -> bound.equals(absent)
                        ? bound
                        : BigFraction.from(law.cdf(bound.doubleValue()).value()))
                .toArray(BigFraction[]::new);
    }

    /** The default is {@link Recursion#NOE}. */
    public ExactOrderStatistics withRecursion(Recursion recursion) {
        Objects.requireNonNull(recursion, "recursion");
        return new ExactOrderStatistics(lower, upper, secondSize, recursion);
    }

    /** The probability of the event, with no rounding. */
    public BigFraction probability() {
        WholeBounds bounds = affordable(1);
        if (recursion != Recursion.NOE) {
            requireNoLowerBounds(
                    "The " + recursion.name().toLowerCase(Locale.ROOT) + " method", "Use noe for lower bounds.");
        }
        return run(bounds).at(size() - secondSize, secondSize);
    }

    /** The table of {@link OrderStatistics#table()}, exactly. */
    public BigFraction[][] table() {
        requireNoLowerBounds("The table", "Leave out the lower bounds, or ask for the probability alone.");
        PrefixTables tables = new PrefixTables(size(), (i, j) -> upper[0][i].compareTo(upper[0][j]));
        // Reducing the entries costs about as much as one more pass.
        affordable(tables.passes() + 1);
        return tables.assemble(indices -> {
            BigFraction[][] lowered = Arrays.stream(upper)
                    .map(group -> IntStream.of(indices).mapToObj(i -> group[i]).toArray(BigFraction[]::new))
                    .toArray(BigFraction[][]::new);
            return run(new WholeBounds(lower, lowered, secondSize)).all();
        });
    }

    private WholeBounds.Table run(WholeBounds bounds) {
        return switch (recursion) {
            case NOE -> ExactNoe.table(bounds);
            case BOLSHEV -> OneSidedRecursions.bolshev(bounds);
            case STECK -> OneSidedRecursions.steck(bounds);
        };
    }

    private WholeBounds affordable(int passes) {
        double n = size();
        double cells = (n - secondSize + 1) * (secondSize + 1);
        double steps = recursion == Recursion.NOE ? cells * n * n / (hasLowerBounds() ? 3 : 6) : cells * cells / 2;
        // A step multiplies a number of n · words words by one of `words` words; in Steck's recursion by one as long.
        double budget = MOST_WORK / passes / steps / (recursion == Recursion.STECK ? n * n / 8 : n);
        double words = WholeBounds.denominatorWords(lower, upper, Math.sqrt(budget));
        if (words * Math.max(1, words) > budget) {
            throw tooLarge(
                    size(),
                    recursion == Recursion.BOLSHEV || hasLowerBounds() ? "" : " The bolshev method reaches further.");
        }
        return new WholeBounds(lower, upper, secondSize);
    }

    private static InvalidInputException tooLarge(int n, String advice) {
        return new InvalidInputException(String.format(
                Locale.ROOT,
                "%,d values with these bounds are past the limit of exact arithmetic, a few minutes of work. Use the faithfully rounded noe method, which is right to the last digit.%s",
                n,
                advice));
    }

    private int size() {
        return lower[0].length;
    }

    private boolean hasLowerBounds() {
        return Arrays.stream(lower).flatMap(Arrays::stream).anyMatch(bound -> bound.signum() > 0);
    }

    private void requireNoLowerBounds(String what, String advice) {
        if (hasLowerBounds()) {
            throw BoundChecks.lowerBoundsGiven(what, advice);
        }
    }

    /** A copy with positive denominators, which {@link BigFraction} does not promise. */
    private static BigFraction[] checked(String name, BigFraction[] values) {
        BigFraction[] copy = new BigFraction[values.length];
        for (int i = 0; i < values.length; i++) {
            copy[i] = BigFraction.of(
                    values[i].getNumerator().abs(), values[i].getDenominator().abs());
            if (values[i].signum() < 0 || copy[i].compareTo(BigFraction.ONE) > 0) {
                throw BoundChecks.outsideUnitInterval(name, i, values[i].doubleValue());
            }
        }
        return copy;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("n", upper[0].length)
                .with("secondSize", secondSize)
                .with("recursion", recursion)
                .toString();
    }
}
