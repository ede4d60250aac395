package org.ordstat.cli.mixture;

import java.util.Arrays;
import java.util.List;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.mixture.describe.BoxReports;
import org.ordstat.mixture.distribution.BoxProbability;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.Probability;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "shortfall",
        description = "The probability that every coordinate is below its own quantile at once.",
        footer =
                "  ordstat mixture shortfall --mixing t:df=4 --dimension 5 --correlation equi:rho=0.4 --levels 0.001,0.01,0.05")
final class ShortfallCommand extends ReportingCommand {
    @Option(names = "--levels", required = true, paramLabel = "U,U", description = "The levels of the quantiles.")
    NumberList levels;

    @Mixin
    ModelOptions model;

    @Mixin
    ToleranceOptions tolerances;

    @Override
    protected Report run(Invocation invocation) {
        invocation.usesOnlyIf(
                false, Sentence.of("on a shortfall, which is set by the margins' own quantiles"), "location");
        Mixture mixture = model.mixture(invocation, 0);
        return BoxReports.ofShortfalls(
                mixture, levels.values(), (own, at) -> shortfalls(own, at, invocation), model.caveats());
    }

    private List<Probability> shortfalls(Mixture mixture, double[] at, Invocation invocation) {
        BoxProbability box = tolerances
                .applyTo(BoxProbability.of(mixture).withRelativeTolerance(0.01))
                .withExecution(invocation.execution());
        return Arrays.stream(at).mapToObj(box::shortfall).toList();
    }
}
