/**
 * Owen's empirical likelihood for a mean: tests, intervals and contours that assume no distribution.
 *
 * <pre>{@code
 * EmpiricalLikelihood likelihood = EmpiricalLikelihood.of(points);
 * Interval first = likelihood.interval(0, 0.95);
 * double p = likelihood.test(0, 0).pValue();
 * }</pre>
 */
package org.ordstat.stress.likelihood;
