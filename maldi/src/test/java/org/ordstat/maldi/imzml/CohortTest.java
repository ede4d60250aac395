package org.ordstat.maldi.imzml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.Execution;

class CohortTest {
    @TempDir
    Path folder;

    private final List<Section> sections = new ArrayList<>();

    /** The classes alternate. */
    private void add(double[] mz, double[]... rows) {
        int index = sections.size();
        Path file = folder.resolve("s" + index + ".imzML");
        ImzmlWriter.of(
                        Spectra.of(rows, mz),
                        IntStream.rangeClosed(1, rows.length)
                                .mapToObj(x -> new Pixel(x, 1))
                                .toList())
                .write(file);
        sections.add(Section.of(file, index % 2 == 0 ? "a" : "b", "P" + index));
    }

    private void addProfile(double start, double step, double height) {
        double[] mz = IntStream.range(0, (int) (40 / step))
                .mapToDouble(i -> start + i * step)
                .toArray();
        add(
                mz,
                Arrays.stream(mz)
                        .map(x -> height * Math.max(0, 1 - Math.abs(x - 1020)))
                        .toArray());
    }

    private static double[][] rows(CohortSpectra cohort) {
        Spectra spectra = cohort.spectra();
        return IntStream.range(0, spectra.count()).mapToObj(spectra::spectrum).toArray(double[][]::new);
    }

    @Test
    void aChannelLiesAtTheMeanOfItsPeaksEvenWhereTheyAreRare() {
        for (int i = 0; i < 3; i++) {
            add(new double[] {700, 1000}, new double[] {1, 1}, new double[] {1, 1});
        }
        add(new double[] {700, 1000.007}, new double[] {1, 1}, new double[] {1, 0});
        Cohort cohort = Cohort.of(sections).withAxis(MzAxis.aligned(10, 0.05).withRange(800, 1200));

        for (CohortSpectra spectra : List.of(cohort.units(), cohort.pixels())) {
            assertThat(spectra.spectra().mz()).containsExactly(new double[] {1000.001}, within(1e-9));
            assertThat(spectra.image(0).spectra().mz())
                    .isEqualTo(spectra.spectra().mz());
        }
    }

    @Test
    void aDriftOfHalfTheToleranceEitherWaySplitsNoPeak() {
        double[] ones = new double[300];
        Arrays.fill(ones, 1);
        for (int i = 0; i < 4; i++) {
            double stretch = i % 2 == 0 ? 1 - 5e-6 : 1 + 5e-6;
            add(
                    IntStream.range(0, ones.length)
                            .mapToDouble(j -> (float) ((600 + 7.3 * j) * stretch))
                            .toArray(),
                    ones,
                    ones);
        }

        assertThat(rows(Cohort.of(sections).withAxis(MzAxis.aligned(10, 0.05)).units()))
                .isDeepEqualTo(new double[][] {ones, ones, ones, ones});
    }

    @Test
    void profilesOnDifferentAxesGiveThePeaksAreaOnTheFirst() {
        addProfile(1000, 0.125, 1);
        addProfile(1001, 0.25, 2);
        addProfile(999, 0.0625, 3);
        addProfile(1000.5, 0.5, 4);
        Cohort cohort = Cohort.of(sections).withAxis(MzAxis.stored().withPeaks(5));

        // A triangle of the area h, in steps of 1/8.
        assertThat(rows(cohort.units())).isDeepEqualTo(new double[][] {{8}, {16}, {24}, {32}});
        assertThat(cohort.units().spectra().mz()).containsExactly(1020);
        assertThat(cohort.units().warnings()).singleElement().asString().contains("1001.0000 to 1038.8750");

        addProfile(2000, 0.5, 1);
        assertThatThrownBy(() -> Cohort.of(sections)
                        .withAxis(MzAxis.stored().withPeaks(5))
                        .units())
                .hasMessageContainingAll("s4.imzML", "no range");
    }

    @Test
    void everyKindOfTaskSurvivesTheWayToAnotherMachine() {
        for (int i = 0; i < 4; i++) {
            addProfile(1000 + i / 16.0, 0.125, 1 + i);
        }
        for (MzAxis axis :
                List.of(MzAxis.stored().withPeaks(5), MzAxis.bins(0.25).withPeaks(5), MzAxis.peptideBins())) {
            Cohort cohort = Cohort.of(sections)
                    .withAxis(axis)
                    .withNormalization(Normalization.of(Normalization.Step.BASELINE, Normalization.Step.SQRT)
                            .withWindow(61));
            Copying runner = new Copying();

            assertThat(rows(cohort.withRunner(runner).units())).isDeepEqualTo(rows(cohort.units()));
            assertThat(runner.titles).contains("checking sections", "surveying sections", "sections");
        }
    }

    /** Runs a copy of each task, and merges a copy of its result. */
    private static final class Copying implements SectionRunner {
        final List<String> titles = new ArrayList<>();

        @Override
        public <R extends Serializable> void run(SectionPass<R> pass, Execution execution) {
            titles.add(pass.title());
            for (int section = 0; section < pass.files().size(); section++) {
                pass.merge(section, copy(copy(pass.task(section)).run()));
            }
        }

        @SuppressWarnings("unchecked")
        private static <T> T copy(T value) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(value);
                out.flush();
                return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
            } catch (IOException | ClassNotFoundException failure) {
                throw new AssertionError(failure);
            }
        }
    }

    @Test
    void tooManyFoldsAreRefusedBeforeASpectrumIsRead() {
        for (int i = 0; i < 4; i++) {
            add(new double[] {700, 1000}, new double[] {1, i});
        }
        Set<String> passes = ConcurrentHashMap.newKeySet();
        Cohort cohort = Cohort.of(sections)
                .withExecution(Execution.defaults().withProgress((task, done, total) -> passes.add(task)));
        assertThatThrownBy(() -> cohort.withFolds(5).units()).hasMessage("There are 5 folds, but only 4 groups.");
        assertThat(passes).containsExactly("checking sections");
        assertThat(cohort.withFolds(4).units().spectra().count()).isEqualTo(4);
    }
}
