package org.ordstat.homogeneity.reweight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordstat.homogeneity.Draws;
import org.ordstat.homogeneity.events.Variables;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;

class ReweighterTest {
    private final Random random = new Random(1);

    private static Variables variables(double[][] x, double[][] y) {
        return Variables.of(
                IntStream.range(0, x.length).mapToObj(j -> "v" + j).toList(),
                j -> WeightedSample.of(x[j]),
                j -> WeightedSample.of(y[j]));
    }

    private static JointReweighting ofOne(WeightedSample x, WeightedSample y) {
        return Reweighter.of().reweight(Variables.of(List.of("v"), j -> x, j -> y));
    }

    private double[][] normals(int variables, int rows, double mean) {
        return IntStream.range(0, variables)
                .mapToObj(j -> Draws.normal(random, rows, mean, 1))
                .toArray(double[][]::new);
    }

    @Test
    void aCorrelationGetsTheRatioOfTheNormalCopula() {
        double rho = 0.4;
        double[][] x = normals(2, 60_000, 0);
        Arrays.setAll(x[1], row -> rho * x[0][row] + Math.sqrt(1 - rho * rho) * x[1][row]);
        JointReweighting result = Reweighter.of().reweight(variables(x, normals(2, 40_000, 0)));

        for (double[] at : new double[][] {{0, 0}, {1, 1}, {1, -1}, {-1.5, 0.5}}) {
            double expected =
                    (2 * rho * at[0] * at[1] - rho * rho * (at[0] * at[0] + at[1] * at[1])) / (2 * (1 - rho * rho))
                            - Math.log(1 - rho * rho) / 2;
            assertThat(Math.log(result.ratio().at(at))).isCloseTo(expected, within(0.05));
        }
        assertThat(result.test().pValue()).isLessThan(1e-100);
        assertThat(result.caveats()).noneMatch(Caveat::isDoubt);
    }

    @Test
    void theDistancesAreThoseOfBruteForceAndTheWeightsAverageOne() {
        double[] x = Draws.normal(random, 200, 0.5, 1);
        double[] y = Draws.normal(random, 300, 0, 1);
        double[] own = random.doubles(300).toArray();
        own[7] = 0;
        JointReweighting result = ofOne(WeightedSample.of(x), WeightedSample.ofEvents(y, own));

        assertThat(result.distanceBefore()).isCloseTo(distance(x, y, own), within(1e-12));
        assertThat(result.distanceLeft())
                .isCloseTo(distance(x, y, result.finalWeights()), within(1e-12))
                .isLessThan(result.distanceBefore() / 2);
        assertThat(Arrays.stream(result.finalWeights()).sum())
                .isCloseTo(Arrays.stream(own).sum(), within(1e-9));
    }

    private static double distance(double[] x, double[] y, double[] weights) {
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(Draws.join(x, y))
                .map(at -> Math.abs(Draws.share(x, at)
                        - IntStream.range(0, y.length)
                                        .filter(row -> y[row] <= at)
                                        .mapToDouble(row -> weights[row])
                                        .sum()
                                / total))
                .max()
                .orElseThrow();
    }

    @Test
    void aRowDoesNotSwayItsOwnWeight() {
        // In a fit that saw it, a row that outweighs the rest of y would get a weight far below the others'.
        double[][] x = normals(10, 200, 0);
        double[][] y = normals(10, 200, 0);
        double[] own =
                IntStream.range(0, 200).mapToDouble(row -> row == 0 ? 40 : 1).toArray();
        double[] weights = Reweighter.of()
                .reweight(Variables.of(
                        variables(x, y).names(), j -> WeightedSample.of(x[j]), j -> WeightedSample.ofEvents(y[j], own)))
                .weights();

        assertThat(weights[0] / Vectors.median(weights)).isBetween(0.7, 1.4);
    }

    @Test
    void aHistogramGetsTheRatioOfItsShares() {
        double[] bins = {1, 2, 3, 2};
        JointReweighting result = ofOne(
                WeightedSample.ofCounts(bins, new double[] {10_000, 20_000, 30_000, 0}),
                WeightedSample.ofCounts(bins, new double[] {10_000, 10_000, 10_000, 0}));

        assertThat(result.weights()).containsExactly(new double[] {0.5, 1, 1.5, 1}, within(0.01));
    }

    @Test
    void oneLawInManyVariablesLeavesTheWeightsNearOne() {
        JointReweighting result = Reweighter.of().reweight(variables(normals(31, 500, 0), normals(31, 500, 0)));

        assertThat(result.effectiveSize()).isGreaterThan(450);
        assertThat(result.caveats())
                .singleElement()
                .matches(note -> !note.isDoubt() && note.message().contains("products are left out"));
    }

    @Test
    void aTimeSeriesIsADoubtAndASortedTableIsNone() {
        double[][] x = normals(2, 400, 0);
        Arrays.sort(x[0]);
        Arrays.setAll(x[1], row -> x[1][row] + x[0][row]);
        double[][] y = {Draws.normal(random, 400, 0, 1), x[1]};

        assertThat(Reweighter.of().reweight(variables(x, x)).caveats()).isEmpty();
        assertThat(Reweighter.of().reweight(variables(x, y)).test().caveats())
                .anyMatch(doubt -> doubt.kind().equals(CaveatKind.DEPENDENT_VALUES));
    }

    @Test
    void samplesThatDoNotOverlapAreADoubt() {
        assertThat(Reweighter.of()
                        .reweight(variables(normals(2, 300, 10), normals(2, 300, 0)))
                        .caveats())
                .anyMatch(doubt -> doubt.kind().equals(CaveatKind.POOR_FIT));
    }

    @Test
    void aConstantVariableAndTheThreadsChangeNothing() {
        double[][] x = {Draws.normal(random, 300, 0.4, 1), new double[300]};
        double[][] y = {Draws.normal(random, 300, 0, 1), new double[300]};
        double[] alone = Reweighter.of()
                .withExecution(Execution.defaults().withThreads(1))
                .reweight(variables(x, y))
                .weights();

        assertThat(Reweighter.of()
                        .withExecution(Execution.defaults().withThreads(3))
                        .reweight(variables(x, y))
                        .weights())
                .containsExactly(alone);
        assertThat(ofOne(WeightedSample.of(x[0]), WeightedSample.of(y[0])).weights())
                .containsExactly(alone, within(0.01));
    }

    @Test
    void badSamplesAreRefusedByTheirCause() {
        assertThatThrownBy(() -> Reweighter.of().reweight(variables(normals(2, 50, 0), normals(2, 9, 0))))
                .hasMessageContaining("at least 10 rows of each sample, but the second sample has 9");
        assertThatThrownBy(() -> Reweighter.of()
                        .reweight(variables(new double[][] {new double[20], new double[21]}, normals(2, 20, 0))))
                .hasMessageContaining("v1 has other rows");
    }

    @Test
    void aDifferenceThatNoQuadraticMendsIsADoubt() {
        double[][] x = {random.doubles(3000).toArray(), random.doubles(3000).toArray()};
        double[][] y = {random.doubles(3000).toArray(), random.doubles(3000).toArray()};
        // Every event of y is moved onto a black square of a 4 × 4 board, which leaves both margins uniform.
        Arrays.setAll(y[1], i -> ((int) (4 * y[0][i]) + (int) (4 * y[1][i])) % 2 == 0 ? y[1][i] : (y[1][i] + 0.25) % 1);

        assertThat(Reweighter.of().reweight(variables(x, y)).doubts())
                .singleElement()
                .extracting(Caveat::message)
                .asString()
                .contains("joint distribution of");
    }
}
