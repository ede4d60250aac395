package org.ordstat.stress.skew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.numerics.Dots;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.MixtureFitter;
import org.ordstat.stress.matrix.Rows;

class SkewFitTest {
    private static final SkewModel TRUTH = SkewModel.of(new double[] {1, -2}, new double[][] {{2, 0.6}, {0.6, 1}})
            .withSkewness(2, -1);

    private static double logLikelihood(SkewModel model, double[][] rows) {
        return Stream.of(rows).mapToDouble(model::logDensity).sum();
    }

    @Test
    void aLargeSampleGivesBackItsModel() {
        double[][] rows = TRUTH.withDegreesOfFreedom(5).draw(10_000, 1);
        FittedModel fit = SkewFit.of(Family.SKEW_T).fit(rows);

        assertThat(fit.converged()).isTrue();
        assertThat(fit.logLikelihood())
                .isCloseTo(logLikelihood(fit.model(), rows), within(1e-6))
                .isGreaterThan(logLikelihood(TRUTH.withDegreesOfFreedom(5), rows));
        assertThat(fit.model().skewness()).containsExactly(TRUTH.skewness(), within(0.2));
        assertThat(fit.model().degreesOfFreedom()).isCloseTo(5, within(0.5));
    }

    @Test
    void noOtherStartFindsAHigherMaximum() {
        Random random = new Random(2);
        SkewFit procedure = SkewFit.of(Family.SKEW_NORMAL).withPenalty();
        for (int seed = 0; seed < 5; seed++) {
            double[][] rows = TRUTH.withSkewness(0, 0).withDegreesOfFreedom(4).draw(150, seed);
            double best = penalized(procedure.fit(rows));
            for (int start = 0; start < 15; start++) {
                assertThat(penalized(procedure.refit(
                                rows, TRUTH.withSkewness(3 * random.nextGaussian(), 3 * random.nextGaussian()))))
                        .isLessThan(best + 1e-5);
            }
        }
    }

    private static double penalized(FittedModel fit) {
        double[] skewness = fit.model().skewness();
        return fit.logLikelihood()
                - Math.log1p(3
                                * 0.2854166
                                * Dots.dot(skewness, Rows.times(fit.model().dispersion(), skewness)))
                        / (4 * 0.2854166);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1e8})
    void theFitFollowsTheUnit(double unit) {
        double[][] rows = TRUTH.withDegreesOfFreedom(5).draw(300, 3);
        double[][] scaled =
                Stream.of(rows).map(row -> new double[] {unit * row[0], row[1]}).toArray(double[][]::new);

        assertThat(SkewFit.of(Family.SKEW_T).fit(scaled).logLikelihood() + 300 * Math.log(unit))
                .isCloseTo(SkewFit.of(Family.SKEW_T).fit(rows).logLikelihood(), within(1e-6));
    }

    @Test
    void divergingSkewnessIsReportedAndThePenaltyCuresIt() {
        double[][] rows = IntStream.range(0, 30)
                .mapToObj(i -> new double[] {-Math.log((i + 0.5) / 30)})
                .toArray(double[][]::new);
        FittedModel plain = SkewFit.of(Family.SKEW_NORMAL).fit(rows);

        assertThat(plain.converged()).isFalse();
        assertThat(plain.warnings()).singleElement().asString().contains("the penalized fit");
        assertThat(SkewFit.of(Family.SKEW_NORMAL).withPenalty().fit(rows).converged())
                .isTrue();
    }

    @Test
    void lightTailsGiveTheSkewNormal() {
        Random random = new Random(4);
        double[][] rows = Stream.generate(() -> new double[] {random.nextDouble() + Math.pow(random.nextDouble(), 3)})
                .limit(500)
                .toArray(double[][]::new);
        FittedModel fit = SkewFit.of(Family.SKEW_T).fit(rows);

        assertThat(fit.model().family()).isEqualTo(Family.SKEW_NORMAL);
        assertThat(fit.converged()).isTrue();
    }

    @Test
    void theTestsFindTheSkewedFactor() {
        SkewModel model = SkewModel.of(new double[2], new double[][] {{1, 0}, {0, 1}})
                .withSkewness(4, 0)
                .withDegreesOfFreedom(6);
        List<SkewnessTest> tests = SkewFit.of(Family.SKEW_T).testSkewness(model.draw(400, 5));

        assertThat(tests).hasSize(3);
        assertThat(tests.get(0).adjustedPValue())
                .isLessThan(1e-6)
                .isEqualTo(3 * tests.get(0).pValue());
        assertThat(tests.get(2).factors()).containsExactly(1);
        assertThat(tests.get(2).pValue()).isGreaterThan(0.01);
    }

    @Test
    void aGivenServiceMakesTheEllipticalFit() {
        MixtureFitter given = (rows, mixing, execution) ->
                new MixtureFitter.Estimate(new double[] {3, 4}, TRUTH.dispersion(), Map.of("df", 7.0), -1, true);

        assertThat(SkewFit.of(Family.T)
                        .withMixtureFitter(given)
                        .fit(TRUTH.draw(10, 1))
                        .model()
                        .degreesOfFreedom())
                .isEqualTo(7);
    }

    @Test
    void degenerateDataAreRefused() {
        double[][] twins = Stream.of(TRUTH.draw(50, 1))
                .map(row -> new double[] {row[0], 2 * row[0]})
                .toArray(double[][]::new);

        assertThatThrownBy(() -> SkewFit.of(Family.SKEW_T).fit(twins)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> SkewFit.of(Family.SKEW_T).fit(TRUTH.draw(3, 1)))
                .hasMessageContaining("at least 5 rows");
    }
}
