package org.ordstat.cli.homogeneity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ordstat.cli.Run;

class EventsTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void onlyTheSimulationNeedsWeights() throws IOException {
        Run files = Run.of(
                "homogeneity test --test ks --weight-column w --format json",
                write("x.csv", "v\n1.5\n2.5\n"),
                write("y.csv", "v,w\n0.5,3\n3.5,1\n"));
        Run groups = Run.of(
                "homogeneity test --test ks --weight-column w --group g --format json",
                write("b.csv", "g,v,w\nd,1.5,\nd,2.5,\ns,0.5,3\ns,3.5,1\n"));

        assertThat(files.number("statistic")).isCloseTo(0.75, within(1e-15));
        assertThat(groups.number("p_value")).isEqualTo(files.number("p_value"));
    }

    @ParameterizedTest
    @CsvSource({"'1,inf', line 5", "'1,', line 5", "'0,0', line 4"})
    void badWeightsAreRefusedByTheirLine(String weights, String line) throws IOException {
        String[] both = weights.split(",", -1);

        assertThat(Run.of(
                                "homogeneity demix --weight-column w --group g",
                                write(
                                        "b.csv",
                                        "g,v,w\nd,1.5,1\nd,2.5,1\ns,0.5," + both[0] + "\ns,3.5," + both[1] + "\n"))
                        .err())
                .contains(line, "weight");
    }

    @Test
    void theWeightsGoBackToTheirRows() throws IOException {
        // With two values, moment matching of degree 1 gives the ratio of their shares: 3/2 and 1/2.
        Path both = write("b.csv", "g,v\nd,0\ns,1\nd,0\nd,0\ns,\ns,0\nd,1\n");

        List<String> lines = Run.of(
                        "homogeneity divergence --ratio moment --degree 1 --reweight --group g --format csv", both)
                .out()
                .lines()
                .toList();

        assertThat(lines.get(0)).isEqualTo("g,v,weights,final_weights");
        assertThat(List.of(lines.get(1), lines.get(5))).containsExactly("d,0,NA,NA", "s,,NA,NA");
        assertThat(Double.parseDouble(lines.get(2).split(",", -1)[2])).isCloseTo(0.5, within(1e-9));
        assertThat(Double.parseDouble(lines.get(6).split(",", -1)[3])).isCloseTo(1.5, within(1e-9));
    }

    @Test
    void eachVariableUsesTheRowsThatItHas() throws IOException {
        Run run = Run.of(
                "homogeneity test --test wilcoxon --columns a,b --group g --format csv",
                write("b.csv", "g,a,b\nx,1.5,1.5\nx,,2.5\nx,4.5,3.5\ny,2.5,4.5\ny,3.5,5.5\n"));

        assertThat(run.out().lines().map(line -> line.split(",", -1)[0] + " " + line.split(",", -1)[1]))
                .containsExactly("name statistic", "b 0.0", "a 2.0");
    }

    @Test
    void weightsChooseTheKolmogorovSmirnovTest() throws IOException {
        assertThat(Run.of(
                                "homogeneity test --weight-column w --format json",
                                write("x.csv", "v\n1.5\n2.5\n"),
                                write("y.csv", "v,w\n0.5,3\n3.5,1\n"))
                        .number("statistic"))
                .isCloseTo(0.75, within(1e-15));
    }

    @Test
    void reweightMatchesColumnsByNameAndPassesOverIncompleteRows() throws IOException {
        List<Integer> rows =
                IntStream.range(0, 40).map(row -> row * 17 % 40).boxed().toList();
        Path x = write(
                "x.csv",
                rows.stream()
                        .map(row -> row + ".5," + (100 + row % 7))
                        .collect(Collectors.joining("\n", "a,b\n", "\n")));
        Path y = write(
                "y.csv",
                rows.stream()
                        .map(row -> (100 + row % 7) + "," + row + ".5")
                        .collect(Collectors.joining("\n", "b,a\n101,\n", "\n")));

        assertThat(Run.of("homogeneity reweight --format json", x, y).number("distance_before"))
                .isZero();
        assertThat(Run.of("homogeneity reweight --format csv", x, y).out().lines())
                .hasSize(42)
                .startsWith("b,a,weights,final_weights", "101,,NA,NA");
        assertThat(Run.of("homogeneity reweight", x, write("z.csv", "a,c\n1.5,2.5\n3.5,1.5\n"))
                        .err())
                .contains("different columns");
    }
}
