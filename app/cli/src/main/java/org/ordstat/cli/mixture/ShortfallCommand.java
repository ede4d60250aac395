package org.ordstat.cli.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.mixture.distribution.BoxProbability;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.Probability;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "shortfall",
        description = "The chance that every coordinate is below its own quantile at once.",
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
        Mixture mixture = model.mixture(invocation, 0);
        double[] at = levels.values();
        List<Probability> chances = shortfalls(mixture, at, invocation);
        double[] values = each(chances, Probability::value);
        double[] errors = each(chances, Probability::error);
        return Report.titled("Joint shortfall under " + ModelOptions.describe(mixture))
                .field("levels", at)
                .field("probability", values)
                .field("log_probability", each(chances, Probability::log))
                .field("error", errors)
                .field("converged", chances.stream().allMatch(Probability::converged))
                .table(ResultTable.ofRows(at.length)
                        .column("level", at)
                        .column(
                                "probability",
                                row -> chances.get(row).isOnlyBounded()
                                        ? CdfCommand.digits(chances.get(row))
                                        : (Object) values[row])
                        .column("error", errors)
                        .shownInText())
                .chart(() -> chart(mixture, invocation))
                .caveats(model.caveats())
                .qualifiedBy(mixture)
                .caveats(chances.stream()
                        .flatMap(chance -> chance.caveats().stream())
                        .distinct()
                        .toList())
                .finding("All coordinates fall below their " + Wording.percent(at[0])
                        + " quantiles at once with a chance of "
                        + CdfCommand.digits(chances.get(0)) + ".");
    }

    private List<Probability> shortfalls(Mixture mixture, double[] at, Invocation invocation) {
        BoxProbability box = tolerances
                .applyTo(BoxProbability.of(mixture).withRelativeTolerance(0.01))
                .withExecution(invocation.execution());
        return Arrays.stream(at).mapToObj(box::shortfall).toList();
    }

    private static double[] each(List<Probability> chances, ToDoubleFunction<Probability> part) {
        return chances.stream().mapToDouble(part).toArray();
    }

    private Chart chart(Mixture mixture, Invocation invocation) {
        double[] at = Arrays.stream(levels.values())
                .filter(level -> level > 0)
                .sorted()
                .toArray();
        double[] values = each(shortfalls(mixture, at, invocation), Probability::value);
        String name = ModelOptions.lawOf(mixture);
        return Chart.titled("Joint shortfall", "level of each quantile", "chance that all fall short")
                .logX()
                .logY()
                .line(name, at, values)
                .points(name, at, values)
                .dashed(
                        "normal",
                        at,
                        each(shortfalls(Mixture.of("normal", mixture.scale()), at, invocation), Probability::value))
                .caption("The normal law has the same correlations. The gap is the tail dependence that mixing adds.");
    }
}
