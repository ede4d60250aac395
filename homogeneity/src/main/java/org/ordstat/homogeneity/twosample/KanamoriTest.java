package org.ordstat.homogeneity.twosample;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.ordstat.homogeneity.contract.HomogeneityRules;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.ratio.MomentMatching;
import org.ordstat.homogeneity.sample.Samples;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Summary;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;

/**
 * The test of Kanamori, Suzuki and Sugiyama. With D the decomposed estimate after moment matching, 2nm·D/((n + m)·f″(1))
 * is asymptotically χ², with as many degrees of freedom as the polynomial's degree.
 */
public final class KanamoriTest implements TwoSampleTest {
    /** Wornowizki's Table 4: with fewer values a side, the test rejects too often. */
    private static final int TRUSTED_SIZE = 150;

    /** Normal samples of the trusted size have about 15, and seldom under 3. */
    private static final double LEAST_EFFECTIVE = 3;

    private final Divergence divergence;
    private final MomentMatching model;

    private KanamoriTest(Divergence divergence, MomentMatching model) {
        this.divergence = divergence;
        this.model = model;
    }

    /** The test with a quadratic logarithm of the ratio, which is right for two normal laws. */
    public static KanamoriTest of(Divergence divergence) {
        HomogeneityRules.curved(divergence);
        return new KanamoriTest(divergence, new MomentMatching(MomentMatching.DEFAULT_DEGREE));
    }

    /** The degree of the polynomial logarithm of the ratio; 2 by default. */
    public KanamoriTest withDegree(int degree) {
        return new KanamoriTest(divergence, new MomentMatching(degree));
    }

    @Override
    public String title() {
        return "Kanamori test on the " + divergence.title() + " divergence";
    }

    @Override
    public TestResult test(double[] x, double[] y) {
        DivergenceEstimator estimator = DivergenceEstimator.of(divergence).withRatio(model);
        double estimate = estimator.estimate(x, y).value();
        double statistic = 2.0 * x.length * y.length / (x.length + y.length) * estimate / divergence.curvature();
        double pValue = ChiSquaredDistribution.of(model.degree()).survivalProbability(statistic);
        List<Caveat> caveats = new ArrayList<>(Samples.dependence(x, y, Vectors.sorted(x), Vectors.sorted(y)));
        if (Math.min(x.length, y.length) < TRUSTED_SIZE) {
            caveats.add(Caveat.doubt(
                            CaveatKind.FEW_VALUES,
                            "With fewer than " + TRUSTED_SIZE
                                    + " values in a sample, this test rejects too often. The permutation test")
                    .withRemedy(Remedy.of("test", "divergence"), " holds its level at any size."));
        } else if (restsOnFewValues(x, y)) {
            caveats.add(Caveat.doubt(
                            CaveatKind.RULED_BY_FEW_VALUES,
                            "A few far or rare values decide the fitted ratio, so this test may reject too often. The permutation test")
                    .withRemedy(Remedy.of("test", "divergence"), " holds its level for any data."));
        }
        return TestResult.of(statistic, pValue, 0, TestResult.Basis.ASYMPTOTIC, caveats);
    }

    /** Whether the highest power of the fit has its sum of squares from few values of the smaller sample. */
    private boolean restsOnFewValues(double[] x, double[] y) {
        double[] pooled = Samples.merged(Vectors.sorted(x), Vectors.sorted(y));
        double median = pooled[pooled.length / 2];
        double range = Samples.range(pooled);
        double[] squares = Vectors.map(pooled, value -> Math.pow((value - median) / range, 2.0 * model.degree()));
        double effective = Math.pow(Dots.sum(squares, 0, squares.length), 2) / Dots.dot(squares, squares);
        return effective * Math.min(x.length, y.length) / pooled.length < LEAST_EFFECTIVE;
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("divergence", divergence.title())
                .with("degree", model.degree())
                .toString();
    }
}
