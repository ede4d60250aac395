package org.ordstat.core.walk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Counts;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Execution;

/**
 * The logarithm of a tiny chance that one group leaves its corridor, however tiny.
 *
 * <p>Failing a floor and failing a ceiling are negatively correlated (Harris), so the chance is the sum of theirs, less
 * at most their product. A ceiling is a floor in the mirror. The chance of failing first at some floor is that of the count
 * there, known in closed form, times the chance that such a path passed the earlier floors. The second factor is not
 * small, and a walk whose mean count meets the floor finds it. Neighbouring floors share a walk.
 */
final class RareExit {
    /** Below this, the product of the two sides is negligible beside their sum. */
    static final double THRESHOLD = 1e-13;

    /** A walk serves the floors that its rate makes at most e^this rarer than its target. */
    private static final double TARGET_SLACK = 30;

    private final int total;
    private final Points positions;
    /** The greatest count that fails each floor. */
    private final int[] shortCounts;

    private final double logLargest;
    /** A chance of e^−this, at every floor, is negligible. */
    private final double depth;

    /** Keeps only the floors that fail often enough to matter. */
    private RareExit(int total, Points allPositions, int[] allShortCounts) {
        this.total = total;
        double[] logChances = Vectors.of(
                allShortCounts.length, i -> Counts.logBinomial(allShortCounts[i], total, allPositions.get(i)));
        logLargest = Arrays.stream(logChances).max().orElse(Double.NEGATIVE_INFINITY);
        // A binomial tail is at most n times its last term, and there are at most n floors.
        depth = 2 * Math.log(total) - Math.log(THRESHOLD);
        int[] kept = Indices.where(logChances.length, i -> logChances[i] > logLargest - depth);
        positions = Points.of(kept.length, i -> allPositions.get(kept[i]));
        shortCounts = Indices.map(kept, i -> allShortCounts[i]);
    }

    static double logChance(Corridor corridor, Execution execution) {
        int total = corridor.total();
        int end = corridor.lastGate();
        Points points = corridor.positions(0);
        int[] floors = IntStream.range(1, end).filter(corridor::raisesFloor).toArray();
        int[] ceilings = IntStream.range(1, end)
                .map(gate -> end - gate)
                .filter(corridor::holdsCeiling)
                .toArray();
        RareExit below = new RareExit(
                total,
                Points.of(floors.length, i -> points.get(floors[i])),
                Indices.map(floors, gate -> corridor.floor(gate) - 1));
        RareExit above = new RareExit(
                total,
                Points.of(ceilings.length, i -> points.get(ceilings[i]).mirrored()),
                Indices.map(ceilings, gate -> total - corridor.ceiling(gate) - 1));
        double logBelow = below.logSum(execution);
        // The two sides of a test's band are mirror images.
        return Logs.add(logBelow, above.hasFloorsOf(below) ? logBelow : above.logSum(execution));
    }

    private boolean hasFloorsOf(RareExit other) {
        return Arrays.equals(shortCounts, other.shortCounts)
                && Indices.all(shortCounts.length, i -> positions.compare(i, other.positions, i) == 0);
    }

    /** The floors {@code first} to {@code last}, served by a walk whose mean count meets the floor {@code target}. */
    private record Batch(int first, int target, int last) {}

    private double logSum(Execution execution) {
        List<Batch> batches = new ArrayList<>();
        for (int first = 0; first < shortCounts.length; first = batches.get(batches.size() - 1).last + 1) {
            batches.add(batchFrom(first));
        }
        Execution alone = execution.silent().withThreads(1);
        List<Double> shares =
                Chunks.on(execution).map("Far tail", batches.size(), batch -> share(batches.get(batch), alone));
        return logLargest
                + Math.log(shares.stream().mapToDouble(Double::doubleValue).sum());
    }

    private Batch batchFrom(int first) {
        int target = first;
        while (target + 1 < shortCounts.length && serves(target + 1, first)) {
            target++;
        }
        while (true) {
            int last = first;
            while (last + 1 < shortCounts.length && serves(target, last + 1)) {
                last++;
            }
            if (last >= target) {
                return new Batch(first, target, last);
            }
            // The floors between stray from the line; take a nearer target.
            target = last;
        }
    }

    private boolean serves(int target, int floor) {
        return Counts.deviance(shortCounts[floor], meanAt(floor, target)) <= TARGET_SLACK;
    }

    private double meanAt(int floor, int target) {
        return Math.max(shortCounts[target], 0.5)
                * (positions.get(floor).value() / positions.get(target).value());
    }

    /** The chance of failing first within the batch, over e^logLargest. */
    private double share(Batch batch, Execution execution) {
        int start = firstFloorToWalk(batch);
        Corridor corridor = new Corridor(new int[] {total}, batch.last - start + 1);
        Points[] source = {positions};
        for (int floor = start; floor <= batch.last; floor++) {
            corridor.add(source, floor, shortCounts[floor] + 1, total);
        }
        corridor.close();
        ScaledPair rate = ScaledPair.of(Math.max(shortCounts[batch.target], 0.5))
                .over(ScaledPair.of(positions.get(batch.target).value()));
        Segment segment = new Segment(corridor, 0, corridor.lastGate() - 1, rate);
        int greatestCount = shortCounts[batch.last];
        Window window = new Window(0, greatestCount, 0, 0);
        // An exit is worth up to 3√n · e^slack times its mass.
        double logLoss = Math.log(THRESHOLD / (3 * Math.sqrt(total) * shortCounts.length)) - TARGET_SLACK;
        Walk walk = new Walk(
                corridor, Arithmetic.DOUBLES, new Cutoff(Walk.depthFor(corridor, logLoss), greatestCount), execution);
        SegmentPlan.Exits exits = (gate, leaving) -> start + gate - 1 < batch.first
                ? 0
                : value(leaving, corridor.positions(0).get(gate), segment.roughMean(0, gate));
        walk.cross(new SegmentPlan(corridor, segment, gate -> window, exits), Mass.origin(Arithmetic.DOUBLES));
        return walk.exited();
    }

    private int firstFloorToWalk(Batch batch) {
        if (batch.first == 0) {
            return 0;
        }
        // The floor before the batch is always walked, so a path that fails a floor has met the one before it.
        double trials = Double.POSITIVE_INFINITY;
        double horizon = positions.get(batch.last).value();
        for (int floor = batch.first; floor <= batch.last; floor++) {
            trials = Math.min(
                    trials,
                    (shortCounts[floor - 1] + 1)
                            * (horizon / positions.get(floor).value()));
        }
        return earliestInTheWay(0, batch.first - 2, trials, horizon);
    }

    private double value(Mass leaving, Chance position, double mean) {
        double sum = 0;
        for (int count = leaving.firstRow; count <= leaving.lastRow; count++) {
            double logPassed = leaving.at(count, 0).log() - Counts.logPoisson(count, mean);
            sum += Math.exp(logPassed + (Counts.logBinomial(count, total, position) - logLargest));
        }
        return sum;
    }

    /**
     * The first floor from {@code from} to {@code to} that a path failing in the batch may have failed before, or {@code
     * to} + 1. Given its end, such a path has binomial counts, no smaller than those of {@code trials} at the horizon.
     */
    private int earliestInTheWay(int from, int to, double trials, double horizon) {
        if (from > to) {
            return from;
        }
        Chance share = Chance.of(positions.get(from).value() / horizon);

        if (shortCounts[to] < trials * share.value()
                && Counts.binomialDeviance(shortCounts[to], trials, share) > depth) {
            return to + 1;
        }
        if (from == to) {
            return from;
        }
        int middle = (from + to) >>> 1;
        int earliest = earliestInTheWay(from, middle, trials, horizon);
        return earliest <= middle ? earliest : earliestInTheWay(middle + 1, to, trials, horizon);
    }
}
