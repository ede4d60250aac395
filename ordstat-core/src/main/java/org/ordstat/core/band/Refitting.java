package org.ordstat.core.band;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.ordstat.core.walk.Points;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;

/**
 * The law of a statistic when each sample is held against the law that was fitted to it: a parametric bootstrap.
 *
 * @param grid to which each sample is rounded first, if the data were
 */
record Refitting(
        Family family,
        Statistic statistic,
        Sides sides,
        @Nullable Grid grid) {
    private static final int CHUNK = 64;

    /** The greatest deviations of simulated samples, sorted. */
    double[] deviations(double[] parameters, int n, int simulations, Execution execution) {
        Function<UniformRandomProvider, double[]> sampler = family.sampler(parameters, n);
        return Chunks.on(execution)
                .map("simulations", (simulations + CHUNK - 1) / CHUNK, chunk -> {
                    UniformRandomProvider random = RandomStreams.stream(execution.seed(), chunk);
                    double[] deviations = new double[Math.min(CHUNK, simulations - chunk * CHUNK)];
                    for (int i = 0; i < deviations.length; i++) {
                        Chunks.stopIfInterrupted();
                        deviations[i] = greatestDeviation(sampler.apply(random));
                    }
                    return deviations;
                })
                .stream()
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
    }

    private double greatestDeviation(double[] sorted) {
        Classes classes = grid == null ? null : rounded(sorted, grid);
        double[] parameters = classes == null ? family.fit(sorted) : GroupedFit.of(family, sorted, classes);
        if (!family.isProper(parameters)) {
            // Such as counts that are all 0, which their fitted law meets exactly.
            return 0;
        }
        Distribution law = family.law(parameters);
        int n = sorted.length;
        int step = law instanceof CountDistribution ? 1 : 0;
        Points spread = classes == null ? null : classes.spread(law);
        double greatest = Double.NEGATIVE_INFINITY;
        if (sides != Sides.UPPER) {
            greatest = new Deviations(
                            statistic,
                            n,
                            1,
                            n,
                            rank -> spread == null ? law.cdf(sorted[rank - 1]) : spread.get(rank - 1))
                    .greatest(greatest);
        }
        if (sides != Sides.LOWER) {
            greatest = new Deviations(
                            statistic,
                            n,
                            1,
                            n,
                            rank -> (spread == null ? law.cdf(sorted[n - rank] - step) : spread.get(n - rank))
                                    .mirrored())
                    .greatest(greatest);
        }
        return greatest;
    }

    /** Rounds in place, once for each class. */
    private static Classes rounded(double[] sorted, Grid grid) {
        double value = Double.NaN;
        double end = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < sorted.length; i++) {
            if (sorted[i] > end) {
                value = grid.nearest(sorted[i]);
                end = value + grid.reachAbove(value);
            }
            sorted[i] = value;
        }
        return new Classes(sorted, grid);
    }
}
