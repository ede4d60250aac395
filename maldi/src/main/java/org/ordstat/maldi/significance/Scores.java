package org.ordstat.maldi.significance;

import java.util.Arrays;
import java.util.List;
import org.ordstat.maldi.screen.PValueMethod;
import org.ordstat.maldi.spatial.SpatialTest;
import org.ordstat.numerics.RowOrder;
import org.ordstat.numerics.Vectors;
import org.ordstat.numerics.linear.ModeratedT;
import org.ordstat.numerics.ranks.RankPValue;

/** The results by channel, which the workers fill in. An empty channel is 0 in every spectrum. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Scores(
        double[] values, double[] strengths, double[] pValues, RankPValue.Source[] sources, boolean[] empty) {
    /** Strengths are compared to 40 bits, so that rounding does not order equal ones. */
    private static final long LAST_BITS = (1L << 12) - 1;

    Scores(int channels) {
        this(
                new double[channels],
                new double[channels],
                new double[channels],
                new RankPValue.Source[channels],
                new boolean[channels]);
    }

    void setPValue(int channel, double pValue, RankPValue.Source source) {
        pValues[channel] = Math.max(Double.MIN_NORMAL, Math.min(1, pValue));
        sources[channel] = source;
    }

    /** Makes a channel no hypothesis. */
    public void leaveOut(int channel) {
        values[channel] = Double.NaN;
        strengths[channel] = -Double.MAX_VALUE / 2;
        empty[channel] = true;
        setPValue(channel, 1, RankPValue.Source.EXACT);
    }

    /** Puts the one channel of other scores in the place of this one. */
    public void take(int channel, Scores single) {
        values[channel] = single.values[0];
        strengths[channel] = single.strengths[0];
        pValues[channel] = single.pValues[0];
        sources[channel] = single.sources[0];
        empty[channel] = single.empty[0];
    }

    /** Raises each p-value to that of the spatial test. Those of independent pixels stay as a floor, since only they know of ties. */
    public void allowFor(SpatialTest spatial) {
        for (int channel = 0; channel < pValues.length; channel++) {
            if (spatial.pValue(channel) > pValues[channel]) {
                setPValue(channel, spatial.pValue(channel), RankPValue.Source.LIMIT);
            }
        }
    }

    public List<PValueMethod> methods() {
        return Arrays.stream(sources)
                .map(source -> switch (source) {
                    case EXACT -> PValueMethod.EXACT;
                    case PERMUTATIONS -> PValueMethod.PERMUTATION;
                    default -> PValueMethod.ASYMPTOTIC;
                })
                .toList();
    }

    public long count(RankPValue.Source source) {
        return Arrays.stream(sources).filter(source::equals).count();
    }

    public int[] ranking() {
        return RowOrder.of(Vectors.map(strengths, strength -> -rounded(strength)));
    }

    private static double rounded(double value) {
        return Double.longBitsToDouble((Double.doubleToLongBits(value + 0.0) + LAST_BITS / 2) & ~LAST_BITS);
    }

    /** Near 0, rounding errors are absolute, and the relative rule on ties does not absorb them. */
    static double withRounding(double observed) {
        return observed - 1e-14;
    }

    public static Scores of(ModeratedT test, int channels) {
        Scores scores = new Scores(channels);
        for (int channel = 0; channel < channels; channel++) {
            scores.values()[channel] = test.statistic(channel);
            scores.empty()[channel] = test.isEmpty(channel);
            scores.strengths()[channel] = Math.abs(scores.values()[channel]);
            scores.setPValue(channel, test.pValue(channel), RankPValue.Source.LIMIT);
        }
        return scores;
    }
}
