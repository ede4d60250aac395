package org.ordstat.maldi.forest;

import java.util.BitSet;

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
}
