package org.ordstat.core.walk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.ordstat.numerics.Bisection;
import org.ordstat.numerics.Chunks;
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
    /** Columns times rows back: a part of a row that takes some microseconds. */
    private static final int WORTH_A_THREAD = 4000;

    private static final int MOST_PARTS = 4;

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
            double mean = row.most(0) * row.share(0, segment.roughMean(0, from, row.gate))
                    + row.most(1) * row.share(1, segment.roughMean(1, from, row.gate));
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
        return Bisection.first(Math.min(1, latest), latest, gate -> corridor.floor(gate) > count);
    }

    /** The listener hears every cell as (gate, first count, second count, chance). */
    void report(ShortfallListener listener, Execution execution) {
        Chunks chunks = Chunks.on(execution);
        List<ReturningPaths> parts = Stream.generate(() -> new ReturningPaths(segment, rows, longestLag))
                .limit(Math.min(MOST_PARTS, execution.threads()))
                .toList();
        double[][] exits = new double[rows.size()][];
        int released = 0;
        for (int index = 0; index < exits.length; index++) {
            Chunks.stopIfInterrupted();
            ExitRow row = rows.get(index);
            exits[index] = exits(index, exits, parts, chunks);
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
            double chance = exits[i] * completions[i];
            if (chance > 0) {
                listener.shortfall(row.gate, row.row - row.firstColumn - i, row.firstColumn + i, chance);
            }
        }
    }

    private double[] exits(int index, double[][] earlier, List<ReturningPaths> parts, Chunks chunks) {
        ExitRow row = rows.get(index);
        int lag = lags.get(index);
        double[] exits = row.free();
        int count = (int) Math.max(1, Math.min(parts.size(), (long) exits.length * lag / WORTH_A_THREAD));
        chunks.forEach(
                count,
                part -> parts.get(part)
                        .subtract(
                                index,
                                lag,
                                negligible / row.chance / lag,
                                earlier,
                                exits,
                                exits.length * part / count,
                                exits.length * (part + 1) / count));
        return exits;
    }
}
