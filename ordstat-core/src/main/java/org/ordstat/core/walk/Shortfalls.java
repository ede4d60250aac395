package org.ordstat.core.walk;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Logging;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Execution;
import org.ordstat.spi.OrderStatisticLaw.Checkpoint;
import org.ordstat.spi.OrderStatisticLaw.FixedGroups;
import org.ordstat.spi.OrderStatisticLaw.Groups;
import org.ordstat.spi.OrderStatisticLaw.RandomGroups;
import org.ordstat.spi.OrderStatisticLaw.ShortfallListener;
import org.slf4j.Logger;

/** Where, and with which counts, the total first falls short of a floor. */
public final class Shortfalls {
    private static final Logger LOG = Logging.of(Shortfalls.class);

    /** A renewal subtracts, so a tolerance below its rounding calls for the walk. */
    private static final double LEAST_RENEWAL_TOLERANCE = 1e-15;

    private final List<Checkpoint> checkpoints;
    private final int total;
    private final boolean fixed;
    /** The expected sizes of the two groups. */
    private final double[] sizes;
    /** The group along the columns, which is the one whose count varies less. */
    private final int narrow;

    private final Corridor corridor;
    /** The first checkpoint of each gate; checkpoints at one point share a gate. */
    private final int[] firstCheckpoint;
    /** The most that each checkpoint or an earlier one requires. */
    private final int[] mostRequired;

    public Shortfalls(Groups groups, List<Checkpoint> checkpoints) {
        this.checkpoints = checkpoints;
        total = groups.size();
        fixed = groups instanceof FixedGroups;
        sizes = groups instanceof RandomGroups random
                ? new double[] {total * random.firstShare(), total * (1 - random.firstShare())}
                : new double[] {((FixedGroups) groups).first(), ((FixedGroups) groups).second()};
        narrow = narrowerGroup();
        int narrowSize = (int) sizes[narrow];
        corridor = new Corridor(
                sizes[narrow] == 0 ? new int[] {total} : new int[] {total - narrowSize, narrowSize},
                checkpoints.size());
        Points[] source = {Points.zeros(1), Points.zeros(1)};
        firstCheckpoint = new int[checkpoints.size() + 2];
        mostRequired = new int[checkpoints.size()];
        for (int index = 0; index < checkpoints.size(); index++) {
            Checkpoint checkpoint = checkpoints.get(index);
            source[0].set(0, position(checkpoint, 1 - narrow));
            source[1].set(0, position(checkpoint, narrow));
            int before = corridor.lastGate();
            corridor.add(source, 0, checkpoint.required(), total);
            mostRequired[index] = corridor.floor(corridor.lastGate());
            if (corridor.lastGate() > before) {
                firstCheckpoint[corridor.lastGate()] = index;
            }
        }
        firstCheckpoint[corridor.lastGate() + 1] = checkpoints.size();
    }

    /** Reports every shortfall, and returns a bound on the chance that cuts lost. */
    public double report(double tolerance, ShortfallListener listener, Execution execution) {
        if (corridor.floor(0) > 0) {
            listener.shortfall(firstFailed(0, 0), 0, 0, 1);
            return 0;
        }
        // The segment ends at the last checkpoint; closing adds the point 1 after it.
        ScaledPair[] rates = {ScaledPair.of(sizes[1 - narrow]), ScaledPair.of(sizes[narrow])};
        Segment segment = new Segment(corridor, 0, corridor.lastGate(), Arrays.copyOf(rates, corridor.groups()));
        corridor.close();
        ShortfallListener byGate = (gate, wideCount, narrowCount, chance) -> listener.shortfall(
                firstFailed(gate, wideCount + narrowCount),
                narrow == 1 ? wideCount : narrowCount,
                narrow == 1 ? narrowCount : wideCount,
                chance);
        Completion exits = new Completion(
                corridor,
                segment,
                fixed ? Completion.Totals.OF_EACH_GROUP : Completion.Totals.OF_BOTH_TOGETHER,
                byGate);
        // With one group, the renewal's weights alone would cost more than the walk.
        Optional<Renewal> renewal = tolerance < LEAST_RENEWAL_TOLERANCE || corridor.groups() == 1
                ? Optional.empty()
                : Renewal.planned(
                        corridor,
                        segment,
                        gate -> means(segment, gate, exits.logChanceOfTotals()),
                        (gate, depth) -> window(segment, gate, depth),
                        tolerance);
        LOG.debug(
                "The shortfalls at {} gates come from a {}",
                segment.lastGate,
                renewal.isPresent() ? "renewal" : "walk");
        if (renewal.isPresent()) {
            renewal.get().report(byGate, execution);
            return renewal.get().loss();
        }
        Cutoff cutoff = new Cutoff(Walk.depthFor(corridor, Math.log(tolerance) + exits.logChanceOfTotals()), total);
        double windowDepth = cutoff.depth + exits.logChanceOfTotals();
        IntFunction<Window> windows = gate -> window(segment, gate, windowDepth);
        Walk walk = new Walk(corridor, Arithmetic.DOUBLES, cutoff, execution);
        walk.cross(new SegmentPlan(corridor, segment, windows, exits), Mass.origin(Arithmetic.DOUBLES));
        return Math.exp(walk.logLoss() - exits.logChanceOfTotals());
    }

    private ExitRow.Means means(Segment segment, int gate, double logChanceOfTotals) {
        int end = corridor.lastGate();
        return new ExitRow.Means(
                segment.roughMean(0, 0, gate),
                segment.roughMean(1, 0, gate),
                segment.roughMean(0, gate, end),
                segment.roughMean(1, gate, end),
                fixed ? new int[] {corridor.size(0), corridor.size(1)} : new int[] {total},
                logChanceOfTotals);
    }

    private Window window(Segment segment, int gate, double depth) {
        int end = corridor.lastGate();
        Chance share = Window.share(segment.roughMean(0, gate), segment.roughMean(gate, end));
        if (corridor.groups() == 1) {
            return Window.likely(total, share, 0, Chance.ZERO, depth);
        }
        if (fixed) {
            return Window.likely(
                    total, share, corridor.size(1), corridor.positions(1).get(gate), depth);
        }
        return Window.likely(
                total,
                share,
                total,
                Window.share(segment.roughMean(1, 0, gate), segment.roughMean(1, gate, end) + sizes[1 - narrow]),
                depth);
    }

    private int firstFailed(int gate, int count) {
        return Bisection.first(
                firstCheckpoint[gate], firstCheckpoint[gate + 1] - 1, checkpoint -> mostRequired[checkpoint] > count);
    }

    /** Compares the variances where the mean count comes closest to falling short. */
    private int narrowerGroup() {
        Checkpoint closest = new Checkpoint(Chance.of(0.5), Chance.of(0.5), 0);
        double leastMargin = Double.POSITIVE_INFINITY;
        for (int index = 0; index < checkpoints.size() && leastMargin > 0; index++) {
            Checkpoint checkpoint = checkpoints.get(index);
            double margin = sizes[0] * checkpoint.first().value()
                    + sizes[1] * checkpoint.second().value()
                    - checkpoint.required();
            if (margin < leastMargin) {
                leastMargin = margin;
                closest = checkpoint;
            }
        }
        return variance(closest, 0) < variance(closest, 1) ? 0 : 1;
    }

    private double variance(Checkpoint checkpoint, int group) {
        double mean = sizes[group] * position(checkpoint, group).value();
        return mean * (fixed ? position(checkpoint, group).complement() : 1 - mean / total);
    }

    private static Chance position(Checkpoint checkpoint, int group) {
        return group == 0 ? checkpoint.first() : checkpoint.second();
    }
}
