package org.ordstat.core.walk;

import java.util.List;
import org.apache.commons.numbers.core.Sum;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.Execution;

/**
 * Carries a mass through the gates.
 *
 * <p>Gates are taken in blocks. The rows that cannot reach a floor or a ceiling within a block cross it in one jump.
 * Only the strips beside the bounds take smaller blocks, and in the end single steps. The recursion is linear, so the
 * parts are simply added.
 */
final class Walk {
    /** Gates in a block, from the outermost level inwards. A row of two groups costs more, so smaller blocks pay. */
    private static final int[] ONE_GROUP_SPANS = {8192, 512, 32, 1};

    private static final int[] TWO_GROUP_SPANS = {2048, 96, 8, 1};
    private static final int SINGLE_STEPS = 3;

    /** In a step of fewer cells and arrivals than this, finding the window costs more than it saves. */
    private static final int WORTH_A_WINDOW = 256;

    /** A move cuts each group's kernel twice, rounds its two tails and renormalises it, trims four edges, and applies a window. */
    private static final int CUTS_PER_GROUP = 12;

    private final Corridor corridor;
    private final Arithmetic arithmetic;
    private final Cutoff deepest;

    private final Execution execution;
    private final Chunks chunks;
    private final Arrivals arrivals;
    private final Window everything;
    /** Walks for the three parts of a block, where they run side by side. */
    private final @Nullable Walk[] branches = new Walk[3];

    private final Sum exited = Sum.create();
    private long cuts;
    private int furthestGate;

    Walk(Corridor corridor, Arithmetic arithmetic, Cutoff cutoff, Execution execution) {
        this(corridor, arithmetic, cutoff, execution, Chunks.on(execution));
    }

    private Walk(Corridor corridor, Arithmetic arithmetic, Cutoff cutoff, Execution execution, Chunks chunks) {
        this.corridor = corridor;
        this.arithmetic = arithmetic;
        deepest = cutoff;

        this.execution = execution;
        this.chunks = chunks;
        arrivals = new Arrivals(corridor.groups(), arithmetic, chunks);
        everything = new Window(0, corridor.total(), 0, corridor.total());
    }

    /** The depth at which the cuts of a usual walk lose less than e^logLoss together. */
    static double depthFor(Corridor corridor, double logLoss) {
        return Math.log(3.0 * CUTS_PER_GROUP * corridor.groups() * corridor.lastGate()) - logLoss;
    }

    /** The mass that passes every gate of the segment. */
    Mass cross(SegmentPlan plan, Mass mass) {
        return advance(plan, mass, deepest, plan.segment().firstGate, plan.segment().lastGate, 0);
    }

    /** The value of all the mass that has failed a gate. */
    double exited() {
        double total = exited.getAsDouble();
        for (Walk branch : branches) {
            total += branch == null ? 0 : branch.exited();
        }
        return total;
    }

    /** The logarithm of a bound on all the mass that cuts have lost or misplaced. */
    double logLoss() {
        return Math.log((double) cuts()) - deepest.depth;
    }

    private long cuts() {
        long total = cuts;
        for (Walk branch : branches) {
            total += branch == null ? 0 : branch.cuts();
        }
        return total;
    }

    /** {@code cutoff} is that of this part of the mass. */
    private Mass advance(SegmentPlan plan, Mass start, Cutoff cutoff, int from, int to, int level) {
        Mass mass = start;
        int gate = from;
        while (gate < to && !mass.isEmpty()) {
            int violable = firstViolableGate(plan.segment(), mass, cutoff, gate, gate + 1, to);
            int end = Math.min(to, gate + (corridor.groups() == 1 ? ONE_GROUP_SPANS : TWO_GROUP_SPANS)[level]);
            if (violable >= end) {
                int stop = level == SINGLE_STEPS ? nextStop(plan, mass, cutoff, gate, violable, to) : violable;
                mass = jump(plan, mass, cutoff, gate, violable, stop);
                gate = stop;
            } else {
                mass = block(plan, mass, cutoff, gate, end, level);
                gate = end;
            }
            if (level < SINGLE_STEPS) {
                mass = mass.rescaled();
                report(gate);
            }
        }
        return mass;
    }

    /** The next violable gate if {@link SkippedGate} can make up for this one; else this one. */
    private int nextStop(SegmentPlan plan, Mass mass, Cutoff cutoff, int from, int violable, int to) {
        if (violable == to || mass.hasLow() || corridor.groups() > 1 || !plan.needsOnlyTheSum()) {
            return violable;
        }
        Segment segment = plan.segment();
        int next = firstViolableGate(segment, mass, cutoff, from, violable + 1, to);
        boolean simple = mass.firstRow < corridor.floor(violable)
                ? mass.firstRow == corridor.floor(violable) - 1
                        && mass.lastRow <= greatestSafeRow(segment, cutoff, from, violable)
                : corridor.ceiling(next) == corridor.ceiling(violable) + 1;
        double mean = segment.roughMean(from, next);
        return simple
                        && cutoff.fewestArrivals(mean) == 0
                        && SkippedGate.isStable(segment.roughMean(from, violable) / mean)
                ? next
                : violable;
    }

    /** The first gate from {@code first} on that some of the mass at {@code from} may fail, or {@code to}. */
    private int firstViolableGate(Segment segment, Mass mass, Cutoff cutoff, int from, int first, int to) {
        for (int gate = first; gate < to; gate++) {
            if (mass.firstRow < leastSafeRow(segment, cutoff, from, gate)
                    || mass.lastRow > greatestSafeRow(segment, cutoff, from, gate)) {
                return gate;
            }
        }
        return to;
    }

    private int leastSafeRow(Segment segment, Cutoff cutoff, int from, int gate) {
        return corridor.raisesFloor(gate)
                ? corridor.floor(gate) - cutoff.fewestArrivals(segment.roughMean(from, gate))
                : 0;
    }

    private int greatestSafeRow(Segment segment, Cutoff cutoff, int from, int gate) {
        return corridor.holdsCeiling(gate)
                ? corridor.ceiling(gate) - cutoff.mostArrivals(segment.roughMean(from, gate))
                : corridor.total();
    }

    private Mass block(SegmentPlan plan, Mass mass, Cutoff cutoff, int from, int to, int level) {
        Segment segment = plan.segment();
        double mean = segment.roughMean(from, to);
        // Each strip spreads into the middle, which a split must make up for.
        int worthwhile = level == SINGLE_STEPS - 1 ? 4 : (int) (2 * (cutoff.mostArrivals(mean) - mean));
        int least = mass.firstRow;
        int most = mass.lastRow;
        for (int gate = to - 1; gate > from && most - least >= worthwhile; gate--) {
            least = Math.max(least, leastSafeRow(segment, cutoff, from, gate));
            most = Math.min(most, greatestSafeRow(segment, cutoff, from, gate));
        }
        if (most - least < worthwhile) {
            return advance(plan, mass, cutoff, from, to, level + 1);
        }
        Mass[] parts = {mass.rows(most + 1, mass.lastRow), mass.rows(mass.firstRow, least - 1), mass.rows(least, most)};

        if (mayBranch(plan, level)) {
            chunks.forEach(
                    parts.length,
                    part -> parts[part] = branch(part).carry(plan, parts[part], cutoff, from, to, level + 1));
        } else {
            for (int part = 0; part < parts.length; part++) {
                parts[part] = carry(plan, parts[part], cutoff, from, to, level + 1);
            }
        }
        return Mass.sum(List.of(parts));
    }

    /** Advances a part that still bears the total of the whole, under the cutoff that its share allows. */
    private Mass carry(SegmentPlan plan, Mass part, Cutoff whole, int from, int to, int level) {
        Mass alone = part.rescaled();
        if (alone.isEmpty()) {
            return alone;
        }
        Cutoff own = whole.forShare(
                Math.scalb(alone.total / part.total, ScaledPair.clamped(alone.exponent - part.exponent)));
        return advance(plan, alone, own, from, to, level);
    }

    /** One group's smallest blocks are too quick to hand to another thread. */
    private boolean mayBranch(SegmentPlan plan, int level) {
        return plan.needsOnlyTheSum() && (corridor.groups() == 2 || level < SINGLE_STEPS - 1);
    }

    /** Moves to the gate {@code to}. Only {@code violable}, which may be the same, can be failed on the way. */
    private Mass jump(SegmentPlan plan, Mass mass, Cutoff cutoff, int from, int violable, int to) {
        boolean large = mass.rowCount() * mass.columnCount() + plan.segment().roughMean(from, to) >= WORTH_A_WINDOW;
        Window window = large ? plan.windows().apply(to) : everything;
        int floor = corridor.floor(to);
        int ceiling = corridor.ceiling(to);
        cuts += (long) CUTS_PER_GROUP * corridor.groups() + 2L * (to - from);
        SegmentPlan.Exits exits = plan.exits();
        Mass moved = arrivals.move(
                mass, plan.segment(), from, to, exits == null ? window.withinRows(floor, ceiling) : window, cutoff);
        Mass failed = violable == to
                ? Mass.EMPTY
                : failedAt(
                        violable,
                        plan.segment().roughMean(from, violable)
                                / plan.segment().roughMean(from, to),
                        mass,
                        moved);
        if (exits == null) {
            return moved;
        }
        if (!failed.isEmpty()) {
            exited.add(exits.value(to, failed));
        }
        // What lies below the previous floor slipped past it, and is already counted among the cuts.
        Mass fallen = moved.rows(corridor.floor(to - 1), floor - 1);
        if (!fallen.isEmpty()) {
            exited.add(exits.value(to, fallen));
        }
        if (moved.lastRow > ceiling) {
            exited.add(exits.value(to, moved.rows(ceiling + 1, moved.lastRow)));
        }
        return moved.rows(floor, ceiling);
    }

    private Mass failedAt(int skipped, double before, Mass start, Mass moved) {
        return start.firstRow < corridor.floor(skipped)
                ? SkippedGate.belowFloor(start, moved, arrivals.latestKernel(), before)
                : SkippedGate.aboveCeiling(
                        start, moved, arrivals.latestKernel(), before, corridor.ceiling(skipped) + 1);
    }

    private Walk branch(int part) {
        Walk branch = branches[part];
        if (branch == null) {
            branch = new Walk(corridor, arithmetic, deepest, execution.silent(), chunks);
            branches[part] = branch;
        }
        return branch;
    }

    private void report(int gate) {
        Chunks.stopIfInterrupted();
        if (gate > furthestGate) {
            furthestGate = gate;
            execution.progress().advanced("Order statistics", gate, corridor.lastGate());
        }
    }
}
