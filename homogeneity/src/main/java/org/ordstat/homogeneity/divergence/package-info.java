/**
 * Estimates of an f-divergence from two samples (Wornowizki, <i>Distribution-free analysis of homogeneity</i>, section
 * 3.2). The divergence and the model of the density ratio are extension points.
 *
 * <pre>{@code
 * double hellinger = DivergenceEstimator.of(Divergence.named("hellinger")).estimate(x, y).value();
 * double kl = DivergenceEstimator.of(Divergence.named("kl"))
 *         .withRatio(RatioModel.named("moment:degree=2"))
 *         .estimate(x, y)
 *         .value();
 * }</pre>
 */
package org.ordstat.homogeneity.divergence;
