package org.ordstat.maldi.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;

class BinomialMixtureTest {
    private final SplittableRandom random = new SplittableRandom(5);
    private final double[] totals = random.doubles(3000, 8000, 16_000).toArray();
    private final double[] intensities = Arrays.stream(totals)
            .map(a -> a * (random.nextDouble() < 0.3 ? 0.010 : 0.013) + Math.sqrt(a * 0.004) * random.nextGaussian())
            .toArray();

    @Test
    void theMomentStartRecoversAtomsThatLieCloseTogether() {
        double[] ratios = DoubleStream.of(1, 1, 2, 4, 4, 4, 7, 7)
                .map(k -> 1e-3 + k * 1e-8)
                .toArray();
        MomentStart start = MomentStart.of(ratios, 4);

        assertThat(start.means())
                .containsExactly(Arrays.stream(ratios).distinct().toArray(), within(1e-17));
        assertThat(start.weights()).containsExactly(new double[] {0.25, 0.125, 0.375, 0.25}, within(1e-9));
        assertThat(MomentStart.of(ratios, 5).weights()).containsOnly(0.2);
    }

    @Test
    void bicFindsThePlantedComponents() {
        FittedComponents fit = BinomialMixture.ofBestBic().fit(intensities, totals);

        assertThat(fit.converged()).isTrue();
        assertThat(fit.components()).hasSize(2);
        assertThat(fit.components().get(0).weight()).isCloseTo(0.3, within(0.03));
        assertThat(fit.components().get(1).mean()).isCloseTo(0.013, within(5e-5));
        assertThat(fit.components().get(1).variance()).isCloseTo(0.004, within(5e-4));
    }

    @Test
    void oneComponentHasAClosedForm() {
        FittedComponents fit =
                BinomialMixture.of(1).withPenalty(0, 0).fit(new double[] {1, 2, 5, 0}, new double[] {4, 4, 8, 0});
        double variance = (1.0 / 4 + 0 + 1.0 / 8) / 3;

        assertThat(fit.components().get(0).variance()).isCloseTo(variance, within(1e-15));
        assertThat(fit.logLikelihood())
                .isCloseTo(-1.5 * Math.log(2 * Math.PI * Math.E * variance) - Math.log(128) / 2, within(1e-13));
        assertThat(fit.warnings()).hasSize(1);
    }

    @Test
    void theFitDoesNotDependOnTheUnits() {
        double weight = BinomialMixture.of(2)
                .fit(intensities, totals)
                .components()
                .get(0)
                .weight();
        FittedComponents scaled = BinomialMixture.of(2)
                .fit(
                        Arrays.stream(intensities).map(x -> x * 1e-8).toArray(),
                        Arrays.stream(totals).map(x -> x * 1e-8).toArray());

        assertThat(scaled.components().get(0).weight()).isCloseTo(weight, within(1e-7));
    }

    @Test
    void degenerateChannelsAreRefused() {
        double[] ones = {9, 9, 9, 9, 9, 9};

        assertThatThrownBy(() -> BinomialMixture.of(2).fit(new double[6], ones)).hasMessageContaining("same share");
        assertThatThrownBy(() -> BinomialMixture.of(2).withPenalty(0, 0).fit(new double[] {0, 0, 0, 1, 1, 1}, ones))
                .hasMessageContaining("collapsed");
    }

    @Test
    void theWeightsAloneMaximiseTheLikelihood() {
        double[] intensities = {10, 12, 15, 16, 19, 21, 22};
        double[] totals = {100, 100, 100, 100, 100, 100, 100};
        FittedComponents.Component low = new FittedComponents.Component(1, 0.1, 0.2);
        FittedComponents.Component high = new FittedComponents.Component(1, 0.2, 0.2);
        double best = IntStream.range(0, 10_000)
                .mapToObj(i -> i / 1e4)
                .max(Comparator.comparingDouble(weight -> Arrays.stream(intensities)
                        .map(x -> Math.log(weight * low.weightedDensity(x / 100, 100)
                                + (1 - weight) * high.weightedDensity(x / 100, 100)))
                        .sum()))
                .orElseThrow();

        FittedComponents.Component fitted = BinomialMixture.fitWeights(List.of(high, low), intensities, totals)
                .components()
                .get(0);

        assertThat(fitted.weight()).isCloseTo(best, within(1e-4));
        assertThat(fitted.mean()).isEqualTo(0.1);
    }

    @Test
    void eachClassGetsItsOwnFit() {
        Spectra spectra = Spectra.of(IntStream.of(9, 10, 11, 29, 30, 31)
                .mapToObj(x -> new double[] {x, 100 - x})
                .toArray(double[][]::new));

        Map<String, FittedComponents> fits =
                BinomialMixture.of(1).fitByClass(spectra, Labels.ofClasses(List.of("b", "b", "b", "a", "a", "a")), 0);

        assertThat(fits.get("a").components().get(0).mean()).isCloseTo(0.3, within(1e-12));
        assertThat(fits.get("b").components().get(0).mean()).isCloseTo(0.1, within(1e-12));
    }
}
