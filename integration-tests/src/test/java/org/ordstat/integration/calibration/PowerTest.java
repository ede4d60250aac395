package org.ordstat.integration.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ordstat.core.band.GoodnessOfFit;
import org.ordstat.core.band.Statistic;
import org.ordstat.homogeneity.demix.Demixing;
import org.ordstat.homogeneity.divergence.Divergence;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.twosample.ClassicalTest;
import org.ordstat.homogeneity.twosample.PermutationTest;
import org.ordstat.homogeneity.twosample.SampleComparison;
import org.ordstat.maldi.screen.ChannelStatistic;
import org.ordstat.maldi.screen.Screening;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.multitest.procedure.Procedure;
import org.ordstat.multitest.screen.Discoveries;
import org.ordstat.multitest.screen.DiscoveryBound;
import org.ordstat.multitest.screen.ScreenedFeatures;
import org.ordstat.numerics.linear.LinearModel;
import org.ordstat.stress.backtest.Backtest;
import org.ordstat.stress.reverse.History;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import org.ordstat.timeseries.volatility.ChangeStatistic;
import org.ordstat.timeseries.volatility.ConstancyTest;
import org.ordstat.timeseries.volatility.RecursiveSplitting;

/** Effects that are planted in real data, and the share that a default finds beside a valid peer or an oracle. */
@Tag("controls")
class PowerTest {
    private static final int PLANTED = 100;
    private static final double LEAST_SHARE = 0.8;

    private record Found(String result, String peer, int runs, double own, double other) {
        /** A trial gives the share that we find, and then the peer's. */
        static Found of(String result, String peer, int runs, Function<Data, double[]> trial) {
            List<double[]> shares = IntStream.range(0, runs)
                    .parallel()
                    .mapToObj(run -> trial.apply(new Data(((long) result.hashCode() << 24) + run)))
                    .toList();
            return new Found(
                    result,
                    peer,
                    runs,
                    shares.stream().mapToDouble(both -> both[0]).average().orElseThrow(),
                    shares.stream().mapToDouble(both -> both[1]).average().orElseThrow());
        }

        boolean fails() {
            return !(other > 0.05 && own >= LEAST_SHARE * other);
        }

        String markdown() {
            return String.format(
                    Locale.ROOT,
                    fails() ? "| %s | **%.0f fails** | %.0f | %s |\n" : "| %s | %.0f | %.0f | %s |\n",
                    result,
                    100 * own,
                    100 * other,
                    peer);
        }
    }

    private static double[] both(boolean own, boolean other) {
        return new double[] {own ? 1 : 0, other ? 1 : 0};
    }

    private static double planted(double[] adjusted) {
        return Arrays.stream(adjusted, 0, PLANTED).filter(p -> p <= 0.05).count() / (double) PLANTED;
    }

    private static double byHolm(double[] pValues) {
        return planted(Procedure.named("holm").adjust(pValues).adjusted());
    }

    private static Found screen(String result, String peer, BiFunction<PlantedArrays, Data, double[]> trial) {
        return Found.of(
                result + "; 100 of 2,000 probes, by 1.3 sd in 21 + 21 arrays",
                peer,
                40,
                data -> trial.apply(PlantedArrays.of(data, new int[] {21, 21}, PLANTED, 1.3), data));
    }

    private static ScreenedFeatures plain(PlantedArrays arrays, Data data) {
        return PlantedArrays.screen(arrays.withoutCovariates(), arrays.plain(), data);
    }

    /** The t test of the same linear model, as R's lm has it, by Benjamini and Hochberg. */
    private static double byLeastSquares(PlantedArrays arrays) {
        LinearModel model = new LinearModel(
                new int[arrays.ages().length],
                List.of(arrays.ages(), marks(arrays.batches())),
                List.of(marks(arrays.groups())));
        TDistribution student = TDistribution.of(model.df());
        return planted(Procedure.named("bh")
                .adjust(Arrays.stream(arrays.rows())
                        .map(model::fit)
                        .mapToDouble(
                                fit -> 2 * student.cumulativeProbability(-Math.sqrt(fit.explained() / fit.variance())))
                        .toArray())
                .adjusted());
    }

    private static double[] marks(List<String> levels) {
        return levels.stream().mapToDouble(level -> level.endsWith("0") ? 1 : 0).toArray();
    }

    private static double vouched(Discoveries found) {
        return found.among(IntStream.range(0, PLANTED).toArray()).trueDiscoveries() / (double) PLANTED;
    }

    private static List<Found> screens() {
        return List.of(
                screen("`screen`, the bound", "Holm's test", (arrays, data) -> {
                    ScreenedFeatures result = plain(arrays, data);
                    return new double[] {vouched(result.discoveries()), byHolm(result.pValues())};
                }),
                screen("`screen`, `max_t`", "Holm's test", (arrays, data) -> {
                    ScreenedFeatures result = plain(arrays, data);
                    return new double[] {planted(result.maxT()), byHolm(result.pValues())};
                }),
                screen("`bound`", "Holm's test", (arrays, data) -> {
                    double[] p = plain(arrays, data).pValues();
                    return new double[] {vouched(DiscoveryBound.simes().on(p)), byHolm(p)};
                }),
                screen(
                        "`screen --covariates`, `rejected`",
                        "least squares and Student's t, with the same procedure",
                        (arrays, data) -> new double[] {
                            planted(PlantedArrays.screen(arrays.rows(), arrays.byBatchAndAge(), data)
                                    .adjustment()
                                    .adjusted()),
                            byLeastSquares(arrays)
                        }),
                screen("`screen --covariates`, the bound", "Holm's test in the same model", (arrays, data) -> {
                    ScreenedFeatures result = PlantedArrays.screen(arrays.rows(), arrays.byBatchAndAge(), data);
                    return new double[] {vouched(result.discoveries()), byHolm(result.pValues())};
                }));
    }

    /** Two samples of 300 from one variable. A tenth of the first is drawn from its top tenth. */
    private static Found samples(
            String result, List<List<Double>> variables, BiFunction<double[][], Data, Boolean> finds) {
        return Found.of(
                result + "; a tenth of 300 showers moved into the top tenth",
                "the asymptotic Kolmogorov-Smirnov test",
                150,
                data -> {
                    double[] all = variables.get(data.random.nextInt(variables.size())).stream()
                            .mapToDouble(value -> value)
                            .sorted()
                            .toArray();
                    double[][] two = Data.rows(
                            2,
                            () -> data.random
                                    .ints(300, 0, all.length)
                                    .mapToDouble(i -> all[i])
                                    .toArray());
                    IntStream.range(0, 30)
                            .forEach(i -> two[0][10 * i] = all[all.length - 1 - data.random.nextInt(all.length / 10)]);
                    return both(
                            finds.apply(two, data),
                            SampleComparison.of(ClassicalTest.KOLMOGOROV_SMIRNOV)
                                            .withPValues(SampleComparison.Method.ASYMPTOTIC)
                                            .test(two[0], two[1])
                                            .pValue()
                                    <= 0.05);
                });
    }

    private static List<Found> twoSamples() {
        List<List<Double>> variables = NegativeControlsTest.gammaShowers();
        List<Found> found = new ArrayList<>(List.of(
                samples(
                        "`homogeneity test`",
                        variables,
                        (two, data) -> PermutationTest.of(DivergenceEstimator.of(Divergence.named("hellinger")))
                                        .withPermutations(59)
                                        .withExecution(data.execution())
                                        .test(two[0], two[1])
                                        .pValue()
                                <= 0.05),
                samples(
                        "`demix`",
                        variables,
                        (two, data) -> Demixing.of(Demixing.Critical.ASYMPTOTIC)
                                .demix(two[0], two[1])
                                .rejected()),
                samples(
                        "`homogeneity test --test ad`",
                        variables,
                        (two, data) -> SampleComparison.of(ClassicalTest.ANDERSON_DARLING)
                                        .withPermutations(199)
                                        .withExecution(data.execution())
                                        .test(two[0], two[1])
                                        .pValue()
                                <= 0.05)));
        double[] lengths =
                variables.get(0).stream().mapToDouble(value -> value).sorted().toArray();
        found.add(Found.of(
                "`order gof`; the same, against the distribution of all showers", "`--statistic ks`", 150, data -> {
                    double[] levels = IntStream.range(0, 300)
                            .mapToDouble(i -> Math.abs(Arrays.binarySearch(
                                                    lengths,
                                                    lengths[
                                                            lengths.length
                                                                    - 1
                                                                    - data.random.nextInt(
                                                                            lengths.length / (i % 10 == 0 ? 10 : 1))])
                                            + 0.5)
                                    / lengths.length)
                            .toArray();
                    return both(
                            GoodnessOfFit.of(Statistic.named("ell"))
                                            .test(levels)
                                            .pValue()
                                    <= 0.05,
                            GoodnessOfFit.of(Statistic.named("ks")).test(levels).pValue() <= 0.05);
                }));
        return found;
    }

    private static double[] drawn(double[] returns, int count, Data data) {
        return data.random
                .ints(count, 0, returns.length)
                .mapToDouble(day -> returns[day])
                .toArray();
    }

    private static List<Found> series() {
        double[] dax =
                NegativeControlsTest.read("eustock-returns.csv").column("DAX").numbers();
        double[] sorted = Arrays.stream(dax).map(gain -> -gain).sorted().toArray();
        int edge = sorted.length * 39 / 40;
        double shortfall = Arrays.stream(sorted, edge, sorted.length).average().orElseThrow();
        return List.of(
                Found.of(
                        "`timeseries test`; the volatility of 1,000 shuffled DAX returns rises by half",
                        "the CUSUM test",
                        100,
                        data -> {
                            double[] values = drawn(dax, 1000, data);
                            Arrays.setAll(values, t -> values[t] * (t < 500 ? 1 : 1.5));
                            return both(
                                    ConstancyTest.of(ChangeStatistic.FOURIER)
                                                    .withPermutations(99)
                                                    .withExecution(data.execution())
                                                    .test(values)
                                                    .pValue()
                                            <= 0.05,
                                    ConstancyTest.of(ChangeStatistic.CUSUM)
                                                    .test(values)
                                                    .pValue()
                                            <= 0.05);
                        }),
                Found.of(
                        "`breaks`, `lasting_breaks`; the volatility of the DAX, in its order, triples",
                        "an oracle that always finds it",
                        20,
                        data -> {
                            int from = 600 + data.random.nextInt(600);
                            double[] values = IntStream.range(0, dax.length)
                                    .mapToDouble(t -> dax[t] * (t < from ? 1 : 3))
                                    .toArray();
                            return both(
                                    RecursiveSplitting.of(ConstancyTest.of(ChangeStatistic.FOURIER)
                                                            .withPermutations(39)
                                                            .withExecution(data.execution()))
                                                    .withMaxDepth(1)
                                                    .split(values)
                                                    .lastingBreaks()
                                                    .length
                                            > 0,
                                    true);
                        }),
                Found.of(
                        "`backtest`, the monitor; both forecasts a fifth too low, on 1,000 shuffled DAX days",
                        "Kupiec's test, read every 250 days at a quarter of the level",
                        300,
                        data -> {
                            double[] losses = drawn(sorted, 1000, data);
                            double[] low = Data.map(losses, loss -> 0.8 * sorted[edge]);
                            return both(
                                    Backtest.of(0.975)
                                            .test(
                                                    History.of(Data.transposed(new double[][] {losses}), losses),
                                                    low,
                                                    Data.map(losses, loss -> 0.8 * shortfall))
                                            .monitor()
                                            .alarm(0.95)
                                            .isPresent(),
                                    IntStream.of(250, 500, 750, 1000)
                                            .anyMatch(days -> Backtest.of(0.975)
                                                            .test(Arrays.copyOf(losses, days), Arrays.copyOf(low, days))
                                                            .coverage()
                                                            .pValue()
                                                    <= 0.05 / 4));
                        }));
    }

    private static Found markers() {
        Table species = NegativeControlsTest.read("maldi/species.csv");
        List<String> samples = NegativeControlsTest.texts(species, "sample");
        List<String> names = samples.stream().distinct().toList();
        double[][] spectra = Data.transposed(
                species.numericColumns().stream().map(Column::numbers).toArray(double[][]::new));
        return Found.of(
                "`maldi select --unit group`; 100 channels eight times as high in half of the bacteria",
                "the AUC on the same units",
                30,
                data -> {
                    List<String> high =
                            NegativeControlsTest.shuffled(names, data).subList(0, names.size() / 2);
                    Spectra planted = Spectra.of(IntStream.range(0, spectra.length)
                            .mapToObj(row -> IntStream.range(0, spectra[row].length)
                                    .mapToDouble(j ->
                                            spectra[row][j] * (j < PLANTED && high.contains(samples.get(row)) ? 8 : 1))
                                    .toArray())
                            .toArray(double[][]::new));
                    Labels labels = Labels.of(
                                    samples.stream()
                                            .map(sample -> high.contains(sample) ? "b" : "a")
                                            .toList(),
                                    "b")
                            .withGroups(samples);
                    return Stream.of(
                                    Screening.moderatedT(),
                                    Screening.of(ChannelStatistic.named("auc")).withGroupsAsUnits())
                            .mapToDouble(screening -> IntStream.of(screening
                                                    .select(planted, labels)
                                                    .selected())
                                            .filter(channel -> channel < PLANTED)
                                            .count()
                                    / (double) PLANTED)
                            .toArray();
                });
    }

    @Test
    void theDefaultsFindMostOfWhatTheirPeersFind() throws IOException {
        List<Found> rows = Stream.of(screens(), twoSamples(), series(), List.of(markers()))
                .flatMap(List::stream)
                .toList();
        CalibrationPage.publish(
                "Power",
                rows.stream()
                        .map(Found::markdown)
                        .collect(Collectors.joining(
                                "",
                                "| result, and what is planted | found | by the peer | the peer |\n| --- | --- | --- | --- |\n",
                                "")),
                rows.stream().mapToDouble(row -> 200.0 / row.runs).toArray());
        assertThat(rows).noneMatch(Found::fails);
    }
}
