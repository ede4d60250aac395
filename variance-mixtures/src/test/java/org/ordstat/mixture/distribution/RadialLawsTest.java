package org.ordstat.mixture.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.mixture.mixing.MixingLaw;

class RadialLawsTest {
    private static double[][] onFirstAxis(int dimension, double... lengths) {
        return Arrays.stream(lengths)
                .mapToObj(length -> Arrays.copyOf(new double[] {length}, dimension))
                .toArray(double[][]::new);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1, 4.5, 300})
    void theStudentMarginAndDistanceHaveTheirClosedForms(double df) {
        Mixture mixture = Mixture.of("t:df=" + df, Correlations.identity(7));
        TDistribution t = TDistribution.of(df);
        FDistribution f = FDistribution.of(7, df);
        for (double x : new double[] {1e-3, 1, 40}) {
            assertThat(mixture.margin().cdf(-x).get(0)).isCloseTo(t.survivalProbability(x), withinPercentage(1e-7));
            assertThat(mixture.margin().quantile(t.survivalProbability(x)).get(0))
                    .isCloseTo(-x, withinPercentage(1e-6));
            assertThat(mixture.distanceLaw().cdf(7 * x).get(0))
                    .isCloseTo(f.cumulativeProbability(x), withinPercentage(1e-7));
            assertThat(mixture.distanceLaw().survival(7 * x).get(0))
                    .isCloseTo(f.survivalProbability(x), withinPercentage(1e-7));
            assertThat(mixture.distanceLaw().logDensity(7 * x).get(0))
                    .isCloseTo(f.logDensity(x) - Math.log(7), within(1e-9));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.002, 2, 9})
    void theStudentShortfallHasItsClosedForm(double df) {
        TDistribution t = TDistribution.of(df);
        double q = t.inverseCumulativeProbability(0.975);

        assertThat(Margin.of(MixingLaw.named("t:df=" + df))
                        .expectedShortfall(0.975)
                        .get(0))
                .isCloseTo(t.density(q) * (df + q * q) / (df - 1) / 0.025, withinPercentage(1e-6));
    }

    @Test
    void aCauchyShortfallIsInfinite() {
        assertThat(Margin.of(MixingLaw.named("t:df=1")).expectedShortfall(0.9).get(0))
                .isInfinite();
    }

    @Test
    void exponentialMixingGivesTheLaplaceLawAtAnyDistance() {
        double[] lengths = {0, 1e-6, 1, 1e3, 1e7};
        Densities densities =
                Mixture.of("gamma:shape=1", Correlations.identity(1)).density(onFirstAxis(1, lengths));

        for (int i = 0; i < lengths.length; i++) {
            assertThat(densities.logDensities()[i])
                    .isCloseTo(-Math.sqrt(2) * lengths[i] - 0.5 * Math.log(2), within(1e-9 + 1e-13 * lengths[i]));
        }
        assertThat(densities.weights()[4]).isCloseTo(Math.sqrt(2) / 1e7, withinPercentage(1e-5));
        assertThat(densities.warnings()).isEmpty();
    }

    @Test
    void aQuantileFunctionGivesTheStudentDensityOrSaysThatItCannot() {
        Mixture hidden = Mixture.of(QuantileOnly.student(4), Correlations.identity(10));
        double[] lengths = {0, 0.1, 3, 30, 200};
        Densities densities = hidden.density(onFirstAxis(10, lengths));

        for (int i = 0; i < lengths.length; i++) {
            double distance = lengths[i] * lengths[i];
            assertThat(densities.logDensities()[i])
                    .isCloseTo(Math.log(720) - 5 * Math.log(4 * Math.PI) - 7 * Math.log1p(distance / 4), within(1e-8));
            assertThat(densities.weights()[i]).isCloseTo(14 / (4 + distance), withinPercentage(1e-6));
        }
        assertThat(densities.warnings()).isEmpty();
        assertThat(hidden.density(onFirstAxis(10, 1e6)).warnings())
                .singleElement()
                .asString()
                .contains("out of reach");
        assertThat(hidden.margin().quantile(0.001).get(0))
                .isCloseTo(TDistribution.of(4).inverseCumulativeProbability(0.001), within(1e-8));
        assertThat(hidden.distanceLaw().survival(50).get(0))
                .isCloseTo(FDistribution.of(10, 4).survivalProbability(5), within(1e-10));
    }

    @Test
    void aQuantileFunctionMayJump() {
        NormalDistribution normal = NormalDistribution.of(0, 1);

        assertThat(Margin.of(u -> u < 0.93 ? 1 : 16).cdf(-2).get(0))
                .isCloseTo(
                        0.93 * normal.cumulativeProbability(-2) + 0.07 * normal.cumulativeProbability(-0.5),
                        within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 1, 50, 1e6})
    void theGammaQuantileInvertsTheDistributionFunction(double shape) {
        for (double u : new double[] {1e-4, 0.3, 0.5, 0.9999}) {
            assertThat(GammaDistribution.of(shape, 1 / shape)
                            .cumulativeProbability(
                                    MixingLaw.named("gamma:shape=" + shape).quantile(u)))
                    .isCloseTo(u, withinPercentage(1e-7));
        }
    }

    @Test
    void aSingularDensityLivesOnItsSupport() {
        Densities densities =
                Mixture.of("normal", new double[][] {{1, 1}, {1, 1}}).density(new double[][] {{1, 1}, {1, 0.9}});

        assertThat(densities.logDensities()[0])
                .isCloseTo(NormalDistribution.of(0, Math.sqrt(2)).logDensity(Math.sqrt(2)), within(1e-14));
        assertThat(densities.logDensities()[1]).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void aPoleIsInfiniteAndNamed() {
        Densities densities =
                Mixture.of("gamma:shape=1", Correlations.identity(2)).density(new double[1][2]);

        assertThat(densities.logLikelihood()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(densities.warnings()).anyMatch(warning -> warning.contains("unbounded"));
    }

    /** A law that is known only by its quantiles takes the integral, where a t law takes the beta function. */
    @ParameterizedTest
    @ValueSource(doubles = {0.7, 4.5, 300, 1e6})
    @SuppressWarnings("UnnecessaryMethodReference") // It hides the law's type.
    void theStudentTailsAreThoseOfTheIntegral(double df) {
        MixingLaw law = MixingLaw.named("t:df=" + df);
        Mixture closed = Mixture.of(law, Correlations.identity(3));
        Mixture integrated = Mixture.of((MixingLaw) law::quantile, Correlations.identity(3));
        for (double x : new double[] {1e-6, 0.5, 3, 20}) {
            assertThat(closed.distanceLaw().cdf(x).get(0))
                    .isCloseTo(integrated.distanceLaw().cdf(x).get(0), withinPercentage(1e-6));
            assertThat(closed.distanceLaw().survival(x).get(0))
                    .isCloseTo(integrated.distanceLaw().survival(x).get(0), withinPercentage(1e-6));
        }
    }

    /** P(X < −x) = arctan(1/x)/π, on both sides of where the beta function hands over to the integral. */
    @ParameterizedTest
    @ValueSource(doubles = {1e100, 1e124, 1e126, 1e200})
    void theCauchyTailHoldsAtAnyDistance(double x) {
        assertThat(Margin.of(MixingLaw.named("t:df=1")).cdf(-x).get(0))
                .isCloseTo(1 / (Math.PI * x), withinPercentage(1e-7));
    }
}
