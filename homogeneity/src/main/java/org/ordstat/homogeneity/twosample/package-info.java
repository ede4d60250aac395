/**
 * Tests of whether two samples come from one distribution (Wornowizki, <i>Distribution-free analysis of
 * homogeneity</i>, section 3.3).
 *
 * <pre>{@code
 * double p = PermutationTest.of(DivergenceEstimator.of(Divergence.named("hellinger"))).test(x, y).pValue();
 * double classical = ClassicalTest.ANDERSON_DARLING.test(x, y).pValue();
 * }</pre>
 */
package org.ordstat.homogeneity.twosample;
