package org.ordstat.cli.homogeneity;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.OwnTable;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.homogeneity.divergence.DensityRatio;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.divergence.Estimate;
import org.ordstat.homogeneity.divergence.Reweighting;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.report.Chart;
import org.ordstat.report.InputRows;
import org.ordstat.report.Report;
import org.ordstat.report.Wording;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "divergence",
        description = "Estimate an f-divergence between the distributions of two samples.",
        footer = "  ordstat homogeneity divergence examples/data/energies.csv --group source")
final class DivergenceCommand extends ReportingCommand {
    private static final int CHART_POINTS = 400;

    /** The share of values at each end that the figure leaves out: the ratio is only noise there. */
    private static final double TRIMMED = 0.005;

    private static final int MOST_COEFFICIENTS_SHOWN = 9;

    @Mixin
    SampleOptions samples;

    @Mixin
    EstimatorOptions options;

    @Option(
            names = "--reweight",
            description =
                    "Also a weight for each row of y that takes it towards x. As CSV: y's table with that column.")
    boolean reweight;

    @Override
    protected Report run(Invocation invocation) {
        DivergenceEstimator estimator = options.estimator().withExecution(invocation.execution());
        SamplePair pair = samples.read(invocation);
        Estimate estimate = estimator.estimate(pair.x, pair.y);
        DensityRatio ratio = estimate.ratio();
        Report report = pair.report("Estimate of the " + estimator.divergence().title() + " divergence")
                .show("divergence", "divergence", estimate.value(), EstimatorOptions.describe(estimator))
                .field("estimator", estimator.method().name().toLowerCase(Locale.ROOT))
                .field("bandwidths", ratio.bandwidths())
                .field("theta", ratio.theta());
        addLine(report, "bandwidth", ratio.bandwidths());
        addLine(report, "theta", ratio.theta());
        ratio.penalty().ifPresent(penalty -> report.show("penalty", "penalty", penalty));
        report.chart(() -> ratioChart(ratio, pair)).qualifiedBy(estimate);
        return reweight
                ? reweighted(report, Reweighting.of(ratio, pair.x, pair.y), pair)
                : report.chart(pair::distributionFunctions)
                        .finding("Equal distributions have the divergence 0, though their estimate lies above it."
                                + " The command \"homogeneity test\" tells whether this one is more than chance.");
    }

    private static Report reweighted(Report report, Reweighting result, SamplePair pair) {
        double[] factors = result.weights();
        double[] own = pair.y.weights();
        return report.show("effective_size", "y is then worth", result.effectiveSize(), "values")
                .show("distance_before", "distance before", result.distanceBefore())
                .show("distance_left", "distance left", result.distanceLeft())
                .field("weights", factors)
                .following(InputRows.some(pair.yTable.name(), pair::yRows), "weights")
                .following(InputRows.all(pair.yTable.name()), "table")
                .table(() -> {
                    double[] byRow = new double[pair.yTable.rowCount()];
                    Arrays.fill(byRow, Double.NaN);
                    int[] rows = pair.yRows();
                    for (int index = 0; index < rows.length; index++) {
                        byRow[rows[index]] = factors[index];
                    }
                    return OwnTable.copy(pair.yTable).column(OwnTable.freeName(pair.yTable, "weights"), byRow);
                })
                .chart(() -> SamplePair.addSteps(
                        pair.distributionFunctions(),
                        "reweighted y",
                        WeightedSample.ofEvents(
                                pair.y.values(),
                                IntStream.range(0, own.length)
                                        .mapToDouble(index -> own[index] * factors[index])
                                        .toArray())))
                .qualifiedBy(result)
                .finding(Sentence.of(
                        "Reweighting takes the distance between {} and {} from {} to {}. With {format csv} it lists the weights.",
                        pair.yName,
                        pair.xName,
                        Wording.number(result.distanceBefore(), 3),
                        Wording.number(result.distanceLeft(), 3)));
    }

    private static void addLine(Report report, String label, List<Double> values) {
        if (!values.isEmpty() && values.size() <= MOST_COEFFICIENTS_SHOWN) {
            report.line(label, values.stream().map(Wording::number).collect(Collectors.joining(", ")), "");
        }
    }

    private static Chart ratioChart(DensityRatio ratio, SamplePair pair) {
        double[] pooled = DoubleStream.concat(Arrays.stream(pair.x.values()), Arrays.stream(pair.y.values()))
                .sorted()
                .toArray();
        int trimmed = (int) (TRIMMED * pooled.length);
        double step = (pooled[pooled.length - 1 - trimmed] - pooled[trimmed]) / CHART_POINTS;
        double[] values = IntStream.rangeClosed(0, CHART_POINTS)
                .mapToDouble(i -> pooled[trimmed] + i * step)
                .toArray();
        return Chart.titled("Density ratio", pair.variable, "log of the ratio of x to y")
                .line(
                        "fitted ratio",
                        values,
                        Arrays.stream(values).map(ratio::log).toArray())
                .horizontalMarks("equal densities", 0)
                .caption("Above 0, x is the denser. The figure spans the middle 99% of all values.");
    }
}
