package org.ordstat.cli.multitest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordstat.cli.Run;

class MultitestCommandsTest {
    @TempDir
    Path folder;

    @Test
    void adjustGivesBackTheUsersTableWithTwoMoreColumns() throws IOException {
        Path file = Files.writeString(folder.resolve("p.csv"), "gene;code;p\n=A1;007;0,01\nb;8;NA\nc;9;0,5\n");

        assertThat(Run.of("multitest adjust --column p --format csv", file)
                        .out()
                        .lines())
                .containsExactly(
                        "gene,code,p,adjusted,rejected",
                        "'=A1,007,\"0,01\",0.02,true",
                        "b,8,NA,NA,NA",
                        "c,9,\"0,5\",0.5,false");
    }

    @Test
    void noOutputIsWrittenOverAnInput() throws IOException {
        Path file = Files.writeString(folder.resolve("p.csv"), "p\n0.5\n");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);

        for (String option : new String[] {"--output", "--report"}) {
            assertThat(Run.of("multitest adjust", file, option, link).err()).contains("will not be written over");
        }
        assertThat(file).hasContent("p\n0.5\n");
    }

    @Test
    void tinyValuesAndBoundsKeepTheirSize() throws IOException {
        Path file =
                Files.writeString(folder.resolve("p.csv"), "beta,P.Value\n1,1.5e-400\n2,<1e-500\n3,< 0.01\n4,<0.5\n");
        assertThat(Run.of("multitest adjust --method bonferroni --format csv", file)
                        .out()
                        .lines())
                .containsExactly(
                        "beta,P.Value,adjusted,rejected",
                        "1,1.5e-400,6E-400,true",
                        "2,<1e-500,4E-500,true",
                        "3,< 0.01,0.04,true",
                        "4,<0.5,1.0,false");
    }
}
