package org.ordstat.mixture.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.spi.Execution;
import org.ordstat.spi.MixtureFitter;

class MixtureFitTest {
    private static double[][] draw(String mixing, int count, long seed) {
        return Sampler.of(
                        Mixture.of(mixing, Correlations.autoregressive(3, 0.6)).withLocation(1, 2, 3))
                .withExecution(Execution.defaults().withSeed(seed))
                .draw(count)
                .rows();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "t t:df=3",
                "t t:df=0.5",
                "pareto pareto:alpha=1.5",
                "gamma gamma:shape=4",
                "inverse-burr inverse-burr:nu1=2,nu2=3",
                "contaminated contaminated:p=0.1,w=16"
            })
    void theFitIsAMaximumNearTheTruth(String family, String truth) {
        double[][] rows = draw(truth, 1500, 1);
        FittedMixture fit = MixtureFit.of(family).fit(rows);

        assertThat(fit.converged()).isTrue();
        assertThat(fit.mixture().density(rows).logLikelihood()).isCloseTo(fit.logLikelihood(), within(1e-5));
        assertThat(MixtureFit.of(truth).fit(rows).logLikelihood())
                .isBetween(fit.logLikelihood() - 7, fit.logLikelihood());
        double[] moved = fit.mixture().location();
        moved[0] += 0.001;
        assertThat(fit.mixture().withLocation(moved).density(rows).logLikelihood())
                .isLessThan(fit.logLikelihood());
    }

    @Test
    void theStandardErrorMatchesTheSpreadOfTheEstimates() {
        double squares = 0;
        for (int seed = 0; seed < 200; seed++) {
            FittedMixture fit = MixtureFit.of("t").fit(draw("t:df=3", 1000, seed));
            squares += Math.pow(
                    (fit.parameters().get("df") - 3) / fit.standardErrors().get("df"), 2);
        }

        assertThat(squares / 200).isBetween(0.7, 1.3);
    }

    @Test
    void aQuantileFunctionGivesTheSameFit() {
        double[][] rows = draw("t:df=4", 500, 2);
        FittedMixture known = MixtureFit.of("t").fit(rows);
        FittedMixture hidden = MixtureFit.of(new QuantileOnly(), "hidden-t").fit(rows);

        assertThat(hidden.logLikelihood()).isCloseTo(known.logLikelihood(), within(1e-6));
        assertThat(hidden.parameters().get("df")).isCloseTo(known.parameters().get("df"), within(1e-3));
    }

    @Test
    void unitsDoNotMatter() {
        double[][] rows = draw("t:df=4", 500, 3);
        double[][] scaled = Arrays.stream(rows)
                .map(row -> new double[] {1e-8 * row[0], row[1], 1e8 * row[2]})
                .toArray(double[][]::new);

        assertThat(MixtureFit.of("t").fit(scaled).logLikelihood())
                .isCloseTo(MixtureFit.of("t").fit(rows).logLikelihood(), within(1e-6));
    }

    @Test
    void lightTailsGiveTheNormalLawThroughTheService() {
        double[][] rows =
                IntStream.rangeClosed(1, 9).mapToObj(i -> new double[] {i}).toArray(double[][]::new);

        MixtureFitter.Estimate fit = ServiceLoader.load(MixtureFitter.class)
                .findFirst()
                .orElseThrow()
                .fit(rows, "t", Execution.defaults());

        assertThat(fit.parameters().get("df")).isInfinite();
        assertThat(fit.location()[0]).isCloseTo(5, within(1e-13));
        assertThat(fit.scale()[0][0]).isCloseTo(60.0 / 9, within(1e-13));
        assertThat(fit.logLikelihood()).isCloseTo(-4.5 * (1 + Math.log(2 * Math.PI * 60 / 9)), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"gamma, 60", "t, 300"})
    void aCollapseOntoRepeatedRowsIsNamed(String mixing, int holidays) {
        double[][] rows = draw("t:df=4", 500, 4);
        Arrays.fill(rows, 0, holidays, new double[] {1, 2, 3});

        assertThatThrownBy(() -> MixtureFit.of(mixing).fit(rows))
                .hasMessageContaining("repeated " + holidays + " times");
    }

    @Test
    void degenerateDataAreRefused() {
        MixtureFit fit = MixtureFit.of("t");

        assertThatThrownBy(() -> fit.fit(new double[][] {{1, 2}, {2, 1}})).hasMessageContaining("at least 3 rows");
        assertThatThrownBy(() -> fit.fit(new double[][] {{1, 2}, {2, 2}, {4, 2}}))
                .hasMessageContaining("Column 2 is constant");
        assertThatThrownBy(() -> fit.fit(new double[][] {{1, 2}, {2, 4}, {4, 8}}))
                .hasMessageContaining("linear combination");
        assertThatThrownBy(() -> MixtureFit.of("student")).hasMessageContaining("Known: normal, t");
    }

    @Test
    void aFitThatIsCutShortSaysSo() {
        double[][] rows = Sampler.of(Mixture.of("t:df=3", Correlations.equal(3, 0.5)))
                .draw(500)
                .rows();

        FittedMixture fit = MixtureFit.of("t").withMaxIterations(1).fit(rows);

        assertThat(fit.iterations()).isEqualTo(1);
        assertThat(fit.converged()).isFalse();
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("after 1 iteration"));
    }

    /** In two normal dimensions the squared distance is exponential with the mean 2. */
    @Test
    void distancesAreCheckedAgainstTheirLaw() {
        DistanceCheck check =
                DistanceCheck.of(Mixture.of("normal", Correlations.identity(2)), new double[][] {{3, 4}, {1, 0}});

        assertThat(check.observed()).containsExactly(1, 25);
        assertThat(check.expected())
                .containsExactly(new double[] {-2 * Math.log(0.75), -2 * Math.log(0.25)}, within(1e-9));
        assertThat(check.outside(0.99)).isEqualTo(1);
    }
}
