package org.ordstat.multitest.power;

import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.multitest.alternative.Mixture;
import org.ordstat.multitest.procedure.Adjustment;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.OrderStatisticLaw;

/** Holds the rejected p-values against the law that was stated for the false hypotheses. */
final class EffectCheck {
    /** In standard errors, one-sided: the stated effects pass it in 99 studies of 100, and more with false rejections. */
    private static final double CLEAR = 2.33;

    /** Each costs a non-central distribution function. */
    private static final int MOST_EVALUATED = 500;

    /** With more false hypotheses, a study is planned by shares, and drawing hardly moves those. */
    private static final int FEW_FALSE = 20;
    /** The standard deviation that drawing may give to the mean power. */
    private static final double VISIBLE = 0.01;

    private EffectCheck() {}

    /**
     * With F the stated law and t the largest rejected p-value, F(p)/F(t) is uniform for the other false hypotheses that
     * are rejected, and larger for the true ones.
     */
    static boolean areStronger(double[] pValues, Adjustment adjustment, Alternative stated) {
        double[] rejected = IntStream.range(0, pValues.length)
                .filter(adjustment::isRejected)
                .mapToDouble(i -> pValues[i])
                .sorted()
                .toArray();
        int others = rejected.length - 1;
        if (others < 1) {
            return false;
        }
        double reach = stated.cdf(Math.max(Double.MIN_NORMAL, rejected[others])).value();
        int evaluated = Math.min(others, MOST_EVALUATED);
        double mean = IntStream.range(0, evaluated)
                .mapToDouble(k -> rejected[(int) ((k + 0.5) * others / evaluated)])
                .map(p -> p < Double.MIN_NORMAL ? 0 : stated.cdf(p).value() / reach)
                .average()
                .orElseThrow();
        return (0.5 - mean) * Math.sqrt(12.0 * evaluated) > CLEAR;
    }

    /** Many false hypotheses draw the effects in nearly their stated shares. A few may all draw the same one. */
    static List<Caveat> ofDrawing(Hypotheses hypotheses, Alternative alternative, double level) {
        return hypotheses.groups instanceof OrderStatisticLaw.FixedGroups fixed
                        && fixed.second() > 1
                        && fixed.second() <= FEW_FALSE
                        && alternative instanceof Mixture mixture
                        && mixture.spread(level) > VISIBLE * Math.sqrt(fixed.second())
                ? List.of(
                        Caveat.doubt(
                                CaveatKind.DRAWN_EFFECTS,
                                "Each of the " + fixed.second()
                                        + " false hypotheses draws its effect at random, so some effects may not occur at all. If each has its own, the probability of finding them all is smaller than stated. To be safe, plan with the weakest effect alone."))
                : List.of();
    }
}
