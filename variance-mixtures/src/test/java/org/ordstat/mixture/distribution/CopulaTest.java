package org.ordstat.mixture.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.CaveatKind;

class CopulaTest {
    private static double[][] draws(String law, int dimension, int rows) {
        return Sampler.of(Mixture.of(law, Correlations.equal(dimension, 0.5)))
                .draw(rows)
                .rows();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 300})
    void theCauchyCopulaHasItsClosedForm(int rows) {
        Random random = new Random(1);
        double[][] points = Stream.generate(
                        () -> random.doubles(2).map(u -> u * u * u).toArray())
                .limit(rows)
                .toArray(double[][]::new);

        double[] logs = Mixture.of("t:df=1", new double[][] {{4, 3}, {3, 9}})
                .withLocation(5, 6)
                .copulaDensity(points)
                .logDensities();

        for (int i = 0; i < rows; i++) {
            double x = -1 / Math.tan(Math.PI * points[i][0]);
            double y = -1 / Math.tan(Math.PI * points[i][1]);
            double density = Math.PI
                    / 2
                    / Math.sqrt(0.75)
                    * (1 + x * x)
                    * (1 + y * y)
                    / Math.pow(1 + (x * x - x * y + y * y) / 0.75, 1.5);
            assertThat(logs[i]).isCloseTo(Math.log(density), within(1e-7));
        }
    }

    @Test
    void theCauchyTailDependenceHasItsClosedForm() {
        assertThat(Mixture.of("t:df=1", Correlations.equal(2, 0.5))
                        .tailDependence()
                        .orElseThrow()[0])
                .containsExactly(new double[] {1, 1 - Math.sqrt(0.25)}, within(1e-14));
        assertThat(Mixture.of("pareto:alpha=2", Correlations.equal(2, 0.5)).tailDependence())
                .isEmpty();
    }

    @Test
    void aFitSeesOnlyRanksAndFindsTheTails() {
        double[][] rows = draws("t:df=4", 4, 3000);
        double[][] bent = Arrays.stream(rows)
                .map(row -> new double[] {Math.exp(row[0]), Math.cbrt(row[1]), 1e-8 * row[2], row[3] + 9})
                .toArray(double[][]::new);

        FittedMixture fit = MixtureFit.of("t").fitCopula(rows);

        assertThat(fit.parameters().get("df")).isCloseTo(4, within(0.7));
        assertThat(fit.mixture().scale()[0][1]).isCloseTo(0.5, within(0.05));
        assertThat(fit.caveats()).isEmpty();
        assertThat(MixtureFit.of("t").fitCopula(bent).logLikelihood()).isEqualTo(fit.logLikelihood());
        assertThat(MixtureFile.fromJson(MixtureFile.toJson(fit.mixture())).location())
                .containsOnly(0);
        for (double factor : new double[] {0.99, 1.01}) {
            assertThat(MixtureFit.of("t:df=" + factor * fit.parameters().get("df"))
                            .fitCopula(rows)
                            .logLikelihood())
                    .isLessThan(fit.logLikelihood());
        }
    }

    @Test
    void tailsThatAvoidEachOtherGiveTheNormalLimit() {
        double[][] circle = IntStream.range(0, 200)
                .mapToObj(k -> new double[] {Math.cos(k), Math.sin(k)})
                .toArray(double[][]::new);

        FittedMixture fit = MixtureFit.of("t").fitCopula(circle);

        assertThat(fit.parameters().get("df")).isInfinite();
        assertThat(fit.mixture().tailDependence().orElseThrow()[0][1]).isZero();
    }

    @Test
    void correlationsOfTooFewRowsAreRepaired() {
        FittedMixture fit = MixtureFit.of("t:df=4").fitCopula(draws("t:df=4", 30, 20));

        assertThat(fit.has(CaveatKind.TRANSFORMED)).isTrue();
        assertThat(fit.mixture().rank()).isEqualTo(30);
        assertThat(fit.logLikelihood()).isFinite();
    }

    @Test
    void badInputIsNamed() {
        assertThatThrownBy(() -> MixtureFit.of("t").fitCopula(new double[][] {{1, 5}, {2, 5}, {3, 5}}))
                .hasMessageContaining("Column 2 is constant");
        assertThatThrownBy(() -> MixtureFit.of("t").fitCopula(new double[][] {{1, 7}, {2, 6}, {3, 5}}))
                .hasMessageContaining("same ranks");
        assertThatThrownBy(() ->
                        Mixture.of("normal", Correlations.identity(2)).copulaDensity(new double[][] {{0.5, 1}}))
                .hasMessageContaining("strictly between");
    }
}
