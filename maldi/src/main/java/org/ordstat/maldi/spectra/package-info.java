/**
 * Spectra on one m/z axis, their labels, and their normalisation.
 *
 * <pre>{@code
 * Spectra raw = Spectra.of(new double[][] {{1, 4, 2}, {2, 9, 3}});
 * Spectra spectra = Normalization.of(Normalization.Step.TREND, Normalization.Step.TIC).apply(raw);
 * }</pre>
 */
package org.ordstat.maldi.spectra;
