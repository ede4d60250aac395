package org.ordstat.maldi.significance;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.ordstat.maldi.screen.PValueMethod;
import org.ordstat.numerics.Permutations;

/** The results by channel, which the workers fill in. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Scores(double[] values, double[] strengths, double[] pValues, PValueMethod[] methods) {
    /** Strengths are compared to 40 bits, so that rounding does not order equal ones. */
    private static final long LAST_BITS = (1L << 12) - 1;

    Scores(int channels) {
        this(new double[channels], new double[channels], new double[channels], new PValueMethod[channels]);
    }

    void setPValue(int channel, double pValue, PValueMethod method) {
        pValues[channel] = Math.max(Double.MIN_NORMAL, Math.min(1, pValue));
        methods[channel] = method;
    }

    public int[] ranking() {
        return IntStream.range(0, strengths.length)
                .boxed()
                .sorted(Comparator.comparingDouble(channel -> -rounded(strengths[channel])))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static double rounded(double value) {
        return Double.longBitsToDouble((Double.doubleToLongBits(value + 0.0) + LAST_BITS / 2) & ~LAST_BITS);
    }

    /** The least strength that counts as reaching the observed one. Near 0, rounding errors are absolute. */
    static double leastHit(double observed) {
        return Permutations.leastHit(observed) - 1e-14;
    }
}
