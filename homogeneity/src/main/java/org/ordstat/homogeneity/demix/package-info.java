/**
 * How much of a simulated sample fits the observed one, and what is missing from it (Wornowizki, <i>Distribution-free
 * analysis of homogeneity</i>, chapter 2).
 *
 * <pre>{@code
 * CorrectedMixture mixture = Demixing.of(Demixing.Critical.ASYMPTOTIC).demix(observed, simulated);
 * double kept = mixture.shrinkage();
 * double missingAround = mixture.correction().orElseThrow().mean();
 * }</pre>
 */
package org.ordstat.homogeneity.demix;
