package org.ordstat.stress.skew;

import java.util.List;

/**
 * The likelihood-ratio test that some factors have no skewness: (3.13) in von Schroeder's thesis.
 *
 * @param factors their indices, as many as the test has degrees of freedom
 * @param adjustedPValue by Bonferroni, over all the subsets tested
 */
public record SkewnessTest(List<Integer> factors, double statistic, double pValue, double adjustedPValue) {
    public SkewnessTest {
        factors = List.copyOf(factors);
    }
}
