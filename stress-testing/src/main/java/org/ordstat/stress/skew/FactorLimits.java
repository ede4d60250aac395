package org.ordstat.stress.skew;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.matrix.FactorNames;

/** Limits on the moves of named factors, in the moves' own units. Factors without names are x1, x2 and so on. Immutable. */
public final class FactorLimits {
    private record Limit(String factor, double least, double most) {}

    private final List<Limit> limits;

    private FactorLimits(List<Limit> limits) {
        this.limits = limits;
    }

    /** Every factor is free. */
    public static FactorLimits none() {
        return new FactorLimits(List.of());
    }

    /** This factor's move is at least so much: 0 says that it cannot fall. */
    public FactorLimits withLower(String factor, double least) {
        return with(factor, Checks.finite("The lower limit of " + factor, least), Double.POSITIVE_INFINITY);
    }

    /** This factor's move is at most so much. */
    public FactorLimits withUpper(String factor, double most) {
        return with(factor, Double.NEGATIVE_INFINITY, Checks.finite("The upper limit of " + factor, most));
    }

    /** This factor makes just this move. */
    public FactorLimits withFixed(String factor, double move) {
        return with(factor, Checks.finite("The fixed move of " + factor, move), move);
    }

    private FactorLimits with(String factor, double least, double most) {
        return new FactorLimits(
                Lists.joined(limits, List.of(new Limit(Objects.requireNonNull(factor, "factor"), least, most))));
    }

    /** Whether every factor is free. */
    public boolean isEmpty() {
        return limits.isEmpty();
    }

    /** The lower limits of these factors, and then the upper ones; infinite where there is none. A name that is not among them, or limits that cross, are refused. */
    public double[][] of(List<String> factors) {
        double[][] ends = new double[2][factors.size()];
        Arrays.fill(ends[0], Double.NEGATIVE_INFINITY);
        Arrays.fill(ends[1], Double.POSITIVE_INFINITY);
        for (Limit limit : limits) {
            int j = FactorNames.index(
                    factors,
                    limit.least == limit.most ? "fix" : Double.isFinite(limit.least) ? "lower" : "upper",
                    limit.factor);
            ends[0][j] = Math.max(ends[0][j], limit.least);
            ends[1][j] = Math.min(ends[1][j], limit.most);
            if (ends[0][j] > ends[1][j]) {
                throw new InvalidInputException("The limits of " + factors.get(j) + " cross: its move must be at least "
                        + ends[0][j] + " and at most " + ends[1][j] + ".");
            }
        }
        return ends;
    }

    @Override
    public String toString() {
        return Summary.of(this).with("limits", limits.size()).toString();
    }
}
