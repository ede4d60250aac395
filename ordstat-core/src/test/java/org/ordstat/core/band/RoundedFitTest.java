package org.ordstat.core.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Spec;
import org.ordstat.spi.Tail;

class RoundedFitTest {
    private static final GoodnessOfFit TEST = GoodnessOfFit.of(Statistic.named("ell"));

    /** The law's own quantiles, in a random order. */
    private static double[] quantiles(String law, int n, DoubleUnaryOperator written) {
        Distribution distribution = Distribution.named(law);
        List<Double> values = new ArrayList<>(IntStream.range(0, n)
                .mapToObj(i -> written.applyAsDouble(distribution.quantile(Chance.of((i + 0.5) / n))))
                .toList());
        Collections.shuffle(values, new Random(1));
        return values.stream().mapToDouble(value -> value).toArray();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "normal:mean=20,sd=1|sd|1",
                "weibull:shape=1.5,scale=3|shape|1.5",
                "gamma:shape=2,scale=1.5|shape|2",
                "lognormal:meanlog=0.5,sdlog=0.8|sdlog|0.8",
                "exponential:rate=0.5|rate|0.5",
                "gumbel:location=9,scale=1|scale|1"
            })
    void wholeNumbersGiveBackTheLawBehindThem(String law, String parameter, double truth) {
        Fit fit = TEST.withRounding(Rounding.toDecimals(0))
                .testFitted(quantiles(law, 5000, Math::rint), Spec.parse(law).name(), 39);

        assertThat(fit.parameters().get(parameter)).isCloseTo(truth, withinPercentage(0.5));
        assertThat(fit.pValue()).isGreaterThan(0.2);
    }

    @Test
    void anotherLawIsStillRejected() {
        assertThat(TEST.withRounding(Rounding.toDecimals(0))
                        .testFitted(quantiles("logistic:scale=2", 5000, Math::rint), "normal", 39)
                        .rejected())
                .isTrue();
    }

    @Test
    void valuesThatAreNoMidpointsAreRefused() {
        assertThatThrownBy(() -> TEST.withRounding(Rounding.toClassWidth(0.5)).test(new double[] {0.25, 0.75, 0.9}))
                .hasMessageContaining("0.9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gamma", "weibull", "lognormal", "normal"})
    void valuesThatADoubleBarelyTellsApartAreRefused(String family) {
        assertThatThrownBy(() -> TEST.testFitted(quantiles("normal:mean=1e15,sd=5", 50, x -> x), family, 39))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("offset");
    }

    @Test
    void tiesAreADoubtOnlyWhereTheyDecide() {
        GoodnessOfFit normal = TEST.withDistributionNamed("normal:sd=1");

        assertThat(normal.test(quantiles("normal", 500, Math::rint)).doubts())
                .extracting(Caveat::kind)
                .containsExactly(CaveatKind.ROUNDED_VALUES);
        assertThat(normal.test(quantiles("normal", 500, x -> Math.rint(100 * x) / 100))
                        .doubts())
                .isEmpty();
    }

    @Test
    void aSingleOneAmongUniformValuesIsNoDiscovery() {
        double[] values = new SplittableRandom(2).doubles(10_000).toArray();
        values[5] = 1;

        assertThat(TEST.test(values).has(CaveatKind.DISCRETE_P_VALUES)).isTrue();
        assertThat(TEST.withTail(Tail.LOWER).test(values).doubts()).isEmpty();
    }

    @Test
    void valuesThatAreTooLargeCastNoDoubtOnOthersThatAreTooSmall() {
        double[] values = new SplittableRandom(2).doubles(10_000).toArray();
        values[5] = 1;
        assertThat(TEST.test(values).doubts()).hasSize(1);

        values[6] = 1e-12;
        assertThat(TEST.test(values).doubts()).isEmpty();
        assertThat(TEST.test(values).has(CaveatKind.DISCRETE_P_VALUES)).isTrue();
    }
}
