package org.ordstat.multitest.crossing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.ordstat.multitest.crossing.Outcomes.Row;
import org.ordstat.multitest.share.DecimalShare;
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
 * <p>The step is halved until the figures that are watched settle. The rule converges at least geometrically, so the
 * error left is estimated as the last change times the ratio of the last two.
 */
public final class FactorMean implements JointLaw {
    private static final Logger LOG = Logging.of(FactorMean.class);

    static final double REACH = 5.6;
    /** The normal mass beyond the reach, which is left out and made up for by the other nodes. */
    private static final double BEYOND = 2 * Normal.cdf(-REACH);

    private static final int FIRST_INTERVALS = 16;
    private static final int ROUGH_INTERVALS = 64;
    private static final int MOST_INTERVALS = 1 << 14;
    /** What a node may drop, times its density. */
    private static final double NODE_LOSS = 2e-8;

    private static final double GREATEST_CHANGE = 1e-4;
    private static final double GREATEST_ERROR = 4e-7;
    /** One figure may nearly stand still by chance, so its rate counts only after a small change. */
    private static final double GREATEST_EARLIER_CHANGE = 3e-3;
    /** Only so many nodes' laws for each thread are in memory at once. */
    private static final int WAVE = 4;

    /** The law given the factor, less outcomes of at most this chance. */
    @FunctionalInterface
    public interface Conditional {
        JointLaw given(double factor, double tolerance);
    }

    private record Node(double weight, List<Row> rows, double error, double power) {}

    private final Conditional conditional;
    private final FactorWork work;
    private final boolean random;
    private final RowSums sums = new RowSums();
    private final List<Row> rows = new ArrayList<>();
    private int intervals = FIRST_INTERVALS;
    private double weight;
    /** What the weights in {@link #sums} have been multiplied by. */
    private double scale = 1;

    private double dropped;
    private double power;
    private double estimate = 1;

    private FactorMean(Groups groups, Conditional conditional, FactorWork work) {
        this.conditional = conditional;
        this.work = work;
        random = groups instanceof RandomGroups;
        addNodes(0, 1);
    }

    /** Every figure of the law is within its error. */
    public static FactorMean whole(Groups groups, Conditional conditional, FactorWork work) {
        FactorMean mean = new FactorMean(groups, conditional, work);
        return mean.settled(() -> mean.sums.distributionFunctions(groups.size()), Double.POSITIVE_INFINITY);
    }

    /** Only this figure is. A mean, such as the average power, takes far fewer nodes than the whole law. */
    public static FactorMean watching(
            ToDoubleFunction<JointLaw> figure, Groups groups, Conditional conditional, FactorWork work) {
        FactorMean mean = new FactorMean(groups, conditional, work);
        return mean.settled(() -> new double[] {figure.applyAsDouble(mean)}, GREATEST_EARLIER_CHANGE);
    }

    /** On a fixed grid, to start a search. */
    public static FactorMean rough(Groups groups, Conditional conditional, Execution execution) {
        FactorMean mean = new FactorMean(groups, conditional, new FactorWork(execution.silent(), 0));
        while (mean.intervals < ROUGH_INTERVALS) {
            mean.halveStep();
        }
        return mean;
    }

    private FactorMean settled(Supplier<double[]> watched, double greatestEarlier) {
        double[] before = watched.get();
        double change = Double.POSITIVE_INFINITY;
        double earlier = change;
        while (intervals < MOST_INTERVALS
                && change > GREATEST_ERROR
                && (change > GREATEST_CHANGE || estimate > GREATEST_ERROR || earlier > greatestEarlier)) {
            halveStep();
            double[] now = watched.get();
            earlier = change;
            change = 0;
            for (int i = 0; i < now.length; i++) {
                change = Math.max(change, Math.abs(now[i] - before[i]));
            }
            estimate = change < earlier && Double.isFinite(earlier) && change <= GREATEST_CHANGE
                    ? change * change / earlier
                    : change;
            before = now;
            LOG.debug("With {} intervals the figures change by {}", intervals, change);
        }
        return this;
    }

    private void halveStep() {
        intervals *= 2;
        addNodes(1, 2);
    }

    private void addNodes(int first, int stride) {
        int count = (intervals - first) / stride + 1;
        Chunks chunks = Chunks.on(work.execution().silent());
        int wave = WAVE * Math.min(count, work.execution().threads());
        for (int done = 0; done < count; done += wave) {
            int start = first + done * stride;
            chunks.map("factor", Math.min(wave, count - done), i -> node(factor(start + i * stride)))
                    .forEach(this::add);
            work.advance(Math.min(wave, count - done));
        }
        rows.clear();
        sums.forEach((law, rejections) -> {
            law.scale(1 / (weight * scale));
            rows.add(new Row(rejections, law.total(), law));
        });
        scale = 1 / weight;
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
        return new Node(density(factor), law.rows(), law.error(), random ? law.averagePowerInRandomModel() : 0);
    }

    private void add(Node node) {
        weight += node.weight;
        dropped += node.weight * node.error;
        power += node.weight * node.power;
        sums.add(node.rows, node.weight * scale);
    }

    @Override
    public List<Row> rows() {
        return rows;
    }

    @Override
    public double error() {
        return estimate + dropped / weight + 2 * BEYOND;
    }

    @Override
    public double averagePowerInRandomModel() {
        return power / weight;
    }

    @Override
    public double lambdaPowerInRandomModel(DecimalShare lambda) {
        return meanOf(law -> law.lambdaPowerInRandomModel(lambda));
    }

    @Override
    public double sumWithMisses(ToDoubleBiFunction<Row, CountLaw> share) {
        return meanOf(law -> law.sumWithMisses(share));
    }

    /** T and V are independent only given the factor, so this visits the nodes again rather than keep them all. */
    private double meanOf(ToDoubleFunction<JointLaw> figure) {
        return Chunks.on(work.execution())
                        .map(
                                "common factor again",
                                intervals + 1,
                                i -> density(factor(i)) * figure.applyAsDouble(lawAt(factor(i))))
                        .stream()
                        .mapToDouble(Double::doubleValue)
                        .sum()
                / weight;
    }
}
