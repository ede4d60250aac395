package org.ordstat.maldi.axis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Vectors;

/** Gathers cells around the densest places first. Each centre moves to the mean of the free peaks within the tolerance. */
final class Clusters {
    private static final int MOST_MOVES = 20;

    /** Two files that drift by half the tolerance either way lie a whole one apart, and rounding must not part them. */
    private static final double FIRST_REACH = 1.125;

    private Clusters() {}

    /** A run of cells, and the mean of their peaks. */
    record Cluster(double mz, List<PeakTally.Cell> cells) {
        static Cluster of(List<PeakTally.Cell> cells) {
            double sum = 0;
            long peaks = 0;
            for (PeakTally.Cell cell : cells) {
                sum += cell.sum;
                peaks += cell.peaks;
            }
            return new Cluster(sum / peaks, cells);
        }

        double least() {
            return cells.get(0).least;
        }

        double greatest() {
            return cells.get(cells.size() - 1).greatest;
        }
    }

    /** The cells rise, and so do the clusters. */
    static List<Cluster> of(List<PeakTally.Cell> cells, double tolerance) {
        double[] mz = Vectors.ofEach(cells, PeakTally.Cell::mean);
        boolean[] taken = new boolean[mz.length];
        List<Cluster> clusters = new ArrayList<>();
        for (int seed : densestFirst(cells, mz, tolerance / 2)) {
            if (taken[seed]) {
                continue;
            }
            int from = seed;
            int to = seed + 1;
            Cluster cluster = Cluster.of(cells.subList(from, to));
            for (int move = 0; move < MOST_MOVES; move++) {
                double centre = cluster.mz();
                double reach = move == 0 ? FIRST_REACH * tolerance : tolerance;
                from = seed;
                to = seed + 1;
                while (from > 0 && !taken[from - 1] && mz[from - 1] >= centre * (1 - reach)) {
                    from--;
                }
                while (to < mz.length && !taken[to] && mz[to] <= centre * (1 + reach)) {
                    to++;
                }
                cluster = Cluster.of(cells.subList(from, to));
                if (cluster.mz() == centre) {
                    break;
                }
            }
            Arrays.fill(taken, from, to, true);
            clusters.add(cluster);
        }
        clusters.sort(Comparator.comparingDouble(Cluster::mz));
        return clusters;
    }

    private static int[] densestFirst(List<PeakTally.Cell> cells, double[] mz, double reach) {
        double[] negated = new double[mz.length];
        long inside = 0;
        int from = 0;
        int to = 0;
        for (int i = 0; i < mz.length; i++) {
            while (to < mz.length && mz[to] <= mz[i] * (1 + reach)) {
                inside += cells.get(to++).peaks;
            }
            while (mz[from] < mz[i] * (1 - reach)) {
                inside -= cells.get(from++).peaks;
            }
            negated[i] = (double) -inside;
        }
        return mz.length == 0 ? new int[0] : RowOrder.of(negated);
    }
}
