package org.ordstat.core.band;

import java.util.function.IntFunction;
import org.ordstat.core.walk.Noe.Probability;
import org.ordstat.numerics.Logging;
import org.ordstat.numerics.Logs;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.slf4j.Logger;

/**
 * The acceptance region of a given level, and the level that it has.
 *
 * <p>The log-odds of the level are nearly linear in the deviation, so a few secant steps find it.
 */
record Calibration(Acceptance acceptance, double level) {
    private static final Logger LOG = Logging.of(Calibration.class);

    /** In log-odds of the level, and so relative to it. */
    private static final double TOLERANCE = 1e-10;

    private static final int MOST_STEPS = 200;

    /** A calibration, with the slope of the level's log-odds in the deviation. */
    private record Found(Calibration calibration, double slope) {}

    static Calibration search(
            Statistic statistic, Sides sides, int n, double alpha, Distribution law, Execution execution) {
        IntFunction<Guess> rough = size -> Guess.rough(statistic, sides, size, alpha);
        Guess guess = n < Guess.WORTH_EXTRAPOLATING || law instanceof CountDistribution
                ? rough.apply(n)
                : Guess.extrapolated(n, rough, size -> {
                    Found found = search(statistic, sides, size, alpha, law, rough.apply(size), execution.silent());
                    return new Guess(found.calibration.acceptance.deviation, found.slope);
                });
        return search(statistic, sides, n, alpha, law, guess, execution).calibration;
    }

    private static Found search(
            Statistic statistic, Sides sides, int n, double alpha, Distribution law, Guess guess, Execution execution) {
        boolean counts = law instanceof CountDistribution;
        double target = Math.log(alpha) - Math.log1p(-alpha);
        double deviation = guess.deviation();
        double slope = guess.slope();
        double tooSmall = Double.NEGATIVE_INFINITY;
        double tooLarge = Double.POSITIVE_INFINITY;
        double previous = Double.NaN;
        double previousMiss = Double.NaN;
        Calibration best = null;
        for (int step = 0; step < MOST_STEPS; step++) {
            Acceptance acceptance = new Acceptance(statistic, sides, n, deviation, law, execution);
            Probability level = acceptance.level(alpha);
            double miss = level.log() - Logs.complement(Math.min(0, level.log())) - target;
            LOG.debug("For n = {} the deviation {} has the level {}", n, deviation, level.value());
            if (miss <= TOLERANCE) {
                best = new Calibration(acceptance, level.value());
                tooLarge = deviation;
            } else {
                tooSmall = deviation;
            }
            if (Math.abs(miss) <= TOLERANCE
                    || tooLarge - tooSmall <= (counts ? Acceptance.tie(deviation) : 4 * Math.ulp(deviation))) {
                break;
            }
            double secant = (miss - previousMiss) / (deviation - previous);
            slope = secant < 0 && Double.isFinite(secant) ? secant : slope;
            boolean slow = Math.abs(miss) > Math.abs(previousMiss) / 2 && step > 2;
            previous = deviation;
            previousMiss = miss;
            deviation -= miss / slope;
            if (slow || !(deviation > tooSmall && deviation < tooLarge)) {
                deviation = Double.isFinite(tooLarge - tooSmall)
                        ? (tooSmall + tooLarge) / 2
                        : previous + Math.signum(miss) * Math.max(Math.abs(previous), 1.0 / n) * (miss > 0 ? 1 : 0.5);
            }
        }
        if (best == null) {
            throw new InvalidInputException("No critical value of the " + statistic.title()
                    + " statistic has the level " + alpha + " for n = " + n + ".");
        }
        // The search ends on an atom of the statistic, which belongs inside the band.
        double critical = best.acceptance.deviation;
        return new Found(
                counts
                        ? new Calibration(
                                new Acceptance(
                                        statistic, sides, n, critical + Acceptance.tie(critical), law, execution),
                                best.level)
                        : best,
                slope);
    }
}
