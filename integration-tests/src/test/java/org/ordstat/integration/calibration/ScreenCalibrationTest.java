package org.ordstat.integration.calibration;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.multitest.procedure.Adjustment;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.multitest.screen.Discoveries;
import org.ordstat.multitest.screen.DiscoveryBound;
import org.ordstat.multitest.screen.MatrixScreen;
import org.ordstat.multitest.screen.SampleGroups;
import org.ordstat.multitest.screen.ScreenedFeatures;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Distribution;

@Tag("calibration")
class ScreenCalibrationTest {
    private static final Distribution NORMAL = Distribution.named("normal");

    /** The claim on the true nulls is the first to fail. */
    static boolean claimsANull(Discoveries found, int falseNulls) {
        return found.among(IntStream.range(falseNulls, found.hypotheses()).toArray())
                        .trueDiscoveries()
                > 0;
    }

    private static Verdict bound(DiscoveryBound bound, double[] z, Data data) {
        int falseNulls = z.length / 5;
        Discoveries found = bound.withExecution(data.execution())
                .on(IntStream.range(0, z.length)
                        .mapToDouble(
                                i -> NORMAL.cdf(z[i] + (i < falseNulls ? 3 : 0)).complement())
                        .toArray());
        return Verdict.of(claimsANull(found, falseNulls), found);
    }

    private static Row bound(String name, DiscoveryBound bound) {
        return new Row("`bound`, `" + name + "`: any false claim", 0.05, 1000)
                .excusedBy(CaveatKind.ROUNDED_VALUES)
                .on(Kind.IDEAL, data -> bound(bound, data.normal(200), data))
                .on(Kind.SMALL, data -> bound(bound, data.normal(3), data))
                .on(Kind.TIED, data -> {
                    Discoveries found = bound.withExecution(data.execution()).on(Data.rounded(data.uniform(200), 2));
                    return Verdict.of(claimsANull(found, 0), found);
                });
    }

    private static Verdict weighted(double[] z, Data data) {
        Adjustment adjustment = Procedure.named("bh")
                .adjustWeighted(
                        Data.map(z, value -> NORMAL.cdf(value).complement()),
                        Data.map(data.normal(z.length), Math::exp));
        return Verdict.of(adjustment.rejections() > 0, adjustment);
    }

    static SampleGroups halves(int n, boolean paired) {
        SampleGroups groups = SampleGroups.of(
                IntStream.range(0, n).mapToObj(j -> "s" + j).toList(),
                IntStream.range(0, n).mapToObj(j -> j % 2 == 0 ? "a" : "b").toList());
        return paired
                ? groups.withPairs(
                        IntStream.range(0, n).mapToObj(j -> "p" + j / 2).toList())
                : groups;
    }

    static boolean leavesBand(ScreenedFeatures result) {
        double[] sorted = Arrays.stream(result.pValues()).sorted().toArray();
        int[] ranks = result.band().ranks();
        double[] lower = result.band().lower();
        double[] upper = result.band().upper();
        return IntStream.range(0, ranks.length)
                .anyMatch(mark -> sorted[ranks[mark] - 1] < lower[mark] || sorted[ranks[mark] - 1] > upper[mark]);
    }

    private static Row screen(
            String name, boolean paired, int falseNulls, int permutations, Predicate<ScreenedFeatures> wrong) {
        BiFunction<double[][], Data, Verdict> judge = (samples, data) -> {
            double[][] rows = Data.transposed(samples);
            for (int i = 0; i < falseNulls; i++) {
                for (int j = 0; j < samples.length; j += 2) {
                    rows[i][j] += 2 + 0.01 * j;
                }
            }
            ScreenedFeatures result = MatrixScreen.defaults()
                    .withPermutations(permutations)
                    .withExecution(data.execution())
                    .screen(rows, halves(samples.length, paired));
            return Verdict.of(wrong.test(result), result);
        };
        return new Row("`screen" + (paired ? " --pair" : "") + "`, " + name, 0.05, 400)
                .on(Kind.IDEAL, data -> judge.apply(Data.rows(20, () -> data.normal(100)), data))
                .on(Kind.SMALL, data -> judge.apply(Data.rows(paired ? 12 : 8, () -> data.normal(100)), data))
                .on(Kind.TIED, data -> judge.apply(Data.rows(20, () -> data.sparse(100, 0.7)), data))
                .on(Kind.HEAVY, data -> judge.apply(Data.rows(20, () -> data.student(100, 3)), data))
                .on(Kind.DEPENDENT, data -> judge.apply(Data.rows(20, () -> data.commonFactor(100, 0.5)), data))
                .on(Kind.DEGENERATE, data -> judge.apply(Data.rows(20, () -> data.commonFactor(100, 1 - 1e-8)), data));
    }

    private static Verdict anyClaim(double[][] samples, int first, Data data) {
        SampleGroups groups = SampleGroups.of(
                IntStream.range(0, samples.length).mapToObj(j -> "s" + j).toList(),
                IntStream.range(0, samples.length)
                        .mapToObj(j -> j < first ? "a" : "b")
                        .toList());
        ScreenedFeatures result = MatrixScreen.defaults()
                .withPermutations(100)
                .withExecution(data.execution())
                .screen(Data.transposed(samples), groups);
        return Verdict.of(result.discoveries().all().trueDiscoveries() > 0, result);
    }

    @Test
    void screens() throws IOException {
        List<Row> rows = new ArrayList<>(List.of(
                bound("simes", DiscoveryBound.simes())
                        .on(Kind.DEPENDENT, data -> bound(DiscoveryBound.simes(), data.commonFactor(200, 0.3), data)),
                bound("ell", DiscoveryBound.equalLocalLevels()),
                new Row("`adjust --weight-column`, `bh`", 0.05, 4000)
                        .on(Kind.IDEAL, data -> weighted(data.normal(200), data))
                        .on(Kind.SMALL, data -> weighted(data.normal(3), data))
                        .on(Kind.DEPENDENT, data -> weighted(data.commonFactor(200, 0.3), data)),
                screen("the Q-Q band", false, 0, 1000, ScreenCalibrationTest::leavesBand)));
        rows.add(new Row("`screen`, any claim, on samples that are not exchangeable", 0.05, 400)
                .excusedBy(CaveatKind.DEPENDENT_VALUES, CaveatKind.UNEQUAL_SPREAD)
                .on(Kind.IDEAL, data -> anyClaim(Data.rows(30, () -> data.normal(200)), 6, data))
                .on(Kind.SMALL, data -> anyClaim(Data.rows(9, () -> data.commonFactor(200, 0.5)), 3, data))
                .on(
                        Kind.HEAVY,
                        data -> anyClaim(
                                Data.rows(30, () -> {
                                    double noise = data.studentFactor(3);
                                    return Data.map(data.normal(200), z -> noise * z);
                                }),
                                6,
                                data))
                .on(Kind.DEPENDENT, data -> {
                    double[][] patients = Data.rows(6, () -> data.normal(200));
                    return anyClaim(
                            IntStream.range(0, 18)
                                    .mapToObj(j -> Data.map(
                                            patients[j / 3], level -> level + 0.5 * data.random.nextGaussian()))
                                    .toArray(double[][]::new),
                            9,
                            data);
                })
                .on(
                        Kind.DEGENERATE,
                        data -> anyClaim(
                                IntStream.range(0, 30)
                                        .mapToObj(j -> Data.map(data.normal(200), z -> j < 6 ? 1.5 * z : z))
                                        .toArray(double[][]::new),
                                6,
                                data)));
        for (boolean paired : new boolean[] {false, true}) {
            rows.add(screen("any false claim", paired, 10, 100, result -> claimsANull(result.discoveries(), 10)));
            rows.add(screen(
                    "`max_t`: any null",
                    paired,
                    10,
                    100,
                    result -> Arrays.stream(result.maxT()).skip(10).anyMatch(p -> p <= 0.05)));
            rows.add(screen("`global_p`", paired, 0, 100, result -> result.globalPValue() <= 0.05));
        }
        CalibrationPage.check("Bounds and screens", rows);
    }
}
