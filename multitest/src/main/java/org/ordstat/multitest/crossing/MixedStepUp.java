package org.ordstat.multitest.crossing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import org.ordstat.multitest.crossing.Outcomes.Row;
import org.ordstat.multitest.share.DecimalShare;
import org.ordstat.numerics.Counts;
import org.ordstat.numerics.Lazy;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Execution;
import org.ordstat.spi.OrderStatisticLaw;
import org.ordstat.spi.OrderStatisticLaw.Checkpoint;
import org.ordstat.spi.OrderStatisticLaw.FixedGroups;
import org.ordstat.spi.OrderStatisticLaw.Groups;
import org.ordstat.spi.OrderStatisticLaw.RandomGroups;

/**
 * The outcomes of a step-up test in the random model, mostly without following two groups.
 *
 * <p>The p-values are independent draws from one mixture, so R is a problem of one group, and given R the number V is
 * binomial. Only the number T of misses needs two groups, and the two kinds of power mostly do without it.
 */
public final class MixedStepUp implements JointLaw {
    /** Gauss and Laguerre's rule of three points for ∫ e⁻ˣ f(x) dx. */
    private static final double[] NODES = {0.4157745567834791, 2.294280360279042, 6.289945082937479};

    private static final double[] WEIGHTS = {0.7110930099291730, 0.2785177335692408, 0.01038925650158614};

    /** With fewer false hypotheses expected, the rule's nodes are not small beside their number. */
    private static final int FEWEST_FALSE = 100;

    private final IntFunction<Checkpoint> atRank;
    private final int m;
    private final double nullShare;
    private final double tolerance;
    private final OrderStatisticLaw engine;
    private final Execution execution;
    private final Lazy<List<Row>> totals;

    private MixedStepUp(
            IntFunction<Checkpoint> atRank,
            RandomGroups groups,
            double tolerance,
            OrderStatisticLaw engine,
            Execution execution) {
        Map<Integer, Checkpoint> known = new HashMap<>();
        this.atRank = rank -> known.computeIfAbsent(rank, atRank::apply);
        m = groups.size();
        nullShare = groups.firstShare();
        this.tolerance = tolerance;
        this.engine = engine;
        this.execution = execution;
        totals = new Lazy<>(() -> totals(nullShare));
    }

    /**
     * The law of any stepwise test, by this way where it meets the tolerance. The result is for one thread.
     *
     * <p>The rule is off by f⁽⁶⁾/20. The function f of {@link #averagePowerInRandomModel} is the mean of a chance over a binomial
     * number of false hypotheses, of which M are expected, so |f⁽⁶⁾| is at most about √6!/2M³. That is below 1/M³.
     */
    public static JointLaw orOutcomes(
            IntFunction<Checkpoint> atRank,
            int order,
            Groups groups,
            double tolerance,
            OrderStatisticLaw engine,
            Execution execution) {
        if (order == groups.size() && groups instanceof RandomGroups random) {
            double expectedFalse = groups.size() * (1 - random.firstShare());
            if (expectedFalse >= FEWEST_FALSE && Math.pow(expectedFalse, -3) <= tolerance / 4) {
                return new MixedStepUp(atRank, random, tolerance, engine, execution);
            }
        }
        return new Outcomes(atRank, order, groups, tolerance, engine, execution);
    }

    /** The law of R when each null is true with this chance. */
    private List<Row> totals(double share) {
        IntFunction<Checkpoint> mixed = rank -> {
            Checkpoint at = atRank.apply(rank);
            Chance both = Checkpoints.share(at, share);
            return new Checkpoint(both, both, at.required());
        };
        return new Outcomes(mixed, m, new FixedGroups(m, 0), tolerance / 2, engine, execution).rows();
    }

    private Chance nullAmong(Row row, double share) {
        return Outcomes.nullAmong(atRank.apply(Math.max(1, row.rejections())), share);
    }

    @Override
    public List<Row> rows() {
        // The tails of all rows share a quarter of the tolerance, so a rare row may lose more of itself.
        double depth = Math.log(8.0 * totals.get().size() / tolerance);
        return totals.get().stream()
                .map(row -> {
                    CountLaw falseOnes = CountLaw.binomial(
                            row.rejections(),
                            nullAmong(row, nullShare),
                            Math.max(1, depth + Math.log(row.chance())),
                            row.chance());
                    return new Row(row.rejections(), row.chance(), falseOnes);
                })
                .toList();
    }

    @Override
    public double error() {
        return tolerance;
    }

    /**
     * With M false hypotheses, 1/M = ∫ z^(M − 1) dz over [0, 1], and the weight z^M only changes the share of true nulls. So
     * E[S/M] = ∫ e⁻ˣ f(x) dx, where f(x) is E[S]/E[M] at the share π₀ exp(x/m).
     */
    @Override
    public double averagePowerInRandomModel() {
        double power = 0;
        for (int i = 0; i < NODES.length; i++) {
            double share = nullShare * Math.exp(NODES[i] / m);
            double found = totals(share).stream()
                    .mapToDouble(row -> row.chance()
                            * row.rejections()
                            * nullAmong(row, share).complement())
                    .sum();
            power += WEIGHTS[i] * found / (m * (1 - share));
        }
        return power;
    }

    /** The share that is found lies between the shares of the false hypotheses below the least and the greatest likely critical value. */
    @Override
    public double lambdaPowerInRandomModel(DecimalShare lambda) {
        List<Row> rows = totals.get();
        int least = outermost(rows, 0, 1);
        int most = outermost(rows, rows.size() - 1, -1);
        Chance atMost = atRank.apply(Math.max(1, most)).second();
        if (atMost.value() < lambda.value() && isOutOfReach(lambda, atMost)) {
            return 0;
        }
        Chance atLeast = least == 0 ? Chance.ZERO : atRank.apply(least).second();
        if (atLeast.value() > lambda.value() && isOutOfReach(lambda, atLeast)) {
            return 1;
        }
        return JointLaw.super.lambdaPowerInRandomModel(lambda);
    }

    /** The R of the first row from this end that is not negligible together with those before it. */
    private int outermost(List<Row> rows, int end, int direction) {
        int index = end;
        for (double skipped = rows.get(index).chance();
                skipped <= tolerance / 4;
                skipped += rows.get(index).chance()) {
            index += direction;
        }
        return rows.get(index).rejections();
    }

    /** Whether the false hypotheses, each found with this chance, hardly ever stray to the share λ: Chernoff's bound, over their number. */
    private boolean isOutOfReach(DecimalShare lambda, Chance found) {
        double each = Math.expm1(-Counts.binomialDeviance(lambda.value(), 1, found));
        return m * Math.log1p((1 - nullShare) * each) <= Math.log(tolerance / 4);
    }

    @Override
    public double sumWithMisses(ToDoubleBiFunction<Row, CountLaw> share) {
        return new Outcomes(atRank, m, new RandomGroups(m, nullShare), tolerance, engine, execution)
                .sumWithMisses(share);
    }
}
