package org.ordstat.integration.calibration;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.homogeneity.demix.CorrectedMixture;
import org.ordstat.homogeneity.demix.Demixing;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.divergence.Estimate;
import org.ordstat.homogeneity.twosample.ClassicalTest;
import org.ordstat.homogeneity.twosample.KanamoriTest;
import org.ordstat.homogeneity.twosample.PermutationTest;
import org.ordstat.homogeneity.twosample.SampleComparison;
import org.ordstat.homogeneity.twosample.TestResult;
import org.ordstat.homogeneity.twosample.TwoSampleTest;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.Tail;

@Tag("calibration")
class HomogeneityCalibrationTest {
    private interface Judge {
        Verdict of(double[] x, double[] y, Data data);
    }

    private static Judge atLevel(double alpha, Function<Execution, TwoSampleTest> test) {
        return (x, y, data) -> {
            TestResult result = test.apply(data.execution()).test(x, y);
            return Verdict.of(result.pValue() <= alpha, result);
        };
    }

    /** {@code ranks} adds the data that only a rank test takes. */
    private static Row row(String name, double nominal, int runs, int size, boolean ranks, Judge judge) {
        Row row = new Row(name, nominal, runs)
                .excusedBy(CaveatKind.DEPENDENT_VALUES)
                .on(Kind.IDEAL, data -> judge.of(data.normal(size), data.normal(size + 10), data))
                .on(Kind.SMALL, data -> judge.of(data.normal(4), data.normal(7), data))
                .on(Kind.SMALL, data -> judge.of(data.normal(ranks ? 1 : 3), data.normal(200), data))
                .on(Kind.TIED, data -> judge.of(data.sparse(20, 0.9), data.sparse(200, 0.9), data))
                .on(Kind.TIED, data -> judge.of(data.sparse(size, 0.9), data.sparse(size, 0.9), data))
                .on(
                        Kind.TIED,
                        data -> judge.of(Data.rounded(data.normal(size), 0), Data.rounded(data.normal(size), 0), data))
                .on(Kind.HEAVY, data -> judge.of(data.student(15, 3), data.student(25, 3), data))
                .on(Kind.HEAVY, data -> judge.of(data.student(size, 3), data.student(size, 3), data))
                .on(
                        Kind.DEPENDENT,
                        data -> judge.of(data.autoregressive(size, 0.6), data.autoregressive(size, 0.6), data))
                .on(Kind.DEPENDENT, data -> judge.of(data.patients(8, 32), data.patients(8, 32), data))
                .on(
                        Kind.DEGENERATE,
                        data -> judge.of(Data.tiny(data.normal(size)), Data.tiny(data.normal(size)), data));
        return ranks ? row.on(Kind.TIED, data -> judge.of(data.twoValues(30), data.twoValues(200), data)) : row;
    }

    private static Row classical(String name, ClassicalTest test, Tail direction) {
        return row(
                "`test`, " + name,
                0.05,
                1000,
                250,
                test.usesRanks(),
                atLevel(0.05, SampleComparison.of(test).withTail(direction).withPermutations(999)::withExecution));
    }

    private static Verdict demix(double[] x, double[] y, Data data) {
        CorrectedMixture mixture = Demixing.of(Demixing.Critical.ASYMPTOTIC)
                .withExecution(data.execution())
                .demix(x, y);
        return Verdict.of(mixture.rejected(), mixture);
    }

    private static Verdict monteCarloError(double[] x, double[] y, Data data) {
        SampleComparison test = SampleComparison.of(ClassicalTest.WILCOXON).withExecution(data.execution());
        TestResult drawn = test.withPValues(SampleComparison.Method.PERMUTATION)
                .withPermutations(999)
                .test(x, y);
        return Verdict.of(
                Math.abs(drawn.pValue()
                                - test.withPValues(SampleComparison.Method.EXACT)
                                        .test(x, y)
                                        .pValue())
                        > 1.96 * drawn.pValueError() + 1e-12,
                drawn);
    }

    /** Wrong if the estimate between two samples of one law is far from 0. */
    private static Row divergence(String name) {
        Judge judge = (x, y, data) -> {
            Estimate estimate = DivergenceEstimator.of(Divergence.named(name))
                    .withExecution(data.execution())
                    .estimate(x, y);
            return Verdict.of(estimate.value() > 0.2, estimate);
        };
        return new Row("`divergence`, `" + name + "`: over 0.2 where it is 0", 0.05, 200)
                .on(Kind.IDEAL, data -> judge.of(data.uniform(1000), data.uniform(1000), data))
                .on(Kind.HEAVY, data -> judge.of(data.student(1000, 3), data.student(1000, 3), data));
    }

    private static Row permuted(String name, ClassicalTest test) {
        return row(
                "`test`, " + name + " by permutation",
                0.05,
                1000,
                250,
                false,
                atLevel(
                        0.05,
                        SampleComparison.of(test)
                                .withPValues(SampleComparison.Method.PERMUTATION)
                                .withPermutations(399)::withExecution));
    }

    @Test
    void twoSamples() throws IOException {
        Tail both = Tail.BOTH;
        Tail less = Tail.LOWER;
        Divergence hellinger = Divergence.named("hellinger");
        Row meansPermuted = permuted("`t`", ClassicalTest.WELCH_T);
        Row variancesPermuted = permuted("`f`", ClassicalTest.VARIANCE_F);
        Row byDivergence = row(
                "`test`, `divergence`",
                0.05,
                400,
                250,
                false,
                atLevel(
                        0.05,
                        PermutationTest.of(DivergenceEstimator.of(hellinger)).withPermutations(19)::withExecution));
        Function<Data, TwoSampleTest> ofBins = data -> PermutationTest.of(DivergenceEstimator.of(hellinger))
                .withPermutations(19)
                .withExecution(data.execution());
        Row binned = new Row("`test`, `divergence`, on the bins of 1,000 + 1,000 values", 0.05, 200)
                .on(
                        Kind.IDEAL,
                        data -> Verdict.of(ofBins.apply(data)
                                        .test(data.normal(1000), data.normal(1000))
                                        .pValue()
                                <= 0.05))
                .on(
                        Kind.HEAVY,
                        data -> Verdict.of(ofBins.apply(data)
                                        .test(data.student(1000, 3), data.student(1000, 3))
                                        .pValue()
                                <= 0.05));
        Row bounded = divergence("hellinger");
        CalibrationPage.check(
                "Two samples",
                List.of(
                        binned,
                        classical("`ks`", ClassicalTest.KOLMOGOROV_SMIRNOV, both),
                        classical("`ks`, one-sided", ClassicalTest.KOLMOGOROV_SMIRNOV, less),
                        classical("`wilcoxon`", ClassicalTest.WILCOXON, both),
                        classical("`wilcoxon`, one-sided", ClassicalTest.WILCOXON, less),
                        classical("`ad`", ClassicalTest.ANDERSON_DARLING, both),
                        classical("`t`", ClassicalTest.WELCH_T, both).excusedBy(CaveatKind.NOT_NORMAL, meansPermuted),
                        classical("`t`, one-sided", ClassicalTest.WELCH_T, less)
                                .excusedBy(CaveatKind.NOT_NORMAL, meansPermuted),
                        classical("`f`", ClassicalTest.VARIANCE_F, both)
                                .excusedBy(CaveatKind.NOT_NORMAL, variancesPermuted),
                        classical("`f`, one-sided", ClassicalTest.VARIANCE_F, less)
                                .excusedBy(CaveatKind.NOT_NORMAL, variancesPermuted),
                        row(
                                        "`test`, `kanamori`",
                                        0.05,
                                        2000,
                                        250,
                                        false,
                                        atLevel(0.05, execution -> KanamoriTest.of(hellinger)))
                                .excusedBy(CaveatKind.FEW_VALUES, byDivergence)
                                .excusedBy(CaveatKind.RULED_BY_FEW_VALUES, byDivergence),
                        divergence("pearson").excusedBy(CaveatKind.RULED_BY_FEW_VALUES, bounded),
                        divergence("kl").excusedBy(CaveatKind.RULED_BY_FEW_VALUES, bounded),
                        row("`demix` rejects", 0.05, 2000, 250, true, HomogeneityCalibrationTest::demix),
                        new Row("a permutation p-value ± 1.96 `p_error`", 0.05, 2000)
                                .on(Kind.IDEAL, data -> monteCarloError(data.normal(20), data.normal(20), data))
                                .on(Kind.SMALL, data -> monteCarloError(data.normal(3), data.normal(5), data))
                                .on(Kind.TIED, data -> monteCarloError(data.twoValues(20), data.twoValues(40), data))));
    }
}
