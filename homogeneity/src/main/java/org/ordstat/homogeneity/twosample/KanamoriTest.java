package org.ordstat.homogeneity.twosample;

import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.ratio.MomentMatching;
import org.ordstat.numerics.Checks;

/**
 * The test of Kanamori, Suzuki and Sugiyama. With D the decomposed estimate after moment matching, 2nm·D/((n + m)·f″(1))
 * is asymptotically χ², with as many degrees of freedom as the polynomial's degree.
 */
public final class KanamoriTest implements TwoSampleTest {
    /** Wornowizki's Table 4: with fewer values a side, the test rejects too often. */
    private static final int TRUSTED_SIZE = 150;

    private final Divergence divergence;
    private final MomentMatching model;

    private KanamoriTest(Divergence divergence, MomentMatching model) {
        this.divergence = divergence;
        this.model = model;
    }

    /** The test with a quadratic logarithm of the ratio, which is right for two normal laws. */
    public static KanamoriTest of(Divergence divergence) {
        Checks.positive("The second derivative of the divergence at 1", divergence.curvature());
        return new KanamoriTest(divergence, new MomentMatching(MomentMatching.DEFAULT_DEGREE));
    }

    public KanamoriTest withDegree(int degree) {
        return new KanamoriTest(divergence, new MomentMatching(degree));
    }

    @Override
    public String title() {
        return "Kanamori test on the " + divergence.title() + " divergence";
    }

    @Override
    public TestResult test(double[] x, double[] y) {
        double estimate = DivergenceEstimator.of(divergence)
                .withRatio(model)
                .estimate(x, y)
                .value();
        double statistic = 2.0 * x.length * y.length / (x.length + y.length) * estimate / divergence.curvature();
        return new TestResult(
                statistic,
                ChiSquaredDistribution.of(model.degree()).survivalProbability(statistic),
                0,
                TestResult.Basis.ASYMPTOTIC,
                Math.min(x.length, y.length) < TRUSTED_SIZE
                        ? List.of("With fewer than " + TRUSTED_SIZE + " values in a sample, this test rejects too"
                                + " often. The permutation test holds its level at any size.")
                        : List.of());
    }
}
