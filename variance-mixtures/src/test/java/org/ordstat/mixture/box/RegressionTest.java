package org.ordstat.mixture.box;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.mixture.matrix.ScaleMatrix;

class RegressionTest {
    private static final int DIMENSION = 43;
    private static final int LANES = 5;

    @ParameterizedTest
    @ValueSource(strings = {"dense", "markov", "factor", "blocks"})
    void everyShortcutGivesThePlainSumOfSlopes(String structure) {
        double[][] matrix = new double[DIMENSION][DIMENSION];
        for (int i = 0; i < DIMENSION; i++) {
            for (int j = 0; j < DIMENSION; j++) {
                matrix[i][j] = i == j ? 1 : correlation(structure, i, j);
            }
        }
        Random random = new Random(1);
        double[] lower = random.doubles(DIMENSION, -3, -1).toArray();
        double[] upper = random.doubles(DIMENSION, 1, 3).toArray();
        Chain chain = new Chain(
                new Box(new ScaleMatrix(matrix), IntStream.range(0, DIMENSION).toArray(), lower, upper), 1, true);
        double[][] normals = new double[DIMENSION][];
        double[][] offsets = new double[DIMENSION][];
        Arrays.setAll(normals, step -> random.doubles(LANES, -2, 2).toArray());
        Arrays.setAll(offsets, step -> random.doubles(LANES, -2, 2).toArray());

        Regression[][] regressions = Regression.of(chain);

        for (int step = 0; step < DIMENSION; step++) {
            regressions[step][0].evaluate(normals, offsets, new double[2 * DIMENSION][], offsets[step]);
            double[] slopes = chain.rows(step).get(0).slopes();
            for (int lane = 0; lane < LANES; lane++) {
                double sum = 0;
                for (int j = 0; j < step; j++) {
                    sum += slopes[j] * normals[j][lane];
                }
                assertThat(offsets[step][lane]).isCloseTo(sum, within(1e-11));
            }
        }
    }

    private static double correlation(String structure, int i, int j) {
        double slowDecay = 1 / (1 + 0.5 * Math.abs(i - j));
        return switch (structure) {
            case "markov" -> Math.pow(0.7, Math.abs(i - j));
            case "factor" -> 0.4;
            case "blocks" -> (i < 30) == (j < 30) ? slowDecay : 0;
            default -> slowDecay;
        };
    }
}
