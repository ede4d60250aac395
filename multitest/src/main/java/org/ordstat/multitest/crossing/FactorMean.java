package org.ordstat.multitest.crossing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.ordstat.multitest.crossing.Outcomes.Row;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.Normal;
import org.ordstat.spi.Execution;
import org.ordstat.spi.OrderStatisticLaw.Groups;
import org.ordstat.spi.OrderStatisticLaw.RandomGroups;
import org.slf4j.Logger;

/**
 * The mean of a joint law over a standard normal factor, by the trapezoidal rule.
 *
 * <p>The step is halved until the distribution functions of R, of R − V and of V/R settle. The rule converges at least
 * geometrically, so the error left is estimated as the last change times the ratio of the last two.
 */
public final class FactorMean implements JointLaw {
    private static final Logger LOG = Logging.of(FactorMean.class);
    private static final double REACH = 5.6;
    /** The normal mass beyond the reach, which is left out and made up for by the other nodes. */
    private static final double BEYOND = 2 * Normal.cdf(-REACH);

    private static final int FIRST_INTERVALS = 16;
    private static final int MOST_INTERVALS = 1 << 14;
    /** What a node may drop, times its density. */
    private static final double NODE_LOSS = 2e-8;

    private static final double GREATEST_CHANGE = 1e-4;
    private static final double GREATEST_ERROR = 4e-7;
    private static final int FDP_BINS = 1000;
    /** Only so many nodes' laws are in memory at once. */
    private static final int WAVE = 16;

    /** The law given the factor, less outcomes of at most this chance. */
    @FunctionalInterface
    public interface Conditional {
        JointLaw given(double factor, double tolerance);
    }

    private record Node(double weight, JointLaw law, double power) {}

    private final Conditional conditional;
    private final Execution execution;
    private final boolean random;
    private final int size;
    private final RowSums sums = new RowSums();
    private final List<Row> rows = new ArrayList<>();
    private int intervals = FIRST_INTERVALS;
    private double weight;
    private double dropped;
    private double power;
    private final double error;

    public FactorMean(Groups groups, Conditional conditional, Execution execution) {
        this.conditional = conditional;
        this.execution = execution;
        random = groups instanceof RandomGroups;
        size = groups.size() + 1;
        addNodes(0, 1);
        double[] before = summaries();
        double change = 0;
        double estimate = 1;
        while (intervals < MOST_INTERVALS && (change > GREATEST_CHANGE || estimate > GREATEST_ERROR)) {
            intervals *= 2;
            addNodes(1, 2);
            double[] now = summaries();
            double earlier = change;
            change = 0;
            for (int i = 0; i < now.length; i++) {
                change = Math.max(change, Math.abs(now[i] - before[i]));
            }
            estimate = change < earlier && change <= GREATEST_CHANGE ? change * change / earlier : change;
            before = now;
            LOG.debug("With {} intervals the summaries change by {}", intervals, change);
        }
        error = estimate + dropped / weight + 2 * BEYOND;
        sums.forEach((law, rejections) -> {
            law.scale(1 / weight);
            rows.add(new Row(rejections, law.total(), law));
        });
    }

    private void addNodes(int first, int stride) {
        int count = (intervals - first) / stride + 1;
        Chunks chunks = Chunks.on(execution.silent());
        for (int done = 0; done < count; done += WAVE) {
            int start = first + done * stride;
            chunks.map("factor", Math.min(WAVE, count - done), i -> node(factor(start + i * stride)))
                    .forEach(this::add);
            execution.progress().advanced("common factor", Math.min(count, done + WAVE), count);
        }
    }

    private double factor(int index) {
        return REACH * (2.0 * index / intervals - 1);
    }

    private static double density(double factor) {
        return Math.exp(Normal.logDensity(factor));
    }

    private JointLaw lawAt(double factor) {
        return conditional.given(factor, Math.min(0.01, NODE_LOSS / density(factor)));
    }

    private Node node(double factor) {
        JointLaw law = lawAt(factor);
        return new Node(density(factor), law, random ? law.averagePowerInRandomModel() : 0);
    }

    private void add(Node node) {
        weight += node.weight;
        dropped += node.weight * node.law.error();
        power += node.weight * node.power;
        sums.add(node.law.rows(), node.weight);
    }

    /** The three distribution functions, one after the other. */
    private double[] summaries() {
        double[] chances = new double[2 * size + FDP_BINS + 1];
        sums.forEach((law, rejections) -> addToSummaries(rejections, law, chances));
        for (int i = 0; i < chances.length; i++) {
            chances[i] = chances[i] / weight + (i == 0 || i == size || i == 2 * size ? 0 : chances[i - 1]);
        }
        return chances;
    }

    private void addToSummaries(int r, CountLaw law, double[] chances) {
        int divisor = Math.max(1, r);
        int end = Math.min(law.end(), r + 1);
        double all = 0;
        for (int v = law.start(); v < end; ) {
            // The bin of V/R is rounded up.
            int bin = (v * FDP_BINS + divisor - 1) / divisor;
            double inBin = 0;
            for (; v < end && v * FDP_BINS <= bin * divisor; v++) {
                double chance = law.at(v);
                chances[size + r - v] += chance;
                inBin += chance;
            }
            chances[2 * size + bin] += inBin;
            all += inBin;
        }
        chances[r] += all;
    }

    @Override
    public List<Row> rows() {
        return rows;
    }

    @Override
    public double error() {
        return error;
    }

    @Override
    public double averagePowerInRandomModel() {
        return power / weight;
    }

    /** T and V are independent only given the factor, so this visits the nodes again rather than keep them all. */
    @Override
    public double sumWithMisses(ToDoubleBiFunction<Row, CountLaw> share) {
        return Chunks.on(execution)
                        .map(
                                "common factor",
                                intervals + 1,
                                i -> density(factor(i)) * lawAt(factor(i)).sumWithMisses(share))
                        .stream()
                        .mapToDouble(Double::doubleValue)
                        .sum()
                / weight;
    }
}
