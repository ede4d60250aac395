package org.ordstat.multitest.crossing;

import java.util.Arrays;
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
        cover(
                empty || count < offset ? Math.max(0, count - room) : offset,
                empty || count >= end() ? count + room : end());
    }

    /** Makes room for the counts from {@code from} up to but not including {@code to}, and for no more. */
    private void cover(int from, int to) {
        if (chances.length == 0) {
            chances = new double[to - from];
            offset = from;
        } else if (from < offset || to > end()) {
            int start = Math.min(from, offset);
            double[] grown = new double[Math.max(to, end()) - start];
            System.arraycopy(chances, 0, grown, offset - start, chances.length);
            chances = grown;
            offset = start;
        }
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

    /** The law of the count plus {@code shift}, without the zeros at its ends. */
    CountLaw shifted(int shift) {
        int from = 0;
        int to = chances.length;
        while (from < to && chances[from] == 0) {
            from++;
        }
        while (from < to && chances[to - 1] == 0) {
            to--;
        }
        CountLaw law = new CountLaw();
        law.offset = offset + from + shift;
        law.chances = Arrays.copyOfRange(chances, from, to);
        return law;
    }

    /** Whether the two stretches overlap or touch. */
    boolean meets(CountLaw other) {
        return other.offset <= end() && offset <= other.end();
    }

    /** Adds another law times {@code weight}. */
    void add(CountLaw other, double weight) {
        cover(other.offset, other.end());
        int shift = other.offset - offset;
        for (int i = 0; i < other.chances.length; i++) {
            chances[i + shift] += weight * other.chances[i];
        }
    }

    void scale(double factor) {
        for (int i = 0; i < chances.length; i++) {
            chances[i] *= factor;
        }
    }
}
