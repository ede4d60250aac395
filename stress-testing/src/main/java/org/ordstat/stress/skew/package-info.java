/**
 * Elliptical and skew-elliptical models: their fits, their files, and their most likely way to lose.
 *
 * <pre>{@code
 * SkewModel model = SkewFit.of(Family.SKEW_T).fit(returns).model();
 * Scenario worst = model.mostLikelyScenario(Portfolio.of(0.5, 0.3, 0.2), 0.03);
 * }</pre>
 */
package org.ordstat.stress.skew;
