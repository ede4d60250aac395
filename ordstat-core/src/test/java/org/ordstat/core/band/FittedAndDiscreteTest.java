package org.ordstat.core.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.GumbelDistribution;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.apache.commons.statistics.distribution.LogisticDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;
import org.junit.jupiter.api.Test;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Spec;

class FittedAndDiscreteTest {
    private static final double[] DATA = {0.7, 1.1, 1.2, 1.9, 2.3, 2.4, 3.8, 4.4, 7.5};

    @Test
    void countsMatchTheEnumerationOfAllSamples() {
        double[] chances = {0.49, 0.42, 0.09};
        for (String name : List.of("ks", "ell", "hc", "bj")) {
            for (Sides sides : Sides.values()) {
                GoodnessOfFit test = GoodnessOfFit.of(Statistic.named(name))
                        .withSides(sides)
                        .withAlpha(0.2)
                        .withDistribution(CountDistribution.named("binomial:n=2,p=0.3"));
                List<Fit> fits = new ArrayList<>();
                double[] weights = new double[27];
                for (int code = 0; code < 27; code++) {
                    fits.add(test.test(new double[] {code % 3, (int) (code / 3.0) % 3, (int) (code / 9.0)}));
                    weights[code] = chances[code % 3] * chances[code / 3 % 3] * chances[code / 9];
                }
                double sign = name.equals("ell") ? -1 : 1;
                for (Fit fit : fits) {
                    assertThat(fit.pValue())
                            .as("%s %s %s", name, sides, Arrays.toString(fit.sorted()))
                            .isCloseTo(
                                    IntStream.range(0, 27)
                                            .filter(i ->
                                                    sign * fits.get(i).statistic() >= sign * fit.statistic() - 1e-11)
                                            .mapToDouble(i -> weights[i])
                                            .sum(),
                                    within(1e-12));
                    assertThat(fit.rejected()).isEqualTo(fit.pValue() <= 0.2);
                    assertThat(fit.warnings()).isEmpty();
                }
                assertThat(fits.get(0).band().level())
                        .isCloseTo(
                                IntStream.range(0, 27)
                                        .filter(i -> fits.get(i).rejected())
                                        .mapToDouble(i -> weights[i])
                                        .sum(),
                                within(1e-12));
            }
        }
    }

    @Test
    void aNegativeBinomialOfSizeOneIsGeometric() {
        assertThat(CountDistribution.named("negative-binomial:size=1,mean=3")
                        .cdf(4)
                        .complement())
                .isCloseTo(Math.pow(0.75, 5), within(1e-15));
    }

    @Test
    void aCountMustBeWhole() {
        assertThatThrownBy(() -> GoodnessOfFit.of(Statistic.named("ks")).testFitted(DATA, "poisson", 99))
                .hasMessageContaining("whole");
    }

    @Test
    void estimatesMaximiseTheLikelihood() {
        Map<String, BiFunction<Double, Double, ContinuousDistribution>> laws = Map.of(
                "gamma",
                GammaDistribution::of,
                "weibull",
                WeibullDistribution::of,
                "logistic",
                LogisticDistribution::of,
                "gumbel",
                GumbelDistribution::of,
                "laplace",
                LaplaceDistribution::of);
        for (String family : List.of(
                "gamma",
                "gamma:scale=2",
                "gamma:shape=3",
                "weibull",
                "weibull:scale=2",
                "weibull:shape=2",
                "logistic",
                "logistic:location=1",
                "logistic:scale=3",
                "gumbel",
                "gumbel:location=1",
                "laplace")) {
            Spec spec = Spec.parse(family);
            Map<String, Double> fit = GoodnessOfFit.of(Statistic.named("ks"))
                    .testFitted(DATA, family, 99)
                    .parameters();
            ToDoubleFunction<List<Double>> likelihood = at -> Arrays.stream(DATA)
                    .map(laws.get(spec.name()).apply(at.get(0), at.get(1))::logDensity)
                    .sum();
            List<Double> best = List.copyOf(fit.values());
            for (int i = 0; i < 2; i++) {
                for (double step :
                        spec.has(List.copyOf(fit.keySet()).get(i)) ? new double[0] : new double[] {-1e-5, 1e-5}) {
                    List<Double> moved = new ArrayList<>(best);
                    moved.set(i, best.get(i) + step);
                    assertThat(likelihood.applyAsDouble(moved)).as(family).isLessThan(likelihood.applyAsDouble(best));
                }
            }
        }
    }

    /** Stephens: D (√n − 0.01 + 0.85/√n) exceeds 0.895 with a chance of 5%. */
    @Test
    void theCriticalValueOfLillieforsMatchesTheTable() {
        double[] values = IntStream.range(0, 49).mapToDouble(Math::sin).toArray();
        assertThat(GoodnessOfFit.of(Statistic.named("ks"))
                        .testFitted(values, "normal", 19_999)
                        .band()
                        .criticalValue())
                .isCloseTo(0.895 / (7 - 0.01 + 0.85 / 7), within(0.002));
    }

    @Test
    void skippingRanksChangesNothing() {
        for (String name : List.of("ks", "ell", "hc", "bj")) {
            Statistic quick = Statistic.named(name);
            Statistic plain = new Statistic() {
                @Override
                public String title() {
                    return name;
                }

                @Override
                public double deviation(int rank, int n, Chance point) {
                    return quick.deviation(rank, n, point);
                }
            };
            Family family = new Family(Spec.parse("normal"));
            double[] standard = {0, 1};
            assertThat(new Refitting(family, quick, Sides.TWO, null)
                            .deviations(standard, 77, 100, Execution.defaults()))
                    .containsExactly(new Refitting(family, plain, Sides.TWO, null)
                            .deviations(standard, 77, 100, Execution.defaults()));
        }
    }

    @Test
    void inflationAndACutList() {
        GoodnessOfFit test = GoodnessOfFit.of(Statistic.named("ks"));
        assertThat(test.test(new double[] {0.01, 0.05, 0.7}).inflation()).isCloseTo(3.841459 / 0.4549364, within(1e-5));
        Fit top = test.testSmallest(new double[] {0.001, 0.002}, 10);
        assertThat(top.statistic()).isCloseTo(0.198, within(1e-15));
        assertThat(top.inflation()).isNaN();
    }
}
