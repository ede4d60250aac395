package org.ordstat.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands make of names and columns that could mislead. */
class ReadingTest {
    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('¶', '\n'));
    }

    private double loss(String columns, String weights) throws IOException {
        return Run.of(
                        "stress shortfall --quantile 0 --format json",
                        file("r.csv", columns + "¶0.01,0.02,0.04¶-0.5,-0.25,0.125"),
                        "--weights",
                        file("w.csv", weights))
                .number("loss_level");
    }

    @Test
    void aTotalAmongTheWeightsIsAHoldingOnlyIfTheDataHaveIt() throws IOException {
        String weights = "name,weight¶BP,25¶Shell,25¶Total,50";

        assertThat(loss("BP,Shell,Total", weights)).isCloseTo(-(0.25 + 0.5 + 2), within(1e-12));
        assertThat(loss("BP,Shell,Eni", weights)).isCloseTo(-(0.25 + 0.5), within(1e-12));
        assertThat(loss("BP,Shell,Eni", "name,shares¶BP,5000¶Shell,-999")).isCloseTo(-(50 - 19.98), within(1e-12));
    }

    @Test
    void aLossColumnAloneNeedsNoWeights() throws IOException {
        assertThat(Run.of(
                                "stress shortfall --loss-column loss --quantile 0.5 --format json",
                                file("l.csv", "loss¶-1.5¶4.5¶2.5¶0.5"))
                        .number("expected_shortfall"))
                .isEqualTo(3.5);
    }

    @Test
    void twoColumnsOfPValuesAreRefusedWithBothNames() throws IOException {
        assertThat(Run.of("multitest adjust", file("a.csv", "p,Pr(>|t|)¶0.3,0.01¶0.2,0.5"))
                        .err())
                .contains("p, Pr(>|t|)");
        assertThat(Run.of("multitest adjust --format json", file("b.csv", "Estimate,P>|z|¶0.3,0.01¶0.2,0.5"))
                        .out())
                .contains("\"column\":\"P>|z|\"");
    }

    @Test
    void aRefusalGetsTheOptionsOfItsRemedies() throws IOException {
        assertThat(Run.of("timeseries garch", file("d.csv", "d,x¶01/02/2020,1.5¶01/03/2020,2.5"))
                        .err())
                .contains("(--date-order dmy or --date-order mdy).");
    }

    @Test
    void oneChannelARowIsOneSpectrumAColumn() throws IOException {
        String json = Run.of(
                        "maldi info --format json",
                        file("f.csv", "m/z,RT,s1,s2¶400.5,1.2,1,10¶300.5,3.4,2,20¶500.5,5.6,4,40"))
                .out();

        assertThat(json).contains("\"tic\":[7.0,70.0]", "\"mz_min\":300.5", "\"columns\":[\"s1\",\"s2\"]");
    }

    @Test
    void aSimulationReplacesNoFileThatWasNotNamed() throws IOException {
        String simulate = "maldi simulate --width 4 --height 4 --channels 30 --write";
        Path labels = file("mine.csv", "x,y,tissue¶1,1,liver");
        Path section = file("c-2.imzML", "mine");

        assertThat(Run.of(simulate, folder.resolve("mine.imzML")).err()).contains("mine.csv exists");
        assertThat(Run.of(simulate, folder.resolve("c.csv"), "--patients", 2).err())
                .contains("c-2.imzML exists");
        assertThat(labels).hasContent("x,y,tissue\n1,1,liver");
        assertThat(section).hasContent("mine");
        for (int run = 0; run < 2; run++) {
            assertThat(Run.of(simulate, folder.resolve("new.imzML")).status()).isZero();
            assertThat(Run.of(simulate, folder.resolve("d.csv"), "--patients", 2)
                            .status())
                    .isZero();
        }
    }
}
