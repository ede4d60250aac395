package org.ordstat.timeseries.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariantLikelihoodTest {
    private static final double[] VALUES =
            new Random(3).doubles(200).map(u -> Math.tan(2.6 * (u - 0.5))).toArray();

    private static Dynamics at(double[] p) {
        return new Dynamics(p[0], p[1], p[2], p[3], p[4] - p[5] / 2, p[5], p[6], p[7]);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.5, 7, 90, Double.POSITIVE_INFINITY})
    void derivativesAreThoseOfTheCost(double df) {
        VariantLikelihood likelihood = new VariantLikelihood(VALUES, new Variant(true, true, Double.isFinite(df)));
        double[] point = {0.1, 0.4, -0.25, 0.2, 0.12, 0.1, 0.7, df};
        Derivatives exact = likelihood.derivatives(at(point));

        int size = Double.isFinite(df) ? 8 : 7;
        for (int j = 0; j < size; j++) {
            double step = 1e-6 * Math.max(1, point[j]);
            double[] up = point.clone();
            double[] down = point.clone();
            up[j] += step;
            down[j] -= step;
            assertThat(exact.gradient[j])
                    .isCloseTo((likelihood.cost(at(up)) - likelihood.cost(at(down))) / (2 * step), within(1e-6));
            for (int k = 0; k < size; k++) {
                double difference =
                        likelihood.derivatives(at(up)).gradient[k] - likelihood.derivatives(at(down)).gradient[k];
                assertThat(exact.hessian[j][k])
                        .isCloseTo(difference / (2 * step), within(1e-6 * (1 + Math.abs(exact.hessian[j][k]))));
            }
        }
    }

    @Test
    void theCostIsThatOfTheDefinition() {
        double[] errors = new double[VALUES.length];
        for (int t = 0; t < errors.length; t++) {
            errors[t] = VALUES[t] - 0.1 - (t == 0 ? 0 : 0.4 * (VALUES[t - 1] - 0.1) - 0.25 * errors[t - 1]);
        }
        double variance = Arrays.stream(errors).map(e -> e * e).average().orElseThrow();
        double logLikelihood = 0;
        for (int t = 0; t < errors.length; t++) {
            variance = 0.2
                    + 0.7 * variance
                    + (t == 0 ? 0.12 * variance : (errors[t - 1] < 0 ? 0.17 : 0.07) * errors[t - 1] * errors[t - 1]);
            // With the variance 1, the density of t₃ is 2/(π(1 + z²)²).
            logLikelihood +=
                    Math.log(2 / Math.PI / Math.pow(1 + errors[t] * errors[t] / variance, 2) / Math.sqrt(variance));
        }

        assertThat(new VariantLikelihood(VALUES, new Variant(true, true, true))
                        .cost(new Dynamics(0.1, 0.4, -0.25, 0.2, 0.07, 0.1, 0.7, 3)))
                .isCloseTo(-logLikelihood - 100 * Math.log(2 * Math.PI), within(1e-9));
    }
}
