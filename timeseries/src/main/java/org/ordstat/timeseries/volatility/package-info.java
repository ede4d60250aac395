/**
 * Tests whether the volatility, or another feature, of a series is constant, and finds where it changes.
 *
 * <pre>{@code
 * double pValue = ConstancyTest.of(ChangeStatistic.FOURIER).test(returns).pValue();
 * int[] breaks = OptimalPartition.of(Feature.named("volatility")).split(returns).breaks();
 * }</pre>
 *
 * <p>After chapter 4 of Wornowizki, <i>Distribution-free analysis of homogeneity</i>.
 */
package org.ordstat.timeseries.volatility;
