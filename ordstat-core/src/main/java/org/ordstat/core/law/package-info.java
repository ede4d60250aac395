/**
 * The chance that every order statistic lies within its bounds, for one or two groups of independent values.
 *
 * <pre>{@code
 * double chance = OrderStatistics.atMost(new double[] {0.2, 0.5, 0.7}).probability().value();
 * }</pre>
 *
 * <p>After von Schroeder and Dickhaus, <i>Efficient calculation of the joint distribution of order statistics</i>.
 */
package org.ordstat.core.law;
