package org.ordstat.cli.maldi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordstat.cli.Run;

class MaldiCommandsTest {
    @TempDir
    Path folder;

    @Test
    void anImageAndTheTableMadeFromItGiveTheSameSelection() {
        Path image = folder.resolve("a.imzML");
        Path labels = folder.resolve("a.csv");
        Path table = folder.resolve("b.csv");
        Run.of("maldi simulate --width 10 --height 10 --channels 30 --markers 2 --effect 0.6 --write", image);
        Run.of("maldi normalize --steps tic", image, "--labels", labels, "--write", table);

        Run fromImage = Run.of("maldi select --class tissue --steps tic --format json", image, "--labels", labels);

        assertThat(fromImage.number("count")).isEqualTo(2);
        assertThat(Run.of("maldi select --class Tissue --format json", table)
                        .out()
                        .replaceFirst("\"columns\":\\[[^]]*],", ""))
                .isEqualTo(fromImage.out());
        assertThat(Run.of("maldi normalize", image, "--write", folder.resolve("a.IMZML"))
                        .err())
                .contains("will not be written over");
    }

    @Test
    void aColumnsPlaceIsNoMass() throws IOException {
        Path table =
                Files.writeString(folder.resolve("t.csv"), "kind,100.5,,102\na,1,5,1\na,2,5,2\nb,3,6,3\nb,4,7,4\n");

        assertThat(Run.of("maldi select --class kind --format json", table).out())
                .contains("no m/z heads them: 3");
    }

    @Test
    void classesArePickedAndRowsWithGapsAreLeftOut() throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.csv"), "kind,100.5,101\na,1,5\na,2,5\nB,3,5\nＢ,4,5\nB,0,NA\nc,9,9\n,1,1\n");

        Run run = Run.of("maldi select --class kind --classes a,B --format json", table);

        assertThat(run.number("statistic")).isOne();
        assertThat(run.number("p_value")).isCloseTo(1.0 / 3, within(1e-15));
        assertThat(run.out()).contains("missing intensity", "without a label");
        assertThat(Run.of("maldi select --class kind", table).err()).contains("has 3: a, B, c");
    }
}
