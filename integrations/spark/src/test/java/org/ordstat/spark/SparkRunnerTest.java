package org.ordstat.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordstat.maldi.imzml.Cohort;
import org.ordstat.maldi.imzml.CohortSpectra;
import org.ordstat.maldi.imzml.ImzmlWriter;
import org.ordstat.maldi.imzml.MzAxis;
import org.ordstat.maldi.imzml.Section;
import org.ordstat.maldi.imzml.SectionPass;
import org.ordstat.maldi.imzml.SectionRunner;
import org.ordstat.maldi.simulate.SimulatedImage;
import org.ordstat.maldi.simulate.Simulation;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/** A program of one's own, with a context in its own process. */
class SparkRunnerTest {
    private static final AtomicInteger TRIES = new AtomicInteger();
    private static SparkContext spark;

    @BeforeAll
    static void startSpark() {
        spark = new SparkContext(new SparkConf()
                .setMaster("local[2,3]")
                .setAppName("test")
                .set("spark.ui.enabled", "false")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.log.level", "OFF"));
    }

    @AfterAll
    static void stopSpark() {
        spark.stop();
    }

    @Test
    void labelledPixelsGiveTheBitsOfThreads(@TempDir Path folder) {
        List<Section> sections = new ArrayList<>();
        for (int patient = 0; patient < 4; patient++) {
            SimulatedImage image = Simulation.of(6, 4, 30).simulateSection(patient, 0.1, 20);
            Path file = folder.resolve(patient + ".imzML");
            ImzmlWriter.of(image.spectra(), image.pixels()).write(file);
            String group = "P" + patient;
            // Every third pixel has no label.
            List<Section.Label> labels = IntStream.range(0, 24)
                    .filter(row -> row % 3 > 0)
                    .mapToObj(
                            row -> new Section.Label(image.pixels().get(row), 1, row < 6 ? "tumour" : "stroma", group))
                    .toList();
            sections.add(Section.of(file, () -> labels));
        }
        Cohort cohort = Cohort.of(sections).withAxis(MzAxis.aligned(10, 0.05).withRecalibration(50));

        CohortSpectra expected = cohort.withRunner(SectionRunner.threads()).units();
        CohortSpectra found = cohort.withRunner(SparkRunner.on(spark)).units();

        assertThat(found.labels().groups()).containsExactly("P0", "P0", "P1", "P1", "P2", "P2", "P3", "P3");
        assertThat(found.shifts()).hasSize(4).isEqualTo(expected.shifts());
        assertThat(found.spectra().mz())
                .hasSize(30)
                .isEqualTo(expected.spectra().mz());
        IntStream.range(0, 8)
                .forEach(unit -> assertThat(found.spectra().spectrum(unit))
                        .isEqualTo(expected.spectra().spectrum(unit)));
        assertThat(spark.isStopped()).isFalse();
    }

    @Test
    void aPassingReadFaultIsTriedAgain() {
        assertThat(run(new IOException("Stale file handle"))).containsExactly(2);
    }

    @Test
    void aMissingFileIsRefusedAtOnce() {
        assertThatThrownBy(() -> run(new NoSuchFileException("a.imzML")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("a.imzML cannot be read.");
        assertThat(TRIES).hasValue(1);
    }

    /** One task, whose first try meets this fault. Its result is the number of tries. */
    private static List<Integer> run(IOException fault) {
        TRIES.set(0);
        List<Integer> merged = new ArrayList<>();
        SectionPass.Task<Integer> task = () -> {
            if (TRIES.incrementAndGet() == 1) {
                throw new InvalidInputException("a.imzML cannot be read.", fault);
            }
            return TRIES.get();
        };
        SparkRunner.on(spark)
                .run(
                        new SectionPass<Integer>() {
                            @Override
                            public String title() {
                                return "reading";
                            }

                            @Override
                            public List<Path> files() {
                                return List.of(Path.of("a.imzML"));
                            }

                            @Override
                            public Optional<Integer> kept(int section) {
                                return Optional.empty();
                            }

                            @Override
                            public Task<Integer> task(int section) {
                                return task;
                            }

                            @Override
                            public void keep(int section, Integer result) {}

                            @Override
                            public void merge(int section, Integer result) {
                                merged.add(result);
                            }
                        },
                        Execution.defaults());
        return merged;
    }
}
