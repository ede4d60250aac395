/**
 * One channel as a mixture of scaled binomial ion counts.
 *
 * <pre>{@code
 * FittedComponents fit = BinomialMixture.of(2).fit(spectra, 17);
 * double mean = fit.components().get(0).mean();
 * }</pre>
 */
package org.ordstat.maldi.mixture;
