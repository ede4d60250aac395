package org.ordstat.maldi.significance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.ordstat.maldi.rank.Ranker;
import org.ordstat.maldi.rank.Ranking;
import org.ordstat.maldi.screen.PValueMethod;
import org.ordstat.maldi.statistic.Auc;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Permutations;
import org.ordstat.numerics.ranks.RankPValue;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/** Rank tests of pairs, whose null law flips the classes within each pair. Pairs are neighbours, class 0 first. */
public final class PairedRanks {
    /** The exact law of m signed ranks takes m³/3 steps. */
    private static final int QUICK_SIGNED_RANKS = 200;

    private static final int MOST_SIGNED_RANKS = 1000;
    private static final int QUICK_FLIPS = 13;
    private static final int MOST_FLIPS = 22;

    private final Plan plan;
    private final int pairs;
    private final Scores scores;
    private final Execution execution;
    private final Map<Integer, double[]> untiedLaws = new ConcurrentHashMap<>();

    public PairedRanks(Plan plan, int pairs, int channels, Execution execution) {
        if (plan.subsample() > 0) {
            throw new InvalidInputException(
                    "Subsamples would split the pairs. Leave them out where the groups have both classes.");
        }
        Checks.count(
                "The number of units for " + plan.statistic().title(),
                2L * pairs,
                plan.statistic().leastSpectra(),
                Integer.MAX_VALUE);
        this.plan = plan;
        this.pairs = pairs;
        this.execution = execution;
        scores = new Scores(channels);
    }

    /** {@code logs} gives a channel's value in each unit. */
    public Scores run(IntFunction<double[]> logs, IntPredicate isEmpty, boolean withPValues) {
        Chunks.on(execution).map("channels", scores.values().length, channel -> {
            scores.empty()[channel] = isEmpty.test(channel);
            if (plan.statistic() instanceof Auc) {
                signedRanks(channel, logs.apply(channel), withPValues);
            } else {
                pooledRanks(channel, logs.apply(channel), withPValues);
            }
            return channel;
        });
        return scores;
    }

    /** Wilcoxon's test, without the differences of 0. The statistic is the share of the ranks that the rises hold. */
    private void signedRanks(int channel, double[] y, boolean withPValues) {
        // Rounding to 2⁻⁴⁰ keeps equal ratios tied, although their logarithms round differently.
        double[] differences = IntStream.range(0, pairs)
                .mapToDouble(i -> Math.rint((y[2 * i + 1] - y[2 * i]) * 0x1p40))
                .filter(difference -> difference != 0)
                .boxed()
                .sorted(Comparator.comparingDouble(Math::abs))
                .mapToDouble(value -> value)
                .toArray();
        int m = differences.length;
        int[] doubled = new int[m];
        boolean tied = false;
        int from = 0;
        while (from < m) {
            int to = from + 1;
            while (to < m && Math.abs(differences[to]) == Math.abs(differences[from])) {
                to++;
                tied = true;
            }
            Arrays.fill(doubled, from, to, from + to + 1);
            from = to;
        }
        long total = (long) m * (m + 1);
        long rises = IntStream.range(0, m)
                .filter(i -> differences[i] > 0)
                .mapToLong(i -> doubled[i])
                .sum();
        long excess = Math.abs(2 * rises - total);
        scores.values()[channel] = m == 0 ? 0.5 : (double) rises / total;
        // The standardised sum ranks a channel with many pairs above one with few.
        double spread = Math.sqrt(
                IntStream.of(doubled).mapToDouble(rank -> (double) rank * rank).sum());
        scores.strengths()[channel] = m == 0 ? 0 : excess / spread;
        if (!withPValues) {
            return;
        }
        if (plan.method() == PValueMethod.PERMUTATION) {
            drawFlips(channel, (double) excess, flips -> (double) Math.abs(IntStream.range(0, m)
                    .mapToLong(i -> flips[i] ? doubled[i] : -doubled[i])
                    .sum()));
        } else if (plan.method() == PValueMethod.ASYMPTOTIC
                || (plan.method() == PValueMethod.AUTO && m > QUICK_SIGNED_RANKS)) {
            scores.setPValue(
                    channel,
                    m == 0 ? 1 : Erfc.value(Math.max(0, excess - 2) / spread / Math.sqrt(2)),
                    m > QUICK_SIGNED_RANKS || m == 0 ? RankPValue.Source.LIMIT : RankPValue.Source.DOUBTFUL_LIMIT);
        } else {
            Checks.count("The number of pairs for exact signed ranks", m, 0, MOST_SIGNED_RANKS);
            double[] law = tied || m > QUICK_SIGNED_RANKS
                    ? lowerHalf(doubled)
                    : untiedLaws.computeIfAbsent(m, size -> lowerHalf(doubled));
            scores.setPValue(
                    channel,
                    2
                            * Arrays.stream(law, 0, (int) Math.min(rises, total - rises) + 1)
                                    .sum(),
                    RankPValue.Source.EXACT);
        }
    }

    /** The chance of each sum of a random subset of the ranks, up to the middle. */
    private static double[] lowerHalf(int[] ranks) {
        double[] law = new double[IntStream.of(ranks).sum() / 2 + 1];
        law[0] = 1;
        for (int rank : ranks) {
            for (int sum = law.length - 1; sum >= 0; sum--) {
                law[sum] = (law[sum] + (sum >= rank ? law[sum - rank] : 0)) / 2;
            }
        }
        return law;
    }

    private void pooledRanks(int channel, double[] y, boolean withPValues) {
        Ranking ranking = new Ranker(y.length).rank(y);
        byte[] classes = new byte[y.length];
        int[] room = new int[y.length];
        ToDoubleFunction<boolean[]> value = flips -> {
            for (int i = 0; i < pairs; i++) {
                classes[2 * i] = (byte) (flips[i] ? 1 : 0);
                classes[2 * i + 1] = (byte) (flips[i] ? 0 : 1);
            }
            return plan.statistic().value(ranking.blocks(classes, room));
        };
        scores.values()[channel] = Checks.finite(
                plan.statistic().title() + " of channel " + (channel + 1), value.applyAsDouble(new boolean[pairs]));
        scores.strengths()[channel] = plan.statistic().strength(scores.values()[channel]);
        if (!withPValues) {
            return;
        }
        if (plan.method() == PValueMethod.ASYMPTOTIC) {
            throw new InvalidInputException(
                    plan.statistic().title() + " has no asymptotic distribution for pairs. Take automatic p-values.");
        }
        double observed = Scores.withRounding(scores.strengths()[channel]);
        ToDoubleFunction<boolean[]> strength = flips -> plan.statistic().strength(value.applyAsDouble(flips));
        if (plan.method() == PValueMethod.EXACT || (plan.method() == PValueMethod.AUTO && pairs <= QUICK_FLIPS)) {
            allFlips(channel, observed, strength);
        } else {
            drawFlips(channel, observed, strength);
        }
    }

    private void allFlips(int channel, double observed, ToDoubleFunction<boolean[]> strength) {
        int count = 1 << Checks.count("The number of pairs for exact flips", pairs, 1, MOST_FLIPS);
        double least = Permutations.leastHit(observed);
        boolean[] flips = new boolean[pairs];
        int hits = 0;
        for (int bits = 0; bits < count; bits++) {
            for (int i = 0; i < pairs; i++) {
                flips[i] = ((bits >> i) & 1) == 1;
            }
            hits += strength.applyAsDouble(flips) >= least ? 1 : 0;
        }
        scores.setPValue(channel, (double) hits / count, RankPValue.Source.EXACT);
    }

    private void drawFlips(int channel, double observed, ToDoubleFunction<boolean[]> strength) {
        boolean[] flips = new boolean[pairs];
        Permutations.Tally tally = Permutations.of(
                        plan.permutations(), execution.silent().withThreads(1))
                .tally(observed, () -> random -> {
                    for (int i = 0; i < pairs; i++) {
                        flips[i] = random.nextBoolean();
                    }
                    return strength.applyAsDouble(flips);
                });
        scores.setPValue(channel, tally.pValue(), RankPValue.Source.PERMUTATIONS);
    }
}
