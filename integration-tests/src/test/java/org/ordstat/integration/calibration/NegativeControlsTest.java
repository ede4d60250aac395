package org.ordstat.integration.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.homogeneity.demix.CorrectedMixture;
import org.ordstat.homogeneity.demix.Demixing;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.divergence.Estimate;
import org.ordstat.homogeneity.twosample.ClassicalTest;
import org.ordstat.homogeneity.twosample.PermutationTest;
import org.ordstat.homogeneity.twosample.SampleComparison;
import org.ordstat.homogeneity.twosample.TestResult;
import org.ordstat.homogeneity.twosample.TwoSampleTest;
import org.ordstat.maldi.classify.Accuracy;
import org.ordstat.maldi.classify.Classifier;
import org.ordstat.maldi.classify.CrossValidation;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.screen.Selection;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.multitest.procedure.Adjustment;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.multitest.screen.Discoveries;
import org.ordstat.multitest.screen.DiscoveryBound;
import org.ordstat.multitest.screen.MatrixScreen;
import org.ordstat.multitest.screen.SampleGroups;
import org.ordstat.multitest.screen.ScreenedFeatures;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.stress.backtest.Backtest;
import org.ordstat.stress.backtest.BacktestResult;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.ReadOptions;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.file.TableFiles;

/** Real data on which the truth is known without a model. {@code -Dcontrols.data} names their folder. */
@Tag("controls")
class NegativeControlsTest {
    private static final Path DATA = Path.of(System.getProperty("controls.data", "../shared/data"));

    static Table read(String name) {
        return TableFiles.read(DATA.resolve(name), ReadOptions.DEFAULT.with(null, true));
    }

    static List<String> texts(Table table, String column) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(table.column(column)::text)
                .toList();
    }

    static <T> List<T> shuffled(List<T> items, Data data) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, new Random(data.random.nextLong()));
        return copy;
    }

    private static Row control(String name, int runs, Function<Data, Verdict> trial) {
        return new Row(name, 0.05, runs).on(Kind.REAL, trial);
    }

    @Test
    void arrays() throws IOException {
        List<double[]> arrays = leukaemiaArrays();
        // All rows judge the same splits, so that each is screened once.
        List<ScreenedFeatures> splits = IntStream.range(0, 300)
                .parallel()
                .mapToObj(Data::new)
                .map(data -> MatrixScreen.defaults()
                        .withPermutations(100)
                        .withExecution(data.execution())
                        .screen(
                                Data.transposed(shuffled(arrays, data).toArray(double[][]::new)),
                                ScreenCalibrationTest.halves(arrays.size(), false)))
                .toList();
        Map<String, Function<ScreenedFeatures, Verdict>> judges = new LinkedHashMap<>();
        for (String method : List.of("holm", "bh", "storey")) {
            judges.put("`adjust`, `" + method + "`: any gene", split -> {
                Adjustment adjustment = Procedure.named(method).adjust(split.pValues());
                return Verdict.of(adjustment.rejections() > 0, adjustment);
            });
        }
        judges.put("`bound`, `simes`: any claim", split -> {
            Discoveries found = DiscoveryBound.simes().on(split.pValues());
            return Verdict.of(found.all().trueDiscoveries() > 0, found);
        });
        judges.put(
                "`screen`: any claim",
                split -> Verdict.of(split.discoveries().all().trueDiscoveries() > 0, split));
        judges.put(
                "`screen`, `max_t`: any gene",
                split -> Verdict.of(Arrays.stream(split.maxT()).anyMatch(p -> p <= 0.05), split));
        judges.put("`screen`, `global_p`", split -> Verdict.of(split.globalPValue() <= 0.05, split));
        judges.put("`screen`, the Q-Q band", split -> Verdict.of(ScreenCalibrationTest.leavesBand(split), split));
        List<Row> rows = new ArrayList<>();
        judges.forEach((name, judge) -> rows.add(new Row(name, 0.05, 1)
                .onMany(Kind.REAL, data -> splits.stream().map(judge).toList())));
        CalibrationPage.check("Random halves of 42 leukaemia arrays", List.of(Kind.REAL), rows);
    }

    private interface Comparison {
        Verdict of(double[] x, double[] y, Execution execution);
    }

    /** Each run halves one of the ten variables. */
    private static Row halves(String name, List<List<Double>> variables, Comparison comparison) {
        return control(name, 150, data -> {
            double[] all = shuffled(variables.get(data.random.nextInt(variables.size())), data).stream()
                    .mapToDouble(value -> value)
                    .toArray();
            return comparison.of(
                    Arrays.copyOf(all, all.length / 2),
                    Arrays.copyOfRange(all, all.length / 2, all.length),
                    data.execution());
        });
    }

    private static Comparison rejects(Function<Execution, TwoSampleTest> test) {
        return (x, y, execution) -> {
            TestResult result = test.apply(execution).test(x, y);
            return Verdict.of(result.pValue() <= 0.05, result);
        };
    }

    private static Comparison isFarFromZero(String divergence) {
        return (x, y, execution) -> {
            Estimate estimate = DivergenceEstimator.of(Divergence.named(divergence))
                    .withExecution(execution)
                    .estimate(x, y);
            return Verdict.of(estimate.value() > 0.05, estimate);
        };
    }

    @Test
    void showers() throws IOException {
        List<List<Double>> variables = gammaShowers();
        Map<String, ClassicalTest> tests = new TreeMap<>(Map.of(
                "ks",
                ClassicalTest.KOLMOGOROV_SMIRNOV,
                "wilcoxon",
                ClassicalTest.WILCOXON,
                "ad",
                ClassicalTest.ANDERSON_DARLING,
                "t",
                ClassicalTest.WELCH_T));
        List<Row> rows = new ArrayList<>();
        tests.forEach((name, test) -> rows.add(
                halves("`test`, `" + name + "`", variables, rejects(SampleComparison.of(test)::withExecution))));
        SampleComparison variances = SampleComparison.of(ClassicalTest.VARIANCE_F);
        rows.add(halves("`test`, `f`", variables, rejects(variances::withExecution))
                .excusedBy(
                        CaveatKind.NOT_NORMAL,
                        halves(
                                "… by permutation",
                                variables,
                                rejects(variances
                                        .withPValues(SampleComparison.Method.PERMUTATION)
                                        .withPermutations(199)::withExecution))));
        rows.add(halves(
                "`test`, `divergence`",
                variables,
                rejects(PermutationTest.of(DivergenceEstimator.of(Divergence.named("hellinger")))
                        .withPermutations(19)::withExecution)));
        rows.add(halves("`demix` rejects", variables, (x, y, execution) -> {
            CorrectedMixture mixture = Demixing.of(Demixing.Critical.ASYMPTOTIC)
                    .withExecution(execution)
                    .demix(x, y);
            return Verdict.of(mixture.rejected(), mixture);
        }));
        for (String name : List.of("hellinger", "pearson", "kl")) {
            rows.add(halves("`divergence`, `" + name + "`: over 0.05", variables, isFarFromZero(name)));
        }
        CalibrationPage.check("Random halves of 12,332 gamma showers", List.of(Kind.REAL), rows);
    }

    /** Half of the groups, at random, are of class 1. */
    private static Labels amongGroups(List<String> groups, Data data) {
        List<String> order = shuffled(groups.stream().distinct().toList(), data);
        return Labels.of(
                        groups.stream()
                                .map(group -> 2 * order.indexOf(group) < order.size() ? "a" : "b")
                                .toList(),
                        "b")
                .withGroups(groups);
    }

    private static Row anyMarker(String name, int runs, Screening screening, Spectra spectra, List<String> groups) {
        return control(name + ": any marker", runs, data -> {
            Selection selection = screening.withExecution(data.execution()).select(spectra, amongGroups(groups, data));
            return Verdict.of(selection.selected().length > 0, selection);
        });
    }

    @Test
    void spectra() throws IOException {
        Table species = read("maldi/species.csv");
        Spectra bacteria = Spectra.of(Data.transposed(
                species.numericColumns().stream().map(Column::numbers).toArray(double[][]::new)));
        List<String> samples = texts(species, "sample");
        Spectra serum = ImzmlImage.open(DATA.resolve("maldi/fiedler.imzML")).spectra();
        Screening byRanks = Screening.of(ChannelStatistic.named("auc"));
        Row byGroup = anyMarker("bacteria, `--unit group`", 200, Screening.moderatedT(), bacteria, samples);
        CalibrationPage.check(
                "Spectra with labels shuffled among patients or samples",
                List.of(Kind.REAL),
                List.of(
                        anyMarker(
                                "serum, `--unit group`",
                                200,
                                Screening.moderatedT(),
                                serum,
                                texts(read("maldi/fiedler.csv"), "patient")),
                        anyMarker("bacteria, `--unit pixel`", 60, byRanks, bacteria, samples)
                                .excusedBy(CaveatKind.DEPENDENT_PIXELS, byGroup),
                        // Guessing the classes of 32 samples passes 0.65 about once in twenty.
                        control("bacteria, `classify --group`: a balanced accuracy over 0.65", 60, data -> {
                            Accuracy accuracy = CrossValidation.of(byRanks)
                                    .withTop(10)
                                    .withClassifier(Classifier.named("forest:trees=50"))
                                    .withExecution(data.execution())
                                    .run(bacteria, amongGroups(samples, data));
                            return Verdict.of(accuracy.balancedAccuracy() > 0.65, accuracy);
                        })));
    }

    /** Each day's loss against the value at risk of the days before it. */
    private static Row exceptions(String name, double[] returns, UnaryOperator<Backtest> forecast) {
        return new Row(name, 0.01, 1).onMany(Kind.REAL, data -> {
            BacktestResult result = forecast.apply(Backtest.of(0.99)).run(Data.map(returns, gain -> -gain));
            return IntStream.range(0, result.days())
                    .mapToObj(day -> Verdict.of(result.isException(day), result))
                    .toList();
        });
    }

    private static Row shortfalls(Table stocks) {
        return new Row("each stock: the interval of `shortfall_ratio` misses 1", 0.05, 1)
                .onMany(
                        Kind.REAL,
                        data -> stocks.numericColumns().stream()
                                .map(stock -> Backtest.of(0.99)
                                        .run(Arrays.stream(stock.numbers())
                                                .filter(Double::isFinite)
                                                .map(gain -> -gain)
                                                .toArray()))
                                .map(result -> Verdict.of(
                                        !result.shortfallRatio(0.95)
                                                .orElseThrow()
                                                .interval()
                                                .contains(1),
                                        result))
                                .toList());
    }

    @Test
    void returns() throws IOException {
        Table dow = read("dj30-returns.csv");
        double[][] days = Data.transposed(dow.numericColumns().stream()
                .filter(column -> !column.name().equals("V"))
                .map(Column::numbers)
                .toArray(double[][]::new));
        double[] returns = Arrays.stream(days)
                .mapToDouble(day -> Arrays.stream(day).average().orElseThrow())
                .toArray();
        // Plain historical simulation is known to have failed in 2008, and the backtest must say so.
        assertThat(Backtest.of(0.99)
                        .withForecast("historical")
                        .run(Data.map(returns, gain -> -gain))
                        .coverage()
                        .pValue())
                .isLessThan(0.001);
        CalibrationPage.check(
                "The Dow's daily returns, out of sample",
                List.of(Kind.REAL),
                List.of(
                        exceptions("`backtest`: a loss above the 99% forecast", returns, test -> test),
                        exceptions("… `--adaptive`", returns, Backtest::withAdaptiveLevel),
                        exceptions("… `--forecast gjr-t`", returns, test -> test.withForecast("gjr-t")),
                        exceptions(
                                "… `--forecast historical --adaptive`",
                                returns,
                                test -> test.withForecast("historical").withAdaptiveLevel()),
                        shortfalls(dow)));
    }

    /** The 42 that have no fusion. */
    static List<double[]> leukaemiaArrays() {
        Table samples = read("all-samples.csv");
        Table expression = read("all-expression.csv.gz");
        return IntStream.range(0, samples.rowCount())
                .filter(row -> samples.column("fusion").text(row).equals("none"))
                .mapToObj(row ->
                        expression.column(samples.column("sample").text(row)).numbers())
                .toList();
    }

    /** One list for each of the ten variables. */
    static List<List<Double>> gammaShowers() {
        Table table = read("magic-gamma.csv");
        List<String> classes = texts(table, "class");
        return table.numericColumns().stream()
                .map(Column::numbers)
                .map(values -> IntStream.range(0, values.length)
                        .filter(row -> classes.get(row).equals("gamma"))
                        .mapToObj(row -> values[row])
                        .toList())
                .toList();
    }

    private static Row design(String name, int[] sizes, BiFunction<PlantedArrays, Data, ScreenedFeatures> screen) {
        return new Row(name, 0.05, 1000).atMost(0.07).on(Kind.REAL, data -> {
            ScreenedFeatures result = screen.apply(PlantedArrays.of(data, sizes, 0, 0), data);
            return Verdict.of(result.discoveries().all().trueDiscoveries() > 0, result.discoveries());
        });
    }

    @Test
    void designs() throws IOException {
        BiFunction<PlantedArrays, Data, ScreenedFeatures> both =
                (arrays, data) -> PlantedArrays.screen(arrays.rows(), arrays.byBatchAndAge(), data);
        CalibrationPage.check(
                "Designs on those arrays: any claim of the bound",
                List.of(Kind.REAL),
                List.of(
                        design("5 against 37, a batch and an age", new int[] {5, 37}, both),
                        design(
                                "5 + 5, a batch",
                                new int[] {5, 5},
                                (arrays, data) ->
                                        PlantedArrays.screen(arrays.withoutCovariates(), arrays.byBatch(), data)),
                        design("10 + 10, a batch and an age", new int[] {10, 10}, both),
                        design("21 + 21, the same", new int[] {21, 21}, both),
                        design("8 + 8 + 8 by F, the same", new int[] {8, 8, 8}, both),
                        design(
                                "a slope in 20, with a batch",
                                new int[] {10, 10},
                                (arrays, data) -> PlantedArrays.screen(
                                        arrays.withoutCovariates(),
                                        SampleGroups.ofVariable(arrays.samples(), arrays.ages())
                                                .withFactor("batch", arrays.batches()),
                                        data))));
    }
}
