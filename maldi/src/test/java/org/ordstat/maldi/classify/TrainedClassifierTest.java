package org.ordstat.maldi.classify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.maldi.cohort.LabelledSpectra;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.ImzmlWriter;
import org.ordstat.maldi.imzml.MzAxis;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.PreparedSpectra;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.simulate.SimulatedImage;
import org.ordstat.maldi.simulate.Simulation;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

class TrainedClassifierTest {
    private static final Execution RUN = Execution.defaults();
    private static final CrossValidation LEARNING = CrossValidation.of(Screening.of(ChannelStatistic.named("auc")))
            .withTop(4)
            .withClassifier(Classifier.named("forest:trees=30"));

    @TempDir
    Path folder;

    private static String stored(String axis) throws IOException {
        try (InputStream in = TrainedClassifierTest.class.getResourceAsStream("format-1-" + axis + ".json")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private ImzmlImage image(Spectra spectra) {
        Path file = folder.resolve(UUID.randomUUID() + ".imzML");
        ImzmlWriter.of(
                        spectra,
                        IntStream.range(0, spectra.count())
                                .mapToObj(i -> new Pixel(i % 12 + 1, i / 12 + 1))
                                .toList())
                .write(file);
        return ImzmlImage.open(file);
    }

    /** These files must open in every release. Their two trees cut the middle channel's share of the ions at 0.3 and at 0.6. */
    @ParameterizedTest
    @CsvSource({"stored, 0", "bins, 200", "aligned, 30"})
    void theFirstFormatOpens(String axis, double ppm) throws IOException {
        double[] mz = DoubleStream.of(600.5, 601.5, 602.5, 603.5)
                .map(value -> value * (1 + ppm * 1e-6))
                .toArray();
        ImzmlImage section = image(Spectra.of(new double[][] {{4, 2, 4, 99}, {1, 2, 1, 99}, {1, 8, 1, 99}}, mz));

        TrainedClassifier classifier = TrainedClassifier.fromJson(stored(axis));

        assertThat(classifier.predict(section, RUN).probabilities()).containsExactly(0.25, 0.75, 1);
        assertThat(classifier.predict(section, RUN).predicted()).containsExactly("stroma", "tumour", "tumour");
        assertThat(classifier.toJson()).isEqualTo(stored(axis));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "classifier/1 | classifier/2 | this release reads ordstat-classifier/1",
                "]]} | ] | ends too early",
                "[[1,0,0.3 | [[2,0,0.3 | Tree 1 is damaged",
                "[1,0,0.6 | [1,1,0.6 | Tree 2 is damaged",
                "tic | toc | toc",
                "forest | jungle | jungle",
                "[2] | [4] | must be runs",
                "least | lest | least",
                "600.506 | 601.6 | must rise"
            })
    void aDamagedFileIsRefusedByItsCause(String sound, String damaged, String cause) throws IOException {
        String json = stored("aligned").replace(sound, damaged);

        assertThatThrownBy(() -> TrainedClassifier.fromJson(json))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aSavedClassifierMapsAnotherSectionOnEachKindOfAxis() {
        Simulation simulation = Simulation.of(12, 10, 60).withMarkers(4).withEffect(0.8);
        SimulatedImage known = simulation.simulateSection(0, 0.02, 0);
        SimulatedImage next = simulation.simulateSection(1, 0.02, 0);
        List<String> truth = IntStream.range(0, 120)
                .mapToObj(row -> next.labels().isPositive(row) ? "1" : "0")
                .toList();
        for (MzAxis axis : List.of(
                MzAxis.stored(),
                MzAxis.bins(0.25),
                MzAxis.aligned(10, 0.05),
                MzAxis.stored().withRange(600.1, 1000))) {
            PreparedSpectra prepared = axis.prepare(
                    image(known.spectra()),
                    IntStream.range(0, 120).toArray(),
                    List.of(),
                    Normalization.of(Normalization.Step.MEDIAN),
                    RUN);
            TrainedClassifier trained = LEARNING.train(LabelledSpectra.of(
                    prepared,
                    Labels.of(
                            IntStream.range(0, 120)
                                    .mapToObj(row -> known.labels().isPositive(row) ? "1" : "0")
                                    .toList(),
                            "1")));
            trained.write(folder.resolve("model.json"));

            Predictions map =
                    TrainedClassifier.read(folder.resolve("model.json")).predict(image(next.spectra()), RUN);

            assertThat(map).isEqualTo(trained.predict(image(next.spectra()), RUN.withThreads(1)));
            assertThat(map.balancedAccuracy(truth)).isGreaterThan(0.9);
            assertThat(map.caveats()).isEmpty();
        }
    }

    private static LabelledSpectra twoChannels() {
        double[][] rows = IntStream.range(0, 40)
                .mapToObj(row -> new double[] {row, row * 7 % 11})
                .toArray(double[][]::new);
        return LabelledSpectra.of(
                Spectra.of(rows),
                Labels.ofClasses(IntStream.range(0, 40)
                        .mapToObj(row -> row < 20 ? "a" : "b")
                        .toList()));
    }

    @Test
    void otherIntensitiesAreDoubtedAndOtherChannelsRefused() {
        TrainedClassifier trained = LEARNING.withTop(1).train(twoChannels());
        double[][] bright = {{500}, {600}, {700}};

        assertThat(trained.predict(Spectra.of(bright), RUN).has(CaveatKind.EXTRAPOLATION))
                .isTrue();
        assertThatThrownBy(() -> trained.predict(Spectra.of(bright, new double[] {2}), RUN))
                .hasMessageContaining("lack 1 of the 1 m/z");
    }

    @Test
    void namedChannelsAreFoundInAnyOrder() {
        TrainedClassifier trained = TrainedClassifier.fromJson(LEARNING.withTop(1)
                .train(twoChannels().withChannelNames(List.of("first", "second")))
                .toJson());

        assertThat(trained.predict(Spectra.of(new double[][] {{39, 0}, {0, 39}}), List.of("second", "first"), RUN)
                        .predicted())
                .containsExactly("a", "b");
    }

    @Test
    void aPluginThatCannotBeSavedSaysSo() {
        Classifier rule = new Classifier() {
            @Override
            public String title() {
                return "rule";
            }

            @Override
            public Model train(Spectra spectra, Labels labels, Execution execution) {
                return spectrum -> spectrum[0] > 19.5;
            }
        };
        TrainedClassifier trained = LEARNING.withTop(1).withClassifier(rule).train(twoChannels());

        assertThat(trained.balancedAccuracy()).isEqualTo(1);
        assertThatThrownBy(trained::toJson).hasMessageContaining("rule cannot be saved");
    }

    @Test
    void theAreaUnderTheRocCurveCountsPairs() {
        Predictions predictions =
                new Predictions(new double[] {0.1, 0.4, 0.4, 0.9, 0.7, 0.2}, List.of("a", "b"), List.of(), List.of());
        List<String> truth = List.of("a", "a", "b", "b", "a", "");

        assertThat(predictions.auc(truth).orElseThrow()).isCloseTo(4.5 / 6, within(1e-15));
        assertThat(predictions.balancedAccuracy(truth)).isCloseTo((2.0 / 3 + 0.5) / 2, within(1e-15));
    }
}
