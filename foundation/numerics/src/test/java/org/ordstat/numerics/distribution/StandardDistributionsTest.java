package org.ordstat.numerics.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.InvalidInputException;

class StandardDistributionsTest {
    /** Closed forms; 0.36787944117144233 is 1/e, and 7.619853024160527e-24 the normal tail at 10. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "uniform:min=2,max=6|3|0.75",
                "normal:mean=1,sd=2|21|7.619853024160527e-24",
                "t:df=1,location=1,scale=2|3|0.25",
                "beta:a=2|0.5|0.75",
                "exponential:rate=4|0.25|0.36787944117144233",
                "gamma:scale=3|3|0.36787944117144233",
                "chisq:df=2|2|0.36787944117144233",
                "f:df1=2,df2=2|3|0.25",
                "weibull:shape=2,scale=5|5|0.36787944117144233",
                "pareto:shape=2,scale=3|6|0.25",
                "cauchy:scale=2|2|0.25",
                "lognormal:meanlog=0|1|0.5",
                "triangular|0.75|0.125"
            })
    void theUpperTailAndItsInverseAreRight(String name, double x, double tail) {
        Distribution law = Distribution.named(name);

        assertThat(law.cdf(x).complement()).isCloseTo(tail, within(1e-14 * tail));
        assertThat(law.quantile(law.cdf(x))).isCloseTo(x, within(1e-12 * x));
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal:sd=0", "normal:scale=2", "uniform:min=2", "t", "t:df=-1", "gamma:shape=inf"})
    void refusesImpossibleParameters(String name) {
        assertThatThrownBy(() -> Distribution.named(name)).isInstanceOf(InvalidInputException.class);
    }
}
