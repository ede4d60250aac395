/**
 * Normal variance mixtures X = μ + √W·A·Z: box probabilities, densities, fits, draws and saved models.
 *
 * <pre>{@code
 * Mixture model = MixtureFit.of("t").fit(returns).mixture();
 * Probability crash = BoxProbability.of(model).withRelativeTolerance(0.01).shortfall(0.001);
 * MixtureFile.save(model, Path.of("model.json"));
 * }</pre>
 */
package org.ordstat.mixture.distribution;
