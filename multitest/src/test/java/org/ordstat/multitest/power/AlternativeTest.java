package org.ordstat.multitest.power;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.numbers.gamma.Erfc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.spi.Chance;

class AlternativeTest {
    /** With 2 degrees of freedom and x = 1 − p, P(|T| ≤ c) = x · exp(−δ² (1 − x²)/2). */
    @ParameterizedTest
    @CsvSource({"0.5, 0.05", "3, 1e-12", "3, 0.9", "45, 1e-8", "45, 0.01", "300, 1e-4", "2, 1e-200"})
    void theTwoSidedTTestHasItsClosedFormInBothTails(double shift, double level) {
        double logKept = Math.log1p(-level) - shift * shift * level * (2 - level) / 2;

        Chance power = Alternative.named("t:df=2,ncp=" + shift).cdf(level);

        assertThat(power.value()).isCloseTo(-Math.expm1(logKept), within(-1e-11 * Math.expm1(logKept)));
        assertThat(power.complement()).isCloseTo(Math.exp(logKept), within(1e-11 * Math.exp(logKept)));
    }

    /** At the level ½ the critical value is 0, so the power is Φ(δ) whatever the degrees of freedom. */
    @ParameterizedTest
    @CsvSource({"1, -20", "7.5, 1", "1e6, -3", "1e8, 0.3"})
    void theOneSidedTTestAtOneHalfIsNormal(double degrees, double shift) {
        double exact = Erfc.value(-shift / Math.sqrt(2)) / 2;

        assertThat(Alternative.named("t:sides=1,df=" + degrees + ",ncp=" + shift)
                        .cdf(0.5)
                        .value())
                .isCloseTo(exact, within(1e-11 * exact));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.3", "3, 1e-30", "3, 0.05", "20, 1e-6", "20, 1e-150"})
    void chiSquaredOnOneDegreeIsTheTwoSidedZTest(double shift, double level) {
        Chance z = Alternative.named("z:ncp=" + shift).cdf(level);

        Chance chi = Alternative.named("chisq:df=1,ncp=" + shift * shift).cdf(level);

        assertThat(chi.value()).isCloseTo(z.value(), within(1e-11 * z.value()));
        assertThat(chi.complement()).isCloseTo(z.complement(), within(1e-11 * z.complement()));
    }

    @Test
    void aDesignIsItsNoncentralityAndDegreesOfFreedom() {
        assertThat(Alternative.named("t:effect=0.5,groups=2,ratio=1.1")
                        .withSampleSize(50)
                        .cdf(0.01)
                        .value())
                .isCloseTo(
                        Alternative.named("t:df=103,ncp=" + 0.5 * Math.sqrt(50.0 * 55 / 105))
                                .cdf(0.01)
                                .value(),
                        within(1e-13));
        assertThat(Alternative.named("chisq:df=3,effect=0.5").withSampleSize(40).cdf(0.01))
                .isEqualTo(Alternative.named("chisq:df=3,ncp=10").cdf(0.01));
        assertThatThrownBy(() -> Alternative.named("t:effect=1,ratio=2")).hasMessageContaining("groups=2");
    }
}
