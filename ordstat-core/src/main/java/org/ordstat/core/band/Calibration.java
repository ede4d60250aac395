package org.ordstat.core.band;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.ordstat.core.walk.Noe.Probability;
import org.ordstat.numerics.Logging;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.slf4j.Logger;

/**
 * The band of a given level, the level that it has, and how far that may be off.
 *
 * <p>The log-odds of the level are nearly linear in the deviation, so a few secant steps find it.
 */
record Calibration(Edges edges, double level, double levelError) {
    private static final Logger LOG = Logging.of(Calibration.class);

    /** In log-odds of the level, and so relative to it. */
    private static final double TOLERANCE = 1e-10;

    /** In log-odds. A sharp guess's slope is right to a few millionths, so a step this short meets the tolerance with no further walk. */
    private static final double SHORT_STEP = 1e-5;

    /** An extrapolated level is no smoother than this. */
    private static final double ROUGH_TOLERANCE = 1e-7;

    /** The greatest relative error of an extrapolated level. */
    private static final double GREATEST_ERROR = 0.01;

    private static final int MOST_STEPS = 200;

    /** A calibration, with the slope of the level's log-odds in the deviation. */
    private record Found(Calibration calibration, double slope) {}

    /** Empty if the level is too far out for the extrapolation. */
    static Optional<Calibration> extrapolated(LargeSample sample, double alpha) {
        Guess guess = Guess.rough(sample.statistic(), sample.sides(), sample.n(), alpha);
        DoubleFunction<Edges> edgesAt =
                deviation -> new Edges(sample.statistic(), sample.sides(), sample.n(), deviation, sample.execution());
        return sample.extrapolated(guess.deviation()).logError() > GREATEST_ERROR
                ? Optional.empty()
                : Optional.of(search(edgesAt, edges -> sample.extrapolated(edges.deviation), alpha, guess, false)
                        .calibration);
    }

    static Calibration exact(
            Statistic statistic, Sides sides, int n, double alpha, Distribution law, Execution execution) {
        IntFunction<Guess> rough = size -> Guess.rough(statistic, sides, size, alpha);
        Guess guess = n < Guess.WORTH_EXTRAPOLATING || law instanceof CountDistribution
                ? rough.apply(n)
                : Guess.extrapolated(n, rough, size -> {
                    Found found = exact(statistic, sides, size, alpha, law, rough.apply(size), execution.silent());
                    return new Guess(found.calibration.edges.deviation, found.slope, false);
                });
        Guess start = n < Guess.WORTH_SHARPENING
                ? guess
                : LargeSample.of(statistic, sides, n, law, execution)
                        .map(sample -> guess.sharpened(sample, alpha))
                        .orElse(guess);
        return exact(statistic, sides, n, alpha, law, start, execution).calibration;
    }

    private static Found exact(
            Statistic statistic, Sides sides, int n, double alpha, Distribution law, Guess guess, Execution execution) {
        return search(
                deviation -> new Edges(statistic, sides, n, deviation, execution),
                edges -> Level.exact(Acceptance.level(edges, law, alpha, execution)),
                alpha,
                guess,
                law instanceof CountDistribution);
    }

    private static Found search(
            DoubleFunction<Edges> edgesAt, Function<Edges, Level> levelOf, double alpha, Guess guess, boolean counts) {
        double target = Math.log(alpha) - Math.log1p(-alpha);
        double deviation = guess.deviation();
        double slope = guess.slope();
        double tooSmall = Double.NEGATIVE_INFINITY;
        double tooLarge = Double.POSITIVE_INFINITY;
        double previous = Double.NaN;
        double previousMiss = Double.NaN;
        Calibration best = null;
        for (int step = 0; step < MOST_STEPS; step++) {
            Edges edges = edgesAt.apply(deviation);
            Level found = levelOf.apply(edges);
            Probability level = found.chance();
            double tolerance = found.logError() == 0 ? TOLERANCE : ROUGH_TOLERANCE;
            double miss = found.logOdds() - target;
            LOG.debug("For n = {} the deviation {} has the level {}", edges.n, deviation, level.value());
            if (guess.isSharp() && step == 0 && Math.abs(miss) <= SHORT_STEP) {
                return new Found(new Calibration(edgesAt.apply(deviation - miss / slope), alpha, 0), slope);
            }
            if (miss <= tolerance) {
                best = new Calibration(edges, level.value(), level.value() * Math.expm1(found.logError()));
                tooLarge = deviation;
            } else {
                tooSmall = deviation;
            }
            if (Math.abs(miss) <= tolerance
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
                        : previous
                                + Math.signum(miss)
                                        * Math.max(Math.abs(previous), 1.0 / edges.n)
                                        * (miss > 0 ? 1 : 0.5);
            }
        }
        if (best == null) {
            Edges last = edgesAt.apply(deviation);
            throw new InvalidInputException("No critical value of the " + last.statistic.title()
                    + " statistic has the level " + alpha + " for n = " + last.n + ".");
        }
        // The search ends on an atom of the statistic, which belongs inside the band.
        double critical = best.edges.deviation;
        return new Found(
                counts ? new Calibration(edgesAt.apply(critical + Acceptance.tie(critical)), best.level, 0) : best,
                slope);
    }
}
