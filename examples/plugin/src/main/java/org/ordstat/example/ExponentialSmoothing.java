package org.ordstat.example;

import java.util.Arrays;
import java.util.List;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.FittedVolatility;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Spec;
import org.ordstat.spi.VolatilityFilter;

/** The volatility of RiskMetrics: σ²ₜ₊₁ = λσ²ₜ + (1 − λ)x²ₜ, around a mean of 0. Its name is {@code ewma:decay=λ}. */
public final class ExponentialSmoothing implements VolatilityFilter {
    @Override
    public List<String> names() {
        return List.of("ewma");
    }

    @Override
    public FittedVolatility fit(double[] values, String model) {
        double decay = Spec.parse(model).allowing("decay").number("decay", 0.94);
        if (!(decay > 0 && decay < 1)) {
            throw new InvalidInputException("The decay of ewma is " + decay + ", but must be between 0 and 1.");
        }
        return new Smoothed(values, decay);
    }

    private static final class Smoothed implements FittedVolatility {
        private final double decay;
        private final double[] residuals;
        private final double nextVariance;

        Smoothed(double[] values, double decay) {
            this.decay = decay;
            residuals = new double[values.length];
            double variance =
                    Arrays.stream(values).map(value -> value * value).average().orElse(0);
            if (!(variance > 0)) {
                throw new InvalidInputException("ewma needs some values that are not 0.");
            }
            for (int t = 0; t < values.length; t++) {
                residuals[t] = values[t] / Math.sqrt(variance);
                variance = after(variance, values[t]);
            }
            nextVariance = variance;
        }

        private double after(double variance, double value) {
            return decay * variance + (1 - decay) * value * value;
        }

        @Override
        public double[] residuals() {
            return residuals.clone();
        }

        @Override
        public double nextMean() {
            return 0;
        }

        @Override
        public double forecast() {
            return Math.sqrt(nextVariance);
        }

        @Override
        public double[] continued(double[] shocks) {
            double[] values = new double[shocks.length];
            double variance = nextVariance;
            for (int t = 0; t < values.length; t++) {
                values[t] = Math.sqrt(variance) * shocks[t];
                variance = after(variance, values[t]);
            }
            return values;
        }

        @Override
        public FittedVolatility refit(double[] values) {
            return new Smoothed(values, decay);
        }

        @Override
        public boolean converged() {
            return true;
        }

        @Override
        public List<Caveat> volatilityCaveats() {
            return List.of();
        }
    }
}
