package org.ordstat.maldi.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.imzml.MzAxis;
import org.ordstat.maldi.significance.ModeratedT;
import org.ordstat.maldi.significance.PairedRanks;
import org.ordstat.maldi.significance.Plan;
import org.ordstat.maldi.significance.Scores;
import org.ordstat.maldi.significance.Screen;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.statistic.Auc;
import org.ordstat.maldi.statistic.Subsampleable;
import org.ordstat.maldi.sweep.Folds;
import org.ordstat.numerics.Adjustments;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.Permutations;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.ranks.RankPValue;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.MultipleTest;
import org.ordstat.spi.Remedy;
import org.slf4j.Logger;

/** Tests every channel for an association with the class, and selects by a multiple test. */
public final class Screening {
    private static final Logger LOG = Logging.of(Screening.class);

    private final Plan plan;
    private final @Nullable MultipleTest multipleTest;
    private final double alpha;
    private final Execution execution;
    private final Mode mode;

    /** What is compared. Only the first counts an empty channel as a hypothesis. */
    private enum Mode {
        SPECTRA,
        SPECTRA_IN_HIT_CHANNELS,
        GROUP_RANKS,
        MODERATED_T
    }

    private Screening(Plan plan, @Nullable MultipleTest multipleTest, double alpha, Execution execution, Mode mode) {
        this.mode = mode;
        this.plan = plan;
        this.multipleTest = multipleTest;
        this.alpha = alpha;
        this.execution = execution;
    }

    /** Automatic p-values, and the Benjamini-Yekutieli procedure at the level 0.05. */
    public static Screening of(ChannelStatistic statistic) {
        Objects.requireNonNull(statistic, "statistic");
        Plan plan = new Plan(statistic, PValueMethod.AUTO, Permutations.DEFAULT_COUNT, 0, 0);
        return new Screening(plan, null, 0.05, Execution.defaults(), Mode.SPECTRA);
    }

    /** Smyth's moderated t on the logarithms of the {@link GroupMeans}, as limma's {@code eBayes}. Its p-values count as asymptotic. */
    public static Screening moderatedT() {
        return of(new Auc(1)).with(Mode.MODERATED_T);
    }

    /**
     * Tests the {@link GroupMeans} in place of the spectra. Where the groups have both classes, the AUC becomes Wilcoxon's
     * signed ranks, and other statistics flip the classes within the groups. Empty channels are no hypotheses.
     */
    public Screening withGroupsAsUnits() {
        return hasGroupUnits() ? this : with(Mode.GROUP_RANKS);
    }

    /** Leaves the channels that are 0 in every spectrum, such as bins that none hits, out of the multiple test. Their p-values are 1. */
    public Screening withoutEmptyChannels() {
        return hasGroupUnits() ? this : with(Mode.SPECTRA_IN_HIT_CHANNELS);
    }

    /** For spectra on this axis. Bins and aligned peaks that no spectrum hits are no hypotheses, but stored channels are. */
    public Screening onAxis(MzAxis axis) {
        return axis.isStored() ? this : withoutEmptyChannels();
    }

    public Screening withMultipleTest(MultipleTest multipleTest) {
        Objects.requireNonNull(multipleTest, "multipleTest");
        return new Screening(plan, multipleTest, alpha, execution, mode);
    }

    public Screening withAlpha(double alpha) {
        return new Screening(plan, multipleTest, Checks.level("alpha", alpha), execution, mode);
    }

    public Screening withPValues(PValueMethod method) {
        Objects.requireNonNull(method, "method");
        if (mode == Mode.MODERATED_T && (method == PValueMethod.EXACT || method == PValueMethod.PERMUTATION)) {
            throw new InvalidInputException(
                    "The moderated t takes its p-values from the t law. For exact or permuted ones, take a rank statistic.");
        }
        return with(new Plan(plan.statistic(), method, plan.permutations(), plan.subsample(), plan.draws()));
    }

    /** The number of random permutations, where they are used; 9,999 by default. */
    public Screening withPermutations(int count) {
        Permutations.checkedCount(count);
        return with(new Plan(plan.statistic(), plan.method(), count, plan.subsample(), plan.draws()));
    }

    /** Averages the AUC or ξ over all subsamples of this size, exactly. */
    public Screening withSubsamples(int size) {
        return subsampled(size, 0);
    }

    /** Averages the AUC or ξ over {@code draws} random subsamples of this size, the same for every channel. */
    public Screening withSubsamples(int size, int draws) {
        return subsampled(size, Checks.count("The number of draws", draws, 1, Integer.MAX_VALUE));
    }

    public Screening withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new Screening(plan, multipleTest, alpha, execution, mode);
    }

    public Selection select(Spectra spectra, Labels labels) {
        MultipleTest test = multipleTest == null ? MultipleTest.named("by") : multipleTest;
        GroupMeans units = hasGroupUnits() ? GroupMeans.of(spectra, labels, execution) : null;
        Scores scores = units == null ? new Screen(plan, spectra, labels, execution).test() : scores(units, true);
        double[] adjusted = adjust(test, scores, scores.pValues());
        if (LOG.isDebugEnabled()) {
            Arrays.stream(RankPValue.Source.values())
                    .forEach(source -> LOG.debug("P-values of the kind {}: {}", source, scores.count(source)));
        }
        List<Caveat> caveats = new ArrayList<>();
        if (units != null) {
            caveats.addAll(units.caveats());
            if (mode == Mode.MODERATED_T) {
                inChannels(IntStream.range(0, adjusted.length)
                                .filter(channel -> adjusted[channel] <= alpha && units.hasZero(channel))
                                .count())
                        .ifPresent(some -> caveats.add(Caveat.doubt(
                                        CaveatKind.NOT_NORMAL,
                                        some
                                                + "of those selected, some group's mean is 0. The logarithms are then far from normal, and the moderated t may select too much. Check them with a rank statistic.")
                                .withRemedy(Remedy.of("statistic", "auc"))));
            } else if (selectedCount(adjusted) == 0) {
                tooFewUnits(units, scores, test).ifPresent(caveats::add);
            }
        } else if (Set.copyOf(labels.groups()).size() < labels.groups().size()) {
            caveats.add(Caveat.doubt(
                            CaveatKind.DEPENDENT_PIXELS,
                            "The p-values treat the spectra of one group as independent, which they are not. "
                                    + "Read them as a ranking, or take the group as the unit.")
                    .withRemedy(Remedy.of("unit", "group")));
        }
        inChannels(scores.count(RankPValue.Source.DOUBTFUL_LIMIT))
                .ifPresent(some -> caveats.add(Caveat.doubt(
                                CaveatKind.LIMIT_LAW,
                                some
                                        + "the limit law may be off by more than 20%: the values are few or tied, or the p-value is far out. Take automatic p-values.")
                        .withRemedy(Remedy.of("p-value", "auto"))));
        inChannels(scores.count(RankPValue.Source.CEILING))
                .ifPresent(
                        some -> caveats.add(
                                Caveat.note(
                                        CaveatKind.UPPER_BOUND,
                                        some
                                                + "the p-value is an upper bound: it is too small for permutations, and this far out the limit law gives no more. Rank those by their statistic.")));
        if (scores.count(RankPValue.Source.PERMUTATIONS) > 0) {
            tooFewPermutations(scores, adjusted, test).ifPresent(caveats::add);
        }
        List<Assumption> assumes =
                new ArrayList<>(List.of(units == null ? Assumption.INDEPENDENT_PIXELS : Assumption.INDEPENDENT_GROUPS));
        if (mode == Mode.MODERATED_T) {
            assumes.add(Assumption.NORMAL_VALUES);
        }
        assumes.addAll(test.assumes());
        return new Selection(scores, adjusted, alpha, assumes, caveats);
    }

    private Scores scores(GroupMeans units, boolean withPValues) {
        int channels = units.spectra().channels();
        if (mode == Mode.MODERATED_T) {
            return ModeratedT.test(channels, units::logs, units::isEmpty, units.labels(), units.isPaired());
        }
        if (units.isPaired()) {
            return new PairedRanks(plan, units.labels().count() / 2, channels, execution)
                    .run(units::logs, units::isEmpty, withPValues);
        }
        Screen screen = new Screen(plan, units.spectra(), units.labels(), execution);
        return withPValues ? screen.test() : screen.score();
    }

    private int[] hypotheses(Scores scores) {
        return IntStream.range(0, scores.empty().length)
                .filter(channel -> mode == Mode.SPECTRA || !scores.empty()[channel])
                .toArray();
    }

    private double[] adjust(MultipleTest test, Scores scores, double[] pValues) {
        int[] tested = hypotheses(scores);
        double[] adjusted = new double[pValues.length];
        Arrays.fill(adjusted, 1);
        if (tested.length > 0) {
            double[] own = Adjustments.checked(
                    test.title(),
                    IntStream.of(tested)
                            .mapToDouble(channel -> pValues[channel])
                            .toArray(),
                    alpha,
                    present -> test.adjust(present.clone(), alpha));
            for (int i = 0; i < tested.length; i++) {
                adjusted[tested[i]] = own[i];
            }
        }
        return adjusted;
    }

    /** Asks the test what it would do if all channels, or only one, parted the classes completely. */
    private Optional<Caveat> tooFewUnits(GroupMeans units, Scores scores, MultipleTest test) {
        int n = units.labels().count();
        int positives = units.labels().positives();
        double least = 2;
        for (int i = 1; i <= positives; i++) {
            least *= units.isPaired() ? 0.5 : (double) i / (n - positives + i);
        }
        double[] pValues = new double[scores.pValues().length];
        Arrays.fill(pValues, Math.max(least, Double.MIN_NORMAL));
        boolean hopeless = selectedCount(adjust(test, scores, pValues)) == 0;
        IntStream.of(hypotheses(scores)).skip(1).forEach(channel -> pValues[channel] = 1);
        return selectedCount(adjust(test, scores, pValues)) > 0
                ? Optional.empty()
                : Optional.of(Caveat.doubt(
                                CaveatKind.LOW_POWER,
                                String.format(
                                        Locale.ROOT,
                                        "%,d units are too few for a rank test to select %s: even parting the classes completely gives a p-value of %.2g. Take the moderated t.",
                                        n,
                                        hopeless ? "any channel" : "a channel on its own",
                                        least))
                        .withRemedy(Remedy.of("statistic", "moderated-t")));
    }

    /** The start of a sentence, if there are any. */
    private static Optional<String> inChannels(long channels) {
        return channels == 0
                ? Optional.empty()
                : Optional.of(String.format(Locale.ROOT, "In %,d channel%s ", channels, channels == 1 ? "" : "s"));
    }

    /** All channels, the strongest first, without the cost of p-values. Equal ones rank by position. */
    public int[] rank(Spectra spectra, Labels labels) {
        return (hasGroupUnits()
                        ? scores(GroupMeans.of(spectra, labels, execution), false)
                        : new Screen(plan, spectra, labels, execution).score())
                .ranking();
    }

    /** Ranks the channels in each fold alone. Fold k holds the spectra k, k + folds, …, or else those groups. With the group as the unit, the folds share out both classes evenly. */
    public Stability stability(Spectra spectra, Labels labels, int folds, int top) {
        Folds.requireOneLabelEach(spectra, labels);
        Checks.count("The number of top channels", top, 1, spectra.channels());
        Folds partition = hasGroupUnits() ? Folds.stratified(labels, folds) : Folds.inTurn(labels, folds);
        int[] worstPlace = new int[spectra.channels()];
        for (int fold = 0; fold < folds; fold++) {
            int[] rows = partition.inside(fold);
            Labels own = labels.subset(rows);
            if (own.positives() == 0 || own.positives() == own.count()) {
                throw new InvalidInputException("Fold " + (fold + 1) + " of " + folds
                        + " holds one class alone, so it cannot rank channels. Choose another number of folds.");
            }
            int[] ranking;
            try {
                ranking = rank(spectra.subset(rows), own);
            } catch (InvalidInputException refused) {
                throw new InvalidInputException(
                        "In fold " + (fold + 1) + " of " + folds + ": " + refused.getMessage(), refused);
            }
            for (int place = 0; place < ranking.length; place++) {
                worstPlace[ranking[place]] = Math.max(worstPlace[ranking[place]], place);
            }
        }
        return new Stability(
                worstPlace,
                top,
                labels.groups().isEmpty() ? Assumption.INDEPENDENT_PIXELS : Assumption.INDEPENDENT_GROUPS);
    }

    /** Asks the test what it would do if the channels that no permutation beat had a p-value of 0. */
    private Optional<Caveat> tooFewPermutations(Scores scores, double[] adjusted, MultipleTest test) {
        double least = new Permutations.Tally(0, plan.permutations()).pValue();
        double[] pValues = scores.pValues().clone();
        Arrays.setAll(pValues, i -> scores.sources()[i] == RankPValue.Source.PERMUTATIONS ? least : pValues[i]);
        // Automatic p-values permute only some channels, and those that were beaten often are no candidates.
        boolean hopeless =
                plan.method() != PValueMethod.AUTO || scores.count(RankPValue.Source.PERMUTATIONS) == pValues.length;
        hopeless &= selectedCount(adjust(test, scores, pValues)) == 0;
        Arrays.setAll(pValues, i -> pValues[i] == least && scores.pValues()[i] == least ? 0 : scores.pValues()[i]);
        if (!hopeless && selectedCount(adjust(test, scores, pValues)) == selectedCount(adjusted)) {
            return Optional.empty();
        }
        return Optional.of(Caveat.doubt(
                        CaveatKind.FEW_DRAWS,
                        String.format(
                                Locale.ROOT,
                                "%,d permutations are too few for %s to be selected: no p-value can fall below %.2g. Draw more permutations.",
                                plan.permutations(),
                                hopeless ? "any channel" : "the strongest channels",
                                least))
                .withRemedy(Remedy.of("permutations")));
    }

    private long selectedCount(double[] adjusted) {
        return Arrays.stream(adjusted).filter(value -> value <= alpha).count();
    }

    private Screening subsampled(int size, int draws) {
        if (mode == Mode.MODERATED_T || !(plan.statistic() instanceof Subsampleable)) {
            throw new InvalidInputException("Subsamples are for auc and xi, not for " + title() + ".");
        }
        Checks.count("The size of a subsample", size, 2, Integer.MAX_VALUE);
        return with(new Plan(plan.statistic(), plan.method(), plan.permutations(), size, draws));
    }

    private boolean hasGroupUnits() {
        return mode == Mode.GROUP_RANKS || mode == Mode.MODERATED_T;
    }

    private String title() {
        return mode == Mode.MODERATED_T ? "the moderated t" : plan.statistic().title();
    }

    private Screening with(Mode changed) {
        return new Screening(plan, multipleTest, alpha, execution, changed);
    }

    private Screening with(Plan changed) {
        return new Screening(changed, multipleTest, alpha, execution, mode);
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("statistic", title())
                .with("pValues", plan.method())
                .with("multipleTest", multipleTest == null ? null : multipleTest.title())
                .with("alpha", alpha)
                .toString();
    }
}
