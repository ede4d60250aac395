package org.ordstat.homogeneity.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AndersonDarlingTest {
    /** From Anderson and Darling's series for the distribution function, in 60 digits. */
    @ParameterizedTest
    @CsvSource({
        "0.1,0.99997192189487364",
        "1,0.35726667321401909",
        "2.492,0.050022186359607866",
        "10,1.3815035410685864e-5",
        "40,6.5341264414759556e-19"
    })
    void theLimitTailHasFullRelativeAccuracy(double x, double tail) {
        assertThat(AndersonDarling.limitTail(x)).isCloseTo(tail, within(1e-13 * tail));
    }
}
