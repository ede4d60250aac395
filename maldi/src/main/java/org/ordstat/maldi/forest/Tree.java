package org.ordstat.maldi.forest;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A decision tree in flat arrays, with the root at 0.
 *
 * @param left each node's left child, which the right one follows; 0 in a leaf
 * @param value the greatest intensity that goes left; in a leaf, the share of class 1
 * @param drawn the rows that it was grown on
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Tree(int[] left, int[] channel, double[] value, BitSet drawn) {
    double vote(double[] spectrum) {
        int node = 0;
        while (left[node] != 0) {
            node = left[node] + (spectrum[channel[node]] <= value[node] ? 0 : 1);
        }
        return value[node];
    }

    /**
     * Adds its vote for each of some spectra, which lie end to end. All go down one level before any goes further, so that no
     * step waits for the one before it.
     */
    void addVotes(double[] spectra, int channels, double[] votes, int[] rows, int[] nodes) {
        int active = left[0] == 0 ? 0 : votes.length;
        for (int row = 0; row < votes.length; row++) {
            rows[row] = row;
            nodes[row] = 0;
        }
        while (active > 0) {
            int kept = 0;
            for (int i = 0; i < active; i++) {
                int row = rows[i];
                int node = nodes[row];
                // The sign bit takes the place of a branch that cannot be predicted.
                int next = left[node]
                        + (int) (Double.doubleToRawLongBits(value[node] - spectra[row * channels + channel[node]] + 0.0)
                                >>> 63);
                nodes[row] = next;
                rows[kept] = row;
                kept += -left[next] >>> 31;
            }
            active = kept;
        }
        for (int row = 0; row < votes.length; row++) {
            votes[row] += value[nodes[row]];
        }
    }

    /** The left child, the channel and the value of each node in turn. This is stored data. */
    double[] numbers() {
        return IntStream.range(0, left.length)
                .boxed()
                .flatMapToDouble(node -> DoubleStream.of(left[node], channel[node], value[node]))
                .toArray();
    }

    /** Empty unless the numbers are a tree, whose every path ends in a leaf. */
    static Optional<Tree> of(double[] numbers, int channels) {
        int count = numbers.length / 3;
        Tree tree = new Tree(new int[count], new int[count], new double[count], new BitSet());
        boolean sound = count > 0 && numbers.length % 3 == 0;
        for (int node = 0; node < count; node++) {
            int left = (int) numbers[3 * node];
            int channel = (int) numbers[3 * node + 1];
            double value = numbers[3 * node + 2];
            sound &=
                    left == numbers[3 * node] && channel == numbers[3 * node + 1] && channel >= 0 && channel < channels;
            sound &= left == 0 ? value >= 0 && value <= 1 : left > node && left < count - 1 && Double.isFinite(value);
            tree.left[node] = left;
            tree.channel[node] = channel;
            tree.value[node] = value;
        }
        return sound ? Optional.of(tree) : Optional.empty();
    }
}
