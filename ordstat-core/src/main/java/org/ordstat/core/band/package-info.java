/**
 * Exact goodness-of-fit tests, their simultaneous bands, and their power.
 *
 * <pre>{@code
 * GoodnessOfFit test = GoodnessOfFit.of(Statistic.named("ell")).withDistribution(Distribution.named("normal"));
 * double pValue = test.test(values).pValue();
 * double power = test.powerAtCount(100, Distribution.named("normal:mean=-1"), 20).value();
 * }</pre>
 */
package org.ordstat.core.band;
