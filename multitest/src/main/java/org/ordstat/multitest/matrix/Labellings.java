package org.ordstat.multitest.matrix;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.RandomStreams;
import org.ordstat.numerics.Shuffles;

/** The ways to relabel two groups or to flip pairs: all of them if they are few, or else the true one and random others. */
public final class Labellings implements Relabellings {
    private final int first;
    private final int second;
    private final boolean paired;
    private final long seed;
    private final int count;
    private final boolean complete;

    public Labellings(int first, int second, boolean paired, int most, long seed) {
        this.first = first;
        this.second = second;
        this.paired = paired;
        this.seed = seed;
        complete = ways() <= most;
        count = complete ? (int) ways() : most;
    }

    /** Exact up to 2⁵³ over n, which is far beyond any count. */
    private static double choose(int n, int k) {
        double ways = 1;
        for (int i = 1; i <= Math.min(k, n - k); i++) {
            ways = ways * (n - i + 1) / i;
        }
        return k > n ? 0 : ways;
    }

    private double ways() {
        return paired ? Math.pow(2, first) : choose(first + second, first);
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public boolean isComplete() {
        return complete;
    }

    /** The least p-value that all ways could give. Swapping the groups of every sample changes no |t|. */
    @Override
    public double leastPValue() {
        return (first == second ? 2 : 1) / ways();
    }

    boolean isPaired() {
        return paired;
    }

    int first() {
        return first;
    }

    /** The columns to add up for a labelling: the smaller group, or the fewer of the flipped and the unflipped pairs. */
    int[] columns(int index) {
        if (paired) {
            return flips(index);
        }
        int size = Math.min(first, second);
        if (complete) {
            return combination(index, size);
        }
        if (index == 0) {
            return (size == first ? IntStream.range(0, first) : IntStream.range(first, first + second)).toArray();
        }
        int[] all = Indices.below(first + second);
        Shuffles.front(all, size, RandomStreams.stream(seed, index));
        return Arrays.copyOf(all, size);
    }

    /** 1 in the samples of one group under a labelling, where the true first group comes first. */
    double[] indicator(int index) {
        double[] marks = new double[first + second];
        Arrays.fill(marks, 0, paired ? first : 0, 1);
        for (int column : columns(index)) {
            marks[column] = 1 - marks[column];
            if (paired) {
                marks[first + column] = 1;
            }
        }
        return marks;
    }

    private int[] flips(int index) {
        UniformRandomProvider random = RandomStreams.stream(seed, index);
        BitSet flipped = new BitSet();
        for (int pair = 0; pair < first; pair++) {
            flipped.set(pair, complete ? (index >> pair & 1) == 1 : index > 0 && random.nextBoolean());
        }
        if (2 * flipped.cardinality() > first) {
            flipped.flip(0, first);
        }
        return flipped.stream().toArray();
    }

    /** The subset with this number, in the order of the dictionary. */
    private int[] combination(int index, int size) {
        int[] chosen = new int[size];
        double left = index;
        for (int column = 0, taken = 0; taken < size; column++) {
            double withIt = choose(first + second - column - 1, size - taken - 1);
            if (left < withIt) {
                chosen[taken++] = column;
            } else {
                left -= withIt;
            }
        }
        return chosen;
    }
}
