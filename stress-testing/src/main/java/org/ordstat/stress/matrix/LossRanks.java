package org.ordstat.stress.matrix;

import java.util.List;
import java.util.Locale;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;

/** The value at risk as an order statistic, which the next of some exchangeable losses exceeds with a probability of at most 1 − q. */
public final class LossRanks {
    private LossRanks() {}

    /** ⌈level · (window + 1)⌉, which a product that rounding has put just above a whole number must not raise. */
    public static int rank(double level, int window) {
        return (int) Math.ceil(level * (window + 1.0) * (1 - 1e-12));
    }

    /** The worst loss if there are too few for the rank. */
    public static double valueAtRisk(double[] sorted, double level) {
        return sorted[Math.max(1, Math.min(sorted.length, rank(level, sorted.length))) - 1];
    }

    /** The fewest losses that have the rank. */
    public static double fewest(double level) {
        return Math.ceil(level / (1 - level) * (1 - 1e-9));
    }

    public static List<Caveat> tooFew(double level, int size) {
        return rank(level, size) <= size
                ? List.of()
                : List.of(Caveat.doubt(
                        CaveatKind.FEW_VALUES,
                        String.format(
                                Locale.ROOT,
                                "%,d periods are too few for a loss as rare as this, since even the worst of them is exceeded more often. That takes %,.0f periods at least. Give more, or ask for a lower level.",
                                size,
                                fewest(level))));
    }
}
