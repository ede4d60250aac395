package org.ordstat.stress.reverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ordstat.numerics.Normal;
import org.ordstat.stress.likelihood.Region;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.stress.skew.SkewModel;

class JointStatementsTest {
    private static final History HISTORY = History.of(
            SkewModel.of(new double[3], new double[][] {{2, 0.6, 0.3}, {0.6, 1.3, 0.2}, {0.3, 0.2, 0.5}})
                    .draw(400, 1),
            Portfolio.equal(3));

    static Stream<ReverseStressTest> methods() {
        return Stream.of(
                ReverseStressTest.moments(),
                ReverseStressTest.moments().withDependence(Dependence.SERIAL),
                ReverseStressTest.nonlinear());
    }

    /** Three factors of one loss span a plane, so the contour of two is the whole region. */
    @ParameterizedTest
    @MethodSource("methods")
    void aSimultaneousIntervalIsTheRegionsShadow(ReverseStressTest method) {
        Region region = method.estimate(HISTORY, 1.5).region();

        DoubleSummaryStatistics shadow = Arrays.stream(region.select(0, 1).contour(0.9, 2000))
                .mapToDouble(point -> point[0])
                .summaryStatistics();

        assertThat(region.simultaneousInterval(0, 0.9).lower()).isCloseTo(shadow.getMin(), within(1e-5));
        assertThat(region.simultaneousInterval(0, 0.9).upper()).isCloseTo(shadow.getMax(), within(1e-5));
    }

    @Test
    void anOrderIsAsSureAsItsClosestNeighbours() {
        Shortfall shortfall = Shortfall.atLoss(HISTORY, 1);
        double least = Math.min(
                shortfall.compare(0, 1).statistic(), shortfall.compare(1, 2).statistic());
        double root = Math.sqrt(least);

        // The distribution function of χ²₃.
        assertThat(shortfall.compareOrder(0, 1, 2).confidence())
                .isCloseTo(2 * Normal.cdf(root) - 1 - 2 * root * Math.exp(Normal.logDensity(root)), within(1e-12));
        assertThat(shortfall.compareOrder(0, 2, 1)).isEqualTo(new ShortfallOrder(false, 0, 0, 1));
        assertThatThrownBy(() -> shortfall.compareOrder(0, 1, 0)).hasMessageContaining("twice");
    }
}
