package org.ordstat.numerics.ranks;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ordstat.numerics.Permutations;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.spi.Execution;

/**
 * The p-value of a rank test, and what it rests on.
 *
 * @param error the Monte Carlo standard error; 0 if nothing was drawn
 */
public record RankPValue(double value, double error, Source source) {
    /** With fewer hits than this, permutations show only that the p-value is small. */
    private static final int FEW_HITS = 3;

    /** What a p-value rests on. */
    public enum Source {
        EXACT,
        PERMUTATIONS,
        /** A limit law that is good to about 20% here. */
        LIMIT,
        /** A limit law that was asked for, but is not good here. */
        DOUBTFUL_LIMIT,
        /** The exact value is at most about this, and far below what permutations could show. */
        CEILING
    }

    /**
     * How much work {@link #automatic} may spend.
     *
     * @param exactSteps for an exact law
     * @param enoughHits at which permutations stop early
     */
    public record Effort(double exactSteps, int permutations, int enoughHits) {}

    /** Exact where that is cheap, else from a limit law where that is good, else by permutation. */
    public static RankPValue automatic(RankTest test, Effort effort, Execution execution) {
        Optional<RankPValue> exact = exact(test, effort.exactSteps);
        if (exact.isPresent()) {
            return exact.get();
        }
        Limit limit = test.approximation().orElse(new Limit(1, false, 1));
        if (limit.accurate()) {
            return new RankPValue(limit.pValue(), 0, Source.LIMIT);
        }
        RankPValue ceiling = new RankPValue(limit.ceiling(), 0, Source.CEILING);
        double leastDrawn = new Permutations.Tally(0, effort.permutations).pValue();
        if (limit.ceiling() < leastDrawn / 10) {
            return ceiling;
        }
        Permutations.Tally tally = permutations(test, effort.permutations, execution)
                .tallyUntilHits(effort.enoughHits, test.observed(), () -> Splits.random(test.ties(), test::strength));
        return tally.hits() < FEW_HITS && limit.ceiling() < tally.pValue() ? ceiling : of(tally);
    }

    public static Optional<RankPValue> exact(RankTest test, double steps) {
        OptionalDouble exact = test.ties().sizes().length == 1 ? OptionalDouble.of(1) : test.exact(steps);
        return exact.isPresent() ? Optional.of(new RankPValue(exact.getAsDouble(), 0, Source.EXACT)) : Optional.empty();
    }

    public static Optional<RankPValue> asymptotic(RankTest test) {
        return test.limit()
                .map(limit ->
                        new RankPValue(limit.pValue(), 0, limit.accurate() ? Source.LIMIT : Source.DOUBTFUL_LIMIT));
    }

    public static RankPValue permuted(RankTest test, int permutations, Execution execution) {
        return of(permutations(test, permutations, execution)
                .tally(test.observed(), () -> Splits.random(test.ties(), test::strength)));
    }

    /** The splits are of ranks, so under one seed all data of one size would meet the same ones, and share their error. */
    private static Permutations permutations(RankTest test, int count, Execution execution) {
        return Permutations.of(
                count,
                execution.withSeed(
                        RandomStreams.childSeed(execution.seed(), Double.doubleToLongBits(test.observed()))));
    }

    private static RankPValue of(Permutations.Tally tally) {
        return new RankPValue(tally.pValue(), tally.standardError(), Source.PERMUTATIONS);
    }
}
