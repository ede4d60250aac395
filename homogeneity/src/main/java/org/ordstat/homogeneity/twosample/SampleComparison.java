package org.ordstat.homogeneity.twosample;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.ordstat.homogeneity.classical.AndersonDarling;
import org.ordstat.homogeneity.classical.KolmogorovSmirnov;
import org.ordstat.homogeneity.classical.NormalTheory;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.homogeneity.sample.Masses;
import org.ordstat.homogeneity.sample.Pooled;
import org.ordstat.homogeneity.sample.Samples;
import org.ordstat.homogeneity.sample.UnevenWeights;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.Permutations;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.ranks.RankPValue;
import org.ordstat.numerics.ranks.RankSumTest;
import org.ordstat.numerics.ranks.RankTest;
import org.ordstat.numerics.ranks.Ties;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.Tail;
import org.slf4j.Logger;

/** A {@link ClassicalTest} with its alternative, and the way in which its p-value is found. Immutable and thread-safe. */
public final class SampleComparison implements TwoSampleTest {
    private static final Logger LOG = Logging.of(SampleComparison.class);

    /** The work for an exact law: about a second by default, and a minute when it is asked for. */
    private static final double QUICK_STEPS = 2e8;

    private static final double PATIENT_STEPS = 1e10;

    /** Automatic permutations stop at a relative error of 3%. */
    private static final int ENOUGH_HITS = 1000;

    /** @deprecated Use {@link Tail}. */
    @Deprecated
    public enum Direction {
        TWO_SIDED,
        LESS,
        GREATER;

        /** The same side as a {@link Tail}. */
        public Tail tail() {
            return this == TWO_SIDED ? Tail.BOTH : this == LESS ? Tail.LOWER : Tail.UPPER;
        }
    }

    /** How the p-value is found. */
    public enum Method {
        /**
         * For a rank test: exact where that is cheap, else from a limit law where that is good to about 20%, else by
         * permutation. For the others: the normal theory, with a warning where permutations contradict it.
         */
        AUTO,
        /** From all splits of the pooled sample, given its ties. It is for the rank tests. */
        EXACT,
        /** From random splits. */
        PERMUTATION,
        /** From the limit law or the normal theory, with a warning where that is poor. */
        ASYMPTOTIC
    }

    private final ClassicalTest test;
    private final Tail tail;
    private final Method method;
    private final int permutations;
    private final Execution execution;

    private SampleComparison(ClassicalTest test, Tail tail, Method method, int permutations, Execution execution) {
        this.test = Objects.requireNonNull(test, "test");
        this.tail = Objects.requireNonNull(tail, "tail");
        this.method = Objects.requireNonNull(method, "method");
        this.permutations = permutations;
        this.execution = Objects.requireNonNull(execution, "execution");
        if (test == ClassicalTest.ANDERSON_DARLING && tail != Tail.BOTH) {
            throw new InvalidInputException(
                    "The Anderson-Darling test has no one-sided form. The Kolmogorov-Smirnov and Wilcoxon tests do.");
        }
        if (method == Method.EXACT && !test.usesRanks()) {
            throw new InvalidInputException(test.title()
                    + " has no exact distribution without normal data. Take permutation p-values, or a rank test.");
        }
    }

    /** Two-sided, with automatic p-values and at most 9,999 permutations. */
    public static SampleComparison of(ClassicalTest test) {
        return new SampleComparison(test, Tail.BOTH, Method.AUTO, Permutations.DEFAULT_COUNT, Execution.defaults());
    }

    /** @deprecated Use {@link #withTail}. */
    @Deprecated
    public SampleComparison withAlternative(Direction direction) {
        return withTail(direction.tail());
    }

    /** The side on which x is expected of y; for the F-test, that of its variance. By default it is either. */
    public SampleComparison withTail(Tail tail) {
        return new SampleComparison(test, tail, method, permutations, execution);
    }

    /** How the p-value is found. By default it is the most exact way that is quick. */
    public SampleComparison withPValues(Method method) {
        return new SampleComparison(test, tail, method, permutations, execution);
    }

    /** The number of random permutations, where they are used. */
    public SampleComparison withPermutations(int permutations) {
        return new SampleComparison(test, tail, method, Permutations.checkedCount(permutations), execution);
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public SampleComparison withExecution(Execution execution) {
        return new SampleComparison(test, tail, method, permutations, execution);
    }

    @Override
    public String title() {
        return test.title() + (tail == Tail.BOTH ? "" : ", one-sided");
    }

    @Override
    public TestResult test(double[] x, double[] y) {
        double[] first = test.usesRanks() ? Samples.ranked(Samples.FIRST, x) : Samples.sorted(Samples.FIRST, x);
        double[] second = test.usesRanks() ? Samples.ranked(Samples.SECOND, y) : Samples.sorted(Samples.SECOND, y);
        List<Caveat> caveats = new ArrayList<>(Samples.dependence(x, y, first, second));
        return test.usesRanks() ? byRanks(Pooled.ofRanked(first, second), caveats) : byMoments(first, second, caveats);
    }

    @Override
    public TestResult test(WeightedSample x, WeightedSample y) {
        boolean weighted = x.hasWeights() || y.hasWeights();
        if (weighted
                ? test != ClassicalTest.KOLMOGOROV_SMIRNOV
                : !test.usesRanks() || (Masses.isPlain(x) && Masses.isPlain(y))) {
            return TwoSampleTest.super.test(x, y);
        }
        if (weighted && (method == Method.EXACT || method == Method.PERMUTATION)) {
            throw new InvalidInputException(
                    "Weighted events cannot be permuted, so their p-value is always the asymptotic distribution's.");
        }
        Masses first = Masses.of(Samples.FIRST, x);
        Masses second = Masses.of(Samples.SECOND, y);
        Pooled pooled = Pooled.of(first, second);
        List<Caveat> caveats = new ArrayList<>(first.dependence(second));
        if (!weighted) {
            return byRanks(pooled, caveats);
        }
        Tail side = side(Tail.UPPER, Tail.LOWER);
        double distance = pooled.distance(side);
        caveats.addAll(UnevenWeights.caveats(pooled));
        return TestResult.of(
                distance,
                KolmogorovSmirnov.limitTail(distance * Math.sqrt(pooled.effectiveSize()), side),
                0,
                TestResult.Basis.ASYMPTOTIC,
                caveats);
    }

    private Tail side(Tail ifLess, Tail ifGreater) {
        return tail == Tail.BOTH ? Tail.BOTH : tail == Tail.LOWER ? ifLess : ifGreater;
    }

    private TestResult byRanks(Pooled pooled, List<Caveat> caveats) {
        Ties ties = pooled.ties();
        int[] split = pooled.split();
        if (test == ClassicalTest.WILCOXON) {
            RankSumTest sum = new RankSumTest(ties, ties.scoreSum(split), side(Tail.LOWER, Tail.UPPER));
            return result(((double) sum.scoreSum() + (double) pooled.n() * pooled.m()) / 2, sum, caveats);
        }
        if (test == ClassicalTest.KOLMOGOROV_SMIRNOV) {
            // Smaller values have the higher distribution function.
            KolmogorovSmirnov distance = new KolmogorovSmirnov(ties, split, side(Tail.UPPER, Tail.LOWER));
            return result(distance.distance(), distance, caveats);
        }
        AndersonDarling squares = new AndersonDarling(ties, split);
        return result(squares.standardised(), squares, caveats);
    }

    private TestResult result(double statistic, RankTest ranks, List<Caveat> caveats) {
        RankPValue p = pValue(ranks);
        LOG.debug(
                "{} on {} distinct values of {}: {}",
                test.title(),
                ranks.ties().sizes().length,
                ranks.ties().total(),
                p);
        switch (p.source()) {
            case DOUBTFUL_LIMIT ->
                caveats.add(Caveat.doubt(
                                CaveatKind.LIMIT_LAW,
                                "The asymptotic distribution may be off by more than 20% here: the values are few or tied, or the p-value is far out. Take automatic p-values.")
                        .withRemedy(Remedy.of("p-value", "auto")));
            case CEILING ->
                caveats.add(
                        Caveat.note(
                                CaveatKind.UPPER_BOUND,
                                "The p-value is an upper bound: it is too small for permutations, and this far out the asymptotic distribution gives no more."));
            case PERMUTATIONS -> warnIfNoHit(p.value(), caveats);
            default -> {}
        }
        TestResult.Basis basis = switch (p.source()) {
            case EXACT -> TestResult.Basis.EXACT;
            case PERMUTATIONS -> TestResult.Basis.PERMUTATIONS;
            default -> TestResult.Basis.ASYMPTOTIC;
        };
        return TestResult.of(statistic, p.value(), p.error(), basis, caveats);
    }

    private void warnIfNoHit(double pValue, List<Caveat> caveats) {
        if (pValue == new Permutations.Tally(0, permutations).pValue()) {
            caveats.add(Caveat.note(
                            CaveatKind.FEW_DRAWS,
                            "No permutation was as extreme as the data, so the true p-value may be far smaller. For its size, draw more permutations.")
                    .withRemedy(Remedy.of("permutations")));
        }
    }

    private RankPValue pValue(RankTest ranks) {
        if (ranks.ties().sizes().length == 1) {
            return RankPValue.exact(ranks, 0).orElseThrow();
        }
        return switch (method) {
            case AUTO ->
                RankPValue.automatic(ranks, new RankPValue.Effort(QUICK_STEPS, permutations, ENOUGH_HITS), execution);
            case EXACT ->
                RankPValue.exact(ranks, PATIENT_STEPS)
                        .orElseThrow(() -> new InvalidInputException(String.format(
                                Locale.ROOT,
                                "The exact distribution of the %s is too large for %,d distinct values among %,d. Take automatic p-values.",
                                test.title(),
                                ranks.ties().sizes().length,
                                ranks.ties().total())));
            case PERMUTATION -> RankPValue.permuted(ranks, permutations, execution);
            case ASYMPTOTIC -> RankPValue.asymptotic(ranks).orElseThrow();
        };
    }

    private TestResult byMoments(double[] x, double[] y, List<Caveat> caveats) {
        Tail side = side(Tail.LOWER, Tail.UPPER);
        NormalTheory theory =
                test == ClassicalTest.WELCH_T ? NormalTheory.means(x, y, side) : NormalTheory.variances(x, y, side);
        if (method == Method.PERMUTATION) {
            Permutations.Tally tally = theory.permute(permutations, Integer.MAX_VALUE, execution);
            warnIfNoHit(tally.pValue(), caveats);
            return TestResult.of(
                    theory.statistic(),
                    theory.sides() * tally.pValue(),
                    theory.sides() * tally.standardError(),
                    TestResult.Basis.PERMUTATIONS,
                    caveats);
        }
        if (theory.hasHarmfulKurtosis()) {
            caveats.add(Caveat.doubt(
                            CaveatKind.NOT_NORMAL,
                            "The tails are heavier than a normal distribution's, so the F-test rejects far too often. Take permutation p-values.")
                    .withRemedy(Remedy.of("p-value", "permutation")));
        } else if (theory.smallerSize() <= CrossCheck.LARGEST_SAMPLE) {
            CrossCheck.contradiction(
                            theory.pValue() / theory.sides(),
                            theory.sides(),
                            CrossCheck.splits(x.length, y.length),
                            () -> theory.permute(CrossCheck.PERMUTATIONS, CrossCheck.ENOUGH_HITS, execution.silent()))
                    .ifPresent(found -> caveats.add(Caveat.doubt(
                                    CaveatKind.NOT_NORMAL,
                                    "The p-value holds only for normal data. " + found + " Take permutation p-values")
                            .withRemedy(Remedy.of("p-value", "permutation"), ", or a rank test.")));
        }
        return TestResult.of(theory.statistic(), theory.pValue(), 0, TestResult.Basis.NORMAL_THEORY, caveats);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("test", test)
                .with("alternative", tail)
                .with("pValues", method)
                .toString();
    }
}
