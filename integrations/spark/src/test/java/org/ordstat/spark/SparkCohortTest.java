package org.ordstat.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the real jar to a master with two workers. JSON prints every bit of a double, so equal text is equal bits. */
class SparkCohortTest {
    private static final int SECTIONS = 12;
    private static final String HALF_WAY = "sections: c-7.imzML";
    private static final String SELECT =
            "maldi select --cohort c.csv --class tissue --group patient --steps tic --format json --quiet ";

    @TempDir
    static Path home;

    private static Cluster cluster;

    /** The driver's folder. Paths are relative to it, and the executors run elsewhere. */
    @TempDir
    Path folder;

    private Path log;

    @BeforeAll
    static void layOutSpark() throws IOException {
        cluster = new Cluster(home);
    }

    @AfterAll
    static void stopEverything() throws IOException {
        cluster.close();
    }

    @BeforeEach
    void startTwoWorkers() throws Exception {
        cluster.requireWorkers(2);
    }

    private void simulate(String design) throws Exception {
        onThreads("maldi simulate --write c.csv --width 8 --height 6 --channels 60 --markers 4 --effect 0.8 --patients "
                        + SECTIONS + design)
                .result();
    }

    private Child onThreads(String command) throws IOException {
        return cluster.onThreads(folder, List.of(command.split(" ", -1)));
    }

    private Child onSpark(String command, Map<String, String> settings) throws IOException {
        log = Files.createTempFile(home, "tasks", ".log");
        Map<String, String> all = new HashMap<>(settings);
        all.put("spark.plugins", Gate.class.getName());
        all.put(Gate.LOG, log.toString());
        return cluster.submit(folder, all, List.of(command.split(" ", -1)));
    }

    private List<Gate.Start> starts() {
        String text = Child.text(log);
        return text.substring(0, text.lastIndexOf('\n') + 1)
                .lines()
                .map(Gate.Start::of)
                .toList();
    }

    private List<Gate.Start> startsHalfWay() {
        return starts().stream().filter(start -> start.task().equals(HALF_WAY)).toList();
    }

    private void overwriteBinaryFile(int section, int from, int to) throws IOException {
        Path file = folder.resolve("c-" + section + ".ibd");
        byte[] bytes = Files.readAllBytes(file);
        Arrays.fill(bytes, from, Math.min(to, bytes.length), (byte) 0xFF);
        Files.write(file, bytes);
    }

    @Test
    void theResultAndThePageAreThoseOfThreads() throws Exception {
        simulate(" --paired");
        overwriteBinaryFile(3, 0, 16);
        String command = SELECT + "--ppm 10 --mz-range 600,612 --report page.html";
        String expected = onThreads(command).result();
        String page = Files.readString(folder.resolve("page.html"));
        Files.delete(folder.resolve("page.html"));

        Child driver = onSpark(command, Map.of("spark.serializer", "org.apache.spark.serializer.KryoSerializer"));

        assertThat(driver.result())
                .isEqualTo(expected)
                .contains("\"units\":24", "c-3.imzML: The UUID", "c-3.imzML: A checksum");
        assertThat(folder.resolve("page.html")).hasContent(page);
        assertThat(starts()).hasSize(3 * SECTIONS);
        assertThat(starts().stream().map(Gate.Start::executor).distinct())
                .hasSize(2)
                .doesNotContain(driver.process().pid());
    }

    @Test
    void recalibrationAndCovariatesChangeNoBit() throws Exception {
        simulate(" --drift 30");
        List<String> rows = Files.readAllLines(folder.resolve("c.csv"));
        Files.write(
                folder.resolve("c.csv"),
                IntStream.range(0, rows.size())
                        .mapToObj(row -> rows.get(row) + "," + (row == 0 ? "age" : 40 + row * 7 % 11))
                        .toList());
        String command = SELECT + "--ppm 10 --recalibrate 60 --covariates age";

        assertThat(onSpark(command, Map.of()).result())
                .isEqualTo(onThreads(command).result())
                .contains("\"shifts\":[", "\"covariates\":[\"age\"]");
    }

    @Test
    void aRegionChangesNoBit() throws Exception {
        simulate("");
        Files.write(
                folder.resolve("regions.csv"),
                IntStream.rangeClosed(0, 48)
                        .mapToObj(row -> row == 0
                                ? "x,y,region"
                                : (row % 8 + 1) + "," + ((row - 1) / 8 + 1) + (row % 8 < 3 ? ",core" : ",rim"))
                        .toList());
        Files.write(
                folder.resolve("c.csv"),
                IntStream.rangeClosed(0, SECTIONS)
                        .mapToObj(row -> row == 0
                                ? "file,labels,tissue,patient"
                                : "c-" + row + ".imzML,regions.csv," + (row % 2 == 0 ? "a" : "b") + ",P" + row)
                        .toList());
        String whole = SELECT + "--ppm 10";
        String command = whole + " --region core";

        assertThat(onSpark(command, Map.of()).result())
                .isEqualTo(onThreads(command).result())
                .isNotEqualTo(onThreads(whole).result());
    }

    @Test
    void aWorkerKilledHalfWayChangesNoBit() throws Exception {
        simulate("");
        String command = SELECT + "--ppm 10";
        String expected = onThreads(command).result();

        Child driver = onSpark(command, Map.of(Gate.HOLD, HALF_WAY));
        Gate.Start held =
                driver.await("the held task", () -> startsHalfWay().stream().findFirst());
        cluster.workerOf(held.executor()).kill();

        assertThat(driver.result()).isEqualTo(expected).contains("\"units\":12");
        assertThat(driver.err()).contains("Lost executor");
        assertThat(startsHalfWay()).extracting(Gate.Start::attempt).containsExactly(0, 1);
        assertThat(startsHalfWay()).extracting(Gate.Start::executor).doesNotHaveDuplicates();
    }

    @Test
    void aKilledDriverLosesNoFinishedFile() throws Exception {
        simulate("");
        String command = SELECT + "--bin-width 0.1 --work work";
        Child killed = onSpark(command, Map.of(Gate.HOLD, HALF_WAY));
        // Every survey and every mean but the held one, though the later ones cannot be merged yet.
        killed.await(
                "keep the others",
                () -> Optional.ofNullable(folder.resolve("work").toFile().list((in, name) -> name.endsWith(".summary")))
                        .filter(names -> names.length == 2 * SECTIONS - 1));
        killed.kill();

        assertThat(onSpark(command, Map.of()).result())
                .isEqualTo(onThreads(SELECT + "--bin-width 0.1").result());
        assertThat(starts())
                .extracting(Gate.Start::task)
                .filteredOn(task -> !task.startsWith("checking"))
                .containsExactly(HALF_WAY);
    }

    @Test
    void theFirstDamagedFileIsNamedAsOnThreads() throws Exception {
        simulate("");
        // Only reading the spectra shows these NaNs.
        overwriteBinaryFile(5, 16, Integer.MAX_VALUE);
        overwriteBinaryFile(6, 16, Integer.MAX_VALUE);
        Child threads = onThreads(SELECT + "--ppm 10");
        assertThat(threads.status()).isEqualTo(2);
        assertThat(threads.err().strip()).isEqualTo("Every spectrum of c-5.imzML holds a NaN.");

        Child driver = onSpark(SELECT + "--ppm 10", Map.of());

        assertThat(driver.status()).isEqualTo(2);
        assertThat(driver.out()).isEmpty();
        assertThat(driver.err().lines()).contains(threads.err().strip());
        assertThat(starts()).extracting(Gate.Start::task).containsOnlyOnce("surveying sections: c-5.imzML");
    }
}
