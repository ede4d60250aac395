/**
 * Tests whether forecasts of the value at risk held in the past. An <em>exception</em> is a day whose loss lies above its
 * forecast. Good forecasts have the stated share of them, and have them independently of one another.
 */
package org.ordstat.stress.backtest;
