package org.ordstat.core.walk;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.Logs;
import org.ordstat.spi.Execution;
import org.slf4j.Logger;

/**
 * The chances of staying in a corridor and of leaving it.
 *
 * <p>Each walk gives a bound on what its cuts lost. When that is too much beside the result, the walk is repeated with a
 * deeper cutoff.
 */
public final class Noe {
    private static final Logger LOG = Logging.of(Noe.class);

    /** The share of the chance of leaving that cuts may cost. */
    private static final double LOG_EXIT_TOLERANCE = Math.log(4e-12);

    /** First guesses at the least that each chance will be. A wrong one costs a second walk. */
    private static final double LOG_USUAL_STAY = Math.log(0.05);

    private static final double LOG_USUAL_EXIT = Math.log(5e-3);

    /** So low a guess at the chance of leaving spares the walk that would only show it to be rare. */
    private static final double SURELY_RARE = 1e-4 * RareExit.THRESHOLD;

    private final Corridor corridor;
    private final Arithmetic arithmetic;
    private final Execution execution;

    public Noe(Corridor corridor, Arithmetic arithmetic, Execution execution) {
        this.corridor = corridor;
        this.arithmetic = arithmetic;
        this.execution = execution;
    }

    /** A probability with its natural logarithm, which holds when the value underflows. */
    public record Probability(double value, double log) {
        public static final Probability ZERO = new Probability(0, Double.NEGATIVE_INFINITY);
        public static final Probability ONE = new Probability(1, 0);

        static Probability of(double value) {
            return new Probability(value, Math.log(value));
        }

        Probability complement() {
            return new Probability(1 - value, Math.log1p(-value));
        }
    }

    public record Outcome(Probability stay, Probability exit) {}

    /** One walk: the Poissonised mass at the end, the chance of leaving, and the bound on the lost mass. */
    private record Pass(Tilt tilt, double depth, ScaledPair arrived, double exited, double logLoss) {
        /** A bound on the error of {@link #exited}. */
        double logExitError() {
            return logLoss - tilt.logChanceOfTotals();
        }
    }

    public Outcome outcome() {
        if (corridor.isBlocked()) {
            return new Outcome(Probability.ZERO, Probability.ONE);
        }
        if (corridor.lastGate() == 1) {
            return new Outcome(Probability.ONE, Probability.ZERO);
        }
        if (corridor.excludesMedian()) {
            return unlikelyStay();
        }
        Pass pass = untilted(
                Math.min(Math.log(arithmetic.tolerance) + LOG_USUAL_STAY, LOG_EXIT_TOLERANCE + LOG_USUAL_EXIT));
        if (!isStayCertain(pass)) {
            return unlikelyStay();
        }
        ScaledPair stay = pass.arrived.times(pass.tilt.scale());
        if (stay.toDouble() <= 0.5) {
            return withComplement(stay);
        }
        Probability exit = exitFrom(pass);
        // In doubles, 1 − exit is the more accurate of the two.
        double value = arithmetic == Arithmetic.PAIRS ? Math.min(1, stay.toDouble()) : 1 - exit.value;
        return new Outcome(new Probability(value, exit.complement().log), exit);
    }

    /** The chance of leaving alone, which is quicker. {@code expected} is a guess at it. */
    public Probability exit(double expected) {
        if (corridor.isBlocked()) {
            return Probability.ONE;
        }
        if (corridor.lastGate() == 1) {
            return Probability.ZERO;
        }
        if (corridor.groups() == 1 && expected < SURELY_RARE) {
            double log = RareExit.logChance(corridor, execution);
            if (log < Math.log(RareExit.THRESHOLD)) {
                return new Probability(Math.exp(log), log);
            }
        }
        Probability exit =
                exitFrom(untilted(LOG_EXIT_TOLERANCE + Math.log(Math.max(RareExit.THRESHOLD, expected / 4))));
        return exit.value > 1 ? Probability.ONE : exit;
    }

    private Probability exitFrom(Pass first) {
        Pass pass = first;
        while (pass.logExitError() > LOG_EXIT_TOLERANCE + Math.log(pass.exited)) {
            double logError = pass.logExitError();
            if (corridor.groups() == 1 && pass.exited + Math.exp(logError) < RareExit.THRESHOLD) {
                LOG.debug(
                        "The probability of leaving is below {}, so each bound's part is found on its own",
                        RareExit.THRESHOLD);
                double log = RareExit.logChance(corridor, execution);
                return new Probability(Math.exp(log), log);
            }
            if (pass.depth >= Cutoff.GREATEST_DEPTH) {
                break;
            }
            // With nothing seen yet the chance is below the error, by an unknown factor.
            double logWanted = pass.exited > 0 ? LOG_EXIT_TOLERANCE + Math.log(pass.exited / 4) : 2 * logError;
            pass = walk(pass.tilt, pass.depth + logError - logWanted, true);
        }
        return Probability.of(pass.exited);
    }

    private Outcome unlikelyStay() {
        Optional<TautString> string = TautString.through(corridor);
        if (string.isEmpty()) {
            return new Outcome(Probability.ZERO, Probability.ONE);
        }
        Tilt tilt = Tilt.along(corridor, string.get());
        double logTolerance = Math.log(arithmetic.tolerance / 4);
        // Along a straight bound about one path in n stays on the right side (the ballot theorem).
        double depth = Walk.depthFor(corridor, logTolerance + tilt.logChanceOfTotals() - Math.log(corridor.total()));
        Pass pass = walk(tilt, depth, false);
        while (!isStayCertain(pass) && depth < Cutoff.GREATEST_DEPTH) {
            depth = pass.arrived.isZero() ? 2 * depth : depth + pass.logLoss - logTolerance - pass.arrived.log();
            pass = walk(tilt, depth, false);
        }
        return withComplement(pass.arrived.times(tilt.scale()));
    }

    private boolean isStayCertain(Pass pass) {
        return pass.logLoss <= Math.log(arithmetic.tolerance) + pass.arrived.log();
    }

    /** For a stay of at most one half, whose complement loses nothing in the subtraction. */
    private static Outcome withComplement(ScaledPair stay) {
        double exit = DD.ONE.subtract(stay.toPair()).doubleValue();
        return new Outcome(
                new Probability(stay.toDouble(), stay.log()), new Probability(exit, Logs.complement(stay.log())));
    }

    private Pass untilted(double logError) {
        Tilt tilt = Tilt.none(corridor);
        return walk(tilt, Walk.depthFor(corridor, logError + tilt.logChanceOfTotals()), true);
    }

    private Pass walk(Tilt tilt, double depth, boolean sumExits) {
        Cutoff cutoff = new Cutoff(depth, corridor.total());
        Walk walk = new Walk(corridor, arithmetic, cutoff, execution);
        List<Segment> segments = tilt.segments();
        // A window cuts the law given the totals, so its depth need not make up for their chance.
        double windowDepth = cutoff.depth + tilt.logChanceOfTotals();
        Mass mass = Mass.origin(arithmetic);
        for (int index = 0; index < segments.size(); index++) {
            int segment = index;
            Completion exits = sumExits
                    ? new Completion(corridor, segments.get(segment), Completion.Totals.OF_EACH_GROUP, null)
                    : null;
            mass = segment == 0 ? mass : tilt.enter(segment, mass).rescaled();
            mass = walk.cross(
                    new SegmentPlan(
                            corridor, segments.get(segment), gate -> tilt.window(segment, gate, windowDepth), exits),
                    mass);
        }
        ScaledPair arrived = mass.at(corridor.total(), corridor.groups() == 1 ? 0 : corridor.size(1));
        if (LOG.isDebugEnabled()) {
            LOG.debug(
                    "Walked {} gates in {} segments with {}: cutoff e^-{}, all cuts lost under e^{}",
                    corridor.lastGate(),
                    segments.size(),
                    arithmetic,
                    Math.round(cutoff.depth),
                    Math.ceil(walk.logLoss()));
        }
        return new Pass(tilt, depth, arrived, walk.exited(), walk.logLoss());
    }
}
