package org.ordstat.homogeneity.matching;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ordstat.homogeneity.divergence.DensityRatio;
import org.ordstat.homogeneity.divergence.RatioModel;
import org.ordstat.homogeneity.sample.Masses;
import org.ordstat.homogeneity.sample.Samples;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/** A ratio that is a sum of kernels around values of x. A bandwidth or a penalty that is not given is cross-validated. */
public record RatioMatching(Criterion criterion, OptionalDouble bandwidth, OptionalDouble penalty, int centres)
        implements RatioModel {
    public static final int DEFAULT_CENTRES = 100;
    private static final int MOST_CENTRES = 1000;

    /** KLIEP keeps every kernel at every value of x. */
    private static final int MOST_KLIEP_KERNELS = 20_000_000;

    private static final int FOLDS = 5;

    /** In spreads of the pooled sample, from the smoothest down, so that a tie goes to the smoother fit. */
    private static final double[] BANDWIDTHS = {8, 4, 2.8, 2, 1.4, 1, 0.7, 0.5, 0.25};

    private static final double[] PENALTIES = {10, 3, 1, 0.3, 0.1, 0.03, 0.01, 0.003, 0.001};

    public RatioMatching {
        Checks.count("The number of centres", centres, 1, MOST_CENTRES);
        if (Checks.finite("The penalty", penalty.orElse(0)) < 0) {
            throw new InvalidInputException("The penalty is " + penalty.orElse(0) + ", but must not be negative.");
        }
    }

    @Override
    public String title() {
        return criterion.title;
    }

    @Override
    public DensityRatio fit(double[] x, double[] y, Execution execution) {
        double[] places = Basis.centresOf(x, centres);
        if (criterion == Criterion.KLIEP) {
            Checks.count(
                    "For KLIEP, the size of the first sample times the number of centres",
                    (long) x.length * places.length,
                    1,
                    MOST_KLIEP_KERNELS);
        }
        double[] bandwidths = bandwidth.isPresent() ? bandwidth.stream().toArray() : candidateBandwidths(x, y);
        double[] penalties =
                penalty.isPresent() || criterion == Criterion.KLIEP ? new double[] {penalty.orElse(0)} : PENALTIES;
        int best = bandwidths.length * penalties.length == 1
                ? 0
                : crossValidate(x, y, places, bandwidths, penalties, execution);
        Basis basis = new Basis(places, bandwidths[best / penalties.length]);
        double chosen = penalties[best % penalties.length];
        return new KernelSum(
                basis,
                criterion.logTheta(basis, x, y, chosen),
                criterion == Criterion.KLIEP ? OptionalDouble.empty() : OptionalDouble.of(chosen));
    }

    private static double[] candidateBandwidths(double[] x, double[] y) {
        double spread = Masses.plain(Samples.merged(x, y)).spread();
        if (spread == 0) {
            throw new InvalidInputException("The values do not vary, so no bandwidth can be chosen.");
        }
        return Vectors.map(BANDWIDTHS, factor -> factor * spread);
    }

    /** The index of the best pair, counting the penalties within each bandwidth. */
    private int crossValidate(
            double[] x, double[] y, double[] places, double[] bandwidths, double[] penalties, Execution execution) {
        Checks.count(
                "For cross-validation, the size of the smaller sample",
                Math.min(x.length, y.length),
                FOLDS,
                Integer.MAX_VALUE);
        // Negative stream numbers keep the folds apart from the draws of a permutation test with the same seed.
        List<Fold> xFolds = Fold.draw(x, FOLDS, RandomStreams.stream(execution.seed(), -1));
        List<Fold> yFolds = Fold.draw(y, FOLDS, RandomStreams.stream(execution.seed(), -2));
        List<double[]> losses = Chunks.on(execution).map("cross-validation", bandwidths.length, index -> {
            Basis basis = new Basis(places, bandwidths[index]);
            double[] sums = new double[penalties.length];
            for (int fold = 0; fold < FOLDS; fold++) {
                Vectors.addTo(sums, 1, criterion.heldOutLosses(basis, xFolds.get(fold), yFolds.get(fold), penalties));
            }
            return sums;
        });
        double[] all = losses.stream().flatMapToDouble(Arrays::stream).toArray();
        return IntStream.range(0, all.length).reduce(0, (best, next) -> all[next] < all[best] ? next : best);
    }
}
