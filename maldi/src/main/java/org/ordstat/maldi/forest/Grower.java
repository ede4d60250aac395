package org.ordstat.maldi.forest;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Shuffles;

/** Grows trees on ranks, so that a node orders its rows by counting and not by sorting. */
final class Grower {
    private final int[][] ranks;
    private final double[][] levels;
    private final Labels labels;
    private final int tried;
    private final UniformRandomProvider random;
    private final int[] channels;
    private final int[] rows;

    /** How often each row was drawn: in the lower half, and again in the upper if it is of class 1. One sum adds both. */
    private final long[] weights;

    private final long[] weightAtRank;
    private final long[] occupied;
    private final int[] present;

    private double bestPurity;
    private int bestChannel;
    private int bestRank;
    private int rankAfterBest;

    Grower(int[][] ranks, double[][] levels, Labels labels, int tried, UniformRandomProvider random) {
        this.ranks = ranks;
        this.levels = levels;
        this.labels = labels;
        this.tried = tried;
        this.random = random;
        int n = labels.count();
        channels = Indices.below(ranks.length);
        rows = new int[n];
        weights = new long[n];
        weightAtRank = new long[n];
        occupied = new long[n / Long.SIZE + 1];
        present = new int[n];
    }

    Tree grow() {
        int distinct = bootstrap();
        int[] left = new int[2 * distinct];
        int[] channel = new int[left.length];
        double[] value = new double[left.length];
        int[] from = new int[left.length];
        int[] to = new int[left.length];
        to[0] = distinct;
        int nodes = 1;
        for (int node = 0; node < nodes; node++) {
            Chunks.stopIfInterrupted();
            long total = 0;
            for (int i = from[node]; i < to[node]; i++) {
                total += weights[rows[i]];
            }
            value[node] = (double) (total >>> 32) / (int) total;
            if (value[node] > 0 && value[node] < 1 && findSplit(from[node], to[node], total)) {
                double below = levels[bestChannel][bestRank];
                double above = levels[bestChannel][rankAfterBest];
                value[node] = Math.max(below, Math.min(below / 2 + above / 2, Math.nextDown(above)));
                channel[node] = bestChannel;
                left[node] = nodes;
                from[nodes] = from[node];
                to[nodes] = partition(from[node], to[node]);
                from[nodes + 1] = to[nodes];
                to[nodes + 1] = to[node];
                nodes += 2;
            }
        }
        BitSet drawn = new BitSet(rows.length);
        Arrays.stream(rows, 0, distinct).forEach(drawn::set);
        return new Tree(Arrays.copyOf(left, nodes), Arrays.copyOf(channel, nodes), Arrays.copyOf(value, nodes), drawn);
    }

    private int bootstrap() {
        Arrays.fill(weights, 0);
        for (int draw = 0; draw < rows.length; draw++) {
            int row = random.nextInt(rows.length);
            weights[row] += labels.isPositive(row) ? (1L << 32) + 1 : 1;
        }
        int distinct = 0;
        for (int row = 0; row < rows.length; row++) {
            if (weights[row] != 0) {
                rows[distinct++] = row;
            }
        }
        return distinct;
    }

    /** False if every channel tried is constant in the node. */
    private boolean findSplit(int from, int to, long total) {
        bestPurity = -1;
        Shuffles.front(channels, tried, random);
        for (int i = 0; i < tried; i++) {
            int count = tally(ranks[channels[i]], from, to);
            long left = 0;
            for (int k = 0; k < count - 1; k++) {
                left += weightAtRank[present[k]];
                weightAtRank[present[k]] = 0;
                double leftSize = (int) left;
                double leftOnes = (int) (left >>> 32);
                double rightSize = (int) (total - left);
                double rightOnes = (int) ((total - left) >>> 32);
                // Gini's impurity falls as Σ ones²/size over the children grows.
                double purity = leftOnes * leftOnes * rightSize + rightOnes * rightOnes * leftSize;
                if (purity > bestPurity * leftSize * rightSize) {
                    bestPurity = purity / (leftSize * rightSize);
                    bestChannel = channels[i];
                    bestRank = present[k];
                    rankAfterBest = present[k + 1];
                }
            }
            weightAtRank[present[count - 1]] = 0;
        }
        return bestPurity >= 0;
    }

    /** Sums the weights by rank, and lists the ranks that are present in rising order. */
    private int tally(int[] rankOf, int from, int to) {
        int count = 0;
        if (to - from < occupied.length / 8) {
            // Too few rows to pay for a scan of the bit set.
            for (int i = from; i < to; i++) {
                int rank = rankOf[rows[i]];
                if (weightAtRank[rank] == 0) {
                    present[count++] = rank;
                }
                weightAtRank[rank] += weights[rows[i]];
            }
            Arrays.sort(present, 0, count);
            return count;
        }
        for (int i = from; i < to; i++) {
            int rank = rankOf[rows[i]];
            weightAtRank[rank] += weights[rows[i]];
            occupied[rank >>> 6] |= 1L << rank;
        }
        for (int word = 0; word < occupied.length; word++) {
            for (long bits = occupied[word]; bits != 0; bits &= bits - 1) {
                present[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
            occupied[word] = 0;
        }
        return count;
    }

    private int partition(int from, int to) {
        int middle = from;
        for (int i = from; i < to; i++) {
            int row = rows[i];
            if (ranks[bestChannel][row] <= bestRank) {
                rows[i] = rows[middle];
                rows[middle++] = row;
            }
        }
        return middle;
    }
}
