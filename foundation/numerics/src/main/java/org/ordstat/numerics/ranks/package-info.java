/**
 * P-values of two-sample rank tests, given the ties.
 *
 * <p>The pooled values fall into <i>blocks</i> of equal values. A <i>split</i> says how many of each block are in the first
 * sample; under the null hypothesis it follows the multivariate hypergeometric law.
 */
package org.ordstat.numerics.ranks;
