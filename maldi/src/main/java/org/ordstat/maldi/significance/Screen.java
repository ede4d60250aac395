package org.ordstat.maldi.significance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.design.Folds;
import org.ordstat.maldi.rank.Ranker;
import org.ordstat.maldi.rank.Ranking;
import org.ordstat.maldi.rank.Tiles;
import org.ordstat.maldi.screen.Blocks;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.PValueMethod;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.statistic.Subsampleable;
import org.ordstat.maldi.statistic.XiOverAllSubsamples;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Permutations;
import org.ordstat.numerics.Shuffles;
import org.ordstat.numerics.Vectors;
import org.ordstat.numerics.ranks.RankPValue;
import org.ordstat.numerics.ranks.RankTest;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/** One pass over the channels, for their statistics and p-values. */
public final class Screen {
    /** Some hours on one core. */
    private static final double MOST_STEPS = 2e13;

    /** The work for the exact law of one tied channel: about a millisecond. */
    private static final double QUICK_STEPS = 2e5;

    /** Automatic permutations stop at a relative error of 10%. */
    private static final int ENOUGH_HITS = 100;

    private final Plan plan;
    private final Spectra spectra;
    private final Execution execution;

    /** For the work within a tile, which has one thread. */
    private final Execution alone;

    private final ChannelStatistic statistic;
    private final byte[] classes;
    private final int[] allRows;
    private final int positives;
    private final @Nullable DrawnSubsamples drawn;
    private final ChannelTests tests;
    private final Scores scores;

    /** A channel that waits for permutations. */
    private record Pending(int channel, ToDoubleFunction<byte[]> statistic) {}

    public Screen(Plan plan, Spectra spectra, Labels labels, Execution execution) {
        Folds.requireOneLabelEach(spectra, labels);
        int n = spectra.count();
        this.plan = plan;
        this.spectra = spectra;
        this.execution = execution;
        alone = execution.silent().withThreads(1);
        positives = labels.positives();
        if (positives == 0 || positives == n) {
            throw new InvalidInputException("All " + n + " spectra are of one class, but there must be two.");
        }
        Checks.count(
                "The number of spectra for " + plan.statistic().title(),
                n,
                plan.statistic().leastSpectra(),
                Integer.MAX_VALUE);
        classes = new byte[n];
        allRows = Indices.below(n);
        for (int row = 0; row < n; row++) {
            classes[row] = (byte) (labels.isPositive(row) ? 1 : 0);
        }
        if (plan.subsample() > 0 && plan.statistic() instanceof Subsampleable base) {
            int size = Checks.count("The size of a subsample", plan.subsample(), 2, n);
            drawn = plan.draws() > 0 ? new DrawnSubsamples(base, n, size, plan.draws(), execution.seed()) : null;
            statistic = drawn == null ? base.overAllSubsamples(size, n - positives, positives) : base;
        } else {
            drawn = null;
            statistic = plan.statistic();
        }
        tests = new ChannelTests(statistic, n, positives, stepsOfValue() / n);
        scores = new Scores(spectra.channels());
    }

    /** The statistics alone. */
    public Scores score() {
        requireFeasible(1);
        return run(false);
    }

    public Scores test() {
        if (drawn != null && (plan.method() == PValueMethod.EXACT || plan.method() == PValueMethod.ASYMPTOTIC)) {
            throw new InvalidInputException("With drawn subsamples, only permutation p-values are possible.");
        }
        return run(true);
    }

    private Scores run(boolean withPValues) {
        int n = spectra.count();
        long footprint = n + (drawn == null ? 0 : 2 * drawn.values());
        Tiles.forEach(spectra, execution, footprint, () -> {
            Ranker ranker = new Ranker(n);
            int[] room = new int[n];
            return (first, width, columns) -> {
                List<Pending> pending = new ArrayList<>();
                for (int channel = first; channel < first + width; channel++) {
                    Chunks.stopIfInterrupted();
                    scores.empty()[channel] = isEmpty(columns[channel - first], n);
                    if (drawn != null) {
                        pending.add(new Pending(channel, drawn.of(columns[channel - first])));
                        record(
                                channel,
                                pending.get(pending.size() - 1).statistic().applyAsDouble(classes));
                        continue;
                    }
                    Ranking ranking = ranker.rank(columns[channel - first]);
                    Blocks blocks = ranking.blocks(classes, room);
                    record(channel, statistic.value(blocks));
                    if (withPValues && !testDirectly(channel, blocks)) {
                        Ranking kept = ranking.renamed(allRows);
                        pending.add(new Pending(channel, labels -> statistic.value(kept.blocks(labels, room))));
                    }
                }
                if (withPValues && !pending.isEmpty()) {
                    permute(pending);
                }
            };
        });
        return scores;
    }

    private static boolean isEmpty(double[] column, int n) {
        int row = 0;
        while (row < n && column[row] == 0) {
            row++;
        }
        return row == n;
    }

    private void record(int channel, double value) {
        if (!Double.isFinite(value)) {
            Checks.finite(statistic.title() + " of channel " + (channel + 1), value);
        }
        scores.values()[channel] = value;
        scores.strengths()[channel] = statistic.strength(value);
    }

    /** False if the channel needs permutations. */
    private boolean testDirectly(int channel, Blocks blocks) {
        PValueMethod method = plan.method();
        if (blocks.count() == 1) {
            scores.setPValue(
                    channel,
                    1,
                    switch (method) {
                        case AUTO, EXACT -> RankPValue.Source.EXACT;
                        case ASYMPTOTIC -> RankPValue.Source.LIMIT;
                        case PERMUTATION -> RankPValue.Source.PERMUTATIONS;
                    });
            return true;
        }
        if (method == PValueMethod.PERMUTATION) {
            return false;
        }
        RankTest test = tests.of(blocks, scores.values()[channel]);
        RankPValue found = switch (method) {
            case EXACT ->
                RankPValue.exact(test, ChannelTests.PATIENT_STEPS)
                        .orElseThrow(() -> new InvalidInputException("The exact distribution of " + statistic.title()
                                + " is too large for channel " + (channel + 1) + ", with " + blocks.count()
                                + " distinct values in " + blocks.spectra() + " spectra. Take automatic p-values."));
            case ASYMPTOTIC ->
                RankPValue.asymptotic(test)
                        .orElseThrow(() -> new InvalidInputException(
                                statistic.title() + " has no asymptotic distribution. Take permutation p-values."));
            default -> automatic(test);
        };
        scores.setPValue(channel, found.value(), found.source());
        return true;
    }

    private RankPValue automatic(RankTest test) {
        if (statistic instanceof XiOverAllSubsamples) {
            requireFeasible(plan.permutations());
        }
        return RankPValue.automatic(test, new RankPValue.Effort(QUICK_STEPS, plan.permutations(), ENOUGH_HITS), alone);
    }

    /**
     * Every tile draws the same permutations. They move the labels of the rows, not of the sorted values, so that the
     * splits of the ranks differ from one data set to the next.
     */
    private void permute(List<Pending> pending) {
        requireFeasible(plan.permutations());
        double[] observed =
                Vectors.ofEach(pending, waiting -> Scores.withRounding(scores.strengths()[waiting.channel()]));
        List<Permutations.Tally> tallies = Permutations.of(plan.permutations(), alone)
                .tallies(observed, () -> {
                    int[] rows = allRows.clone();
                    byte[] labels = new byte[rows.length];
                    return (random, strengths) -> {
                        Shuffles.front(rows, positives, random);
                        Arrays.fill(labels, (byte) 0);
                        for (int i = 0; i < positives; i++) {
                            labels[rows[i]] = 1;
                        }
                        Arrays.setAll(
                                strengths,
                                i -> statistic.strength(
                                        pending.get(i).statistic().applyAsDouble(labels)));
                    };
                });
        for (int i = 0; i < observed.length; i++) {
            scores.setPValue(pending.get(i).channel(), tallies.get(i).pValue(), RankPValue.Source.PERMUTATIONS);
        }
    }

    private double stepsOfValue() {
        if (drawn != null) {
            return drawn.values();
        }
        return spectra.count() * (statistic instanceof XiOverAllSubsamples ? Math.pow(plan.subsample(), 2) : 1);
    }

    private void requireFeasible(int evaluations) {
        double steps = stepsOfValue() * evaluations * spectra.channels();
        if (steps > MOST_STEPS) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "This takes about %.0e steps, past the limit of %.0e. Take asymptotic p-values, fewer permutations, "
                            + "or a few drawn subsamples.",
                    steps,
                    MOST_STEPS));
        }
    }
}
