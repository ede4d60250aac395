package org.ordstat.core.band;

import java.util.function.IntFunction;

/**
 * Where the search for a critical deviation starts, with the slope of the level's log-odds there.
 *
 * @param isSharp whether both come from an extrapolated level that is good to four digits or more
 */
record Guess(double deviation, double slope, boolean isSharp) {
    /** From this size on, the answers for smaller samples cost less than the step that they save. */
    static final int WORTH_EXTRAPOLATING = 1 << 15;

    /** From this size on, three extrapolated levels cost less than the two walks that they save. */
    static final int WORTH_SHARPENING = 1 << 17;

    /** In log-odds: wide beside the extrapolation's rounding, and narrow enough for a parabola. */
    private static final double SPACING = 0.004;

    private static final double SHARP_ERROR = 1e-4;

    private static final int[] DIVISORS = {2048, 512, 128, 32};

    static Guess rough(Statistic statistic, Sides sides, int n, double alpha) {
        double sideAlpha = sides == Sides.TWO ? alpha / 2 : alpha;
        double deviation = statistic.roughCriticalDeviation(n, sideAlpha);
        return new Guess(
                deviation,
                -0.1 / (1 - alpha) / (statistic.roughCriticalDeviation(n, sideAlpha * Math.exp(-0.1)) - deviation),
                false);
    }

    /** The rough guess, times what it is off by in smaller samples. */
    static Guess extrapolated(int n, IntFunction<Guess> rough, IntFunction<Guess> solved) {
        int[] sizes = new int[DIVISORS.length];
        double[] deviations = new double[sizes.length];
        double[] slopes = new double[sizes.length];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = n / DIVISORS[i];
            Guess exact = solved.apply(sizes[i]);
            deviations[i] = exact.deviation / rough.apply(sizes[i]).deviation;
            slopes[i] = exact.slope / rough.apply(sizes[i]).slope;
        }
        Guess plain = rough.apply(n);
        double deviation = continued(sizes, deviations, n);
        double slope = continued(sizes, slopes, n);
        // A plugin's statistic may follow no such pattern.
        return isNear(deviation, deviations[3]) && isNear(slope, slopes[3])
                ? new Guess(plain.deviation * deviation, plain.slope * slope, false)
                : plain;
    }

    /** The root of a parabola through the extrapolated log-odds at this guess and on both sides of it. */
    Guess sharpened(LargeSample sample, double alpha) {
        double spacing = SPACING / -slope;
        Level middle = sample.extrapolated(deviation);
        if (!(middle.logError() < SPACING)) {
            return this;
        }
        double miss = middle.logOdds() - (Math.log(alpha) - Math.log1p(-alpha));
        double before = sample.extrapolated(deviation - spacing).logOdds() - middle.logOdds();
        double after = sample.extrapolated(deviation + spacing).logOdds() - middle.logOdds();
        double fall = (before - after) / 2;
        double fallAtRoot = Math.sqrt(fall * fall - 2 * (before + after) * miss);
        double spacings = 2 * miss / (fall + fallAtRoot);
        return fall > 0 && Double.isFinite(spacings)
                ? new Guess(
                        deviation + spacings * spacing,
                        -fallAtRoot / spacing,
                        Math.abs(spacings) <= 2 && middle.logError() <= SHARP_ERROR)
                : this;
    }

    private static boolean isNear(double factor, double last) {
        return factor > last / 2 && factor < 2 * last;
    }

    /** Fits a parabola in log log n, as weighted statistics drift, and a term in 1/√n, as the others do. */
    private static double continued(int[] sizes, double[] values, int n) {
        double[] roots = new double[sizes.length];
        for (int i = 0; i < roots.length; i++) {
            roots[i] = 1 / Math.sqrt(sizes[i]);
        }
        double weight = (values[0] - parabola(sizes, values, sizes[0])) / (roots[0] - parabola(sizes, roots, sizes[0]));
        return parabola(sizes, values, n) + weight * (1 / Math.sqrt(n) - parabola(sizes, roots, n));
    }

    /** Through all points but the first. */
    private static double parabola(int[] sizes, double[] values, int n) {
        double sum = 0;
        for (int i = 1; i < sizes.length; i++) {
            double term = values[i];
            for (int j = 1; j < sizes.length; j++) {
                term *= i == j ? 1 : (logLog(n) - logLog(sizes[j])) / (logLog(sizes[i]) - logLog(sizes[j]));
            }
            sum += term;
        }
        return sum;
    }

    private static double logLog(int n) {
        return Math.log(Math.log(n));
    }
}
