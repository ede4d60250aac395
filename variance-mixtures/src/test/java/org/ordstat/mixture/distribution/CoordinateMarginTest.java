package org.ordstat.mixture.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinateMarginTest {
    private static final String STRESS =
            "{\"format\": \"ordstat-skew-model/1\", \"family\": \"%s\", \"names\": [\"a\", \"b\"], \"location\": [0, 3], \"dispersion\": [[1, 0], [0, 4]], \"df\": 5}";

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.025, 0.5, 0.9})
    void aCoordinateOfASavedStressModelHasStudentsQuantileAndShortfall(double p) {
        Margin margin = MixtureFile.fromJson(STRESS.formatted("t")).margin(1);
        TDistribution law = TDistribution.of(5);
        double q = law.inverseCumulativeProbability(p);

        assertThat(margin.quantile(p).get(0)).isCloseTo(3 + 2 * q, within(1e-6));
        assertThat(margin.lowerShortfall(p).get(0))
                .isCloseTo(3 - 2 * law.density(q) * (5 + q * q) / 4 / p, within(1e-6));
        assertThat(margin.cdf(3 + 2 * q).get(0)).isCloseTo(p, within(1e-8 * p));
    }

    @Test
    void aSkewModelIsNoMixture() {
        assertThatThrownBy(() -> MixtureFile.fromJson(STRESS.formatted("skew-t")))
                .hasMessageContaining("skew-t stress model");
    }
}
