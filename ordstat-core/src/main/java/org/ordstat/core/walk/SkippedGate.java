package org.ordstat.core.walk;

/**
 * Takes out of a move the paths that failed one gate on the way, so that two steps cost one convolution. For one group in
 * doubles.
 *
 * <p>Given d arrivals in the move, each came before the gate with the same chance. A floor that one row alone is below is
 * failed if none of them did. A ceiling that is one lower than at the move's end is failed if all did.
 */
final class SkippedGate {
    /** With at least this share of the move on either side of the gate, a subtraction costs under three bits. */
    private static final double LEAST_SHARE = 0.15;

    private SkippedGate() {}

    /** {@code before} is the share of the move's arrivals that is expected before the gate. */
    static boolean isStable(double before) {
        return before >= LEAST_SHARE && before <= 1 - LEAST_SHARE;
    }

    /** Subtracts from {@code moved}, which must be fresh, what began in the first row of {@code start} and stayed there too long. */
    static Mass belowFloor(Mass start, Mass moved, PoissonKernel kernel, double before) {
        int row = start.firstRow;
        Mass failed = start.blank(new Window(row, row + kernel.last(), 0, 0), start.exponent, start.total);
        double factor = kernel.normaliser.hi();
        for (int arrivals = 0; arrivals < kernel.length; arrivals++, factor *= 1 - before) {
            failed.high[arrivals] = start.high[start.offset] * kernel.high[arrivals] * factor;
        }
        return subtract(failed, moved);
    }

    /** Subtracts from {@code moved}, which must be fresh, what reached the given row too early. */
    static Mass aboveCeiling(Mass start, Mass moved, PoissonKernel kernel, double before, int row) {
        Mass failed = start.blank(new Window(row, row, 0, 0), start.exponent, start.total);
        double sum = 0;
        double factor = before;
        for (int arrivals = 1;
                arrivals < kernel.length && row - arrivals >= start.firstRow;
                arrivals++, factor *= before) {
            sum += row - arrivals > start.lastRow
                    ? 0
                    : start.high[start.index(row - arrivals, 0)] * kernel.high[arrivals] * factor;
        }
        failed.high[0] = sum * kernel.normaliser.hi();
        return subtract(failed, moved);
    }

    private static Mass subtract(Mass failed, Mass moved) {
        for (int row = Math.max(failed.firstRow, moved.firstRow);
                row <= Math.min(failed.lastRow, moved.lastRow);
                row++) {
            double rest = moved.high[moved.index(row, 0)] - failed.high[row - failed.firstRow];
            moved.high[moved.index(row, 0)] = rest > 0 ? rest : 0;
        }
        return failed;
    }
}
