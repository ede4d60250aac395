package org.ordstat.numerics.ranks;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ordstat.spi.Tail;

/** The Wilcoxon-Mann-Whitney test, as {@code homogeneity} and {@code maldi} share it. */
public record RankSumTest(Ties ties, long scoreSum, Tail side) implements RankTest {
    /** The normal tail is accurate within this share of the best approximation, which has an error of its own. */
    private static final double NEAR = 0.12;

    /** An addition in the table of sums costs this share of a step of enumeration. */
    private static final double ADDITION = 0.12;

    @Override
    public double observed() {
        return (double) Strength.of(side, scoreSum);
    }

    @Override
    public double strength(int[] split) {
        return (double) Strength.of(side, ties.scoreSum(split));
    }

    /** Whether {@link RankSumLaw} takes at most so many steps. */
    public static boolean hasCheapLaw(Ties ties, double steps) {
        return ADDITION * RankSumLaw.steps(ties) <= steps;
    }

    @Override
    public OptionalDouble exact(double steps) {
        if (Splits.hasAtMost(ties, Math.min(steps, ADDITION * RankSumLaw.steps(ties)) / (10.0 + ties.sizes().length))) {
            // The sums are whole, so they need no allowance for rounding.
            return OptionalDouble.of(Splits.tail(ties, this::strength, observed()));
        }
        return hasCheapLaw(ties, steps)
                ? OptionalDouble.of(new RankSumLaw(ties).tail(scoreSum, side))
                : OptionalDouble.empty();
    }

    @Override
    public Optional<Limit> limit() {
        return Optional.of(limit(RankSumShape.of(ties)));
    }

    /** The same, for a caller that has the shape of these ties already. */
    public Limit limit(RankSumShape shape) {
        double normal = RankSumTail.normal(shape, scoreSum, side);
        Limit best = RankSumTail.best(ties, shape, scoreSum, side);
        return new Limit(
                normal, best.accurate() && Math.abs(normal - best.pValue()) <= NEAR * best.pValue(), best.ceiling());
    }

    @Override
    public Optional<Limit> approximation() {
        return Optional.of(RankSumTail.best(ties, RankSumShape.of(ties), scoreSum, side));
    }
}
