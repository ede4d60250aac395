package org.ordstat.core.law;

import java.util.Locale;
import java.util.Objects;
import org.ordstat.core.contract.CoreRules;
import org.ordstat.core.walk.Arithmetic;
import org.ordstat.core.walk.Corridor;
import org.ordstat.core.walk.Limits;
import org.ordstat.core.walk.Noe;
import org.ordstat.core.walk.Points;
import org.ordstat.core.walk.PsiTable;
import org.ordstat.core.walk.Sizes;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.lookup.Probe;

/**
 * The event lowerᵢ ≤ X₍ᵢ₎ ≤ upperᵢ for all i, for independent values that are uniform on [0, 1] but for an optional
 * second group. Bounds need not be monotone. Immutable and thread-safe.
 */
public final class OrderStatistics {
    /** The rounding of doubles is tested up to this size; beyond it pairs are used instead. */
    private static final int MOST_IN_DOUBLES = 1_000_000;

    private final Limits first;
    private final Limits second;
    private final int secondSize;
    private final Precision precision;
    private final Execution execution;

    private OrderStatistics(Limits first, Limits second, int secondSize, Precision precision, Execution execution) {
        this.first = first;
        this.second = second;
        this.secondSize = secondSize;
        this.precision = precision;
        this.execution = execution;
    }

    /** Bounds in [0, 1], one pair for each order statistic. A lower bound of 0 and an upper bound of 1 ask for nothing. */
    public static OrderStatistics between(double[] lower, double[] upper) {
        BoundChecks.requireSameLength("lower bounds", lower.length, "upper bounds", upper.length);
        Sizes.requireOneGroup(lower.length);
        Limits limits = new Limits(points("lower bounds", lower), points("upper bounds", upper));
        return new OrderStatistics(limits, limits, 0, Precision.FAITHFUL, Execution.defaults());
    }

    /** The event that each order statistic of uniform values is at most its bound, which is from 0 to 1. */
    public static OrderStatistics atMost(double[] upper) {
        return between(new double[upper.length], upper);
    }

    /** The event that each order statistic is at least its bound. */
    public static OrderStatistics atLeast(double[] lower) {
        double[] ones = Vectors.filled(lower.length, 1);
        return between(lower, ones);
    }

    /** Lets {@code size} of the values follow another law, given by its distribution function at the bounds. */
    public OrderStatistics withSecondGroup(int size, double[] atLower, double[] atUpper) {
        BoundChecks.requireSameLength(
                "lower bounds", first.size(), "values of the second group at them", atLower.length);
        BoundChecks.requireSameLength(
                "upper bounds", first.size(), "values of the second group at them", atUpper.length);
        return withSecondGroup(
                size,
                new Limits(
                        points("second group's lower bounds", atLower),
                        points("second group's upper bounds", atUpper)));
    }

    /** Lets {@code size} of the values follow this law. Any mass of it outside [0, 1] counts as lying at the nearer end. */
    public OrderStatistics withSecondGroup(int size, Distribution law) {
        Sizes.requireTwoGroups(first.size(), size);
        CoreRules.rising(law, Probe.GLANCE);
        Points atLower = Points.of(
                first.size(),
                i -> first.lower().get(i).value() == 0
                        ? Chance.ZERO
                        : law.cdf(first.lower().get(i).value()));
        Points atUpper = Points.of(
                first.size(),
                i -> first.upper().get(i).value() == 1
                        ? Chance.ONE
                        : law.cdf(first.upper().get(i).value()));
        return withSecondGroup(size, new Limits(atLower, atUpper));
    }

    private OrderStatistics withSecondGroup(int size, Limits limits) {
        Sizes.requireTwoGroups(first.size(), size);
        return new OrderStatistics(first, limits, size, precision, execution);
    }

    /** The default is {@link Precision#FAITHFUL}. */
    public OrderStatistics withPrecision(Precision precision) {
        Objects.requireNonNull(precision, "precision");
        return new OrderStatistics(first, second, secondSize, precision, execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public OrderStatistics withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new OrderStatistics(first, second, secondSize, precision, execution);
    }

    /** The probability of the event, with its complement and its logarithm. */
    public JointProbability probability() {
        Arithmetic arithmetic = precision == Precision.DOUBLE && first.size() <= MOST_IN_DOUBLES
                ? Arithmetic.DOUBLES
                : Arithmetic.PAIRS;
        Noe.Outcome outcome = new Noe(Corridor.of(first, second, secondSize), arithmetic, execution).outcome();
        return new JointProbability(
                outcome.stay().value(), outcome.exit().value(), outcome.stay().log() / Logs.LN_10 + 0.0);
    }

    /**
     * The faithful table Ψ: entry [i₁][i₂] is the chance that i₁ values of the first group and i₂ of the second meet the
     * first i₁ + i₂ upper bounds. There must be no lower bounds.
     */
    public double[][] table() {
        int n = first.size();
        for (int i = 0; i < n; i++) {
            if (first.lower().get(i).value() > 0 || second.lower().get(i).value() > 0) {
                throw BoundChecks.lowerBoundsGiven(
                        "The table", "Leave out the lower bounds, or ask for the probability alone.");
            }
        }
        requireAffordableTable(1);
        PrefixTables tables = new PrefixTables(
                n,
                (i, j) -> Double.compare(
                        first.upper().get(i).value(), first.upper().get(j).value()));
        requireAffordableTable(tables.passes());
        return tables.assemble(indices -> PsiTable.of(
                Points.of(n, i -> first.upper().get(indices[i])),
                Points.of(n, i -> second.upper().get(indices[i])),
                n - secondSize,
                secondSize,
                execution));
    }

    private void requireAffordableTable(int passes) {
        int firstSize = first.size() - secondSize;
        if (passes * Sizes.tableWork(firstSize, secondSize) > 1) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "A table for %,d + %,d values is past the limit: at most 500 + 500, or 6,000 in one group, and fewer if the bounds do not increase. Ask for the probability alone.",
                    firstSize,
                    secondSize));
        }
    }

    private static Points points(String name, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!(values[i] >= 0 && values[i] <= 1)) {
                throw BoundChecks.outsideUnitInterval(name, i, values[i]);
            }
        }
        return Points.of(values);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("n", first.size())
                .with("secondSize", secondSize)
                .with("precision", precision)
                .toString();
    }
}
