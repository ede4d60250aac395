package org.ordstat.multitest.power;

import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.ordstat.numerics.Logging;
import org.slf4j.Logger;

/**
 * The least over m₀ of min(1, (m − m₀)/q(m₀)), where q is the 1 − κ quantile of the number of rejections.
 *
 * <p>More true nulls mean fewer rejections, so a ceiling on q at the start of a range of m₀ bounds the ratio on all of it. The
 * range with the least bound is split until it is one m₀, and only then is the exact law needed.
 */
final class ShrinkSearch {
    /** With κ = α, the condition at m₀ = m holds with equality. */
    static final double LEVEL_SLACK = 1e-9;

    /** With no rejection the ratio decides nothing, so a bound on it will do after this many steps. */
    private static final int STEPS_WITHOUT_REJECTIONS = 300;

    private static final Logger LOG = Logging.of(ShrinkSearch.class);

    private final int m;
    private final double kappa;
    private final IntUnaryOperator ceilingByTrueNulls;
    private final IntFunction<ErrorLaw> lawByTrueNulls;

    /** The m₀ from {@code first} on, down to this many false hypotheses. No quantile among them exceeds the given one. */
    private record Range(int first, int fewestFalse, int quantile, boolean exact) implements Comparable<Range> {
        @Override
        public int compareTo(Range other) {
            int order = Long.compare((long) fewestFalse * other.quantile, (long) other.fewestFalse * quantile);
            return order != 0 ? order : Boolean.compare(other.exact, exact);
        }
    }

    private final Queue<Range> open = new PriorityQueue<>();

    ShrinkSearch(int m, double kappa, IntUnaryOperator ceilingByTrueNulls, IntFunction<ErrorLaw> lawByTrueNulls) {
        this.m = m;
        this.kappa = kappa;
        this.ceilingByTrueNulls = ceilingByTrueNulls;
        this.lawByTrueNulls = lawByTrueNulls;
    }

    NullBound bound(int rejections) {
        open.add(new Range(0, 1, 1, true));
        offer(new Range(1, 0, m, false));
        int steps = 0;
        Range least = open.remove();
        while (!least.exact && (rejections > 0 || steps < STEPS_WITHOUT_REJECTIONS)) {
            refine(least);
            least = open.remove();
            steps++;
        }
        LOG.debug("After {} steps the smallest ratio is {}/{}", steps, least.fewestFalse, least.quantile);
        return new NullBound(m, rejections, (double) least.fewestFalse / least.quantile, (int)
                (((long) m * least.quantile - (long) rejections * least.fewestFalse) / least.quantile));
    }

    private void refine(Range range) {
        int last = m - range.fewestFalse;
        if (range.first == last) {
            offer(new Range(last, range.fewestFalse, quantile(lawByTrueNulls.apply(last)), true));
            return;
        }
        int middle = (range.first + last + 1) >>> 1;
        int ceiling = Math.min(range.quantile, ceilingByTrueNulls.applyAsInt(middle));
        offer(new Range(range.first, m - middle + 1, range.quantile, false));
        offer(new Range(middle, range.fewestFalse, ceiling, false));
    }

    private void offer(Range range) {
        if (range.fewestFalse < range.quantile) {
            open.add(range);
        }
    }

    private int quantile(ErrorLaw law) {
        int quantile = law.mostRejections();
        double[] chances = law.rejectionChances(quantile);
        for (double above = chances[quantile];
                quantile > 0 && above <= kappa + LEVEL_SLACK;
                above += chances[quantile]) {
            quantile--;
        }
        return quantile;
    }
}
