package org.ordstat.core.band;

import org.ordstat.core.walk.Arithmetic;
import org.ordstat.core.walk.Corridor;
import org.ordstat.core.walk.Limits;
import org.ordstat.core.walk.Noe;
import org.ordstat.core.walk.Noe.Probability;
import org.ordstat.core.walk.Points;
import org.ordstat.numerics.Counts;
import org.ordstat.numerics.Logs;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;

/** The exact chance that a sample leaves a band. */
final class Acceptance {
    /** A bound below this is taken in logarithms. */
    private static final double TINY = 1e-300;

    private Acceptance() {}

    /** A statistic of counts has atoms, and two deviations this close differ by rounding alone. */
    static double tie(double deviation) {
        return Double.isFinite(deviation) ? 1e-9 * Math.abs(deviation) + 1e-14 : 0;
    }

    /** The chance of a greater deviation under the null hypothesis. {@code expected} is a guess at it. */
    static Probability level(Edges edges, Distribution law, double expected, Execution execution) {
        int n = edges.n;
        Points bounds = edges.bounds();
        if (law instanceof CountDistribution counts) {
            // A count can lie at the point 1, and no bound shuts it out if even that deviates too much.
            return edges.statistic.deviation(n, n, Chance.ONE) > edges.deviation
                    ? Probability.ONE
                    : exit(counts.forUniforms(edges.limits(bounds)), expected, execution);
        }
        // Failures of tiny bounds all but exclude each other and the rest.
        double logTiny = Double.NEGATIVE_INFINITY;
        for (int rank = 1; rank <= n && bounds.get(rank - 1).value() < TINY; rank++) {
            double value = bounds.get(rank - 1).value();
            double logBound = value >= Double.MIN_NORMAL
                    ? Math.log(value)
                    : edges.statistic.logOfTinyBound(rank, n, edges.deviation);
            logTiny = Logs.add(logTiny, Counts.logBinomial(rank, n, Chance.of(0.5)) + n * Logs.LN_2 + rank * logBound);
            bounds.set(rank - 1, Chance.ZERO);
        }
        logTiny += edges.sides == Sides.TWO ? Logs.LN_2 : 0;
        Probability exit = exit(edges.limits(bounds), expected, execution);
        return logTiny == Double.NEGATIVE_INFINITY
                ? exit
                : new Probability(exit.value() + Math.exp(logTiny), Logs.add(exit.log(), logTiny));
    }

    private static Probability exit(Limits limits, double expected, Execution execution) {
        return new Noe(Corridor.of(limits), Arithmetic.DOUBLES, execution).exit(expected);
    }
}
