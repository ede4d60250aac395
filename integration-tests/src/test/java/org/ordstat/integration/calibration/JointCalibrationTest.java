package org.ordstat.integration.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.homogeneity.events.Variables;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.homogeneity.reweight.JointReweighting;
import org.ordstat.homogeneity.reweight.Reweighter;
import org.ordstat.homogeneity.twosample.ClassicalTest;
import org.ordstat.homogeneity.twosample.VariableTests;
import org.ordstat.spi.CaveatKind;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;

/** The test of a joint distribution, of {@code homogeneity reweight}. */
class JointCalibrationTest {
    /** So that a count is a percentage. */
    private static final int RUNS_OF_POWER = 100;

    private static Variables variables(double[][] xRows, double[][] yRows, Function<double[], WeightedSample> ofY) {
        double[][] x = Data.transposed(xRows);
        double[][] y = Data.transposed(yRows);
        return Variables.of(
                IntStream.range(0, x.length).mapToObj(j -> "v" + j).toList(),
                j -> WeightedSample.of(x[j]),
                j -> ofY.apply(y[j]));
    }

    private static Verdict rejects(Variables variables, Data data) {
        JointReweighting result =
                Reweighter.of().withExecution(data.execution()).reweight(variables);
        return Verdict.of(result.test().pValue() <= 0.05, result);
    }

    private static Verdict ofOneLaw(int rows, Supplier<double[]> event, Data data) {
        return rejects(variables(Data.rows(rows, event), Data.rows(rows + rows / 2, event), WeightedSample::of), data);
    }

    private static double[][] series(Data data) {
        return Data.transposed(Data.rows(3, () -> data.autoregressive(300, 0.6)));
    }

    private static Verdict weighted(int rows, double spread, Data data) {
        double[] weights = Data.map(data.normal(rows), z -> Math.exp(spread * z));
        return rejects(
                variables(
                        Data.rows(rows, () -> data.normal(3)),
                        Data.rows(rows, () -> data.normal(3)),
                        values -> WeightedSample.ofEvents(values, weights)),
                data);
    }

    @Test
    @Tag("calibration")
    void level() throws IOException {
        CalibrationPage.check(
                "The joint distribution",
                List.of(
                        new Row("`reweight`", 0.05, 400)
                                .excusedBy(CaveatKind.DEPENDENT_VALUES)
                                .on(Kind.IDEAL, data -> ofOneLaw(200, () -> data.commonFactor(4, 0.5), data))
                                .on(Kind.SMALL, data -> ofOneLaw(12, () -> data.normal(2), data))
                                .on(Kind.TIED, data -> ofOneLaw(100, () -> data.sparse(3, 0.7), data))
                                .on(Kind.HEAVY, data -> ofOneLaw(100, () -> data.student(3, 1), data))
                                .on(
                                        Kind.DEPENDENT,
                                        data -> rejects(
                                                variables(series(data), series(data), WeightedSample::of), data))
                                .on(
                                        Kind.DEGENERATE,
                                        data -> ofOneLaw(20, () -> Data.tiny(data.commonFactor(8, 1)), data)),
                        new Row("`reweight --weight-column`", 0.05, 400)
                                .excusedBy(CaveatKind.RULED_BY_FEW_VALUES)
                                .on(Kind.IDEAL, data -> weighted(300, 0.7, data))
                                .on(Kind.SMALL, data -> weighted(16, 0.7, data))
                                .on(Kind.HEAVY, data -> weighted(300, 2, data))));
    }

    /** The peer is valid too: each variable and each product of two by the exact Kolmogorov-Smirnov test, with Holm's adjustment. */
    @Test
    @Tag("calibration")
    void power() throws IOException {
        Map<String, Function<Data, double[]>> changes = new LinkedHashMap<>();
        changes.put("all correlations 0.25", data -> data.commonFactor(5, 0.25));
        changes.put("all means up by 0.15", data -> Data.map(data.normal(5), z -> z + 0.15));
        changes.put("all spreads up by 15%", data -> Data.map(data.normal(5), z -> 1.15 * z));
        changes.put("one mean up by 0.3", data -> {
            double[] event = data.normal(5);
            event[0] += 0.3;
            return event;
        });
        StringBuilder table = new StringBuilder(
                "| five normal variables, 300 events a sample | `reweight` | `ks` with `holm` on the variables and their products |\n| --- | --- | --- |\n");
        changes.forEach((name, event) -> {
            int[] found = new int[2];
            for (int run = 0; run < RUNS_OF_POWER; run++) {
                Data data = new Data(run);
                double[][] x = Data.rows(300, () -> event.apply(data));
                double[][] y = Data.rows(300, () -> data.normal(5));
                found[0] += rejects(variables(x, y, WeightedSample::of), data).wrong() ? 1 : 0;
                found[1] += VariableTests.of(ClassicalTest.KOLMOGOROV_SMIRNOV)
                                        .withExecution(data.execution())
                                        .test(variables(withProducts(x), withProducts(y), WeightedSample::of))
                                        .get(0)
                                        .adjusted()
                                <= 0.05
                        ? 1
                        : 0;
            }
            // Three times the level is over four standard errors above it.
            assertThat(found[0]).as(name).isGreaterThan(15);
            table.append("| " + name + " | " + found[0] + " | " + found[1] + " |\n");
        });
        CalibrationPage.publish("Power of the joint test, in percent", table.toString(), new double[] {2, 2, 2, 2});
    }

    private static double[][] withProducts(double[][] events) {
        return Arrays.stream(events)
                .map(event -> DoubleStream.concat(
                                Arrays.stream(event),
                                IntStream.range(0, event.length)
                                        .boxed()
                                        .flatMapToDouble(
                                                j -> IntStream.range(0, j).mapToDouble(k -> event[j] * event[k])))
                        .toArray())
                .toArray(double[][]::new);
    }

    @Test
    @Tag("controls")
    void showers() throws IOException {
        Table table = NegativeControlsTest.read("magic-gamma.csv");
        List<String> classes = NegativeControlsTest.texts(table, "class");
        double[][] all = Data.transposed(
                table.numericColumns().stream().map(Column::numbers).toArray(double[][]::new));
        List<double[]> gammas = IntStream.range(0, all.length)
                .filter(row -> classes.get(row).equals("gamma"))
                .mapToObj(row -> all[row])
                .toList();
        CalibrationPage.check(
                "Two random sets of 500 gamma showers, in ten variables",
                List.of(Kind.REAL),
                List.of(new Row("`reweight`", 0.05, 150).on(Kind.REAL, data -> {
                    double[][] drawn =
                            NegativeControlsTest.shuffled(gammas, data).toArray(double[][]::new);
                    return rejects(
                            variables(
                                    Arrays.copyOf(drawn, 500),
                                    Arrays.copyOfRange(drawn, 500, 1000),
                                    WeightedSample::of),
                            data);
                })));
    }
}
