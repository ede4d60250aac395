package org.ordstat.cli.homogeneity;

import java.util.ArrayList;
import java.util.List;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.homogeneity.describe.ReweightReports;
import org.ordstat.homogeneity.reweight.JointReweighting;
import org.ordstat.homogeneity.reweight.Reweighter;
import org.ordstat.spi.description.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reweight",
        description =
                "Weight a simulation towards the data in all its variables, and test their joint distribution. As CSV: y's table with the weights.",
        footer = "  ordstat homogeneity reweight examples/data/showers.csv --group source")
final class ReweightCommand extends ReportingCommand {
    @Mixin
    SampleOptions samples;

    @Option(
            names = "--columns",
            split = ",",
            hideParamSyntax = true,
            paramLabel = "A,B",
            description = "The variables. Default: every numeric column.")
    List<String> columns = new ArrayList<>();

    @Override
    protected Report run(Invocation invocation) {
        SamplePair pair = samples.readJointly(invocation, columns);
        JointReweighting result =
                Reweighter.of().withExecution(invocation.execution()).reweight(pair.variables);
        return pair.withWeights(
                ReweightReports.of(result, pair.samples, pair.variables), result.weights(), result.finalWeights());
    }
}
