package org.ordstat.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.ImzmlWriter;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.simulate.SimulatedImage;
import org.ordstat.maldi.simulate.Simulation;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.Execution;
import org.ordstat.spi.MultipleTest;

/** From the simulator through an imzML file and normalisation to the multiple-test service of another module. */
class PlantedMarkersTest {
    private static final int IMAGES = 20;

    @ParameterizedTest
    @ValueSource(strings = {"auc", "tau-star"})
    void theMarkersAreFoundAndTheFalseDiscoveryRateIsHeld(String statistic, @TempDir Path folder) {
        Screening screening = Screening.of(ChannelStatistic.named(statistic));
        double byRate = 0;
        double bhRate = 0;
        for (int seed = 0; seed < IMAGES; seed++) {
            SimulatedImage truth = Simulation.of(24, 20, 400)
                    .withMarkers(20)
                    .withExecution(Execution.defaults().withSeed(seed))
                    .simulate();
            Path file = folder.resolve(seed + ".imzML");
            ImzmlWriter.of(truth.spectra(), truth.pixels())
                    .withSinglePrecision()
                    .write(file);
            Spectra spectra = Normalization.of(Normalization.Step.TREND, Normalization.Step.TIC)
                    .apply(ImzmlImage.open(file).spectra());

            int[] selected = screening.select(spectra, truth.labels()).selected();
            Screening bolder =
                    screening.withMultipleTest(MultipleTest.named("bh")).withAlpha(0.2);

            assertThat(Arrays.stream(selected).boxed()).containsAll(truth.markers());
            byRate += falseShare(selected, truth) / IMAGES;
            bhRate += falseShare(bolder.select(spectra, truth.labels()).selected(), truth) / IMAGES;
        }
        assertThat(byRate).isLessThan(0.05);
        // Benjamini-Hochberg meets 0.2 · 380/400 on average; three standard errors are 0.06.
        assertThat(bhRate).isCloseTo(0.19, within(0.06));
    }

    private static double falseShare(int[] selected, SimulatedImage truth) {
        return (double) Arrays.stream(selected)
                        .filter(channel -> !truth.markers().contains(channel))
                        .count()
                / selected.length;
    }
}
