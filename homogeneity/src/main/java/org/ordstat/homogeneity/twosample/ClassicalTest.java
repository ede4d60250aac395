package org.ordstat.homogeneity.twosample;

import org.ordstat.homogeneity.classical.AndersonDarling;
import org.ordstat.homogeneity.classical.KolmogorovSmirnov;
import org.ordstat.homogeneity.classical.NormalTheory;
import org.ordstat.homogeneity.classical.Wilcoxon;
import org.ordstat.homogeneity.sample.Pooled;
import org.ordstat.homogeneity.sample.Samples;

/** The two-sided tests that Wornowizki compares with. */
public enum ClassicalTest implements TwoSampleTest {
    /** The greatest difference of the distribution functions. Exact given the ties up to nm = 1e8. */
    KOLMOGOROV_SMIRNOV("Kolmogorov-Smirnov test"),
    /** Mann and Whitney's U of x. Exact given the ties up to n + m = 200, then normal with both corrections. */
    WILCOXON("Wilcoxon rank-sum test"),
    /** Scholz and Stephens' standardised midrank statistic, with the tail of the Anderson-Darling limit law. */
    ANDERSON_DARLING("Anderson-Darling test"),
    /** The difference of the means, with unequal variances. */
    WELCH_T("Welch's t-test"),
    /** The variance of x over that of y. */
    VARIANCE_F("F-test of the variances");

    private final String title;

    ClassicalTest(String title) {
        this.title = title;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public TestResult test(double[] x, double[] y) {
        double[] first = Samples.sorted(Samples.FIRST, x);
        double[] second = Samples.sorted(Samples.SECOND, y);
        return switch (this) {
            case KOLMOGOROV_SMIRNOV -> KolmogorovSmirnov.test(new Pooled(first, second));
            case WILCOXON -> Wilcoxon.test(new Pooled(first, second));
            case ANDERSON_DARLING -> AndersonDarling.test(new Pooled(first, second));
            case WELCH_T -> NormalTheory.means(first, second);
            case VARIANCE_F -> NormalTheory.variances(first, second);
        };
    }
}
