package org.ordstat.homogeneity.twosample;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.divergence.Estimate;
import org.ordstat.homogeneity.ratio.KernelDensities;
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
        DivergenceEstimator perSplit = estimatorPerSplit();
        // The data go through the same function as every split; that is what makes the level exact.
        double observed = estimator.ratioModel() instanceof KernelDensities
                ? perSplit.estimate(x, y).value()
                : estimate.value();
        double[] first = Samples.sorted(Samples.FIRST, x);
        double[] second = Samples.sorted(Samples.SECOND, y);
        double[] pooled = Samples.merged(first, second);
        Execution drawing = execution.withSeed(seedFor(new Pooled(first, second)));
        AtomicInteger undefined = new AtomicInteger();
        Permutations.Tally tally = Permutations.of(permutations, drawing).tally(observed, () -> {
            RandomSplit split = new RandomSplit(pooled, x.length);
            return random -> {
                split.draw(random);
                try {
                    return perSplit.estimate(split.first(), split.second()).value();
                } catch (LookupException notTheData) {
                    throw notTheData;
                } catch (InvalidInputException noEstimate) {
                    undefined.incrementAndGet();
                    return Double.POSITIVE_INFINITY;
                }
            };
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

    private DivergenceEstimator estimatorPerSplit() {
        DivergenceEstimator inner = estimator.withExecution(execution.silent().withThreads(1));
        return estimator.ratioModel() instanceof KernelDensities kernels ? inner.withRatio(kernels.coarse()) : inner;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("estimator", estimator)
                .with("permutations", permutations)
                .toString();
    }
}
