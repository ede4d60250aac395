/**
 * GARCH(1,1), the model of a volatility that clusters, and returns filtered by it.
 *
 * <pre>{@code
 * double tomorrow = Garch.gaussian().fit(returns).forecast();
 * double[][] atTodaysVolatility = Garch.gaussian().filter(rows).rows();
 * }</pre>
 */
package org.ordstat.timeseries.garch;
