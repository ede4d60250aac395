package org.ordstat.cli.multitest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ordstat.cli.Run;

class ScreenCommandsTest {
    private static final String MATRIX =
            "gene,pathway,101,102,103,104,105,106\nup,x,5,6,7,1,2,3\nflat,y,1,2,3,1,2,3\ngap,x,1,,3,4,5,6\n";
    private static final String SAMPLES = "sample,arm\n106,b\n101,a\n102,a\n103,a\n104,b\n105,b\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Run screen(String options, String matrix, String samples) throws IOException {
        return Run.of(
                "multitest screen --group arm " + options,
                write("m.csv", matrix),
                "--samples",
                write("s.csv", samples));
    }

    @Test
    void samplesMayBeNumbersAndTheLevelsGiveTheSign() throws IOException {
        Run run = screen("--levels b,a --alpha 0.2 --set-column pathway --format json", MATRIX, SAMPLES);

        // Two of the twenty splits reach the true |t|.
        assertThat(run.number("global_p")).isEqualTo(0.1);
        assertThat(run.out())
                .contains(
                        "\"difference\":[-4.0,0.0,null]",
                        "{\"name\":\"x\",\"size\":1,\"true_discoveries\":1,",
                        "missing-values");
    }

    @Test
    void theGroupsMayComeBeforeTheSamples() throws IOException {
        assertThat(screen("--format json", MATRIX, SAMPLES.replaceAll("(.+),(.+)", "$2,$1"))
                        .out())
                .contains("\"difference\":[4.0,0.0,null]");
    }

    @Test
    void aMatrixTheWrongWayRoundIsRefusedAsSuch() throws IOException {
        assertThat(screen(
                                "--format json",
                                "sample,g1,g2\n101,1.5,2\n102,2,3\n104,1,1\n",
                                "sample,arm\n101,a\n102,a\n104,b\n")
                        .err())
                .contains("wrong way round");
    }

    @Test
    void twoSamplesNeverShareAColumn() throws IOException {
        assertThat(screen("--format json", "gene,A1,B1,B2\ng,1.5,2,4\n", "sample,arm\nA1,a\na-1,a\nB1,b\nB2,b\n")
                        .err())
                .contains("no column for the sample \"a-1\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"up\nflat\nother\n", "gene\nup\nflat\nother\n"})
    void aSetIsAListOfNamesWithOrWithoutAHeader(String list) throws IOException {
        Run run = Run.of(
                "multitest bound --format json",
                write("p.csv", "kind,gene,p\nk,up,1e-400\nk,flat,0.7\nk,third,0.001\n"),
                "--set",
                write("set.txt", list));

        assertThat(run.number("size")).isEqualTo(2);
        assertThat(run.number("true_discoveries")).isEqualTo(1);
        assertThat(run.out()).contains("lacks: other.");
    }

    @Test
    void theCurveHasThePowerOfEachSize() {
        // One one-sided z test, whose mean is 0.5 √n.
        String[] lines = Run.of("multitest power --m 1 --m0 0 --alt z:effect=0.5,sides=1 --n 4,16 --format csv")
                .out()
                .lines()
                .toArray(String[]::new);

        assertThat(lines[0]).startsWith("n,average_power,");
        assertThat(Double.parseDouble(lines[2].split(",", -1)[1])).isCloseTo(0.638760, within(1e-6));
        assertThat(Run.of("multitest power --m 1 --m0 0 --alt z:effect=0.5 --n 4.5")
                        .err())
                .contains("whole numbers");
    }

    @Test
    void theTableOfAFitNamesEachRank() throws IOException {
        assertThat(Run.of("order gof --format csv", write("p.csv", "gene,p\nb,0.71\nc,\na,0.23\nd,0.52\n"))
                        .out()
                        .lines()
                        .toList())
                .satisfiesExactly(
                        line -> assertThat(line).endsWith("expected,label"),
                        line -> assertThat(line).endsWith("0.25,a"),
                        line -> assertThat(line).endsWith("0.5,d"),
                        line -> assertThat(line).endsWith("0.75,b"));
    }

    @Test
    void featuresMayBeNumbersUnderATitle() throws IOException {
        String matrix =
                "#1.2\n1\t6\nentrez\t101\t102\t103\t104\t105\t106\n7157\t5\t6\t7\t1\t2\t3\n672\t1\t2\t3\t1\t2\t3\n";

        assertThat(screen("--format csv", matrix, SAMPLES).out()).contains("\n1,7157,4.0,");
    }

    @Test
    void aBoundTakesACutListAndASetBelowALimit() throws IOException {
        Path list = write("p.csv", "p\n0.0001\n0.0004\n0.3\n");

        // Among 200 tests Simes' test accepts the 199 largest. Only 199 × 0.0001 is below 0.05.
        assertThat(Run.of("multitest bound --total 200 --below 0.01 --format csv", list)
                        .out())
                .contains("\n1,1,1.0E-4,1,0.0\n2,2,4.0E-4,1,0.5\n");
        assertThat(Run.of("multitest bound --top 1 --below 0.01", list).err()).contains("only one of");
        assertThat(Run.of("multitest null-bound --method holm", list).err()).contains("go with --alt");
    }

    @Test
    void weightsAreTakenFromTheirColumnAndDrawn() throws IOException {
        Path page = folder.resolve("w.html");
        Run run = Run.of(
                "multitest adjust --method bonferroni --weight-column w --format json",
                write("p.csv", "chance,w\n0.03,3\n0.2,1\n"),
                "--report",
                page);

        assertThat(run.number("adjusted")).isCloseTo(0.04, within(1e-15));
        assertThat(page).content().contains("P-values and their weights");
    }

    @Test
    void discretePValuesAreTestedOnEachSideAndStrictSaysSo() throws IOException {
        String ones = IntStream.range(0, 200)
                .mapToObj(i -> i % 2 == 0 ? "1" : Double.toString((i + 0.37) / 200))
                .collect(Collectors.joining("\n", "p\n", "\n"));

        Run run = Run.of("order gof --strict --format json", write("p.csv", ones));

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("discrete-p-values");
    }
}
