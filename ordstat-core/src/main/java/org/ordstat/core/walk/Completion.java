package org.ordstat.core.walk;

import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Counts;
import org.ordstat.spi.OrderStatisticLaw.ShortfallListener;

/**
 * Turns the untilted mass that leaves at a gate into a probability: times the chance that the remaining arrivals complete
 * the totals, over the chance of those totals.
 */
final class Completion implements SegmentPlan.Exits {
    /** Which totals are fixed. */
    enum Totals {
        OF_EACH_GROUP,
        OF_BOTH_TOGETHER
    }

    private final Corridor corridor;
    private final Segment segment;
    private final boolean byGroup;
    private final double logChanceOfTotals;
    private final @Nullable ShortfallListener listener;

    /** The listener, if any, hears every cell as (gate, first count, second count, chance). */
    Completion(Corridor corridor, Segment segment, Totals totals, @Nullable ShortfallListener listener) {
        this.corridor = corridor;
        this.segment = segment;
        this.listener = listener;
        byGroup = totals == Totals.OF_EACH_GROUP && corridor.groups() == 2;
        logChanceOfTotals = byGroup
                ? logModalPoisson(corridor.size(0)) + logModalPoisson(corridor.size(1))
                : logModalPoisson(corridor.total());
    }

    double logChanceOfTotals() {
        return logChanceOfTotals;
    }

    @Override
    public double value(int gate, Mass leaving) {
        int end = corridor.lastGate();
        if (!byGroup) {
            double[] byRow = chances(
                    corridor.total(),
                    leaving.firstRow,
                    leaving.lastRow,
                    segment.roughMean(gate, end),
                    logChanceOfTotals);
            double sum = 0;
            for (int row = leaving.firstRow; row <= leaving.lastRow; row++) {
                for (int column = leaving.firstColumn; column <= leaving.lastColumn; column++) {
                    sum += cell(gate, leaving, row, column, byRow[row - leaving.firstRow]);
                }
            }
            return Math.scalb(sum, ScaledPair.clamped(leaving.exponent));
        }
        int leastFirst = leaving.firstRow - leaving.lastColumn;
        double[] first = chances(
                corridor.size(0),
                leastFirst,
                leaving.lastRow - leaving.firstColumn,
                segment.roughMean(0, gate, end),
                logChanceOfTotals);
        double[] second =
                chances(corridor.size(1), leaving.firstColumn, leaving.lastColumn, segment.roughMean(1, gate, end), 0);
        double sum = 0;
        for (int row = leaving.firstRow; row <= leaving.lastRow; row++) {
            for (int column = leaving.firstColumn; column <= leaving.lastColumn; column++) {
                sum += cell(
                        gate,
                        leaving,
                        row,
                        column,
                        first[row - column - leastFirst] * second[column - leaving.firstColumn]);
            }
        }
        return Math.scalb(sum, ScaledPair.clamped(leaving.exponent));
    }

    @Override
    public boolean needsOnlyTheSum() {
        return listener == null;
    }

    private double cell(int gate, Mass leaving, int row, int column, double weight) {
        double value = leaving.high[leaving.index(row, column)] * weight;
        if (listener != null && value > 0) {
            listener.shortfall(gate, row - column, column, Math.scalb(value, ScaledPair.clamped(leaving.exponent)));
        }
        return value;
    }

    /** Poisson(size − count; mean) / e^logDivisor for each count from least to most, recurring outwards from the largest. */
    private static double[] chances(int size, int least, int most, double mean, double logDivisor) {
        double[] chances = new double[most - least + 1];
        int highest = Math.min(most, size);
        if (highest < least) {
            return chances;
        }
        int anchor = Math.max(least, Math.min(highest, size - (int) mean));
        chances[anchor - least] = Math.exp(Counts.logPoisson(size - anchor, mean) - logDivisor);
        double inverse = 1 / mean;
        double chance = chances[anchor - least];
        for (int count = anchor; count < highest; count++) {
            chance *= (size - count) * inverse;
            chances[count + 1 - least] = chance;
        }
        for (int count = anchor; count > least; count--) {
            chances[count - 1 - least] = chances[count - least] * (mean / (size - count + 1));
        }
        return chances;
    }

    private static double logModalPoisson(int size) {
        return Counts.logPoisson(size, size);
    }
}
