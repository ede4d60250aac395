package org.ordstat.multitest.describe;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.multitest.screen.ScreenedFeatures;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Normal;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Wording;

/** The figures of a screen. */
final class ScreenCharts {
    private static final int NAMED = 8;

    private ScreenCharts() {}

    private static double height(double p) {
        return -Math.log10(Math.max(Double.MIN_NORMAL, p));
    }

    static Chart volcano(ScreenedFeatures result, IntFunction<@Nullable Object> names, int[] marked) {
        int[] ranking = result.discoveries().ranking();
        double[] differences = result.differences();
        double[] pValues = result.pValues();
        double[] x = Vectors.pick(differences, ranking);
        double[] y = Vectors.at(ranking, row -> height(pValues[row]));
        int rejected = result.adjustment().rejections();
        int named = Math.min(NAMED, rejected);
        Chart chart = Chart.titled("Volcano plot", ScreenReports.difference(result), "−log10 p")
                .points(
                        "not significant",
                        Arrays.copyOfRange(x, rejected, x.length),
                        Arrays.copyOfRange(y, rejected, y.length))
                .highlights("rejected", Arrays.copyOf(x, rejected), Arrays.copyOf(y, rejected))
                .labels(
                        "rejected",
                        Arrays.copyOf(x, named),
                        Arrays.copyOf(y, named),
                        IntStream.of(ranking)
                                .limit(named)
                                .mapToObj(row -> String.valueOf(names.apply(row)))
                                .toList());
        int[] tested = Indices.where(marked, row -> !Double.isNaN(pValues[row]));
        return tested.length == 0
                ? chart
                : chart.points(
                        "in the set",
                        Vectors.pick(differences, tested),
                        Vectors.at(tested, row -> height(pValues[row])));
    }

    static Chart quantiles(ScreenedFeatures result) {
        int[] ranking = result.discoveries().ranking();
        int m = ranking.length;
        double[] pValues = result.pValues();
        int[] ranks = result.band().ranks();
        double[] ends = {height(m / (m + 1.0)), height(1 / (m + 1.0))};
        double middle = Vectors.medianOfSorted(Vectors.pick(pValues, ranking));
        double inflation = Math.pow(Normal.quantile(middle / 2) / Normal.quantile(0.25), 2);
        return Chart.titled(
                        "Q-Q plot of the p-values, genomic inflation " + Wording.estimate(inflation),
                        "expected −log10 p",
                        "observed −log10 p")
                .band(
                        Wording.percent(1 - result.discoveries().alpha()) + " of the relabellings",
                        rising(Vectors.at(ranks, rank -> rank / (m + 1.0))),
                        rising(result.band().upper()),
                        rising(result.band().lower()))
                .dashed("no difference", ends, ends)
                .points(
                        "features",
                        rising(IntStream.rangeClosed(1, m)
                                .mapToDouble(rank -> rank / (m + 1.0))
                                .toArray()),
                        Vectors.of(m, i -> height(pValues[ranking[m - 1 - i]])))
                .caption(
                        "Correlated features rise and fall together, so this band is wider than that of independent tests.");
    }

    /** −log10 of rising p-values, from the last to the first. */
    private static double[] rising(double[] pValues) {
        return Vectors.of(pValues.length, i -> -Math.log10(pValues[pValues.length - 1 - i]));
    }
}
