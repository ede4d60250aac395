package org.ordstat.integration.calibration;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.PValueMethod;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.screen.Selection;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.MultipleTest;

@Tag("calibration")
class MaldiCalibrationTest {
    private static final String SPATIAL_TESTS = "spatial tests";

    private static Selection select(
            Screening screening, int positives, int channels, Supplier<double[]> channel, Data data) {
        double[][] rows = Data.transposed(Data.rows(channels, channel));
        boolean[] classes = new boolean[rows.length];
        Arrays.fill(classes, 0, positives, true);
        return screening.withExecution(data.execution()).select(Spectra.of(rows), Labels.of(classes));
    }

    private static Row row(
            String name,
            double nominal,
            int runs,
            int channels,
            Screening screening,
            Function<Selection, List<Verdict>> judge) {
        return new Row(name, nominal, runs)
                .onMany(Kind.IDEAL, data -> judge.apply(select(screening, 140, channels, () -> data.normal(300), data)))
                .onMany(Kind.SMALL, data -> judge.apply(select(screening, 4, channels, () -> data.normal(10), data)))
                .onMany(Kind.SMALL, data -> judge.apply(select(screening, 3, channels, () -> data.normal(200), data)))
                .onMany(
                        Kind.TIED,
                        data -> judge.apply(select(screening, 30, channels, () -> data.twoValues(300), data)))
                .onMany(
                        Kind.TIED,
                        data -> judge.apply(select(screening, 30, channels, () -> data.sparse(300, 0.9), data)))
                .onMany(
                        Kind.TIED,
                        data -> judge.apply(select(screening, 10, channels, () -> data.sparse(300, 0.99), data)))
                .onMany(
                        Kind.TIED,
                        data -> judge.apply(
                                select(screening, 140, channels, () -> Data.rounded(data.normal(300), 0), data)))
                .onMany(
                        Kind.HEAVY,
                        data -> judge.apply(select(screening, 30, channels, () -> data.student(300, 3), data)))
                .onMany(
                        Kind.DEPENDENT,
                        data -> judge.apply(
                                select(screening, 120, Math.min(100, channels), () -> data.patients(8, 30), data)))
                .onMany(
                        Kind.DEGENERATE,
                        data -> judge.apply(select(screening, 140, channels, () -> Data.tiny(data.normal(300)), data)));
    }

    private static Row level(String statistic, double alpha) {
        return row(
                        "`select` p-value, `" + statistic + "`, at " + (alpha < 0.01 ? "0.1%" : "5%"),
                        alpha,
                        alpha < 0.01 ? 20 : 4,
                        1000,
                        Screening.of(ChannelStatistic.named(statistic)),
                        selection -> Arrays.stream(selection.pValues())
                                .mapToObj(p -> Verdict.of(p <= alpha))
                                .toList())
                .waitingFor(Kind.DEPENDENT, SPATIAL_TESTS);
    }

    private static List<Verdict> anyMarker(Selection selection) {
        return List.of(Verdict.of(selection.selected().length > 0, selection));
    }

    /** Whether any of 50 channels is selected. Each has its log intensities, one patient's after another. */
    private static List<Verdict> ofPatients(
            Screening screening, int patients, boolean paired, Supplier<double[]> logs, Data data) {
        double[][] rows = Data.transposed(Data.rows(50, () -> Data.map(logs.get(), Math::exp)));
        int pixels = rows.length / patients;
        Labels labels = Labels.of(
                        IntStream.range(0, rows.length)
                                .mapToObj(row -> (paired ? row : row / pixels) % 2 == 0 ? "a" : "b")
                                .toList(),
                        "b")
                .withGroups(IntStream.range(0, rows.length)
                        .mapToObj(row -> "P" + row / pixels)
                        .toList());
        Selection selection = screening
                .withMultipleTest(MultipleTest.named("bh"))
                .withExecution(data.execution())
                .select(Spectra.of(rows), labels);
        return anyMarker(selection);
    }

    /** The logarithms of 24 intensities, of which 70% are 0. */
    private static double[] mostlyAbsent(Data data) {
        return Data.map(data.withZeros(Data.map(data.normal(24), Math::exp), 0.7), Math::log);
    }

    private static Row patients(String name, Screening screening, boolean paired) {
        return new Row("`--unit group`, " + name + (paired ? ", paired" : "") + ", `bh`: any marker", 0.05, 400)
                .onMany(Kind.IDEAL, data -> ofPatients(screening, 20, paired, () -> data.normal(40), data))
                .onMany(Kind.SMALL, data -> ofPatients(screening, 4, paired, () -> data.normal(8), data))
                .onMany(Kind.TIED, data -> ofPatients(screening, 12, paired, () -> mostlyAbsent(data), data))
                .onMany(Kind.HEAVY, data -> ofPatients(screening, 12, paired, () -> data.student(24, 3), data))
                .onMany(Kind.DEPENDENT, data -> ofPatients(screening, 16, paired, () -> data.patients(16, 6), data));
    }

    @Test
    void markers() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (String statistic : List.of("auc", "xi", "tau-star", "hoeffding", "bkr")) {
            rows.add(level(statistic, 0.05));
            rows.add(level(statistic, 0.001));
        }
        Screening auc = Screening.of(ChannelStatistic.named("auc")).withMultipleTest(MultipleTest.named("bh"));
        rows.add(row("`select`, `auc` and `bh`: any marker", 0.05, 400, 50, auc, MaldiCalibrationTest::anyMarker)
                .waitingFor(Kind.DEPENDENT, SPATIAL_TESTS));
        rows.add(row(
                        "the same with `--p-value asymptotic`",
                        0.05,
                        400,
                        50,
                        auc.withPValues(PValueMethod.ASYMPTOTIC),
                        MaldiCalibrationTest::anyMarker)
                .excusedBy(CaveatKind.LIMIT_LAW, rows.get(rows.size() - 1))
                .waitingFor(Kind.DEPENDENT, SPATIAL_TESTS));
        CalibrationPage.check("MALDI markers", rows);
    }

    @Test
    void cohorts() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (boolean paired : new boolean[] {false, true}) {
            Row byRanks = patients(
                    "`auc`", Screening.of(ChannelStatistic.named("auc")).withGroupsAsUnits(), paired);
            rows.add(patients("`moderated-t`", Screening.moderatedT(), paired)
                    .excusedBy(CaveatKind.NOT_NORMAL, byRanks));
        }
        CalibrationPage.check("MALDI cohorts", rows);
    }
}
