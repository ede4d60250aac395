/**
 * Confidence bounds on the true discoveries in any set of hypotheses, from p-values or from a matrix of features.
 *
 * <pre>{@code
 * int real = DiscoveryBound.simes().on(new double[] {0.0001, 0.002, 0.03, 0.6}).top(3).trueDiscoveries();
 * }</pre>
 */
package org.ordstat.multitest.screen;
