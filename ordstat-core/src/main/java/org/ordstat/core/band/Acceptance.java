package org.ordstat.core.band;

import org.ordstat.core.statistic.LogOdds;
import org.ordstat.core.walk.Arithmetic;
import org.ordstat.core.walk.Corridor;
import org.ordstat.core.walk.Limits;
import org.ordstat.core.walk.Noe;
import org.ordstat.core.walk.Noe.Probability;
import org.ordstat.core.walk.Points;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Counts;
import org.ordstat.numerics.Logs;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;

/** The bounds within which n uniform values keep a statistic at or below one deviation. */
final class Acceptance {
    private static final int RANKS_PER_CHUNK = 2048;

    /** A bound below this is taken in logarithms. */
    private static final double TINY = 1e-300;

    final double deviation;
    final Limits limits;
    /** The same for the uniform values behind counts. */
    private final Limits walked;
    /** A count can lie at the point 1, and no bound shuts it out if even that deviates too much. */
    private final boolean empty;

    private final Execution execution;
    /** The logarithm of the chance of failing a tiny bound. Such failures all but exclude each other and the rest. */
    private final double logTinyFailure;

    Acceptance(Statistic statistic, Sides sides, int n, double deviation, Distribution law, Execution execution) {
        this.deviation = deviation;
        this.execution = execution;
        Points bounds = lowerBounds(statistic, n, deviation, execution);
        double logTiny = Double.NEGATIVE_INFINITY;
        for (int rank = 1;
                rank <= n && bounds.get(rank - 1).value() < TINY && !(law instanceof CountDistribution);
                rank++) {
            double value = bounds.get(rank - 1).value();
            double logBound =
                    value >= Double.MIN_NORMAL ? Math.log(value) : statistic.logOfTinyBound(rank, n, deviation);
            logTiny = Logs.add(logTiny, Counts.logBinomial(rank, n, Chance.of(0.5)) + n * Logs.LN_2 + rank * logBound);
            bounds.set(rank - 1, Chance.ZERO);
        }
        logTinyFailure = logTiny + (sides == Sides.TWO ? Logs.LN_2 : 0);
        limits = new Limits(
                sides == Sides.UPPER ? Points.zeros(n) : bounds,
                sides == Sides.LOWER ? Points.ones(n) : bounds.mirrored());
        empty = law instanceof CountDistribution && statistic.deviation(n, n, Chance.ONE) > deviation;
        walked = law instanceof CountDistribution counts ? counts.forUniforms(limits) : limits;
    }

    /** A statistic of counts has atoms, and two deviations this close differ by rounding alone. */
    static double tie(double deviation) {
        return Double.isFinite(deviation) ? 1e-9 * Math.abs(deviation) + 1e-14 : 0;
    }

    /** The chance of a greater deviation under the null hypothesis. {@code expected} is a guess at it. */
    Probability level(double expected) {
        if (empty) {
            return Probability.ONE;
        }
        Probability exit = new Noe(Corridor.of(walked), Arithmetic.DOUBLES, execution).exit(expected);
        return logTinyFailure == Double.NEGATIVE_INFINITY
                ? exit
                : new Probability(exit.value() + Math.exp(logTinyFailure), Logs.add(exit.log(), logTinyFailure));
    }

    private static Points lowerBounds(Statistic statistic, int n, double deviation, Execution execution) {
        Points bounds = Points.zeros(n);
        Chunks.on(execution).forEach((n + RANKS_PER_CHUNK - 1) / RANKS_PER_CHUNK, chunk -> {
            int first = chunk * RANKS_PER_CHUNK + 1;
            // The log-odds of the last three bounds, latest first: a parabola through them predicts the next.
            double[] recent = new double[3];
            for (int rank = first; rank < first + RANKS_PER_CHUNK && rank <= n; rank++) {
                double guess = rank == first
                        ? Math.log(rank / (n + 1.0 - rank))
                        : rank < first + 3 ? recent[0] : 3 * (recent[0] - recent[1]) + recent[2];
                Chance bound = statistic.lowerBound(rank, n, deviation, LogOdds.point(guess));
                bounds.set(rank - 1, bound);
                recent[2] = recent[1];
                recent[1] = recent[0];
                recent[0] = LogOdds.of(bound);
            }
        });
        return bounds;
    }
}
