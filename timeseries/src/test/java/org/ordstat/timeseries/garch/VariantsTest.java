package org.ordstat.timeseries.garch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.InvalidInputException;

class VariantsTest {
    /** With ω = 0.05, α = 0.03, β = 0.85 and t₆ residuals. */
    private static double[] simulated(int n, double gamma, double ar, double ma, long seed) {
        Random random = new Random(seed);
        double[] values = new double[n];
        double variance = 1;
        double error = 0;
        for (int t = 1; t < n; t++) {
            double mean = ar * values[t - 1] + ma * error;
            error = Math.sqrt(variance
                            * 4
                            / DoubleStream.generate(random::nextGaussian)
                                    .limit(6)
                                    .map(z -> z * z)
                                    .sum())
                    * random.nextGaussian();
            values[t] = mean + error;
            variance = 0.05 + (0.03 + (error < 0 ? gamma : 0)) * error * error + 0.85 * variance;
        }
        return values;
    }

    private static void assertFinds(FittedGarch fit, Map<String, Double> truth) {
        assertThat(fit.variantParameters()).containsOnlyKeys(truth.keySet());
        truth.forEach((name, value) -> {
            double error = fit.variantStandardErrors().get(name);
            assertThat(error).isLessThan(0.2 * Math.abs(value));
            assertThat(fit.variantParameters().get(name)).isCloseTo(value, within(3.5 * error));
        });
    }

    @Test
    void leverageAndTailsAreFound() {
        FittedGarch fit = Garch.named("gjr-t").fit(simulated(20_000, 0.15, 0, 0, 1));

        assertFinds(fit, Map.of("gamma", 0.15, "df", 6.0));
        assertThat(fit.caveats()).isEmpty();
    }

    @Test
    void anArmaMeanIsFound() {
        assertFinds(
                Garch.named("arma-garch-t").fit(simulated(20_000, 0, 0.7, -0.4, 2)),
                Map.of("ar", 0.7, "ma", -0.4, "df", 6.0));
    }

    @Test
    void aMirroredSeriesInOtherUnitsSwapsTheTwoSides() {
        double[] values = simulated(3000, 0.15, 0, 0, 3);
        FittedGarch fit = Garch.named("gjr").fit(values);
        FittedGarch mirrored =
                Garch.named("gjr").fit(Arrays.stream(values).map(x -> -1e-8 * x).toArray());

        assertThat(mirrored.variantParameters().get("gamma"))
                .isCloseTo(-fit.variantParameters().get("gamma"), within(1e-5));
        assertThat(1e8 * mirrored.forecast()).isCloseTo(fit.forecast(), within(1e-5));
    }

    @Test
    void theHorizonsVarianceIsTheMeanOverAllSignsOfTheResiduals() {
        FittedGarch fit = Garch.named("gjr").fit(simulated(3000, 0.15, 0, 0, 4));

        double mean = IntStream.range(0, 32)
                .mapToObj(signs -> fit.continued(IntStream.range(0, 5)
                        .mapToDouble(t -> 2 * (signs >> t & 1) - 1)
                        .toArray()))
                .mapToDouble(path -> Math.pow(Arrays.stream(path).sum() - 5 * fit.nextMean(), 2))
                .average()
                .orElseThrow();

        assertThat(fit.horizonVolatility(5)).isCloseTo(Math.sqrt(mean), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"garch", "gjr-t"})
    void aRefitReachesTheMaximumOrKeepsItsParameters(String variant) {
        double[] values = simulated(2020, 0.15, 0, 0, 5);
        double[] later = Arrays.copyOfRange(values, 20, 2020);
        FittedGarch fit = Garch.named(variant).fit(Arrays.copyOf(values, 2000));

        FittedGarch failed = fit.refit(new double[100]);

        assertThat(fit.refit(later).logLikelihood())
                .isCloseTo(Garch.named(variant).fit(later).logLikelihood(), within(1e-7));
        assertThat(failed.converged()).isFalse();
        assertThat(failed.parameters()).isEqualTo(fit.parameters());
    }

    @Test
    void anUnknownNameListsTheKnownOnes() {
        assertThatThrownBy(() -> Garch.named("egarch"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("arma-garch-t");
    }
}
