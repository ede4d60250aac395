/**
 * Reverse stress tests on data: the most likely way to lose with its confidence region, marginal shortfall, macro
 * scenarios, and draws of extreme scenarios.
 *
 * <pre>{@code
 * History history = History.of(returns, Portfolio.of(0.5, 0.3, 0.2));
 * StressEstimate worst = ReverseStressTest.moments().estimate(history, history.lossQuantile(0.95));
 * Interval first = worst.region().interval(0, 0.95);
 * }</pre>
 */
package org.ordstat.stress.reverse;
