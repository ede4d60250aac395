package org.ordstat.multitest.crossing;

import org.ordstat.numerics.Counts;
import org.ordstat.spi.Chance;

/** Chances of a count, held only on the stretch where there are any. They need not sum to 1. */
public final class CountLaw {
    private int offset;
    private double[] chances = new double[0];

    /** A binomial law times {@code weight}, cut where each tail is below e^−depth. */
    static CountLaw binomial(int trials, Chance chance, double depth, double weight) {
        CountLaw law = new CountLaw();
        law.offset = Counts.leastLikely(trials, chance, depth);
        law.chances = new double[Counts.greatestLikely(trials, chance, depth) - law.offset + 1];
        double odds = chance.value() / chance.complement();
        for (int i = 0, count = law.offset; i < law.chances.length; i++, count++) {
            // Each step adds three roundings, so now and then the chance is found afresh.
            law.chances[i] = i % 32 == 0 || law.chances[i - 1] < Double.MIN_NORMAL || odds > 1e290
                    ? weight * Math.exp(Counts.logBinomial(count, trials, chance))
                    : law.chances[i - 1] * (odds * (trials - count + 1) / count);
        }
        return law;
    }

    void add(int count, double chance) {
        if (count < offset || count >= end()) {
            grow(count);
        }
        chances[count - offset] += chance;
    }

    private void grow(int count) {
        int room = 8 + chances.length / 2;
        boolean empty = chances.length == 0;
        int start = empty || count < offset ? Math.max(0, count - room) : offset;
        double[] grown = new double[(empty || count >= end() ? count + room : end()) - start];
        System.arraycopy(chances, 0, grown, empty ? 0 : offset - start, chances.length);
        chances = grown;
        offset = start;
    }

    /** No count below this has a chance. */
    public int start() {
        return offset;
    }

    /** No count from this on has a chance. */
    public int end() {
        return offset + chances.length;
    }

    public double at(int count) {
        return count < offset || count >= end() ? 0 : chances[count - offset];
    }

    /** The chance of the counts from {@code least} to {@code most}. */
    public double between(int least, int most) {
        double sum = 0;
        for (int count = Math.max(least, offset); count <= Math.min(most, end() - 1); count++) {
            sum += chances[count - offset];
        }
        return sum;
    }

    public double total() {
        return between(offset, end());
    }

    /** Adds another law times {@code weight}. */
    void add(CountLaw other, double weight) {
        int from = 0;
        int to = other.chances.length;
        while (from < to && other.chances[from] == 0) {
            from++;
        }
        while (from < to && other.chances[to - 1] == 0) {
            to--;
        }
        if (from < to) {
            add(other.offset + from, 0);
            add(other.offset + to - 1, 0);
            for (int i = from, shift = other.offset - offset; i < to; i++) {
                chances[i + shift] += weight * other.chances[i];
            }
        }
    }

    void scale(double factor) {
        for (int i = 0; i < chances.length; i++) {
            chances[i] *= factor;
        }
    }
}
