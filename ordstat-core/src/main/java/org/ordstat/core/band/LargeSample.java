package org.ordstat.core.band;

import java.util.List;
import java.util.Optional;
import org.ordstat.core.statistic.SettledStatistic;
import org.ordstat.core.walk.Noe.Probability;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Logs;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;

/**
 * The level of a deviation in a large sample, without a walk through them.
 *
 * <p>The hazard H = −log(1 − level) of m values is a + b log m and a series in 1/√m: the ends of the sample tend to
 * Poisson processes, and its middle to a stationary one that lasts for a time log m. Exact levels of smaller samples fix
 * the coefficients, and the last two terms give the error. In the far tail the series fails, and bounds take over.
 */
record LargeSample(SettledStatistic statistic, Sides sides, int n, Execution execution) {
    static final int MOST_WALKED = 1_000_000;

    private static final int[] SIZES = {32_768, 16_384, 8_192, 4_096, 2_048, 1_024};
    /** Beyond this, the smaller samples' tails have another shape. */
    private static final double LEAST_LOG_LEVEL = -60;
    /** The walks' own errors, which the extrapolation magnifies. */
    private static final double LEAST_ERROR = 1e-7;

    private static final double NEARLY_CERTAIN = 1e-6;

    static Optional<LargeSample> of(Statistic statistic, Sides sides, int n, Distribution law, Execution execution) {
        return statistic instanceof SettledStatistic settled && !(law instanceof CountDistribution)
                ? Optional.of(new LargeSample(settled, sides, n, execution.silent()))
                : Optional.empty();
    }

    /** The extrapolation or the upper bound, whichever has the smaller error. */
    Level level(double deviation) {
        if (deviation <= 0) {
            return extrapolated(deviation);
        }
        Level bound = bounded(deviation);
        if (bound.logError() < LEAST_ERROR) {
            return bound;
        }
        Level near = bound.chance().log() < LEAST_LOG_LEVEL ? bound : extrapolated(deviation);
        return near.logError() < bound.logError() ? near : bound;
    }

    /** The two sides fail together less often than independent ones would (Harris). */
    private Level bounded(double deviation) {
        SettledStatistic.LogBounds side = statistic.oneSide(n, deviation);
        boolean two = sides == Sides.TWO;
        double greatest = Math.min(0, side.greatest() + (two ? Logs.LN_2 : 0));
        double least = side.least() + (two ? Math.log(2 - Math.exp(side.least())) : 0);
        return Level.ofLog(greatest, greatest > least ? greatest - least : 0, true);
    }

    Level extrapolated(double deviation) {
        Distribution uniform = Distribution.named("uniform");
        Execution alone = execution.withThreads(1);
        List<Probability> exact = Chunks.on(execution)
                .map(
                        "smaller samples",
                        SIZES.length,
                        i -> Acceptance.level(
                                new Edges(statistic, sides, SIZES[i], statistic.atSize(SIZES[i], n, deviation), alone),
                                uniform,
                                0.01,
                                alone));
        if (exact.get(0).value() > 1 - NEARLY_CERTAIN) {
            return new Level(Probability.ONE, 2 * NEARLY_CERTAIN, false);
        }
        double[] hazards = continued(Vectors.ofEach(exact, level -> -Math.log1p(-level.value())));
        int last = hazards.length - 1;
        double level = -Math.expm1(-hazards[last]);
        double change = Math.abs(hazards[last] - hazards[last - 1]) + Math.abs(hazards[last - 1] - hazards[last - 2]);
        double error = change * (1 - level) / level;
        return level > 0 && error < 0.5
                ? Level.ofLog(Math.log(level), LEAST_ERROR - Math.log1p(-error), false)
                : Level.ofLog(0, Double.POSITIVE_INFINITY, true);
    }

    /** The values at n of the curves through the first one, two and so on of the sizes, each with one more term. */
    private double[] continued(double[] values) {
        int count = SIZES.length;
        // Each row holds a function at the sizes and then at n. The last is what the terms so far leave of the values.
        double[][] rows = new double[count + 1][count + 1];
        for (int at = 0; at <= count; at++) {
            double size = at < count ? SIZES[at] : n;
            for (int term = 0; term < count; term++) {
                rows[term][at] = term == 0 ? 1 : term == 1 ? Math.log(size) : Math.pow(size, (1 - term) / 2.0);
            }
            rows[count][at] = at < count ? values[at] : 0;
        }
        double[] atN = new double[count];
        for (int term = 0; term < count; term++) {
            for (int row = term + 1; row <= count; row++) {
                double factor = rows[row][term] / rows[term][term];
                for (int at = term; at <= count; at++) {
                    rows[row][at] -= factor * rows[term][at];
                }
            }
            atN[term] = -rows[count][count];
        }
        return atN;
    }
}
