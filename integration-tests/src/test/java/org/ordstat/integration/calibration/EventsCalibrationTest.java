package org.ordstat.integration.calibration;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.homogeneity.demix.CorrectedMixture;
import org.ordstat.homogeneity.demix.Demixing;
import org.ordstat.homogeneity.events.Variables;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.homogeneity.twosample.ClassicalTest;
import org.ordstat.homogeneity.twosample.ExponentialTest;
import org.ordstat.homogeneity.twosample.TestResult;
import org.ordstat.homogeneity.twosample.TestedVariable;
import org.ordstat.homogeneity.twosample.TwoSampleTest;
import org.ordstat.homogeneity.twosample.VariableTests;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Tail;

@Tag("calibration")
class EventsCalibrationTest {
    private interface Judge {
        Verdict of(WeightedSample x, WeightedSample y);
    }

    private static WeightedSample noisy(double[] values, double spread, Data data) {
        return WeightedSample.ofEvents(values, Data.map(data.normal(values.length), z -> Math.exp(spread * z)));
    }

    /** Drawn around {@code shift}, and weighted back to the standard normal law. */
    private static WeightedSample tilted(double shift, Data data) {
        double[] values = Data.map(data.normal(1000), z -> z + shift);
        return WeightedSample.ofEvents(values, Data.map(values, value -> Math.exp(-shift * value)));
    }

    private static Row weighted(String name, Judge judge) {
        return new Row(name, 0.05, 1000)
                .excusedBy(CaveatKind.RULED_BY_FEW_VALUES, CaveatKind.DEPENDENT_VALUES)
                .on(
                        Kind.IDEAL,
                        data -> judge.of(WeightedSample.of(data.normal(500)), noisy(data.normal(1000), 0.7, data)))
                .on(Kind.SMALL, data -> judge.of(WeightedSample.of(data.normal(8)), noisy(data.normal(15), 0.7, data)))
                .on(
                        Kind.TIED,
                        data -> judge.of(
                                WeightedSample.of(Data.rounded(data.normal(300), 0)),
                                noisy(Data.rounded(data.normal(300), 0), 0.7, data)))
                .on(
                        Kind.HEAVY,
                        data -> judge.of(WeightedSample.of(data.normal(1000)), noisy(data.normal(1000), 2, data)))
                .on(
                        Kind.DEPENDENT,
                        data -> judge.of(
                                WeightedSample.of(data.autoregressive(300, 0.6)),
                                noisy(data.autoregressive(300, 0.6), 0.7, data)))
                .on(Kind.DEGENERATE, data -> judge.of(WeightedSample.of(data.normal(2000)), tilted(0.5, data)))
                .on(Kind.DEGENERATE, data -> judge.of(WeightedSample.of(data.normal(2000)), tilted(1.5, data)));
    }

    private static Verdict rejects(TestResult result) {
        return Verdict.of(result.pValue() <= 0.05, result);
    }

    private static double[] waits(int n, Data data) {
        return Data.map(data.uniform(n), u -> -Math.log1p(-u));
    }

    private static Row ofWaits(String name, TwoSampleTest test) {
        return new Row(name, 0.05, 1000)
                .excusedBy(CaveatKind.DEPENDENT_VALUES)
                .on(Kind.IDEAL, data -> rejects(test.test(waits(200, data), waits(300, data))))
                .on(Kind.SMALL, data -> rejects(test.test(waits(3, data), waits(7, data))))
                .on(
                        Kind.TIED,
                        data -> rejects(
                                test.test(data.withZeros(waits(60, data), 0.3), data.withZeros(waits(60, data), 0.3))))
                .on(
                        Kind.HEAVY,
                        data -> rejects(test.test(
                                Data.map(data.normal(200), Math::exp), Data.map(data.normal(200), Math::exp))));
    }

    private static Verdict anyVariable(double rho, Data data) {
        double[][] x = Data.transposed(Data.rows(30, () -> data.commonFactor(10, rho)));
        double[][] y = Data.transposed(Data.rows(30, () -> data.commonFactor(10, rho)));
        TestedVariable worst = VariableTests.of(ClassicalTest.KOLMOGOROV_SMIRNOV)
                .withExecution(data.execution())
                .test(Variables.of(
                        IntStream.range(0, 10).mapToObj(j -> "v" + j).toList(),
                        j -> WeightedSample.of(x[j]),
                        j -> WeightedSample.of(y[j])))
                .get(0);
        return Verdict.of(worst.adjusted() <= 0.05, worst);
    }

    @Test
    void events() throws IOException {
        CalibrationPage.check(
                "Weighted events, waits and many variables",
                List.of(
                        weighted(
                                "`test --weight-column`, `ks`",
                                (x, y) -> rejects(ClassicalTest.KOLMOGOROV_SMIRNOV.test(x, y))),
                        weighted("`demix --weight-column` rejects", (x, y) -> {
                            CorrectedMixture mixture =
                                    Demixing.of(Demixing.Critical.ASYMPTOTIC).demix(x, y);
                            return Verdict.of(mixture.rejected(), mixture);
                        }),
                        ofWaits("`test`, `exponential`", ExponentialTest.of(Tail.BOTH))
                                .excusedBy(
                                        CaveatKind.HEAVY_TAILS,
                                        ofWaits("… `wilcoxon` on the same", ClassicalTest.WILCOXON)),
                        new Row("`test --columns`, `ks`: any variable", 0.05, 1000)
                                .on(Kind.IDEAL, data -> anyVariable(0, data))
                                .on(Kind.DEPENDENT, data -> anyVariable(0.5, data))));
    }
}
