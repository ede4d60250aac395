package org.ordstat.stress.reverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordstat.stress.skew.Portfolio;

class ShortfallTest {
    @Test
    void twoTailRowsByHand() {
        Shortfall shortfall =
                Shortfall.atLoss(History.of(new double[][] {{-4, -1}, {-2, -3}, {5, 5}}, Portfolio.of(1, 1)), 5);
        Shortfall.Comparison comparison = shortfall.compare(1, 0);

        assertThat(shortfall.observed()).containsExactly(new Shortfall.Moments(3, 2), new Shortfall.Moments(2, 2));
        assertThat(shortfall.ranking()).containsExactly(0, 1);
        assertThat(comparison.higher()).isZero();
        // The differences 3 and −1 balance at the weights ¼ and ¾, where R = ¾.
        assertThat(comparison.confidence()).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void theLaplaceAsymptoteIsExact() {
        Random random = new Random(1);
        double[][] rows = Stream.generate(() -> {
                    double scale = Math.sqrt(random.nextExponential());
                    return new double[] {1 + scale * random.nextGaussian(), 2 * scale * random.nextGaussian()};
                })
                .limit(400_000)
                .toArray(double[][]::new);
        Shortfall shortfall = Shortfall.atLoss(History.of(rows, Portfolio.of(1, 1)), 2);

        for (int j = 0; j < 2; j++) {
            Shortfall.Moments limit =
                    shortfall.asymptote(Shortfall.Law.LAPLACE).factors().get(j);
            assertThat(limit.mean()).isCloseTo(shortfall.observed().get(j).mean(), within(0.04));
            assertThat(limit.variance()).isCloseTo(shortfall.observed().get(j).variance(), withinPercentage(5));
        }
    }

    @Test
    void theOtherAsymptotesFollowTable3() {
        // Two uncorrelated factors with mean 0 and variance 4/3, of which the first is held.
        Shortfall shortfall = Shortfall.atLoss(
                History.of(new double[][] {{-1, -1}, {-1, 1}, {1, -1}, {1, 1}}, Portfolio.of(1, 0)), 1);
        List<Shortfall.Moments> student =
                shortfall.withDegreesOfFreedom(5).asymptote(Shortfall.Law.T).factors();
        List<Shortfall.Moments> normal =
                shortfall.asymptote(Shortfall.Law.NORMAL).factors();

        assertThat(new double[] {
                    student.get(0).mean(),
                    student.get(0).variance(),
                    student.get(1).variance()
                })
                .containsExactly(new double[] {1.25, 5 / 48.0, 5 / 12.0}, within(1e-14));
        assertThat(new double[] {
                    normal.get(0).mean(),
                    normal.get(0).variance(),
                    normal.get(1).variance()
                })
                .containsExactly(new double[] {1, 16 / 9.0, 4 / 3.0}, within(1e-14));
    }
}
