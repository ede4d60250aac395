package org.ordstat.core.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.core.law.ExactOrderStatistics;
import org.ordstat.core.law.JointProbability;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Tail;

class GoodnessOfFitTest {
    @ParameterizedTest
    @ValueSource(strings = {"ell", "ks", "hc", "bj"})
    void aBandHasItsLevelInExactArithmetic(String name) {
        for (Sides sides : Sides.values()) {
            for (int n : new int[] {1, 2, 7, 30}) {
                for (double alpha : new double[] {1e-4, 0.05, 0.6, 0.999}) {
                    Band band = test(name).withSides(sides).withAlpha(alpha).band(n);

                    BigFraction inside = ExactOrderStatistics.between(fractions(band.lower()), fractions(band.upper()))
                            .probability();
                    assertThat(JointProbability.of(inside).complement())
                            .as("%s, n = %d", sides, n)
                            .isCloseTo(alpha, within(1e-9 * alpha));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ell", "ks", "hc", "bj"})
    void theBandAtThePValueTouchesTheData(String name) {
        double[] values =
                new SplittableRandom(5).doubles(300).map(u -> Math.pow(u, 1.2)).toArray();
        Fit fit = test(name).test(values);

        Band band = test(name).withAlpha(fit.pValue()).band(values.length);

        assertThat(band.criticalValue()).isCloseTo(fit.statistic(), within(1e-8 * fit.statistic()));
        assertThat(fit.rejected()).isEqualTo(fit.pValue() < 0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ell", "ks", "hc", "bj"})
    void findsBandsOfTinyLevels(String name) {
        assertThat(test(name).withAlpha(1e-40).band(500).level()).isCloseTo(1e-40, within(1e-49));
    }

    @Test
    void theLocalLevelIsTheBetaDistributionFunction() {
        Statistic statistic = Statistic.named("ell");
        SplittableRandom random = new SplittableRandom(6);
        for (int trial = 0; trial < 2000; trial++) {
            int n = 1 + (int) Math.pow(10, random.nextDouble(5));
            int rank = random.nextInt(1, n + 1);
            double point = Math.max(
                    1e-9, Math.min(1 - 1e-9, rank / (n + 1.0) + random.nextDouble(-3, 3) * Math.sqrt(rank) / n));

            double exact = RegularizedBeta.value(point, rank, n + 1 - rank);
            assertThat(Math.exp(-statistic.deviation(rank, n, Chance.of(point))))
                    .isCloseTo(exact, within(1e-10 * exact + 1e-300));
        }
    }

    /** Miller's table of the two-sided Kolmogorov-Smirnov distance at 5%. */
    @Test
    void kolmogorovsCriticalValuesAreThePublishedOnes() {
        assertThat(test("ks").band(10).criticalValue()).isCloseTo(0.40925, within(5e-6));
        assertThat(test("ks").band(100).criticalValue()).isCloseTo(0.13403, within(5e-6));
    }

    /** So far out, the n failures exclude each other, each has the local level, and the first bounds underflow. */
    @Test
    void aPValueFarBelowTheSmallestDoubleKeepsItsLogarithm() {
        double[] values = {1e-250, 1e-250, 1e-250, 1e-250, 1e-250};

        Fit fit = test("ell").withTail(Tail.LOWER).test(values);

        assertThat(fit.log10PValue()).isCloseTo(-1250 + Math.log10(5), within(1e-9));
    }

    /** The p-value lies between the local level and n times it. */
    @Test
    void aLargeBadSampleGetsAFiniteLogarithm() {
        int n = 20_000;
        double[] values = IntStream.rangeClosed(1, n)
                .mapToDouble(i -> Math.pow(i / (n + 1.0), 3))
                .toArray();
        Statistic statistic = Statistic.named("ell");
        double local = -IntStream.range(0, n)
                        .mapToDouble(i -> statistic.deviation(i + 1, n, Chance.of(values[i])))
                        .max()
                        .orElseThrow()
                / Math.log(10);

        assertThat(test("ell").withTail(Tail.LOWER).test(values).log10PValue())
                .isLessThan(-1000)
                .isBetween(local + 3, local + Math.log10(n));
    }

    @Test
    void theUpperTailIsAsAccurateAsTheLower() {
        GoodnessOfFit normal = test("ell").withDistribution(Distribution.named("normal"));

        double high = normal.test(new double[] {-0.3, 0.2, 12}).pValue();

        assertThat(high)
                .isPositive()
                .isCloseTo(normal.test(new double[] {0.3, -0.2, -12}).pValue(), within(1e-9 * high));
    }

    @Test
    void warnsOfTiesAndImpossibleValues() {
        Fit fit = test("ell").test(new double[] {0.2, 0.2, 1.5});

        assertThat(fit.pValue()).isZero();
        assertThat(fit.above()).containsExactly(2);
        assertThat(String.join(" ", fit.warnings())).contains("1 value is tied", "outside the support");
    }

    @Test
    void powerMatchesASimulationAndItsBinomialMixture() {
        int n = 20;
        Distribution contamination = Distribution.named("uniform:min=-0.01,max=0.4");
        Power power = test("bj").powerAtCount(n, contamination, 8);
        double[] lower = power.band().lower();
        double[] upper = power.band().upper();
        SplittableRandom random = new SplittableRandom(7);
        int rejections = 0;
        for (int trial = 0; trial < 100_000; trial++) {
            double[] sample = IntStream.range(0, n)
                    .mapToDouble(i -> i < 8 ? random.nextDouble(-0.01, 0.4) : random.nextDouble())
                    .sorted()
                    .toArray();
            rejections += IntStream.range(0, n).anyMatch(i -> sample[i] < lower[i] || sample[i] > upper[i]) ? 1 : 0;
        }
        double mixture = 0;
        double weight = Math.pow(0.7, n);
        for (int count = 0; count <= n; count++) {
            mixture += weight * power.atShare((double) count / n);
            weight *= 0.3 / 0.7 * (n - count) / (count + 1);
        }

        assertThat(power.value()).isCloseTo(rejections / 1e5, within(0.005));
        assertThat(test("bj").powerAtFraction(n, contamination, 0.3).value()).isCloseTo(mixture, within(1e-12));
    }

    @Test
    void aStatisticNeedsOnlyItsDeviation() {
        Statistic distance = new Statistic() {
            @Override
            public String title() {
                return "Distance";
            }

            @Override
            public double deviation(int rank, int n, Chance point) {
                return (double) rank / n - point.value();
            }
        };

        assertThat(GoodnessOfFit.of(distance).band(10).criticalValue()).isCloseTo(0.40925, within(5e-6));
    }

    @Test
    void refusesBadInputByName() {
        assertThatThrownBy(() -> Statistic.named("ad")).hasMessageContaining("ell, ks, hc, bj");
        assertThatThrownBy(() -> test("ks").withAlpha(1)).hasMessageContaining("alpha is 1.0");
        assertThatThrownBy(() -> test("ks").test(new double[] {0.1, Double.NaN}))
                .hasMessageContaining("NaN");
        assertThatThrownBy(() -> test("ks").band(2_000_000_000)).hasMessageContaining("limit");
    }

    private static GoodnessOfFit test(String statistic) {
        return GoodnessOfFit.of(Statistic.named(statistic));
    }

    private static BigFraction[] fractions(double[] values) {
        return Arrays.stream(values).mapToObj(BigFraction::from).toArray(BigFraction[]::new);
    }
}
