package org.ordstat.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.ordstat.testkit.Contracts;

class ProvidersTest {
    @Test
    void theyKeepTheirContracts() {
        Contracts.check(new JensenShannon());
        Contracts.check(new StepDownSidak());
        Contracts.check(new LogLogisticMixing(), "log-logistic:shape=0.5", "log-logistic:shape=20");
        Contracts.check(new ExponentialSmoothing());
    }

    @Test
    void theVarianceIsSmoothed() {
        // From the mean square 5: (5 + 1)/2 = 3, and then (3 + 9)/2 = 6.
        assertThat(new ExponentialSmoothing()
                        .fit(new double[] {1, 3}, "ewma:decay=0.5")
                        .forecast())
                .isCloseTo(Math.sqrt(6), within(1e-15));
    }
}
