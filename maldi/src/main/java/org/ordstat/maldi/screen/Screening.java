package org.ordstat.maldi.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.cohort.LabelledSpectra;
import org.ordstat.maldi.design.Design;
import org.ordstat.maldi.design.Folds;
import org.ordstat.maldi.design.Reach;
import org.ordstat.maldi.imzml.MzAxis;
import org.ordstat.maldi.significance.Plan;
import org.ordstat.maldi.significance.Scores;
import org.ordstat.maldi.significance.Screen;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.statistic.Subsampleable;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.Permutations;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.ranks.RankPValue;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.MultipleTest;
import org.slf4j.Logger;

/** Tests every channel for an association with the class, and selects by a multiple test. */
public final class Screening {
    private static final Logger LOG = Logging.of(Screening.class);

    private final ChannelTest test;
    private final Comparison comparison;
    private final @Nullable MultipleTest multipleTest;
    private final double alpha;
    private final Execution execution;

    private enum Unit {
        SPECTRUM,
        GROUP
    }

    private enum EmptyChannels {
        TESTED,
        LEFT_OUT
    }

    /** What is compared, and what counts as a hypothesis. */
    private record Comparison(Unit unit, PixelDependence dependence, EmptyChannels emptyChannels) {
        Comparison {
            if (unit == Unit.GROUP && dependence == PixelDependence.SPATIAL) {
                throw new InvalidInputException(
                        "Spatial tests compare pixels, but the unit is the group, whose means need none.");
            }
        }
    }

    private Screening(
            ChannelTest test,
            Comparison comparison,
            @Nullable MultipleTest multipleTest,
            double alpha,
            Execution execution) {
        this.test = test;
        this.comparison = comparison;
        this.multipleTest = multipleTest;
        this.alpha = alpha;
        this.execution = execution;
    }

    private static Screening of(ChannelTest test) {
        return new Screening(
                test,
                new Comparison(Unit.SPECTRUM, PixelDependence.AUTO, EmptyChannels.TESTED),
                null,
                0.05,
                Execution.defaults());
    }

    /** Automatic p-values, and the Benjamini-Yekutieli procedure at the level 0.05. */
    public static Screening of(ChannelStatistic statistic) {
        Objects.requireNonNull(statistic, "statistic");
        return of(new ChannelTest.OfRanks(new Plan(statistic, PValueMethod.AUTO, Permutations.DEFAULT_COUNT, 0, 0)));
    }

    /**
     * Smyth's moderated t on the logarithms of the {@link GroupMeans}, as limma's {@code eBayes}, given the labels' covariates.
     * For more than two classes it is the moderated F. Its p-values count as asymptotic.
     */
    public static Screening moderatedT() {
        return of(new ChannelTest.Moderated()).withGroupsAsUnits();
    }

    /**
     * What we advise for these labels: the {@linkplain #moderatedT moderated t} on the groups' means where a group, such as a
     * patient, has several spectra and each class has two groups. Otherwise it is the AUC on the spectra.
     */
    public static Screening suitedTo(Labels labels) {
        return Set.copyOf(labels.groups()).size() < labels.groups().size() && Design.exists(labels.units())
                ? moderatedT()
                : of(ChannelStatistic.named("auc"));
    }

    /** Whether the units of the test are the {@link GroupMeans}. */
    public boolean comparesGroups() {
        return comparison.unit() == Unit.GROUP;
    }

    /**
     * Tests the {@link GroupMeans} in place of the spectra. Where the groups have both classes, the AUC becomes Wilcoxon's
     * signed ranks, and other statistics flip the classes within the groups. Empty channels are no hypotheses.
     */
    public Screening withGroupsAsUnits() {
        return with(new Comparison(Unit.GROUP, comparison.dependence(), EmptyChannels.LEFT_OUT));
    }

    /** Leaves the channels that are 0 in every spectrum, such as bins that none hits, out of the multiple test. Their p-values are 1. */
    public Screening withoutEmptyChannels() {
        return with(new Comparison(comparison.unit(), comparison.dependence(), EmptyChannels.LEFT_OUT));
    }

    /** For spectra on this axis. Bins and aligned peaks that no spectrum hits are no hypotheses, but stored channels are. */
    public Screening onAxis(MzAxis axis) {
        return axis.isStored() ? this : withoutEmptyChannels();
    }

    /** It takes effect where the labels have {@linkplain Labels#withPixels pixels}. The default is {@code AUTO}. */
    public Screening withDependence(PixelDependence dependence) {
        Objects.requireNonNull(dependence, "dependence");
        return with(new Comparison(comparison.unit(), dependence, comparison.emptyChannels()));
    }

    /** The procedure that selects; Benjamini and Yekutieli's by default. */
    public Screening withMultipleTest(MultipleTest multipleTest) {
        Objects.requireNonNull(multipleTest, "multipleTest");
        return new Screening(test, comparison, multipleTest, alpha, execution);
    }

    /** The level of the multiple test, strictly between 0 and 1; 0.05 by default. */
    public Screening withAlpha(double alpha) {
        return new Screening(test, comparison, multipleTest, Checks.level("alpha", alpha), execution);
    }

    /** How the p-values are found. By default it is the most exact way that is quick. */
    public Screening withPValues(PValueMethod method) {
        Objects.requireNonNull(method, "method");
        if (test.plan().isEmpty() && (method == PValueMethod.EXACT || method == PValueMethod.PERMUTATION)) {
            throw new InvalidInputException(
                    "The moderated t takes its p-values from the t distribution. For exact or permuted ones, take a rank statistic.");
        }
        return with(plan -> new Plan(plan.statistic(), method, plan.permutations(), plan.subsample(), plan.draws()));
    }

    /** The number of random permutations, where they are used; 9,999 by default. */
    public Screening withPermutations(int count) {
        Permutations.checkedCount(count);
        return with(plan -> new Plan(plan.statistic(), plan.method(), count, plan.subsample(), plan.draws()));
    }

    /** Averages the AUC or ξ over all subsamples of this size, exactly. */
    public Screening withSubsamples(int size) {
        return subsampled(size, 0);
    }

    /** Averages the AUC or ξ over {@code draws} random subsamples of this size, the same for every channel. */
    public Screening withSubsamples(int size, int draws) {
        return subsampled(size, Checks.count("The number of draws", draws, 1, Integer.MAX_VALUE));
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public Screening withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new Screening(test, comparison, multipleTest, alpha, execution);
    }

    /** As {@link #select(Spectra, Labels)}, with the caveats of the spectra, and a check of their normalisation. */
    public Selection select(LabelledSpectra study) {
        Selection selection = select(study.spectra(), study.labels());
        List<Caveat> caveats = new ArrayList<>(study.caveats());
        NormalisationShift.check(
                        study.axis().normalization().steps(),
                        study.spectra(),
                        study.labels(),
                        selection.selected(),
                        execution)
                .ifPresent(caveats::add);
        return selection.after(caveats);
    }

    /**
     * Tests every channel and selects the markers. It needs one label for each spectrum, of two classes unless the test is
     * the moderated F.
     */
    public Selection select(Spectra spectra, Labels labels) {
        requireSuited(spectra, labels);
        return comparison.unit() == Unit.GROUP
                ? selectAmong(GroupMeans.of(spectra, labels, execution))
                : selectAmongSpectra(spectra, labels);
    }

    private Selection selectAmong(GroupMeans units) {
        Scores scores = test.ofUnits(units, true, execution);
        Adjusted adjusted = adjusted(scores);
        List<Caveat> caveats = new ArrayList<>(units.caveats());
        test.doubtOn(units, adjusted).ifPresent(caveats::add);
        return selection(units.spectra(), scores, adjusted, Neighbours.none(Assumption.INDEPENDENT_GROUPS), caveats);
    }

    private Selection selectAmongSpectra(Spectra spectra, Labels labels) {
        PixelTests tests =
                PixelTests.of(test.plan().orElseThrow(), spectra, labels, comparison.dependence(), execution);
        return selection(spectra, tests.scores(), adjusted(tests.scores()), tests.neighbours(), tests.caveats());
    }

    private Adjusted adjusted(Scores scores) {
        int[] hypotheses = Indices.where(
                scores.empty().length,
                channel -> comparison.emptyChannels() == EmptyChannels.TESTED || !scores.empty()[channel]);
        return new Adjusted(scores, hypotheses, multipleTest(), alpha);
    }

    private MultipleTest multipleTest() {
        return multipleTest == null ? MultipleTest.named("by") : multipleTest;
    }

    private Selection selection(
            Spectra spectra, Scores scores, Adjusted adjusted, Neighbours neighbours, List<Caveat> caveats) {
        if (LOG.isDebugEnabled()) {
            Arrays.stream(RankPValue.Source.values())
                    .forEach(source -> LOG.debug("P-values of the kind {}: {}", source, scores.count(source)));
        }
        return new Selection(
                spectra.mz(),
                scores,
                adjusted,
                neighbours.dependence(),
                Lists.joined(
                        neighbours.assumes(), test.assumes(), multipleTest().assumes()),
                Lists.joined(
                        caveats,
                        neighbours.caveats(),
                        test.plan().map(adjusted::caveats).orElse(List.of())));
    }

    private void requireSuited(Spectra spectra, Labels labels) {
        if (test.plan().isPresent() && !labels.covariates().isEmpty()) {
            throw new InvalidInputException(
                    "Covariates are for the moderated t, with the group as the unit, and not for " + test.title()
                            + ".");
        }
        if (comparison.unit() == Unit.SPECTRUM && spectra.gaps().isPresent()) {
            throw new InvalidInputException(
                    "Some intensities are missing. Leave those spectra out, or take the group as the unit.");
        }
    }

    /** All channels, the strongest first, without the cost of p-values. Equal ones rank by position. */
    public int[] rank(Spectra spectra, Labels labels) {
        requireSuited(spectra, labels);
        return (comparison.unit() == Unit.GROUP
                        ? test.ofUnits(GroupMeans.of(spectra, labels, execution), false, execution)
                        : new Screen(test.plan().orElseThrow(), spectra, labels, execution).score())
                .ranking();
    }

    /** Whether folds of these spectra are to be spatial blocks. Those of whole groups never are. */
    public Neighbours neighbours(Spectra spectra, Labels labels) {
        Folds.requireOneLabelEach(spectra, labels);
        return labels.groups().isEmpty()
                ? Neighbours.of(
                        spectra,
                        labels,
                        comparison.dependence(),
                        test.plan().flatMap(PixelTests::obstacle),
                        () -> rank(spectra, labels))
                : Neighbours.none(Assumption.INDEPENDENT_GROUPS);
    }

    /**
     * Ranks the channels in each fold alone. Fold k holds the spectra k, k + folds, …, or else those groups; or, where
     * neighbours are alike, a block of each class. With the group as the unit, the folds share out both classes evenly.
     */
    public Stability stability(Spectra spectra, Labels labels, int folds, int top) {
        Neighbours neighbours = neighbours(spectra, labels);
        Checks.count("The number of top channels", top, 1, spectra.channels());
        Folds partition = neighbours.dependence() == PixelDependence.SPATIAL
                ? Folds.ofBlocks(labels, folds, new Reach(neighbours.gapInX(), neighbours.gapInY()))
                : comparison.unit() == Unit.GROUP ? Folds.stratified(labels, folds) : Folds.inTurn(labels, folds);
        return Stability.of(partition, folds, spectra, labels, this::rank, top, neighbours);
    }

    private Screening subsampled(int size, int draws) {
        if (test.plan()
                .filter(plan -> plan.statistic() instanceof Subsampleable)
                .isEmpty()) {
            throw new InvalidInputException("Subsamples are for auc and xi, not for " + test.title() + ".");
        }
        Checks.count("The size of a subsample", size, 2, Integer.MAX_VALUE);
        return with(plan -> new Plan(plan.statistic(), plan.method(), plan.permutations(), size, draws));
    }

    private Screening with(Comparison changed) {
        return new Screening(test, changed, multipleTest, alpha, execution);
    }

    /** The moderated t has no plan to change. */
    private Screening with(UnaryOperator<Plan> change) {
        return test.plan()
                .map(change)
                .map(plan -> new Screening(new ChannelTest.OfRanks(plan), comparison, multipleTest, alpha, execution))
                .orElse(this);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("statistic", test.title())
                .with("pValues", test.plan().map(Plan::method).orElse(null))
                .with("multipleTest", multipleTest == null ? null : multipleTest.title())
                .with("alpha", alpha)
                .toString();
    }
}
