package org.ordstat.mixture.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

class BoxProbabilityTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    private static BoxProbability box(String mixing, double[][] scale) {
        return BoxProbability.of(Mixture.of(mixing, scale));
    }

    private static double[] all(double... values) {
        return values;
    }

    private static void covers(Probability estimate, double truth) {
        assertThat(estimate.converged()).isTrue();
        assertThat(estimate.value()).isCloseTo(truth, within(1.5 * estimate.error()));
    }

    /** A t law with 14 degrees of freedom exceeds 3.5 in 0.35% of runs; 4 misses in 100 would be a chance of 0.05%. */
    @ParameterizedTest
    @CsvSource({
        "3.5, 6, 0.5, -Infinity, 1.5, 1e-4, 0",
        "2, 8, 0.3, -1, 0.7, 1e-4, 0",
        "Infinity, 10, 0.6, -2, 2, 2e-4, 0",
        "Infinity, 10, 0.6, -5, 5, 1e-4, 0",
        "Infinity, 10, 0.8, -Infinity, 3.4, 1e-4, 0",
        "100, 10, 0.6, -Infinity, 5, 1e-4, 0",
        "4, 10, 0.5, -60, 50, 1e-4, 0",
        "Infinity, 12, 0.3, 6, Infinity, 0, 0.01",
        "6, 10, 0.4, -Infinity, -40, 0, 0.01",
        "30, 10, 0.2, 8, 9, 0, 0.01",
        "3, 12, 0.5, -0.01, 0.02, 0, 0.01"
    })
    void theErrorCovers(
            double df, int dimension, double rho, double lower, double upper, double absolute, double relative) {
        double truth = OneFactor.student(df, dimension, rho, lower, upper);
        BoxProbability box = box("t:df=" + (df == INF ? "inf" : df), Correlations.equal(dimension, rho))
                .withTolerances(absolute, relative);
        int misses = 0;
        for (int seed = 0; seed < 100; seed++) {
            Probability estimate = box.withExecution(
                            Execution.defaults().withSeed(seed).withThreads(1))
                    .between(all(lower), all(upper));
            assertThat(estimate.converged()).isTrue();
            misses += Math.abs(estimate.value() - truth) > estimate.error() ? 1 : 0;
        }
        assertThat(misses).isLessThan(4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"normal", "t:df=0.05", "pareto:alpha=0.3", "gamma:shape=0.1", "contaminated:p=0.1,w=9"})
    void anOrthantDoesNotDependOnTheMixingLaw(String mixing) {
        double[][] scale = {{1, 0.3, -0.5}, {0.3, 1, 0.2}, {-0.5, 0.2, 1}};

        covers(
                box(mixing, scale).withAbsoluteTolerance(1e-6).below(0),
                0.125 + (Math.asin(0.3) + Math.asin(-0.5) + Math.asin(0.2)) / (4 * Math.PI));
    }

    /** Sparre Andersen: a symmetric random walk of n steps stays negative with the chance C(2n, n) / 4ⁿ. */
    @Test
    void aRandomWalkStaysNegativeAsSparreAndersenFound() {
        int steps = 60;
        double[][] scale = new double[steps][steps];
        double truth = 1;
        for (int i = 0; i < steps; i++) {
            truth *= (2 * i + 1) / (2.0 * i + 2);
            for (int j = 0; j < steps; j++) {
                scale[i][j] = Math.min(i, j) + 1;
            }
        }

        covers(box("t:df=3", scale).withAbsoluteTolerance(2e-4).below(0), truth);
    }

    @Test
    void aDenseMatrixAgreesWithCountingDraws() {
        double[][] rows = Sampler.of(Mixture.of("normal", Correlations.equal(12, 0.3)))
                .draw(20)
                .rows();
        Mixture mixture =
                Mixture.of("t:df=4", MixtureFit.of("normal").fit(rows).mixture().scale());
        double[][] draws = Sampler.of(mixture).draw(200_000).rows();
        double share = (double) Arrays.stream(draws)
                        .filter(row -> Arrays.stream(row).allMatch(x -> x > -2 && x <= 1.5))
                        .count()
                / draws.length;

        assertThat(BoxProbability.of(mixture).between(all(-2), all(1.5)).value())
                .isCloseTo(share, within(0.004));
    }

    @Test
    void theLogarithmIsRightWhenTheValueUnderflows() {
        Probability estimate = box("normal", Correlations.identity(50))
                .withRelativeTolerance(0.01)
                .below(-30);

        assertThat(estimate.log())
                .isCloseTo(50 * Math.log(NormalDistribution.of(0, 1).cumulativeProbability(-30)), within(1e-6));
    }

    @Test
    void aRareAtomIsNotMissed() {
        double truth = 1e-9 * OneFactor.normal(5, 0.4, 2, INF);

        covers(
                box("contaminated:p=1e-9,w=100", Correlations.equal(5, 0.4))
                        .withRelativeTolerance(0.001)
                        .between(all(20), all(INF)),
                truth);
    }

    @Test
    void aQuantileFunctionIsEnough() {
        BoxProbability box = BoxProbability.of(Mixture.of(QuantileOnly.student(6), Correlations.equal(10, 0.4)));

        covers(box.below(1), OneFactor.student(6, 10, 0.4, -INF, 1));
        covers(box.withRelativeTolerance(0.01).below(-40), OneFactor.student(6, 10, 0.4, -INF, -40));
        assertThat(box.withRelativeTolerance(0.01).below(-1e5).warnings())
                .anyMatch(warning -> warning.contains("out of reach"));
    }

    @Test
    void aSingularMatrixIntersectsItsLimits() {
        double[][] opposite = {{1, -2}, {-2, 4}};
        double[][] withSum = {{1, 0, 1}, {0, 1, 1}, {1, 1, 2}};

        covers(box("t:df=3", opposite).below(1, 1), TDistribution.of(3).probability(-0.5, 1));
        covers(box("t:df=3", withSum).between(all(0, -INF, -INF), all(INF, INF, 0)), 0.125);
        assertThat(box("normal", opposite).below(-1, -1).value()).isZero();
        // X₁ > 8 and X₂ > 8 imply the limit on their sum, which is the narrowest and comes first.
        covers(
                box("normal", withSum).withRelativeTolerance(0.01).between(all(8, 8, 15.9), all(INF)),
                Math.pow(NormalDistribution.of(0, 1).survivalProbability(8), 2));
    }

    @Test
    void unitsDoNotMatter() {
        double[][] scale = {{1e-16, 0.5}, {0.5, 1e16}};

        covers(box("normal", scale).below(1e-8, 1e8), OneFactor.normal(2, 0.5, -INF, 1));
    }

    @Test
    void trivialBoxesAreExact() {
        BoxProbability box = box("t:df=2", new double[][] {{1, 0}, {0, 0}});

        assertThat(box.below(INF).value()).isEqualTo(1);
        assertThat(box.below(INF, 0).value()).isEqualTo(1);
        assertThat(box.below(INF, -1).value()).isZero();
        assertThat(box.between(all(1, -1), all(1, 1)).value()).isZero();
    }

    @Test
    void theCopulaHasUniformMargins() {
        covers(
                box("inverse-burr:nu1=2,nu2=3", Correlations.equal(3, 0.5))
                        .copulaBetween(all(0.1, 0, 0), all(0.35, 1, 1)),
                0.25);
        covers(
                box("normal", Correlations.identity(4))
                        .withRelativeTolerance(0.01)
                        .shortfall(1e-5),
                1e-20);
    }

    @Test
    void threadsDoNotChangeABit() {
        BoxProbability box = box("t:df=3", Correlations.autoregressive(30, 0.7));

        assertThat(box.withExecution(Execution.defaults().withThreads(3)).below(2))
                .isEqualTo(
                        box.withExecution(Execution.defaults().withThreads(1)).below(2));
    }

    @Test
    void aMissedToleranceIsReported() {
        Probability estimate = box("t:df=3", Correlations.equal(9, 0.5))
                .withAbsoluteTolerance(1e-9)
                .withMaxEvaluations(20_000)
                .below(1);

        assertThat(estimate.converged()).isFalse();
        assertThat(estimate.warnings()).singleElement().asString().contains("15,360");
    }

    @Test
    void badInputIsRefused() {
        BoxProbability box = box("normal", Correlations.identity(2));

        assertThatThrownBy(() -> box.between(all(0, 3), all(1, 2))).hasMessageContaining("coordinate 2");
        assertThatThrownBy(() -> box.below(1, 2, 3)).hasMessageContaining("dimension is 2");
        assertThatThrownBy(() -> box.below(Double.NaN)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> box("normal", new double[][] {{1, 0.5}, {0.4, 1}}))
                .hasMessageContaining("symmetric");
        assertThatThrownBy(() -> box("normal", new double[][] {{1, 1, 1}, {1, 1, 0}, {1, 0, 1}}))
                .hasMessageContaining("semidefinite");
        assertThatThrownBy(() ->
                        Mixture.of(u -> -u, Correlations.identity(1)).margin().cdf(1))
                .hasMessageContaining("positive");
    }
}
