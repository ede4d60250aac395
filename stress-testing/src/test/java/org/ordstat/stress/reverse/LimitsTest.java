package org.ordstat.stress.reverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.ordstat.numerics.Dots;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.CaveatKind;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.skew.FactorLimits;
import org.ordstat.stress.skew.Portfolio;

class LimitsTest {
    private static final double[] WEIGHTS = {1, -0.5, 0.7, 0.3, 0.4};

    private static double[][] rows(int count, int factors, Random random) {
        return IntStream.range(0, count)
                .mapToObj(t -> {
                    double common = random.nextGaussian();
                    return IntStream.range(0, factors)
                            .mapToDouble(j -> (j % 3 - 0.5) * common + random.nextGaussian())
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    /** Tries each factor free, at its lower limit and at its upper, and keeps the nearest move that breaks no limit. */
    private static double leastDistance(double[][] rows, double[][] ends, double loss) {
        int size = WEIGHTS.length;
        double[] mean = Rows.mean(rows);
        double least = Double.POSITIVE_INFINITY;
        for (int choice = 0; choice < 2 * Math.pow(3, size); choice++) {
            List<double[]> normals = new ArrayList<>();
            List<Double> levels = new ArrayList<>();
            if (choice % 2 == 1) {
                normals.add(WEIGHTS);
                levels.add(-loss);
            }
            for (int j = 0, rest = choice / 2; j < size; j++, rest /= 3) {
                if (rest % 3 < 2) {
                    normals.add(unit(j, size));
                    levels.add(ends[rest % 3][j]);
                }
            }
            if (normals.isEmpty() || normals.size() > size) {
                continue;
            }
            double[][] steps = normals.stream()
                    .map(normal -> covarianceTimes(rows, normal))
                    .toArray(double[][]::new);
            double[] gaps = IntStream.range(0, steps.length)
                    .mapToDouble(k -> levels.get(k) - Dots.dot(normals.get(k), mean))
                    .toArray();
            double[] multipliers = solved(
                    normals.stream().map(normal -> Rows.times(steps, normal)).toArray(double[][]::new), gaps);
            double[] move = Vectors.plus(mean, 1, Rows.combination(steps, multipliers));
            if (-Dots.dot(move, WEIGHTS) > loss - 1e-9
                    && IntStream.range(0, size)
                            .allMatch(j -> move[j] > ends[0][j] - 1e-9 && move[j] < ends[1][j] + 1e-9)) {
                least = Math.min(least, Math.sqrt(Dots.dot(multipliers, gaps)));
            }
        }
        return least;
    }

    private static double[] unit(int index, int size) {
        return IntStream.range(0, size).mapToDouble(j -> j == index ? 1 : 0).toArray();
    }

    private static double[] covarianceTimes(double[][] rows, double[] vector) {
        return Vectors.times(
                1.0 / (rows.length - 1), Rows.combination(rows, Vectors.centred(Rows.times(rows, vector))));
    }

    /** By least squares, if there are more rows than columns. */
    private static double[] solved(double[][] matrix, double[] right) {
        DMatrixRMaj solution = new DMatrixRMaj(matrix[0].length, 1);
        assertThat(CommonOps_DDRM.solve(new DMatrixRMaj(matrix), new DMatrixRMaj(right), solution))
                .isTrue();
        return solution.data;
    }

    @Test
    void theScenarioIsTheNearestOverAllSetsOfBindingLimits() {
        Random random = new Random(1);
        int refused = 0;
        for (int run = 0; run < 100; run++) {
            double[][] rows = rows(30, 5, random);
            double[][] ends = new double[2][5];
            FactorLimits limits = FactorLimits.none();
            for (int j = 0; j < 5; j++) {
                ends[0][j] = 0.5 - 4 * random.nextDouble();
                ends[1][j] = ends[0][j] + (random.nextInt(6) == 0 ? 0 : 5 * random.nextDouble());
                limits = limits.withLower("x" + (j + 1), ends[0][j]).withUpper("x" + (j + 1), ends[1][j]);
            }
            ReverseStressTest test = ReverseStressTest.moments().withLimits(limits);
            History history = History.of(rows, Portfolio.of(WEIGHTS));
            double due = leastDistance(rows, ends, 3);
            if (Double.isInfinite(due)) {
                assertThatThrownBy(() -> test.estimate(history, 3)).hasMessageContaining("at most");
                refused++;
            } else {
                assertThat(test.estimate(history, 3).mahalanobis().orElseThrow())
                        .isCloseTo(due, within(1e-8));
            }
        }
        assertThat(refused).isBetween(10, 80);
    }

    /** The conditions of optimality: x − x̄ = Σ(Σ λⱼeⱼ − λw) with no λ negative. */
    @Test
    void withMoreFactorsThanRowsTheMultipliersArePositive() {
        double[][] rows = rows(40, 90, new Random(2));
        FactorLimits limits = FactorLimits.none();
        for (int j = 1; j <= 30; j++) {
            limits = limits.withLower("x" + j, -1.5);
        }
        StressEstimate estimate =
                ReverseStressTest.moments().withLimits(limits).estimate(History.of(rows, Portfolio.equal(90)), 2);
        double[][] steps = Stream.concat(
                        Stream.of(Vectors.times(-1, Portfolio.equal(90).weights())),
                        estimate.atLimits().stream().map(j -> unit(j, 90)))
                .map(normal -> covarianceTimes(rows, normal))
                .toArray(double[][]::new);
        double[] shift = Vectors.plus(estimate.scenario(), -1, Rows.mean(rows));
        double[] multipliers = solved(Rows.transposed(steps), shift);

        assertThat(estimate.atLimits()).hasSizeGreaterThan(3);
        assertThat(Rows.combination(steps, multipliers)).containsExactly(shift, within(1e-8));
        assertThat(Arrays.stream(multipliers).min().orElseThrow()).isPositive();
        assertThat(Arrays.stream(estimate.scenario(), 0, 30).min().orElseThrow())
                .isEqualTo(-1.5);
        assertThat(Portfolio.equal(90).loss(estimate.scenario())).isCloseTo(2, within(1e-9));
        assertThat(estimate.region().has(CaveatKind.AT_BOUNDARY)).isTrue();
    }

    @Test
    void badLimitsAreNamed() {
        History history = History.of(rows(30, 5, new Random(3)), Portfolio.of(WEIGHTS));
        FactorLimits floor = FactorLimits.none().withLower("x1", 0);
        assertThatThrownBy(() -> ReverseStressTest.moments()
                        .withLimits(floor.withUpper("x1", -1))
                        .estimate(history, 1))
                .hasMessageContainingAll("x1", "cross");
        assertThatThrownBy(() -> ReverseStressTest.moments()
                        .withLimits(floor.withFixed("oil", 0))
                        .estimate(history, 1))
                .hasMessageContaining("oil");
        assertThatThrownBy(() -> ReverseStressTest.tailMean().withLimits(floor)).hasMessageContaining("moments");
    }
}
