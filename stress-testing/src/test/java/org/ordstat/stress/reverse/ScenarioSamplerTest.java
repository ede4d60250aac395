package org.ordstat.stress.reverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.stress.dual.DualSolver;
import org.ordstat.stress.matrix.Rows;
import org.ordstat.stress.matrix.Span;

class ScenarioSamplerTest {
    private static final History SIMPLEX = History.of(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, new double[3]);

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.3, 1, 4})
    void drawsFromASimplexHaveTheDirichletVariance(double concentration) {
        ScenarioDraws draws =
                ScenarioSampler.dirichlet(concentration).withDilation().draw(SIMPLEX, 0, 40_000);

        assertThat(draws.mean()[0]).isCloseTo(1 / 3.0, within(0.015));
        assertThat(draws.covariance()[0][0]).isCloseTo(3 * (2 / 9.0) / (3 * concentration + 1), withinPercentage(3));
    }

    @Test
    void rejectionFromASimplexIsDirichletWithConcentrationTwo() {
        ScenarioDraws draws = ScenarioSampler.rejection().draw(SIMPLEX, 0, 100_000);

        assertThat(draws.mean()).containsExactly(new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0}, within(0.002));
        assertThat(draws.covariance()[1][1]).isCloseTo(2 / 63.0, withinPercentage(3));
    }

    /** The acceptance step is exact if the solver, started from the last proposal's solution, gives R = 27·x·y·z. */
    @Test
    void theRatioOfEveryProposalIsThatOfItsClosedForm() {
        Span span = new Span(Rows.transposed(SIMPLEX.rows()));
        DualSolver solver = new DualSolver(span.coordinates());
        Random random = new Random(1);
        for (int proposal = 0; proposal < 200_000; proposal++) {
            double[] whitened = random.doubles(2, -1.5, 1.5).toArray();
            double[] point = span.point(whitened);
            double ratio =
                    Arrays.stream(point).allMatch(weight -> weight > 0) ? 27 * point[0] * point[1] * point[2] : 0;

            assertThat(Math.exp(-solver.statistic(whitened) / 2)).isCloseTo(ratio, within(1e-9));
        }
    }
}
