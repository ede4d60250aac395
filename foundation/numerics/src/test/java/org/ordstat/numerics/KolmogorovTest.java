package org.ordstat.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are from the alternating series in 60 digits. */
class KolmogorovTest {
    @ParameterizedTest
    @CsvSource({
        "0.5,0.963945243664875094",
        "0.999,0.271073164115063946",
        "1,0.269999671677354521",
        "5,3.85749969592783557e-22"
    })
    void theTailHasFullRelativeAccuracy(double x, double tail) {
        assertThat(Kolmogorov.cdf(x).complement()).isCloseTo(tail, within(2e-15 * tail));
    }

    @Test
    void theCriticalValueInvertsTheTail() {
        assertThat(Kolmogorov.criticalValue(0.05)).isCloseTo(1.3580986393225507, within(5e-16));
        assertThat(Kolmogorov.criticalValue(2 * Math.exp(-200))).isCloseTo(10, within(1e-14));
    }
}
