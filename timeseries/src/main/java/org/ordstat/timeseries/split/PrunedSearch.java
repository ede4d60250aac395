package org.ordstat.timeseries.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.Execution;
import org.ordstat.timeseries.block.Series;
import org.ordstat.timeseries.volatility.MeanFeature;

/**
 * Optimal partitioning with functional pruning (Maidstone, Hocking, Rigaill and Fearnhead).
 *
 * <p>A regime of τ terms with sum S costs τ log(S/τ), which is the least over x of τ(x − 1) + S e⁻ˣ. For a given x, the
 * better of two last breaks stays the better whatever comes later. So the axis of x is kept divided among the last
 * breaks, and one that owns none of it is dropped. About log n remain, even in a series without breaks.
 */
public final class PrunedSearch {
    private static final int PROGRESS_EVERY = 1 << 14;

    private final Series series;
    private final int power;
    private final double penalty;
    private final int margin;
    /** Running sums of what is added to the terms in place of δ. */
    private final double[] floors;
    /** The least cost of the first t values, the penalty for a break at t included. */
    private final double[] least;

    private List<Piece> pieces = new ArrayList<>();

    /** A point of the axis, with e⁻ˣ. */
    private record Point(double x, double decay) {
        static Point at(double x) {
            return new Point(x, Math.exp(-x));
        }
    }

    private record Piece(int owner, Point from, Point to) {}

    public PrunedSearch(Series series, MeanFeature feature, double penalty, int margin) {
        this.series = series;
        this.penalty = penalty;
        this.margin = margin;
        power = feature.power();
        least = new double[series.size() + 1];
        floors = new double[least.length];
        // Under a power, δ is not a shift of the terms. Raising the smallest to its root gives zeros their exact cost.
        double floor = Math.pow(series.delta(), 1.0 / power);
        double greatest = 0;
        for (int i = 0; i < series.size(); i++) {
            double term = series.termSum(i, i + 1);
            floors[i + 1] = floors[i] + (power == 1 ? floor : Math.max(0, floor - term));
            greatest = Math.max(greatest, term);
        }
        pieces.add(new Piece(0, Point.at(Math.log(floor) - 1), Point.at(Math.log(greatest + floor) + 1)));
    }

    /** Where each regime of the best partition ends. */
    public int[] ends(Execution execution) {
        int n = series.size();
        int[] lastBreak = new int[n + 1];
        for (int end = margin; end <= n; end++) {
            if (end >= 2L * margin) {
                admit(end - margin);
            }
            least[end] = Double.POSITIVE_INFINITY;
            for (Piece piece : pieces) {
                double cost = least[piece.owner] + (end - piece.owner) * series.level(piece.owner, end) + penalty;
                if (cost < least[end]) {
                    least[end] = cost;
                    lastBreak[end] = piece.owner;
                }
            }
            if (end % PROGRESS_EVERY == 0) {
                Chunks.stopIfInterrupted();
                execution.progress().advanced("Partition", end, n);
            }
        }
        int[] ends = IntStream.iterate(n, end -> end > 0, end -> lastBreak[end]).toArray();
        Arrays.sort(ends);
        return ends;
    }

    /** Gives a new last break the parts of the axis where it beats their owners. */
    private void admit(int newcomer) {
        List<Piece> divided = new ArrayList<>(pieces.size() + 2);
        for (Piece piece : pieces) {
            int length = newcomer - piece.owner;
            double mean = (series.termSum(piece.owner, newcomer) + (floors[newcomer] - floors[piece.owner])) / length;
            // The owner keeps the interval on which x + mean · e⁻ˣ is at most this.
            double level = 1 + (least[newcomer] - least[piece.owner]) / power / length;
            Point from = inwards(piece.from, piece.to, mean, level);
            Point to = inwards(piece.to, from, mean, level);
            append(divided, newcomer, piece.from, from);
            append(divided, piece.owner, from, to);
            append(divided, newcomer, to, piece.to);
        }
        pieces = divided;
    }

    /** The first point from {@code start} towards {@code end} that meets the level, by Newton's method on a convex function. */
    private static Point inwards(Point start, Point end, double mean, double level) {
        double direction = Math.signum(end.x - start.x);
        Point point = start;
        for (double excess = point.x + mean * point.decay - level;
                excess > 1e-13;
                excess = point.x + mean * point.decay - level) {
            double slope = 1 - mean * point.decay;
            double next = point.x - excess / slope;
            if (slope * direction >= 0 || (next - end.x) * direction >= 0) {
                return end;
            }
            if (next == point.x) {
                break;
            }
            point = Point.at(next);
        }
        return point;
    }

    private static void append(List<Piece> pieces, int owner, Point from, Point to) {
        int last = pieces.size() - 1;
        if (to.x > from.x && last >= 0 && pieces.get(last).owner == owner) {
            pieces.set(last, new Piece(owner, pieces.get(last).from, to));
        } else if (to.x > from.x) {
            pieces.add(new Piece(owner, from, to));
        }
    }
}
