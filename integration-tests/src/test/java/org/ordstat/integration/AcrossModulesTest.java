package org.ordstat.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordstat.homogeneity.twosample.ClassicalTest;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.screen.Selection;
import org.ordstat.maldi.simulate.SimulatedImage;
import org.ordstat.maldi.simulate.Simulation;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.Sampler;
import org.ordstat.multitest.power.Alternative;
import org.ordstat.multitest.power.ErrorLaw;
import org.ordstat.multitest.power.Hypotheses;
import org.ordstat.multitest.power.Study;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.spi.Chance;
import org.ordstat.spi.MultipleTest;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.reverse.ReverseStressTest;
import org.ordstat.stress.skew.Family;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.timeseries.volatility.Feature;
import org.ordstat.timeseries.volatility.OptimalPartition;

class AcrossModulesTest {
    /** The markers' own p-values serve as the alternative. */
    @Test
    void exactPowerPredictsWhatASelectionFinds() {
        SimulatedImage image = Simulation.of(12, 10, 2000).withMarkers(200).simulate();
        Selection selection = Screening.of(ChannelStatistic.named("auc"))
                .withMultipleTest(MultipleTest.named("bh"))
                .select(image.spectra(), image.labels());
        double[] pValues = selection.pValues();
        Alternative markers = level -> Chance.of((double) image.markers().stream()
                        .filter(channel -> pValues[channel] <= level)
                        .count()
                / 200);

        ErrorLaw law = Study.of(Procedure.named("bh")).law(Hypotheses.fixed(2000, 1800), markers);

        long found = IntStream.of(selection.selected())
                .filter(image.markers()::contains)
                .count();
        assertThat(found).isGreaterThan(20);
        assertThat(found / 200.0).isCloseTo(law.averagePower(), within(0.05));
        assertThat(1 - (double) found / selection.selected().length).isLessThanOrEqualTo(law.fdpQuantile(0.999));
    }

    /** For an elliptical law the scenario is ℓ Σc / cᵀΣc, with c = −weights. */
    @Test
    void aMixtureSampleGivesTheScenarioOfItsLaw() {
        double[][] rows = Sampler.of(Mixture.of("t:df=5", new double[][] {{1, 0.5}, {0.5, 2}}))
                .draw(50_000)
                .rows();

        double[] scenario = ReverseStressTest.of(Family.T)
                .estimate(History.of(rows, Portfolio.of(1, 1)), 8)
                .scenario();

        assertThat(scenario).containsExactly(new double[] {-3, -5}, within(0.06));
    }

    @Test
    void regimesDifferWhereTheSeriesWasMadeTo() {
        SplittableRandom random = new SplittableRandom(1);
        double[] returns = IntStream.range(0, 1500)
                .mapToDouble(i -> random.nextGaussian() * (i / 500 == 1 ? 3 : 1))
                .toArray();

        double[][] regimes = OptimalPartition.of(Feature.named("volatility")).split(returns).segments().stream()
                .map(regime -> Arrays.copyOfRange(returns, regime.from(), regime.to()))
                .toArray(double[][]::new);

        assertThat(regimes).hasNumberOfRows(3);
        assertThat(ClassicalTest.KOLMOGOROV_SMIRNOV.test(regimes[0], regimes[1]).pValue())
                .isLessThan(1e-8);
        assertThat(ClassicalTest.KOLMOGOROV_SMIRNOV.test(regimes[0], regimes[2]).pValue())
                .isGreaterThan(0.01);
    }
}
