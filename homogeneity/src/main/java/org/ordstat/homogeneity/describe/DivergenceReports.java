package org.ordstat.homogeneity.describe;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ordstat.homogeneity.divergence.DensityRatio;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.divergence.Estimate;
import org.ordstat.homogeneity.divergence.Reweighting;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;

/** An estimate of a divergence, and the weights that take one sample towards the other. */
public final class DivergenceReports {
    private static final int CHART_POINTS = 400;

    /** The share of values at each end that the figure leaves out: the ratio is only noise there. */
    private static final double TRIMMED = 0.005;

    private static final int MOST_COEFFICIENTS_SHOWN = 9;

    private DivergenceReports() {}

    public static Report of(Estimate estimate, DivergenceEstimator estimator, TwoSamples pair) {
        String method = Wording.word(estimator.method());
        Report report = pair.report("Estimate of the " + estimator.divergence().title() + " divergence")
                .estimate(
                        "divergence",
                        "divergence",
                        estimate.value(),
                        method + ", on " + estimator.ratioModel().title())
                .field("estimator", method);
        return withRatio(report, estimate).chart(() -> ratioChart(estimate.ratio(), pair));
    }

    static Report withRatio(Report report, Estimate estimate) {
        DensityRatio ratio = estimate.ratio();
        report.field("bandwidths", ratio.bandwidths()).field("theta", ratio.theta());
        addLine(report, "bandwidth", ratio.bandwidths());
        addLine(report, "theta", ratio.theta());
        ratio.penalty().ifPresent(penalty -> report.show("penalty", "penalty", penalty));
        return report.qualifiedBy(estimate)
                .finding(
                        "Equal distributions have the divergence 0, though their estimate lies above it. The command \"homogeneity test\" tells whether this one is more than chance.");
    }

    public static Report addTo(Report report, Reweighting result, SampleNames pair) {
        double[] factors = result.weights();
        return report.field("effective_size", result.effectiveSize())
                .line("effective size of y", Math.round(result.effectiveSize()), "after reweighting")
                .estimate("distance_before", "distance before", result.distanceBefore())
                .estimate("distance_left", "distance left", result.distanceLeft())
                .field("weights", factors)
                .field("final_weights", result.finalWeights())
                .table(() -> ResultTable.ofRows(factors.length)
                        .column("weights", factors)
                        .column("final_weights", result.finalWeights()))
                .qualifiedBy(result)
                .finding(Sentence.of(
                        "Reweighting takes the distance between {} and {} from {} to {}. With {format csv} it lists the weights.",
                        pair.yName(),
                        pair.xName(),
                        Wording.number(result.distanceBefore(), 3),
                        Wording.number(result.distanceLeft(), 3)));
    }

    public static Chart reweightedChart(Reweighting result, TwoSamples pair) {

        return TwoSamples.addSteps(
                pair.distributionFunctions(),
                "reweighted y",
                WeightedSample.ofEvents(pair.y().values(), result.finalWeights()));
    }

    private static void addLine(Report report, String label, List<Double> values) {
        if (!values.isEmpty() && values.size() <= MOST_COEFFICIENTS_SHOWN) {
            report.line(label, values.stream().map(Wording::number).collect(Collectors.joining(", ")), "");
        }
    }

    private static Chart ratioChart(DensityRatio ratio, TwoSamples pair) {
        double[] pooled = DoubleStream.concat(
                        Arrays.stream(pair.x().values()), Arrays.stream(pair.y().values()))
                .sorted()
                .toArray();
        int trimmed = (int) (TRIMMED * pooled.length);
        double step = (pooled[pooled.length - 1 - trimmed] - pooled[trimmed]) / CHART_POINTS;
        double[] values = Vectors.of(CHART_POINTS + 1, i -> pooled[trimmed] + i * step);
        return Chart.titled("Density ratio", pair.names().variable(), "log of the ratio of x to y")
                .line("fitted ratio", values, Vectors.map(values, ratio::log))
                .horizontalMarks("equal densities", 0)
                .caption("Above 0, x is the denser. The figure spans the middle 99% of all values.");
    }
}
