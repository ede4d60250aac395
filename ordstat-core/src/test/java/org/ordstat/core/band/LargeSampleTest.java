package org.ordstat.core.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.core.statistic.SettledStatistic;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Chance;
import org.ordstat.spi.Distribution;
import org.ordstat.spi.Execution;

class LargeSampleTest {
    private static final Distribution UNIFORM = Distribution.named("uniform");
    private static final Execution EXECUTION = Execution.defaults();

    /** The walk is the reference. It is held to exact arithmetic elsewhere. */
    @ParameterizedTest
    @CsvSource({
        "ell,TWO,0.05",
        "ell,LOWER,1e-7",
        "ks,TWO,0.5",
        "ks,UPPER,1e-4",
        "ks,TWO,1e-40",
        "hc,TWO,0.05",
        "hc,LOWER,1e-40",
        "bj,LOWER,0.2"
    })
    void aLevelIsWithinItsErrorOfTheWalk(String name, Sides sides, double roughLevel) {
        int n = 120_000;
        SettledStatistic statistic = (SettledStatistic) Statistic.named(name);
        double deviation = Guess.rough(statistic, sides, n, roughLevel).deviation();
        Level found = new LargeSample(statistic, sides, n, EXECUTION).level(deviation);
        double exact = Acceptance.level(
                        new Edges(statistic, sides, n, deviation, EXECUTION), UNIFORM, roughLevel, EXECUTION)
                .log();
        assertThat(found.chance().log()).isCloseTo(exact, within(found.logError() + 1e-10));
        assertThat(found.logError()).isLessThan(roughLevel > 1e-10 ? 1e-3 : 15);
    }

    @ParameterizedTest
    @CsvSource({"ell,300", "bj,300", "hc,1e30"})
    void aBoundIsAboveTheWalk(String name, double deviation) {
        int n = 3000;
        SettledStatistic statistic = (SettledStatistic) Statistic.named(name);
        Level bound = new LargeSample(statistic, Sides.TWO, n, EXECUTION).level(deviation);
        double exact = Acceptance.level(
                        new Edges(statistic, Sides.TWO, n, deviation, EXECUTION), UNIFORM, 1e-20, EXECUTION)
                .log();
        assertThat(exact)
                .isBetween(
                        bound.chance().log() - bound.logError() - 1e-9,
                        bound.chance().log());
    }

    @Test
    void aLargeSampleStatesItsErrorsAndAStatisticThatUnderflows() {
        int n = 1_000_001;
        double[] values = IntStream.range(0, n)
                .mapToDouble(i -> i < 3 ? 1e-200 : (i + 0.5) / n)
                .toArray();
        Fit fit = GoodnessOfFit.of(Statistic.named("ell")).test(values);
        // Twice the chance of three values below 1e-200, which is C(n, 3) · 1e-600.
        double log10 = Math.log10(2.0 * n * (n - 1) * (n - 2) / 6) - 600;
        assertThat(fit.log10Statistic()).isCloseTo(log10, within(1e-9));
        assertThat(fit.log10PValue()).isCloseTo(log10 + Math.log10(n), within(1e-9));
        assertThat(fit.log10PValueError()).isCloseTo(Math.log10(n), within(1e-9));
        assertThat(fit.has(CaveatKind.UPPER_BOUND)).isTrue();
        assertThat(fit.below()).containsExactly(0, 1, 2);
        assertThat(fit.band().levelError()).isBetween(1e-9, 1e-5);
        // The first bound u has 1 − (1 − u)ⁿ at half the local level.
        assertThat(-Math.expm1(n * Math.log1p(-fit.band().lowerAt(0))))
                .isCloseTo(fit.band().criticalValue() / 2, withinPercentage(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"ell", "ks", "hc", "bj"})
    void theSearchFindsWhatAVisitToEveryRankDoes(String name) {
        Statistic statistic = Statistic.named(name);
        int n = 5000;
        double[] sorted = new SplittableRandom(1)
                .doubles(n)
                .map(u -> Math.pow(u, 1.03))
                .sorted()
                .toArray();
        double[] each = IntStream.rangeClosed(1, n)
                .mapToDouble(rank -> statistic.deviation(rank, n, Chance.of(sorted[rank - 1])))
                .toArray();
        double[] ordered = DoubleStream.of(each).sorted().toArray();
        Deviations deviations = new Deviations(statistic, n, 1, n, rank -> Chance.of(sorted[rank - 1]));
        assertThat(deviations.greatest(Double.NEGATIVE_INFINITY)).isEqualTo(ordered[n - 1]);
        assertThat(deviations.exceeding(ordered[n / 2]).toArray())
                .isEqualTo(IntStream.rangeClosed(1, n)
                        .filter(rank -> each[rank - 1] > ordered[n / 2])
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({"ell,TWO,0.05", "bj,LOWER,1e-6", "ks,UPPER,0.5"})
    void aBandFromOneWalkHasItsLevelInASecond(String name, Sides sides, double alpha) {
        Calibration found =
                Calibration.exact(Statistic.named(name), sides, Guess.WORTH_SHARPENING, alpha, UNIFORM, EXECUTION);

        assertThat(Acceptance.level(found.edges(), UNIFORM, alpha, EXECUTION).value())
                .isCloseTo(alpha, within(1e-10 * alpha));
    }
}
