package org.ordstat.multitest.power;

import java.util.function.IntFunction;

/**
 * The least over m₀ of min(1, (m − m₀)/q(m₀)), where q is the 1 − κ quantile of the number of rejections.
 *
 * <p>More true nulls mean fewer rejections, so q never grows, and whole ranges of m₀ are ruled out by their first.
 */
final class ShrinkSearch {
    /** With κ = α, the condition at m₀ = m holds with equality. */
    private static final double LEVEL_SLACK = 1e-9;

    private final int m;
    private final double kappa;
    private final IntFunction<ErrorLaw> lawByTrueNulls;

    /** The least so far, as a fraction. */
    private long numerator = 1;

    private long denominator = 1;

    ShrinkSearch(int m, double kappa, IntFunction<ErrorLaw> lawByTrueNulls) {
        this.m = m;
        this.kappa = kappa;
        this.lawByTrueNulls = lawByTrueNulls;
    }

    NullBound bound(int rejections) {
        search(0, m, m);
        return new NullBound(m, rejections, (double) numerator / denominator, (int)
                ((m * denominator - rejections * numerator) / denominator));
    }

    /** Searches m₀ from {@code before} + 1 to {@code last}, where no quantile exceeds {@code greatestQuantile}. */
    private void search(int before, int last, int greatestQuantile) {
        if (last == before || !isLess(m - last, greatestQuantile)) {
            return;
        }
        int middle = (before + 1 + last) >>> 1;
        int quantile = quantile(lawByTrueNulls.apply(middle).rejectionChances());
        if (isLess(m - middle, quantile)) {
            numerator = (long) m - middle;
            denominator = quantile;
        }
        // The least is usually among the last, where a single false rejection weighs most.
        search(middle, last, quantile);
        search(before, middle - 1, greatestQuantile);
    }

    private boolean isLess(int falseHypotheses, int quantile) {
        return falseHypotheses * denominator < numerator * quantile;
    }

    private int quantile(double[] chances) {
        int quantile = m;
        for (double above = chances[m]; quantile > 0 && above <= kappa + LEVEL_SLACK; above += chances[quantile]) {
            quantile--;
        }
        return quantile;
    }
}
