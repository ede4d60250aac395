package org.ordstat.spi;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Fits a normal variance mixture X = μ + √W·A·Z by maximum likelihood. {@code org.ordstat:ordstat-variance-mixtures}
 * provides it.
 */
public interface MixtureFitter {
    /**
     * Fits the location, the scale matrix and the parameters that {@code mixing} leaves out.
     *
     * @param rows one observation a row
     * @param mixing the law of W, such as {@code normal}, {@code t} or {@code t:df=5}
     * @throws InvalidInputException if the name is unknown, or the likelihood of the rows has no maximum
     */
    Estimate fit(double[][] rows, String mixing, Execution execution);

    /** A fitted mixture. */
    final class Estimate {
        private final double[] location;
        private final double[][] scale;
        private final Map<String, Double> parameters;
        private final double logLikelihood;
        private final boolean converged;

        public Estimate(
                double[] location,
                double[][] scale,
                Map<String, Double> parameters,
                double logLikelihood,
                boolean converged) {
            this.location = location.clone();
            this.scale = copy(scale);
            this.parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
            this.logLikelihood = logLikelihood;
            this.converged = converged;
        }

        private static double[][] copy(double[][] matrix) {
            return Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
        }

        public double[] location() {
            return location.clone();
        }

        /** Σ = AAᵀ. The covariance is E[W]·Σ. */
        public double[][] scale() {
            return copy(scale);
        }

        /** Those of the mixing law, given or estimated. {@code df} is infinite if no t law fits better than the normal. */
        public Map<String, Double> parameters() {
            return parameters;
        }

        public double logLikelihood() {
            return logLikelihood;
        }

        public boolean converged() {
            return converged;
        }

        @Override
        public String toString() {
            return "Estimate[dimension=" + location.length + ", parameters=" + parameters + ", logLikelihood="
                    + logLikelihood + ", converged=" + converged + "]";
        }
    }
}
