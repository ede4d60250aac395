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
    /** That of the part of the mass which is being moved. */
    private Cutoff cutoff;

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
        this.cutoff = cutoff;
        this.execution = execution;
        this.chunks = chunks;
        arrivals = new Arrivals(corridor.groups(), arithmetic, chunks);
        everything = new Window(0, corridor.total(), 0, corridor.total());
    }

    /** The depth at which the cuts of a usual walk lose less than e^logLoss together. */
    static double depthFor(Corridor corridor, double logLoss) {
        return Math.log(3.0 * CUTS_PER_GROUP * corridor.groups() * corridor.lastGate()) - logLoss;
    }

    /** The mass that passes every gate of the leg. */
    Mass cross(Course course, Mass mass) {
        return advance(course, mass, course.leg().firstGate, course.leg().lastGate, 0);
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

    private Mass advance(Course course, Mass start, int from, int to, int level) {
        Mass mass = start;
        int gate = from;
        while (gate < to && !mass.isEmpty()) {
            int threat = firstThreat(course.leg(), mass, gate, gate + 1, to);
            int end = Math.min(to, gate + (corridor.groups() == 1 ? ONE_GROUP_SPANS : TWO_GROUP_SPANS)[level]);
            if (threat >= end) {
                int landing = level == SINGLE_STEPS ? landing(course, mass, gate, threat, to) : threat;
                mass = jump(course, mass, gate, threat, landing);
                gate = landing;
            } else {
                mass = block(course, mass, gate, end, level);
                gate = end;
            }
            if (level < SINGLE_STEPS) {
                mass = mass.rescaled();
                report(gate);
            }
        }
        return mass;
    }

    /** The threat after this one if {@link SkippedGate} can make up for this one; else this one. */
    private int landing(Course course, Mass mass, int from, int threat, int to) {
        if (threat == to || mass.hasLow() || corridor.groups() > 1 || !course.needsOnlyTheSum()) {
            return threat;
        }
        Leg leg = course.leg();
        int next = firstThreat(leg, mass, from, threat + 1, to);
        boolean simple = mass.firstRow < corridor.floor(threat)
                ? mass.firstRow == corridor.floor(threat) - 1 && mass.lastRow <= greatestSafeRow(leg, from, threat)
                : corridor.ceiling(next) == corridor.ceiling(threat) + 1;
        double mean = leg.roughMean(from, next);
        return simple && cutoff.fewestArrivals(mean) == 0 && SkippedGate.isStable(leg.roughMean(from, threat) / mean)
                ? next
                : threat;
    }

    /** The first gate from {@code first} on that some of the mass at {@code from} may fail, or {@code to}. */
    private int firstThreat(Leg leg, Mass mass, int from, int first, int to) {
        for (int gate = first; gate < to; gate++) {
            if (mass.firstRow < leastSafeRow(leg, from, gate) || mass.lastRow > greatestSafeRow(leg, from, gate)) {
                return gate;
            }
        }
        return to;
    }

    private int leastSafeRow(Leg leg, int from, int gate) {
        return corridor.raisesFloor(gate) ? corridor.floor(gate) - cutoff.fewestArrivals(leg.roughMean(from, gate)) : 0;
    }

    private int greatestSafeRow(Leg leg, int from, int gate) {
        return corridor.holdsCeiling(gate)
                ? corridor.ceiling(gate) - cutoff.mostArrivals(leg.roughMean(from, gate))
                : corridor.total();
    }

    private Mass block(Course course, Mass mass, int from, int to, int level) {
        Leg leg = course.leg();
        double mean = leg.roughMean(from, to);
        // Each strip spreads into the middle, which a split must make up for.
        int worthwhile = level == SINGLE_STEPS - 1 ? 4 : (int) (2 * (cutoff.mostArrivals(mean) - mean));
        int least = mass.firstRow;
        int most = mass.lastRow;
        for (int gate = to - 1; gate > from && most - least >= worthwhile; gate--) {
            least = Math.max(least, leastSafeRow(leg, from, gate));
            most = Math.min(most, greatestSafeRow(leg, from, gate));
        }
        if (most - least < worthwhile) {
            return advance(course, mass, from, to, level + 1);
        }
        Mass[] parts = {mass.rows(most + 1, mass.lastRow), mass.rows(mass.firstRow, least - 1), mass.rows(least, most)};
        Cutoff whole = cutoff;
        if (mayBranch(course, level)) {
            chunks.forEach(
                    parts.length,
                    part -> parts[part] = branch(part).carry(course, parts[part], whole, from, to, level + 1));
        } else {
            for (int part = 0; part < parts.length; part++) {
                parts[part] = carry(course, parts[part], whole, from, to, level + 1);
            }
            cutoff = whole;
        }
        return Mass.sum(List.of(parts));
    }

    /** Advances a part that still bears the total of the whole, under the cutoff that its share allows. */
    private Mass carry(Course course, Mass part, Cutoff whole, int from, int to, int level) {
        Mass alone = part.rescaled();
        if (alone.isEmpty()) {
            return alone;
        }
        cutoff = whole.forShare(Math.scalb(alone.total / part.total, Wide.clamped(alone.exponent - part.exponent)));
        return advance(course, alone, from, to, level);
    }

    /** One group's smallest blocks are too quick to hand to another thread. */
    private boolean mayBranch(Course course, int level) {
        return course.needsOnlyTheSum() && (corridor.groups() == 2 || level < SINGLE_STEPS - 1);
    }

    /** Moves to the gate {@code to}. Only {@code threat}, which may be the same, can be failed on the way. */
    private Mass jump(Course course, Mass mass, int from, int threat, int to) {
        boolean large = mass.rowCount() * mass.columnCount() + course.leg().roughMean(from, to) >= WORTH_A_WINDOW;
        Window window = large ? course.windows().apply(to) : everything;
        int floor = corridor.floor(to);
        int ceiling = corridor.ceiling(to);
        cuts += (long) CUTS_PER_GROUP * corridor.groups() + 2L * (to - from);
        Course.Exits exits = course.exits();
        Mass moved = arrivals.move(
                mass, course.leg(), from, to, exits == null ? window.withinRows(floor, ceiling) : window, cutoff);
        Mass failed = threat == to
                ? Mass.EMPTY
                : failedAt(
                        threat,
                        course.leg().roughMean(from, threat) / course.leg().roughMean(from, to),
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
