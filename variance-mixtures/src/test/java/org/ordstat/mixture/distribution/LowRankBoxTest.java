package org.ordstat.mixture.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** More limits than free coordinates, or nearly so. */
class LowRankBoxTest {
    private static final double INF = Double.POSITIVE_INFINITY;
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** Rows of length 1: assets with a common factor, seen on so many days. */
    private static double[][] loadings(Random random, int assets, int days, double market) {
        double[] common =
                random.ints(days, 0, 2).mapToDouble(bit -> 2 * bit - 1).toArray();
        double[][] rows = new double[assets][];
        for (int i = 0; i < assets; i++) {
            double[] row = Arrays.stream(common)
                    .map(value -> market * value + random.nextGaussian())
                    .toArray();
            double length = Math.sqrt(dot(row, row));
            rows[i] = Arrays.stream(row).map(value -> value / length).toArray();
        }
        return rows;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    private static double[][] gram(double[][] rows, DoubleUnaryOperator written) {
        return Arrays.stream(rows)
                .map(a -> Arrays.stream(rows)
                        .mapToDouble(b -> written.applyAsDouble(dot(a, b)))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Hildreth's method for the shortest z with every product at least {@code least}. */
    private static double[] likeliest(double[][] rows, double least) {
        double[] z = new double[rows[0].length];
        double[] multipliers = new double[rows.length];
        for (int sweep = 0; sweep < 5000; sweep++) {
            for (int i = 0; i < rows.length; i++) {
                double[] row = rows[i];
                double step = Math.max(-multipliers[i], least - dot(row, z));
                multipliers[i] += step;
                Arrays.setAll(z, k -> z[k] + step * row[k]);
            }
        }
        return z;
    }

    /** The mean and its standard error, by plain sampling around the likeliest point. */
    private static double[] sampled(double[][] rows, double least, Random random) {
        double[] centre = likeliest(rows, least);
        double[] z = new double[centre.length];
        int count = 400_000;
        double sum = 0;
        double squares = 0;
        for (int draw = 0; draw < count; draw++) {
            Arrays.setAll(z, k -> centre[k] + random.nextGaussian());
            if (Arrays.stream(rows).allMatch(row -> dot(row, z) > least)) {
                double weight = Math.exp(dot(centre, centre) / 2 - dot(centre, z));
                sum += weight / count;
                squares += weight * weight / count;
            }
        }
        return new double[] {sum, Math.sqrt((squares - sum * sum) / count)};
    }

    @ParameterizedTest
    @CsvSource({
        "6, 2, 3, 2, 0",
        "12, 4, 2, 3, 0",
        "20, 6, 2, 3, 0",
        "30, 8, 2, 2, 0",
        "40, 5, 3, 6, 0",
        "12, 4, 2, 3, 1e-11",
        "20, 6, 2, 3, 1e-7"
    })
    void aSmallChanceAgreesWithPlainSampling(int assets, int days, double market, double least, double noise) {
        Random random = new Random(assets + days);
        for (int round = 0; round < 3; round++) {
            double[][] rows = loadings(random, assets, days, market);
            double[][] scale = gram(rows, value -> value);
            IntStream.range(0, assets).forEach(i -> scale[i][i] += noise);
            double[] truth = sampled(rows, least, random);

            Probability estimate = BoxProbability.of(Mixture.of("normal", scale))
                    .withRelativeTolerance(0.01)
                    .below(-least);

            assertThat(estimate.converged()).isTrue();
            assertThat(estimate.value()).isCloseTo(truth[0], within(estimate.error() + 4 * truth[1]));
        }
    }

    /** In the plane, with limits at 0, the chance is the angle that they leave, for any law of W. */
    @ParameterizedTest
    @ValueSource(strings = {"normal", "t:df=3", "contaminated:p=0.1,w=9"})
    void aThinWedgeHasItsAngle(String mixing) {
        double[][] rows = DoubleStream.of(0, 0.3, 1, 2, Math.PI - 1e-3)
                .mapToObj(angle -> new double[] {Math.cos(angle), Math.sin(angle)})
                .toArray(double[][]::new);

        Probability estimate = BoxProbability.of(Mixture.of(mixing, gram(rows, value -> value)))
                .withRelativeTolerance(0.01)
                .below(0);

        assertThat(estimate.value())
                .isCloseTo(1e-3 / (2 * Math.PI), within(estimate.error()))
                .isCloseTo(1e-3 / (2 * Math.PI), withinPercentage(1));
    }

    @Test
    void theErrorAllowsForAnEdgeThatNoPointMeets() {
        double rho = 1 - 1e-9;

        Probability estimate = BoxProbability.of(Mixture.of("normal", Correlations.equal(2, rho)))
                .below(0);

        assertThat(estimate.value()).isCloseTo(0.25 + Math.asin(rho) / (2 * Math.PI), within(estimate.error()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-12, 0.1, 30})
    void aBoxThatTheSupportMissesOrTouchesHasNoChance(double least) {
        Probability estimate = BoxProbability.of(Mixture.of("t:df=4", Correlations.equal(5, -0.25)))
                .between(new double[] {least}, new double[] {INF});

        assertThat(estimate).isEqualTo(new Probability(0, -INF, 0, 0, 0, true, List.of()));
    }

    @Test
    void anEstimateFromFewPointsIsOnlyABound() {
        double[][] rows = loadings(new Random(1), 100, 20, 1);

        Probability estimate = BoxProbability.of(Mixture.of("normal", gram(rows, value -> value)))
                .without(BoxProbability.Technique.TILTING)
                .below(-3);

        double[] centre = likeliest(rows, 3);
        assertThat(estimate.isOnlyBounded()).isTrue();
        assertThat(estimate.converged()).isFalse();
        assertThat(estimate.upperBound())
                .isCloseTo(NORMAL.survivalProbability(Math.sqrt(dot(centre, centre))), withinPercentage(0.1));
        assertThat(estimate.warnings()).singleElement().asString().contains("only known to be below");
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "4, 1", "6, 1", "6, 1e-8", "9, 1"})
    void aRoundedSingularMatrixIsRepaired(int digits, double unit) {
        double[][] rows = loadings(new Random(2), 30, 10, 1);
        double[][] written = gram(
                rows,
                value -> new BigDecimal(value * unit)
                        .round(new MathContext(digits))
                        .doubleValue());

        Probability estimate = BoxProbability.of(Mixture.of("normal", written))
                .withAbsoluteTolerance(1e-3)
                .below(2 * Math.sqrt(unit));

        Probability exact = BoxProbability.of(Mixture.of("normal", gram(rows, value -> value)))
                .withAbsoluteTolerance(1e-3)
                .below(2);
        assertThat(estimate.value()).isCloseTo(exact.value(), within(2e-3 + Math.pow(10, -digits)));
        assertThat(estimate.warnings()).hasSizeLessThan(2).allMatch(warning -> warning.contains("rounding"));
        assertThat(digits > 6 || !estimate.warnings().isEmpty()).isTrue();
    }

    @Test
    void aFaultBeyondTheDigitsStaysRefused() {
        double[][] written = gram(loadings(new Random(2), 30, 10, 1), value -> Math.rint(value * 1e6) / 1e6);
        written[0][1] = written[1][0] = Math.rint(written[0][1] * 1e6 + 500) / 1e6;

        assertThatThrownBy(() -> Mixture.of("normal", written)).hasMessageContaining("semidefinite");
    }
}
