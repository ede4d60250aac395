package org.ordstat.homogeneity.classical;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.ordstat.homogeneity.sample.Pooled;
import org.ordstat.homogeneity.twosample.TestResult;
import org.ordstat.numerics.RankSumLaw;

/** The rank-sum test. U counts the pairs in which x is the greater, and half of the tied ones. */
public final class Wilcoxon {
    private Wilcoxon() {}

    public static TestResult test(Pooled pooled) {
        int[] ties = IntStream.range(0, pooled.size())
                .map(index -> pooled.xAt(index) + pooled.yAt(index))
                .toArray();
        long doubledU = 0;
        for (int index = 0; index < ties.length; index++) {
            doubledU += (long) pooled.xAt(index) * (pooled.yUpTo(index - 1) + pooled.yUpTo(index));
        }
        long doubledDistance = Math.abs(doubledU - (long) pooled.n() * pooled.m());
        if (pooled.n() + pooled.m() <= RankSumLaw.MOST_VALUES) {
            double tail = RankSumLaw.of(ties, pooled.n()).twoSidedTail(doubledDistance);
            return new TestResult(doubledU / 2.0, tail, 0, TestResult.Basis.EXACT, List.of());
        }
        double z = doubledDistance <= 1 ? 0 : (doubledDistance - 1) / Math.sqrt(varianceOfDoubledU(pooled, ties));
        double tail = 2 * NormalDistribution.of(0, 1).survivalProbability(z);
        return new TestResult(doubledU / 2.0, tail, 0, TestResult.Basis.ASYMPTOTIC, List.of());
    }

    /** From the squares of the centred midranks, which unlike N³ − Σt³ do not cancel when nearly all values tie. */
    private static double varianceOfDoubledU(Pooled pooled, int[] ties) {
        double total = pooled.n() + pooled.m();
        double squares = 0;
        double below = 0;
        for (int tie : ties) {
            double centred = 2 * below + tie - total;
            squares += tie * centred * centred;
            below += tie;
        }
        return pooled.effectiveSize() * squares / (total - 1);
    }
}
