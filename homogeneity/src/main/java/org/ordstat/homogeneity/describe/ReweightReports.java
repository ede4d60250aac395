package org.ordstat.homogeneity.describe;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ordstat.homogeneity.events.Variables;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.homogeneity.reweight.JointReweighting;
import org.ordstat.spi.Execution;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;

/** The weights of a simulation in many variables. */
public final class ReweightReports {
    private static final int MOST_CHARTS = 30;
    /** Positive values that span this factor get a logarithmic axis. */
    private static final double DECADES = 100;

    private ReweightReports() {}

    public static Report of(JointReweighting result, TwoSamples pair, Variables variables) {
        return addTo(pair.report(title(result)).field("columns", variables.names()), result, pair.names())
                .charts(() -> charts(result, variables, pair.names()));
    }

    static Report of(JointReweighting result) {
        return addTo(Report.titled(title(result)), result, SampleNames.PLAIN);
    }

    private static String title(JointReweighting result) {
        return "Reweighting in " + Wording.count(result.byVariable().size(), "variable");
    }

    private static Report addTo(Report report, JointReweighting result, SampleNames names) {
        double[] weights = result.weights();
        double[] finalWeights = result.finalWeights();
        report.field("effective_size", result.effectiveSize())
                .line("effective size of y", Math.round(result.effectiveSize()), "after reweighting")
                .estimate("distance_before", "distance before", result.distanceBefore(), "the largest")
                .estimate("distance_left", "distance left", result.distanceLeft())
                .field("p_value", result.test().pValue());
        TestReports.addBasis(report, result.test());
        worstFirst(result)
                .forEach(each -> report.line(
                        "distance in " + each.name(),
                        Wording.number(each.before(), 3) + " before, " + Wording.number(each.left(), 3) + " left",
                        ""));
        return report.field(
                        "by_column",
                        result.byVariable().stream()
                                .map(each -> Report.members(
                                        "name",
                                        each.name(),
                                        "distance_before",
                                        each.before(),
                                        "distance_left",
                                        each.left()))
                                .toList())
                .field("weights", weights)
                .field("final_weights", finalWeights)
                .table(() -> ResultTable.ofRows(weights.length)
                        .column("weights", weights)
                        .column("final_weights", finalWeights))
                .qualifiedBy(result)
                .finding(Sentence.of(
                        "Reweighting takes the largest distance between {} and {} from {} to {}, on events that the fit did not see. The p-value tests whether the samples had one joint distribution before. With {format csv} it lists the weights.",
                        names.yName(),
                        names.xName(),
                        Wording.number(result.distanceBefore(), 3),
                        Wording.number(result.distanceLeft(), 3)));
    }

    private static List<JointReweighting.Distances> worstFirst(JointReweighting result) {
        return result.byVariable().stream()
                .sorted(Comparator.comparingDouble(each -> -Math.max(each.before(), each.left())))
                .limit(MOST_CHARTS)
                .toList();
    }

    private static List<Chart> charts(JointReweighting result, Variables variables, SampleNames names) {
        List<String> shown = worstFirst(result).stream()
                .map(JointReweighting.Distances::name)
                .toList();
        return variables
                .map(
                        (name, x, y) -> shown.contains(name)
                                ? Optional.of(chart(name, x, y, result.finalWeights(), names))
                                : Optional.<Chart>empty(),
                        Execution.defaults())
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    private static Chart chart(
            String name, WeightedSample x, WeightedSample y, double[] finalWeights, SampleNames names) {
        Chart chart = Chart.titled(name + " before and after", name, "share at or below");
        TwoSamples.addSteps(chart, "x: " + names.xName(), x);
        TwoSamples.addSteps(chart, "y: " + names.yName(), y);
        TwoSamples.addSteps(chart, "reweighted y", WeightedSample.ofEvents(y.values(), finalWeights));
        DoubleSummaryStatistics range = DoubleStream.concat(Arrays.stream(x.values()), Arrays.stream(y.values()))
                .summaryStatistics();
        return range.getMin() > 0 && range.getMax() > DECADES * range.getMin() ? chart.logX() : chart;
    }
}
