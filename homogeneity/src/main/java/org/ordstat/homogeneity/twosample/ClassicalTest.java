package org.ordstat.homogeneity.twosample;

import org.ordstat.homogeneity.events.WeightedSample;

/**
 * The tests that Wornowizki compares with: two-sided, and with automatic p-values. {@link SampleComparison} has the other
 * choices. The first three look at ranks alone, and take infinite values.
 */
public enum ClassicalTest implements TwoSampleTest {
    /** The greatest difference of the distribution functions. */
    KOLMOGOROV_SMIRNOV("Kolmogorov-Smirnov test"),
    /** Mann and Whitney's U of x: the pairs in which x is the greater, and half of the tied ones. */
    WILCOXON("Wilcoxon rank-sum test"),
    /** Scholz and Stephens' standardised midrank statistic. */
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

    /** Whether the test looks at ranks alone, so that a value may be infinite. */
    public boolean usesRanks() {
        return this != WELCH_T && this != VARIANCE_F;
    }

    @Override
    public TestResult test(double[] x, double[] y) {
        return SampleComparison.of(this).test(x, y);
    }

    @Override
    public TestResult test(WeightedSample x, WeightedSample y) {
        return SampleComparison.of(this).test(x, y);
    }
}
