package org.ordstat.cli.maldi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordstat.cli.Run;

class CohortCommandsTest {
    private static final String SELECT = "maldi select --class tissue --group patient --ppm 10 --format json --cohort";

    @TempDir
    Path folder;

    private Path table;

    /** The planted markers, as a JSON list. */
    private String simulate(String design) {
        table = folder.resolve("c.csv");
        String out = Run.of(
                        "maldi simulate --width 6 --height 6 --channels 40 --markers 2 --effect 0.8 --format json "
                                + design + " --write",
                        table)
                .out();
        return out.replaceFirst("(?s).*\"markers\":(\\[[\\d,]+]).*", "$1");
    }

    @Test
    void thePlantedMarkersAreFoundInBothDesigns() throws IOException {
        for (String design : List.of("--patients 10", "--patients 5 --paired")) {
            String markers = simulate(design);
            Path page = folder.resolve("page.html");

            assertThat(Run.of(SELECT, table, "--report", page).out())
                    .contains("\"selected\":" + markers, "\"units\":10");
            assertThat(Files.readString(page)).contains("Volcano plot", "in c-5.imzML");
            assertThat(Run.of(SELECT.replace("select", "classify --top 2"), table)
                            .number("balanced_accuracy"))
                    .isOne();
            assertThat(Run.of(SELECT.replace("select", "stability --top 2"), table)
                            .out())
                    .contains("\"stable\":" + markers);
        }
    }

    @Test
    void keptSummariesAreUsedUntilTheirImageOrOptionsChange() throws IOException {
        simulate("--patients 4");
        Path work = folder.resolve("work");
        String fresh = Run.of(SELECT, table).out();
        assertThat(Run.of(SELECT, table, "--work", work).out()).isEqualTo(fresh);
        try (Stream<Path> kept = Files.list(work)) {
            Files.writeString(kept.findFirst().orElseThrow(), "cut short");
        }
        assertThat(Run.of(SELECT, table, "--work", work).out()).isEqualTo(fresh);
        assertThat(Run.of(SELECT, table, "--work", work, "--steps", "tic").out())
                .isEqualTo(Run.of(SELECT, table, "--steps", "tic").out())
                .isNotEqualTo(fresh);

        // A change that hides from the stamp shows that the file is not read again.
        Path binary = folder.resolve("c-1.ibd");
        java.nio.file.attribute.FileTime time = Files.getLastModifiedTime(binary);
        byte[] bytes = Files.readAllBytes(binary);
        Arrays.fill(bytes, bytes.length - 400, bytes.length, (byte) 0);
        Files.setLastModifiedTime(Files.write(binary, bytes), time);
        assertThat(Run.of(SELECT, table, "--work", work).out()).isEqualTo(fresh);
        Files.setLastModifiedTime(binary, java.nio.file.attribute.FileTime.fromMillis(0));
        assertThat(Run.of(SELECT, table, "--work", work).out())
                .isEqualTo(Run.of(SELECT, table).out())
                .isNotEqualTo(fresh);
    }

    @Test
    void faultsAreRefusedByName() throws IOException {
        simulate("--patients 4");
        String rows = Files.readString(table);
        assertThat(Run.of(SELECT, table, "--work", table).err()).contains("c.csv", "a file is in the way");
        assertThat(Run.of(SELECT, table, "--steps", "trend").err()).contains("tic or median");
        assertThat(Run.of(SELECT.replace("--ppm 10 ", ""), table).err()).contains("c-2.imzML", "ppm");
        assertThat(Run.of(SELECT, Files.writeString(table, rows.replace("P4,tumour", "P4,stroma")))
                        .err())
                .contains("class tumour is only in: P2");
        assertThat(Run.of(SELECT, Files.writeString(table, rows.replace("P3,stroma", "P3,")))
                        .err())
                .contains("c-3.imzML", "no label");
        Files.write(folder.resolve("c-4.ibd"), new byte[100]);
        assertThat(Run.of(SELECT, Files.writeString(table, rows)).err()).contains("c-4.ibd is too short");
    }

    @Test
    void theGroupsOfOneFileAreItsUnitsUnlessAnotherTestIsChosen() throws IOException {
        Path spectra = Files.writeString(folder.resolve("s.csv"), """
                patient,tissue,100.5,200.5
                a,x,1,5
                a,x,2,6
                b,x,2,4
                b,x,3,8
                c,y,7,5
                c,y,9,6
                d,y,8,3
                d,y,6,4
                """);
        String select = "maldi select --class tissue --group patient --format json";

        assertThat(Run.of(select, spectra).out())
                .contains("\"units\":4", "--unit group")
                .doesNotContain("doubt");
        assertThat(Run.of(select, spectra, "--unit", "pixel").out()).contains("\"units\":8", "doubt");
        assertThat(Run.of(select, spectra, "--statistic", "auc").out()).contains("\"units\":8", "doubt");
    }
}
