package org.ordstat.core.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;

class RoundingTest {
    private static final GoodnessOfFit ELL = GoodnessOfFit.of(Statistic.named("ell"));

    private static double[] written(double[] values, int digits) {
        return Arrays.stream(values)
                .map(value ->
                        new BigDecimal(value).round(new MathContext(digits)).doubleValue())
                .toArray();
    }

    @Test
    void equalValuesShareTheirIntervalWhichTheSupportCuts() {
        Fit fit = ELL.withRounding(Rounding.toDecimals(1)).test(new double[] {1, 0.5, 0, 0.5, 0.5});

        assertThat(fit.placed()).containsExactly(new double[] {0.025, 0.475, 0.5, 0.525, 0.975}, within(1e-15));
        assertThat(fit.warnings()).isEmpty();
    }

    @Test
    void significantDigitsAreFinerBelowAPowerOfTen() {
        Fit fit = ELL.test(new double[] {0.00123, 0.1, 0.456, 1});

        assertThat(fit.placed())
                .containsExactly(new double[] {0.00123, (0.09995 + 0.1005) / 2, 0.456, 0.99975}, within(1e-15));
        assertThat(fit.caveats())
                .extracting(Caveat::kind)
                .containsExactly(CaveatKind.ROUNDED_VALUES, CaveatKind.DISCRETE_P_VALUES);
        assertThat(fit.warnings().get(0)).contains("taken as rounded");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void nullPValuesPassAndASignalDoesNot(int digits) {
        double[] values = new Random(1).doubles(20_000).toArray();
        assertThat(ELL.test(values).rejected()).isFalse();

        assertThat(ELL.withRounding(Rounding.toSignificantDigits(digits))
                        .test(written(values, digits))
                        .rejected())
                .isFalse();
        values[0] = 1.234e-12;
        values[1] = 1;
        assertThat(ELL.test(written(values, digits)).below()).contains(0);
    }

    @Test
    void aValueThatNoRoundingBringsIntoTheSupportStaysImpossible() {
        assertThat(ELL.withRounding(Rounding.asWritten())
                        .test(new double[] {0.25, 0.5, 1.01})
                        .pValue())
                .isZero();
    }
}
