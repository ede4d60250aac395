package org.ordstat.cli.mixture;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.SeriesInput;
import org.ordstat.cli.shell.Takes;
import org.ordstat.mixture.distribution.DistanceCheck;
import org.ordstat.mixture.distribution.FittedMixture;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.mixture.distribution.MixtureFile;
import org.ordstat.mixture.distribution.MixtureFit;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.files.WholeFile;
import org.ordstat.tables.series.Observations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "fit",
        description = "Fit a mixture by maximum likelihood.",
        footer = "  ordstat mixture fit examples/data/fund-returns.csv --mixing t")
final class FitCommand extends ReportingCommand {

    @Parameters(paramLabel = "FILE", description = "A table with one observation a row.")
    Path file;

    @Option(
            names = "--mixing",
            required = true,
            paramLabel = "LAW",
            description = ModelOptions.LAWS + " Parameters left out are estimated.")
    String mixing;

    @Takes(Takes.Kind.OUTPUT)
    @Option(names = "--save", paramLabel = "FILE", description = "Write the model there, for --model.")
    @Nullable
    Path save;

    @Option(names = "--copula", description = "Fit the dependence alone, to each column's ranks.")
    boolean copula;

    @Mixin
    SeriesInput input;

    @Override
    protected Report run(Invocation invocation) {
        if (save != null) {
            invocation.output(save);
        }
        MixtureFit procedure = MixtureFit.of(mixing).withExecution(invocation.execution());
        Observations data = input.read(invocation, file);
        double[][] rows = data.rows();
        FittedMixture fit = copula ? procedure.fitCopula(rows) : procedure.fit(rows);
        Mixture mixture = fit.mixture().withNames(data.names());
        if (save != null) {
            WholeFile.write(save, out -> out.write(MixtureFile.toJson(mixture)));
        }
        Report report = Report.titled("Fit of " + (copula ? "the " + mixing + " copula to " : mixing + " mixing to ")
                + Wording.count(data.size(), "row") + " in " + Wording.count(mixture.dimension(), "dimension"));
        fit.parameters()
                .forEach((name, value) -> report.line(
                        name,
                        value,
                        fit.standardErrors().containsKey(name)
                                ? "standard error "
                                        + Wording.number(fit.standardErrors().get(name), 2)
                                : ""));
        report.field("mixing", mixture.mixingName().orElseThrow())
                .field("n", data.size())
                .field("columns", data.names())
                .field("parameters", fit.parameters())
                .field("standard_errors", fit.standardErrors())
                .field("location", mixture.location())
                .field("scale", mixture.scale())
                .field("log_likelihood", fit.logLikelihood())
                .line(
                        copula ? "pseudo-log-likelihood" : "log-likelihood",
                        String.format(Locale.ROOT, "%,.2f", fit.logLikelihood()),
                        "")
                .field("aic", fit.aic())
                .line("AIC", String.format(Locale.ROOT, "%,.2f", fit.aic()), "lower is better")
                .field("iterations", fit.iterations())
                .show("converged", "converged", fit.converged(), Wording.count(fit.iterations(), "iteration"))
                .table(estimates(mixture))
                .model(() -> MixtureFile.toJson(mixture))
                .caveats(data.caveats())
                .qualifiedBy(fit);
        if (copula) {
            return withTails(report, mixture);
        }
        DistanceCheck check = DistanceCheck.of(mixture, rows);
        return report.chart(() -> quantilePlot(check, rows.length))
                .finding("The model expects " + Wording.number(0.01 * rows.length, 3)
                        + " of the rows outside its 99% ellipsoid, and the data have "
                        + Wording.count(check.outside(0.99)) + ".");
    }

    private static Report withTails(Report report, Mixture mixture) {
        double[][] scale = mixture.scale();
        int[] pair = IntStream.range(1, scale.length)
                .boxed()
                .flatMap(j -> IntStream.range(0, j).mapToObj(i -> new int[] {i, j}))
                .max(Comparator.comparingDouble(two -> scale[two[0]][two[1]]))
                .orElseThrow();
        Optional<double[][]> tails = mixture.tailDependence();
        return report.field("tail_dependence", tails.orElse(null))
                .finding(mixture.names().get(pair[0]) + " and "
                        + mixture.names().get(pair[1]) + " are the most alike, with a correlation of "
                        + Wording.number(scale[pair[0]][pair[1]], 3) + "."
                        + tails.map(limits -> " When one is extreme, so is the other with a chance of "
                                        + Wording.percent(limits[pair[0]][pair[1]]) + ".")
                                .orElse(""));
    }

    private static ResultTable estimates(Mixture mixture) {
        ResultTable table = ResultTable.ofRows(mixture.dimension())
                .column("column", mixture.names()::get)
                .column("location", mixture.location());
        double[][] scale = mixture.scale();
        for (int j = 0; j < scale.length; j++) {
            table.column(mixture.names().get(j), scale[j]);
        }
        return scale.length <= 6 ? table.shownInText() : table;
    }

    private static Chart quantilePlot(DistanceCheck check, int rows) {
        double[] expected = check.expected();
        return Chart.titled(
                        "Q-Q plot of the squared distances", "quantile of the fitted law", "observed squared distance")
                .logX()
                .logY()
                .dashed("perfect fit", expected, expected)
                .points("rows", expected, check.observed())
                .caption("Points above the line at the right mean tails heavier than the model's."
                        + (expected.length < rows
                                ? " It shows the furthest rows and an even spread of the rest."
                                : ""));
    }
}
