package org.ordstat.homogeneity.twosample;

/** A test of whether two samples come from one distribution. */
public interface TwoSampleTest {
    /** The name for a reader, such as "Kolmogorov-Smirnov test". */
    String title();

    TestResult test(double[] x, double[] y);
}
