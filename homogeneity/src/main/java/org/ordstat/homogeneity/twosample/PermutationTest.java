package org.ordstat.homogeneity.twosample;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.divergence.Estimate;
import org.ordstat.homogeneity.ratio.KernelDensities;
import org.ordstat.homogeneity.sample.Bins;
import org.ordstat.homogeneity.sample.Pooled;
import org.ordstat.homogeneity.sample.RandomSplit;
import org.ordstat.homogeneity.sample.Samples;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.Permutations;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.lookup.LookupException;
import org.slf4j.Logger;

/**
 * Compares an estimate of a divergence with those of random splits of the pooled sample. Bandwidths and penalties that
 * were not given are chosen afresh for each split, so the test holds its level at any sample size.
 */
public final class PermutationTest implements TwoSampleTest {
    private static final Logger LOG = Logging.of(PermutationTest.class);

    /** Any large odd number serves; this one is from the golden ratio. */
    private static final long PATTERN_MULTIPLIER = 0x9E37_79B9_7F4A_7C15L;

    /** From about this many values on, the counts of bins are quicker than the values. */
    private static final int LEAST_BINNED = 2000;

    /** The bandwidth of fewer values may by chance be far below that of the pooled sample. */
    private static final int FEWEST_IN_A_SAMPLE = 100;

    /** A bin takes about 1/192 of a kernel's variance from the values in it. */
    private static final int BINS_PER_BANDWIDTH = 4;

    /** The statistic of the data, and for each thread that of a random split. */
    private record Splits(double observed, Supplier<ToDoubleFunction<UniformRandomProvider>> workSpace) {}

    private final DivergenceEstimator estimator;
    private final int permutations;
    private final Execution execution;

    private PermutationTest(DivergenceEstimator estimator, int permutations, Execution execution) {
        this.estimator = estimator;
        this.permutations = permutations;
        this.execution = execution;
    }

    /** The test with 9,999 permutations. */
    public static PermutationTest of(DivergenceEstimator estimator) {
        Objects.requireNonNull(estimator, "estimator");
        // Every split must be measured in the same way.
        return new PermutationTest(
                estimator.withRatio(estimator.ratioModel()), Permutations.DEFAULT_COUNT, Execution.defaults());
    }

    /** The number of random permutations; 9,999 by default. The least p-value is 1 over one more than that. */
    public PermutationTest withPermutations(int permutations) {
        return new PermutationTest(estimator, Permutations.checkedCount(permutations), execution);
    }

    /** This also replaces the estimator's execution. */
    public PermutationTest withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new PermutationTest(estimator, permutations, execution);
    }

    @Override
    public String title() {
        return "Permutation test on the " + estimator.divergence().title() + " divergence";
    }

    @Override
    public TestResult test(double[] x, double[] y) {
        Estimate estimate = estimator.withExecution(execution).estimate(x, y);
        double[] first = Samples.sorted(Samples.FIRST, x);
        double[] second = Samples.sorted(Samples.SECOND, y);
        double[] pooled = Samples.merged(first, second);
        Splits splits = splits(pooled, first, second, estimate);
        Execution drawing = execution.withSeed(seedFor(new Pooled(first, second)));
        AtomicInteger undefined = new AtomicInteger();
        Permutations.Tally tally = Permutations.of(permutations, drawing).tally(splits.observed, () -> {
            ToDoubleFunction<UniformRandomProvider> draw = splits.workSpace.get();
            return random -> orInfinite(() -> draw.applyAsDouble(random), undefined);
        });
        LOG.debug(
                "{} of {} splits were as extreme, and {} had no estimate",
                tally.hits(),
                tally.drawn(),
                undefined.get());
        // The level holds however poor the estimate is, so its caveats are not the test's.
        List<Caveat> caveats = new ArrayList<>(Samples.dependence(x, y, first, second));
        if (undefined.get() > 0) {
            caveats.add(Caveat.note(
                    CaveatKind.UPPER_BOUND,
                    String.format(
                            Locale.ROOT,
                            "%,d of the %,d splits had no finite estimate. They count as more extreme than the data, which"
                                    + " can only raise the p-value.",
                            undefined.get(),
                            permutations)));
        }
        return TestResult.of(
                estimate.value(), tally.pValue(), tally.standardError(), TestResult.Basis.PERMUTATIONS, caveats);
    }

    /**
     * The splits are of ranks, so under one seed all data of one size would meet the same ones, and share their Monte
     * Carlo error. Mixing in how the samples interleave avoids that, and still ignores the units and the rows' order.
     */
    private long seedFor(Pooled pooled) {
        long pattern = 0;
        for (int index = 0; index < pooled.size(); index++) {
            pattern = pattern * PATTERN_MULTIPLIER + pooled.xUpTo(index);
        }
        return RandomStreams.childSeed(execution.seed(), pattern);
    }

    /** The data go through the same function as every split; that is what makes the level exact. */
    private Splits splits(double[] pooled, double[] first, double[] second, Estimate estimate) {
        DivergenceEstimator inner = estimator.withExecution(execution.silent().withThreads(1));
        if (!(estimator.ratioModel() instanceof KernelDensities kernels)) {
            return ofValues(inner, pooled, first.length, estimate.value());
        }
        DivergenceEstimator coarse = inner.withRatio(kernels.coarse());
        if (pooled.length < LEAST_BINNED || Math.min(first.length, second.length) < FEWEST_IN_A_SAMPLE) {
            return ofValues(
                    coarse, pooled, first.length, coarse.estimate(first, second).value());
        }
        Bins bins = new Bins(pooled, kernels.coarse().leastBandwidth(pooled) / BINS_PER_BANDWIDTH);
        LOG.debug("The splits are of {} bins", bins.count());
        ToDoubleFunction<Bins.Split> statistic =
                split -> coarse.estimate(split.first(), split.second()).value();
        // A sample that lies within one bin has no bandwidth, and is as far from the other as can be.
        double observed = orInfinite(() -> statistic.applyAsDouble(bins.splitAt(first)), new AtomicInteger());
        return new Splits(observed, () -> {
            Function<UniformRandomProvider, Bins.Split> dealer = bins.dealer(first.length);
            return random -> statistic.applyAsDouble(dealer.apply(random));
        });
    }

    private static double orInfinite(DoubleSupplier estimate, AtomicInteger undefined) {
        try {
            return estimate.getAsDouble();
        } catch (LookupException notTheData) {
            throw notTheData;
        } catch (InvalidInputException noEstimate) {
            undefined.incrementAndGet();
            return Double.POSITIVE_INFINITY;
        }
    }

    private static Splits ofValues(DivergenceEstimator perSplit, double[] pooled, int firstSize, double observed) {
        return new Splits(observed, () -> {
            RandomSplit split = new RandomSplit(pooled, firstSize);
            return random -> {
                split.draw(random);
                return perSplit.estimate(split.first(), split.second()).value();
            };
        });
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("estimator", estimator)
                .with("permutations", permutations)
                .toString();
    }
}
