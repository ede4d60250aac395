package org.ordstat.cli.homogeneity;

import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.homogeneity.describe.DivergenceReports;
import org.ordstat.homogeneity.describe.TwoSamples;
import org.ordstat.homogeneity.divergence.DivergenceEstimator;
import org.ordstat.homogeneity.divergence.Estimate;
import org.ordstat.homogeneity.divergence.Reweighting;
import org.ordstat.spi.description.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "divergence",
        description = "Estimate an f-divergence between the distributions of two samples.",
        footer = "  ordstat homogeneity divergence examples/data/energies.csv --group source")
final class DivergenceCommand extends ReportingCommand {

    @Mixin
    SampleOptions samples;

    @Mixin
    EstimatorOptions options;

    @Option(
            names = "--reweight",
            description =
                    "Also a weight for each row of y that takes it towards x. As CSV: y's table with weights and final_weights.")
    boolean reweight;

    @Override
    protected Report run(Invocation invocation) {
        DivergenceEstimator estimator = options.estimator().withExecution(invocation.execution());
        SamplePair pair = samples.read(invocation);
        TwoSamples two = pair.samples;
        Estimate estimate = estimator.estimate(two.x(), two.y());
        Report report = DivergenceReports.of(estimate, estimator, two);
        return reweight
                ? reweighted(report, Reweighting.of(estimate.ratio(), two.x(), two.y()), pair)
                : report.chart(two::distributionFunctions);
    }

    private static Report reweighted(Report report, Reweighting result, SamplePair pair) {
        return pair.withWeights(
                        DivergenceReports.addTo(report, result, pair.samples.names()),
                        result.weights(),
                        result.finalWeights())
                .chart(() -> DivergenceReports.reweightedChart(result, pair.samples));
    }
}
