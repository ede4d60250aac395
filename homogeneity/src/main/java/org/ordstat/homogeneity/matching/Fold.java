package org.ordstat.homogeneity.matching;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Shuffles;

/** One part of a sample that is held out, and the rest. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Fold(double[] shuffled, int from, int to) {
    /** A larger sample is cross-validated on this many of its values. */
    private static final int MOST_VALUES = 2000;

    static List<Fold> draw(double[] values, int count, UniformRandomProvider random) {
        int size = Math.min(values.length, MOST_VALUES);
        double[] all = values.clone();
        Shuffles.front(all, size, random);
        double[] shuffled = Arrays.copyOf(all, size);
        return Lists.of(count, fold -> new Fold(shuffled, fold * size / count, (fold + 1) * size / count));
    }

    double[] heldOut() {
        return Arrays.copyOfRange(shuffled, from, to);
    }

    double[] training() {
        double[] training = Arrays.copyOf(shuffled, shuffled.length - (to - from));
        System.arraycopy(shuffled, to, training, from, shuffled.length - to);
        return training;
    }
}
