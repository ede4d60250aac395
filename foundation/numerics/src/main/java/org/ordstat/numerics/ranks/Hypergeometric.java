package org.ordstat.numerics.ranks;

import org.apache.commons.rng.UniformRandomProvider;
import org.ordstat.numerics.Counts;
import org.ordstat.spi.Chance;

/** The law of how many of a block's {@code size} values are among {@code drawn} taken from {@code total}. */
record Hypergeometric(int size, int drawn, int total) {
    int least() {
        return Math.max(0, drawn - (total - size));
    }

    int greatest() {
        return Math.min(size, drawn);
    }

    int mode() {
        return (int) ((size + 1L) * (drawn + 1L) / (total + 2L));
    }

    double deviation() {
        double share = (double) size / total;
        return Math.sqrt(drawn * share * (1 - share) * (total - drawn) / Math.max(1, total - 1));
    }

    double chance(int count) {
        if (least() == greatest()) {
            return 1;
        }
        if (size == 1) {
            return (double) (count == 1 ? drawn : total - drawn) / total;
        }
        Chance share = new Chance((double) drawn / total, (double) (total - drawn) / total);
        return Math.exp(Counts.logBinomial(count, size, share)
                + Counts.logBinomial(drawn - count, total - size, share)
                - Counts.logBinomial(drawn, total, share));
    }

    /** The chance of {@code count + step} over that of {@code count}, for a step of ±1. It is 0 past the ends. */
    double ratio(int count, int step) {
        double others = (double) total - size - drawn + count;
        return step > 0
                ? (double) (size - count) * (drawn - count) / ((count + 1.0) * (others + 1))
                : count * others / ((size - count + 1.0) * (drawn - count + 1.0));
    }

    /** By coin for a small block, and else by inversion from the mode outwards. */
    int draw(UniformRandomProvider random) {
        if (size <= 48) {
            int count = 0;
            for (int i = 0; i < size; i++) {
                count += random.nextDouble() * (total - i) < drawn - count ? 1 : 0;
            }
            return count;
        }
        int low = mode();
        int high = low;
        double atLow = chance(low);
        double atHigh = atLow;
        double rest = random.nextDouble() - atLow;
        while (rest >= 0 && atLow + atHigh > 0) {
            atHigh *= ratio(high++, 1);
            rest -= atHigh;
            if (rest < 0) {
                return high;
            }
            atLow *= ratio(low--, -1);
            rest -= atLow;
        }
        return rest < 0 ? low : mode();
    }
}
