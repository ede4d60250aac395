package org.ordstat.core.walk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ordstat.numerics.Logs;

/**
 * The shortest path through a corridor, which is also the likeliest path of the counts.
 *
 * <p>It is straight on the clock F₁ + odds · F₂. The odds are set so that each group gets its own number of values.
 */
final class TautString {
    /** Gaps differ by at most e^745 either way, so odds beyond these change nothing. */
    private static final double WIDEST_LOG_ODDS = 4096;

    /** How far the second group's expected size may miss. Sizes that cannot be reached miss by 1 or more. */
    private static final double SIZE_TOLERANCE = 0.25;

    /** A point where the string touches a floor or a ceiling. */
    record Knot(int gate, int count) {}

    private final Corridor corridor;
    private final double logOdds;
    private final List<Knot> knots = new ArrayList<>();

    /** The funnel algorithm: a concave chain of floors and a convex chain of ceilings start at the latest knot. */
    private TautString(Corridor corridor, double logOdds) {
        this.corridor = corridor;
        this.logOdds = logOdds;
        knots.add(new Knot(0, 0));
        Deque<Knot> floors = new ArrayDeque<>();
        Deque<Knot> ceilings = new ArrayDeque<>();
        for (int gate = 1; gate < corridor.lastGate(); gate++) {
            if (corridor.raisesFloor(gate) && corridor.floor(gate) > apex().count()) {
                extend(floors, ceilings, new Knot(gate, corridor.floor(gate)), 1);
            }
            if (corridor.holdsCeiling(gate)) {
                extend(ceilings, floors, new Knot(gate, corridor.ceiling(gate)), -1);
            }
        }
        extend(floors, ceilings, new Knot(corridor.lastGate(), corridor.total()), 1);
        knots.addAll(floors);
    }

    /** Empty if the groups cannot fill the corridor, because one has no mass where it is needed. */
    static Optional<TautString> through(Corridor corridor) {
        if (corridor.groups() == 1) {
            return Optional.of(new TautString(corridor, 0));
        }
        double tooLow = Double.NEGATIVE_INFINITY;
        double tooHigh = Double.POSITIVE_INFINITY;
        double logOdds = Math.log((double) corridor.size(1) / corridor.size(0));
        for (double stride = 1; Math.abs(logOdds) < WIDEST_LOG_ODDS; stride *= 2) {
            TautString string = new TautString(corridor, logOdds);
            double excess = string.expectedSecondSize() - corridor.size(1);
            if (Math.abs(excess) <= SIZE_TOLERANCE) {
                return Optional.of(string);
            }
            if (excess < 0) {
                tooLow = logOdds;
            } else {
                tooHigh = logOdds;
            }
            logOdds =
                    Double.isFinite(tooHigh - tooLow) ? (tooLow + tooHigh) / 2 : logOdds - Math.signum(excess) * stride;
        }
        return Optional.empty();
    }

    List<Knot> knots() {
        return knots;
    }

    double logOdds() {
        return logOdds;
    }

    double logSlope(Knot from, Knot to) {
        return Math.log(Math.max(0, to.count() - from.count())) - logClock(from, to);
    }

    /** Adds a floor (side 1) or a ceiling (side −1) to its chain, and wraps the string round the other chain if it must. */
    private void extend(Deque<Knot> chain, Deque<Knot> opposite, Knot point, int side) {
        while (!chain.isEmpty()) {
            Knot tip = chain.removeLast();
            Knot before = Objects.requireNonNullElse(chain.peekLast(), apex());
            if (side * logSlope(before, tip) > side * logSlope(before, point)) {
                chain.addLast(tip);
                break;
            }
        }
        while (chain.isEmpty()
                && !opposite.isEmpty()
                && side * logSlope(apex(), point) > side * logSlope(apex(), opposite.getFirst())) {
            knots.add(opposite.removeFirst());
        }
        chain.addLast(point);
    }

    private Knot apex() {
        return knots.get(knots.size() - 1);
    }

    private double logClock(Knot from, Knot to) {
        return corridor.groups() == 1
                ? logGap(0, from, to)
                : Logs.add(logGap(0, from, to), logOdds + logGap(1, from, to));
    }

    private double logGap(int group, Knot from, Knot to) {
        return Math.log(corridor.positions(group).roughGap(from.gate(), to.gate()));
    }

    private double expectedSecondSize() {
        double size = 0;
        for (int i = 1; i < knots.size(); i++) {
            Knot from = knots.get(i - 1);
            Knot to = knots.get(i);
            size += Math.exp(logSlope(from, to) + logOdds + logGap(1, from, to));
        }
        return size;
    }
}
