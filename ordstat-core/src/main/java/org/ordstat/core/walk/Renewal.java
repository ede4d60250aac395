package org.ordstat.core.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Counts;
import org.ordstat.spi.Execution;
import org.ordstat.spi.OrderStatisticLaw.ShortfallListener;

/**
 * First exits below the floors, without a walk. A path in an {@link ExitRow} exits there unless it did so in an earlier one:
 *
 * <pre>exit(r) = free(r) − Σ over j ≥ 1 of exit(r − j) · P(j arrivals between the two gates)</pre>
 *
 * Where the floor outruns the arrivals, a path that has fallen below it seldom comes back, and few j count. A cut shifts chance
 * at its own row, and as much again at the rows to which those paths return.
 */
final class Renewal {
    /** The weights that one pass over a row takes. */
    private static final int PASS = 4;

    private static final int MARGIN = PASS - 1;

    /** An allowance for the cuts of one row. */
    private static final int CUTS_PER_ROW = 16;

    /** From about this mean of j's limit squared, a walk is quicker. */
    private static final double GREATEST_WORK = 60_000;

    /** The most rows back that are kept. */
    private static final int LONGEST_LAG = 2000;

    private static final double[] RELEASED = {};

    private final Corridor corridor;
    private final Segment segment;
    private final Cutoff cutoff;
    private final double negligible;
    private final List<ExitRow> rows = new ArrayList<>();
    private final List<Integer> lags = new ArrayList<>();
    private int longestLag;
    private long cuts;

    /** The weights of one j by the second group's arrivals, after {@link #MARGIN} zeros. */
    private double[] weights = {};

    private Renewal(Corridor corridor, Segment segment, double depth) {
        this.corridor = corridor;
        this.segment = segment;
        cutoff = new Cutoff(depth, corridor.total());
        negligible = Math.exp(-depth);
    }

    /** Gives a gate's likely counts, for cuts of a given depth. */
    @FunctionalInterface
    interface Windows {
        Window at(int gate, double depth);
    }

    /** Empty where a walk is quicker, or the tolerance is not met. */
    static Optional<Renewal> planned(
            Corridor corridor, Segment segment, IntFunction<ExitRow.Means> means, Windows windows, double tolerance) {
        double expectedRows = segment.lastGate + Math.sqrt(corridor.total());
        double depth = Math.log(2 * CUTS_PER_ROW * expectedRows / tolerance);
        Renewal renewal = new Renewal(corridor, segment, depth);
        double cells = 0;
        double work = 0;
        for (int gate = 1; gate <= segment.lastGate; gate++) {
            Chunks.stopIfInterrupted();
            int least = corridor.floor(gate - 1);
            int most = Math.min(corridor.total(), corridor.floor(gate) - 1);
            if (most - least > 1) {
                Window likely = windows.at(gate, depth);
                least = Math.max(least, likely.firstRow());
                most = Math.min(most, likely.lastRow());
                renewal.cuts += 2;
            }
            for (int count = least; count <= most; count++) {
                ExitRow row = ExitRow.of(count, gate, means.apply(gate), renewal.negligible);
                renewal.cuts += 3;
                if (row != null) {
                    double lag = renewal.add(row);
                    cells += row.columnCount();
                    work += row.columnCount() * lag * lag;
                }
                if (renewal.longestLag > LONGEST_LAG) {
                    return Optional.empty();
                }
            }
        }
        return work <= GREATEST_WORK * cells && renewal.loss() <= tolerance ? Optional.of(renewal) : Optional.empty();
    }

    /** A bound on the chance that cuts lose or misplace. */
    double loss() {
        return 2 * (double) cuts * negligible;
    }

    /** Returns the greatest j that counts. If the arrivals since one row are surely fewer than j, so are those since a later. */
    private int add(ExitRow row) {
        Cutoff own = cutoff.forShare(row.chance);
        int lag = rows.isEmpty() ? 0 : row.row - rows.get(0).row;
        while (lag > 0) {
            int from = gateOf(row.row - lag, row.gate);
            double mean = row.most(0) * share(row, 0, from) + row.most(1) * share(row, 1, from);
            int most = mean == 0 ? 0 : own.mostArrivals(mean);
            if (most >= lag) {
                break;
            }
            lag = most;
            cuts++;
        }
        // For the two tails of all the weights.
        cuts += 2;
        rows.add(row);
        lags.add(lag);
        longestLag = Math.max(longestLag, lag);
        return lag;
    }

    private int gateOf(int count, int latest) {
        int met = 0;
        int failed = latest;
        while (failed - met > 1) {
            int middle = (met + failed) >>> 1;
            if (corridor.floor(middle) <= count) {
                met = middle;
            } else {
                failed = middle;
            }
        }
        return failed;
    }

    /** The chance that one of a group's arrivals up to the row's gate came after the gate {@code from}. */
    private double share(ExitRow row, int group, int from) {
        return row.mean(group) == 0 ? 0 : segment.roughMean(group, from, row.gate) / row.mean(group);
    }

    /** The listener hears every cell as (gate, first count, second count, chance). */
    void report(ShortfallListener listener, Execution execution) {
        weights = new double[longestLag + 1 + 2 * MARGIN];
        double[][] exits = new double[rows.size()][];
        int released = 0;
        for (int index = 0; index < exits.length; index++) {
            Chunks.stopIfInterrupted();
            ExitRow row = rows.get(index);
            exits[index] = exits(index, exits);
            announce(row, exits[index], listener);
            while (rows.get(released).row < row.row - longestLag) {
                exits[released++] = RELEASED;
            }
            if (index % 256 == 255) {
                execution.progress().advanced("Order statistics", index + 1, exits.length);
            }
        }
    }

    private static void announce(ExitRow row, double[] exits, ShortfallListener listener) {
        double[] completions = row.completions();
        for (int i = 0; i < completions.length; i++) {
            // Rounding may leave a little below 0 where nearly all paths are returns.
            double chance = exits[MARGIN + i] * completions[i];
            if (chance > 0) {
                listener.shortfall(row.gate, row.row - row.firstColumn - i, row.firstColumn + i, chance);
            }
        }
    }

    private double[] exits(int index, double[][] earlier) {
        ExitRow row = rows.get(index);
        int lag = lags.get(index);
        int oldest = index;
        while (oldest > 0 && rows.get(oldest - 1).row >= row.row - lag) {
            oldest--;
        }
        double[] returns = new double[row.columnCount()];
        for (int source = oldest; source < index && rows.get(source).gate < row.gate; source++) {
            addReturns(rows.get(source), earlier[source], row, negligible / row.chance / lag, returns);
        }
        double[] exits = row.free(MARGIN);
        for (int i = 0; i < returns.length; i++) {
            exits[MARGIN + i] -= returns[i];
        }
        return exits;
    }

    /**
     * Leaves out the weights whose share of the row's paths is below {@code small} at each end. Looking back from the row, each
     * group's arrivals are binomial, and C(n, k) pᵏ qⁿ⁻ᵏ ≤ (np)ᵏ/k! · e^−p(n − k).
     */
    private void addReturns(ExitRow source, double[] exits, ExitRow row, double small, double[] returns) {
        int arrivals = row.row - source.row;
        double first = segment.roughMean(0, source.gate, row.gate);
        double second = segment.roughMean(1, source.gate, row.gate);
        if (first + second == 0) {
            return;
        }
        double firstShare = share(row, 0, source.gate);
        double secondShare = share(row, 1, source.gate);
        double firstBound = Math.max(1, row.most(0)) * firstShare;
        double secondBound = Math.max(1, row.most(1)) * secondShare;
        double slack = first
                + second
                - firstShare * Math.max(0, row.least(0) - arrivals)
                - secondShare * Math.max(0, row.least(1) - arrivals);
        int mode = Math.min(arrivals, (int) ((arrivals + 1) * (secondBound / (firstBound + secondBound))));
        double logWeight = Counts.logPoisson(arrivals - mode, first) + Counts.logPoisson(mode, second);
        double peak = Math.exp(logWeight + slack + (arrivals - mode) * row.logExcess(0) + mode * row.logExcess(1));
        if (peak * (arrivals + 1) <= 2 * small) {
            return;
        }
        weights[MARGIN + mode] = Math.exp(logWeight);
        double odds = second / first;
        double oddsBound = secondBound / firstBound;
        int most = mode;
        for (double term = peak; most < arrivals; most++) {
            double ways = (arrivals - most) / (most + 1.0);
            term *= oddsBound * ways;
            if (term <= small * (1 - oddsBound * ways)) {
                break;
            }
            weights[MARGIN + most + 1] = weights[MARGIN + most] * (odds * ways);
        }
        int least = mode;
        for (double term = peak; least > 0; least--) {
            double ways = least / (arrivals - least + 1.0);
            term *= ways / oddsBound;
            if (term <= small * (1 - ways / oddsBound)) {
                break;
            }
            weights[MARGIN + least - 1] = weights[MARGIN + least] * (ways / odds);
        }
        for (int i = 1; i <= MARGIN; i++) {
            weights[MARGIN + most + i] = 0;
        }
        for (int count = least; count <= most; count += PASS) {
            // The column of returns[i] less this count is at exits[i + shift].
            int shift = row.firstColumn - count - source.firstColumn + MARGIN;
            int from = Math.max(0, MARGIN - shift);
            int to = Math.min(returns.length, exits.length - shift);
            if (from < to) {
                addPass(exits, shift, MARGIN + count, returns, from, to);
            }
        }
    }

    private void addPass(double[] exits, int shift, int weight, double[] returns, int from, int to) {
        double w0 = weights[weight];
        double w1 = weights[weight + 1];
        double w2 = weights[weight + 2];
        double w3 = weights[weight + 3];
        double x1 = exits[from + shift - 1];
        double x2 = exits[from + shift - 2];
        double x3 = exits[from + shift - 3];
        for (int i = from; i < to; i++) {
            double x0 = exits[i + shift];
            returns[i] = Math.fma(w0, x0, Math.fma(w1, x1, Math.fma(w2, x2, Math.fma(w3, x3, returns[i]))));
            x3 = x2;
            x2 = x1;
            x1 = x0;
        }
    }
}
