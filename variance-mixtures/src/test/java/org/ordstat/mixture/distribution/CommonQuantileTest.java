package org.ordstat.mixture.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.numerics.Normal;

class CommonQuantileTest {
    @ParameterizedTest
    @CsvSource({"1,1,0.9", "1,2,0.9", "2,1,0.001", "2,2,0.001", "5,1,0.3", "5,2,0.95", "40,1,0.999999", "40,2,0.5"})
    void independentNormalsFollowSidak(int dimension, int sides, double probability) {
        CommonLimit limit = CommonQuantile.of(Mixture.of("normal", Correlations.identity(dimension)))
                .withSides(sides)
                .at(probability);

        assertThat(limit.value())
                .isCloseTo(
                        -Normal.quantile(-Math.expm1(Math.log(probability) / dimension) / sides),
                        within(limit.error()));
        assertThat(limit.error()).isLessThanOrEqualTo(0.002);
    }

    @Test
    void theOrthantsChanceGivesTheLocationInAnyUnits() {
        double[][] scale = Arrays.stream(Correlations.equal(9, 0.5))
                .map(row -> Arrays.stream(row).map(value -> 1e-16 * value).toArray())
                .toArray(double[][]::new);
        double[] location = new double[9];
        Arrays.fill(location, 3e-8);

        CommonLimit limit = CommonQuantile.of(Mixture.of("t:df=3", scale).withLocation(location))
                .at(0.1);

        assertThat(limit.value()).isCloseTo(3e-8, within(limit.error()));
        assertThat(limit.error()).isLessThanOrEqualTo(2e-11);
    }

    @Test
    void equalCoordinatesAreOne() {
        CommonLimit limit = CommonQuantile.of(Mixture.of("t:df=1", Correlations.equal(3, 1)))
                .withSides(2)
                .at(0.5);

        assertThat(limit.value()).isCloseTo(1, within(limit.error()));
    }
}
