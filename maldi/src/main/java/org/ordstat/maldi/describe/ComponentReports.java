package org.ordstat.maldi.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.mixture.FittedComponents;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/** The binomial mixture of one channel. */
public final class ComponentReports {
    private static final int GRID = 300;

    /** The fitted density is averaged over about this many of the spectra's sums. */
    private static final int SUMS = 200;

    private ComponentReports() {}

    /** {@code choice} says how the number of components was chosen. */
    public static Report addTo(Report report, FittedComponents fit, String choice) {
        double[] weights = each(fit, FittedComponents.Component::weight);
        double[] means = each(fit, FittedComponents.Component::mean);
        double[] variances = each(fit, FittedComponents.Component::variance);
        return report.show("components", "components", weights.length, choice)
                .field("weights", weights)
                .field("means", means)
                .field("variances", variances)
                .show("log_likelihood", "log-likelihood", fit.logLikelihood())
                .show("bic", "BIC", fit.bic())
                .show("converged", "converged", fit.converged(), Wording.count(fit.iterations(), "step"))
                .table(ResultTable.ofRows(weights.length)
                        .column("weight", weights)
                        .column("mean", means)
                        .column("variance", variances)
                        .ofEstimates()
                        .shownInText())
                .finding("A component's mean is the channel's share of the ions in its spectra.");
    }

    public static Report addClasses(
            Report report, Map<String, FittedComponents> fits, Labels labels, double[] intensities, double[] totals) {
        fits.forEach((name, own) -> report.line(
                        name,
                        own.components().stream()
                                .map(part -> Wording.percent(part.weight()) + " at " + Wording.number(part.mean(), 4))
                                .collect(Collectors.joining(", ")),
                        "")
                .caveats(
                        own.caveats().stream().map(caveat -> caveat.about(name)).toList()));
        return report.field(
                        "by_class",
                        fits.entrySet().stream()
                                .map(own -> fields(own.getKey(), own.getValue()))
                                .toList())
                .chart(() -> byClass(fits, labels, intensities, totals));
    }

    private static Map<String, @Nullable Object> fields(String name, FittedComponents fit) {
        return Report.members(
                "class",
                name,
                "weights",
                each(fit, FittedComponents.Component::weight),
                "means",
                each(fit, FittedComponents.Component::mean),
                "variances",
                each(fit, FittedComponents.Component::variance),
                "log_likelihood",
                fit.logLikelihood(),
                "bic",
                fit.bic(),
                "converged",
                fit.converged());
    }

    private static double[] each(FittedComponents fit, ToDoubleFunction<FittedComponents.Component> value) {
        return Vectors.ofEach(fit.components(), value);
    }

    private static Chart byClass(
            Map<String, FittedComponents> fits, Labels labels, double[] intensities, double[] totals) {
        DoubleSummaryStatistics range = IntStream.range(0, totals.length)
                .filter(row -> totals[row] > 0)
                .mapToDouble(row -> intensities[row] / totals[row])
                .summaryStatistics();
        double[] grid = Vectors.of(GRID + 1, i -> range.getMin() + (range.getMax() - range.getMin()) * i / GRID);
        Chart chart = Chart.titled(
                "The classes' densities, and their difference", "intensity / sum of the spectrum", "density");
        List<double[]> densities = new ArrayList<>();
        fits.forEach((name, fit) -> {
            double[] sums = IntStream.range(0, totals.length)
                    .filter(row -> totals[row] > 0 && labels.classOf(row) == densities.size())
                    .mapToDouble(row -> totals[row])
                    .toArray();
            densities.add(density(fit.components(), grid, sums));
            chart.line(name, grid, densities.get(densities.size() - 1));
        });
        for (int index = 1; index < densities.size(); index++) {
            double[] own = densities.get(index);
            chart.dashed(
                    labels.classes().get(index) + " − " + labels.classes().get(0),
                    grid,
                    Vectors.of(grid.length, i -> own[i] - densities.get(0)[i]));
        }
        return chart;
    }

    /** That of these components together, in spectra with these sums. */
    private static double[] density(List<FittedComponents.Component> components, double[] grid, double[] sums) {
        return Vectors.map(
                grid,
                ratio -> IntStream.range(0, SUMS)
                                .mapToDouble(i -> sums[(int) ((long) i * sums.length / SUMS)])
                                .map(sum -> components.stream()
                                        .mapToDouble(component -> component.weightedDensity(ratio, sum))
                                        .sum())
                                .sum()
                        / SUMS);
    }

    public static Chart chart(FittedComponents fit, double[] intensities, double[] totals) {
        int[] rows = Indices.where(totals.length, row -> totals[row] > 0);
        double[] ratios = Arrays.stream(rows)
                .mapToDouble(row -> intensities[row] / totals[row])
                .sorted()
                .toArray();
        double[] sums = Vectors.pick(totals, rows);
        int bins = (int) Math.min(80, Math.ceil(Math.sqrt(ratios.length)));
        double range = ratios[ratios.length - 1] - ratios[0];
        double[] heights = new double[bins + 1];
        for (double ratio : ratios) {
            heights[Math.min(bins - 1, (int) ((ratio - ratios[0]) / range * bins))] += bins / range / ratios.length;
        }
        double[] edges = Vectors.of(bins + 1, i -> ratios[0] + range * i / bins);
        double[] grid = Vectors.of(GRID + 1, i -> ratios[0] + range * i / GRID);
        Chart chart = Chart.titled("The channel's share of the ions", "intensity / sum of the spectrum", "density")
                .steps("data", edges, heights);
        fit.components()
                .forEach(component -> chart.dashed("components", grid, density(List.of(component), grid, sums)));
        return chart.line("mixture", grid, density(fit.components(), grid, sums));
    }
}
