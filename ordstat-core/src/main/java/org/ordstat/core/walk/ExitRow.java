package org.ordstat.core.walk;

import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Counts;

/**
 * The paths that have one total count at the first gate whose floor is above it, whatever they did before. Its columns are the
 * counts of the second group that are not negligible.
 */
final class ExitRow {
    final int row;
    final int gate;
    final int firstColumn;
    final int lastColumn;

    /** The chance of all its columns, given the totals. */
    final double chance;

    private final Means means;
    private final int mode;
    private final double[] logExcess = new double[2];

    /**
     * Each group's expected arrivals up to the gate and after it.
     *
     * @param sizes of the groups if they are fixed, and else only their total
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Means(
            double first, double second, double firstRest, double secondRest, int[] sizes, double logChanceOfTotals) {
        boolean isFixed() {
            return sizes.length == 2;
        }

        double logFree(int row, int column) {
            return Counts.logPoisson(row - column, first) + Counts.logPoisson(column, second);
        }

        double logCompletion(int row, int column) {
            double logRest = isFixed()
                    ? Counts.logPoisson(sizes[0] - row + column, firstRest)
                            + Counts.logPoisson(sizes[1] - column, secondRest)
                    : Counts.logPoisson(sizes[0] - row, firstRest + secondRest);
            return logRest - logChanceOfTotals;
        }

        /** From one column to the next. */
        double freeRatio(int row, int column) {
            return second * (row - column) / (first * (column + 1));
        }

        double completionRatio(int row, int column) {
            return isFixed() ? firstRest * (sizes[1] - column) / (secondRest * (sizes[0] - row + column + 1)) : 1;
        }

        double ratio(int row, int column) {
            return freeRatio(row, column) * completionRatio(row, column);
        }
    }

    private ExitRow(int row, int gate, Means means, int mode, int firstColumn, int lastColumn, double chance) {
        this.row = row;
        this.gate = gate;
        this.means = means;
        this.mode = mode;
        this.firstColumn = firstColumn;
        this.lastColumn = lastColumn;
        this.chance = chance;
        for (int group = 0; group < 2; group++) {
            logExcess[group] = mean(group) == 0 ? 0 : Math.log(Math.max(1, most(group))) - Math.log(mean(group));
        }
    }

    /** Cuts a chance of at most {@code negligible} from each end. Null if no more than that would be left. */
    static @Nullable ExitRow of(int row, int gate, Means means, double negligible) {
        int least = means.first == 0 ? row : 0;
        int most = means.second == 0 ? 0 : row;
        if (means.isFixed()) {
            least = Math.max(least, Math.max(row - means.sizes[0], means.secondRest == 0 ? means.sizes[1] : 0));
            most = Math.min(most, Math.min(means.sizes[1], means.firstRest == 0 ? row - means.sizes[0] : row));
        }
        if (least > most) {
            return null;
        }
        int mode = Bisection.first(least, most, count -> !(means.ratio(row, count) > 1));
        double peak = Math.exp(means.logFree(row, mode) + means.logCompletion(row, mode));
        double sum = peak;
        // The ratios fall, so a geometric series bounds each tail.
        int last = mode;
        for (double term = peak; last < most; last++) {
            double ratio = means.ratio(row, last);
            term *= ratio;
            if (term <= negligible * (1 - ratio)) {
                break;
            }
            sum += term;
        }
        int first = mode;
        for (double term = peak; first > least; first--) {
            double ratio = 1 / means.ratio(row, first - 1);
            term *= ratio;
            if (term <= negligible * (1 - ratio)) {
                break;
            }
            sum += term;
        }
        return sum > negligible ? new ExitRow(row, gate, means, mode, first, last, sum) : null;
    }

    int columnCount() {
        return lastColumn - firstColumn + 1;
    }

    /** The greatest count of a group in these columns. */
    int most(int group) {
        return group == 0 ? row - firstColumn : lastColumn;
    }

    int least(int group) {
        return group == 0 ? row - lastColumn : firstColumn;
    }

    /** A group's expected arrivals up to the gate. */
    double mean(int group) {
        return group == 0 ? means.first : means.second;
    }

    /** The logarithm of a group's greatest count, or of 1, over its mean. */
    double logExcess(int group) {
        return logExcess[group];
    }

    /** The chance that one of a group's arrivals up to the gate came in a stretch with this mean. */
    double share(int group, double meanOfStretch) {
        return mean(group) == 0 ? 0 : meanOfStretch / mean(group);
    }

    /** The Poissonised chance of each column. */
    double[] free() {
        double[] free = new double[columnCount()];
        int shift = -firstColumn;
        free[mode + shift] = Math.exp(means.logFree(row, mode));
        for (int column = mode; column < lastColumn; column++) {
            free[column + 1 + shift] = free[column + shift] * means.freeRatio(row, column);
        }
        for (int column = mode; column > firstColumn; column--) {
            free[column - 1 + shift] = free[column + shift] * (1 / means.freeRatio(row, column - 1));
        }
        return free;
    }

    /** What turns each column's Poissonised chance into one given the totals. */
    double[] completions() {
        double[] factors = new double[columnCount()];
        factors[mode - firstColumn] = Math.exp(means.logCompletion(row, mode));
        for (int column = mode; column < lastColumn; column++) {
            factors[column + 1 - firstColumn] = factors[column - firstColumn] * means.completionRatio(row, column);
        }
        for (int column = mode; column > firstColumn; column--) {
            factors[column - 1 - firstColumn] =
                    factors[column - firstColumn] * (1 / means.completionRatio(row, column - 1));
        }
        return factors;
    }
}
