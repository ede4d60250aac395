package org.ordstat.cli.mixture;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.cli.shell.ColumnsOption;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.OwnTable;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.SeriesOptions;
import org.ordstat.mixture.distribution.Densities;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.series.Observations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "density",
        description = "The log-density of each row, with its distance and weight.",
        footer = "  ordstat mixture density examples/data/fund-returns.csv --mixing t:df=4 --correlation equi:rho=0.5")
final class DensityCommand extends ReportingCommand {
    @Parameters(paramLabel = "FILE", description = "A table with one point a row.")
    Path file;

    @Option(names = "--copula", description = "The copula's density, at values between 0 and 1.")
    boolean copula;

    @Mixin
    ColumnsOption columns;

    @Mixin
    ModelOptions model;

    @Mixin
    SeriesOptions series;

    @Override
    protected Report run(Invocation invocation) {
        Table table = model.input.read(invocation, file, columns.names());
        List<Column> picked = columns.pick(table);
        Mixture mixture = model.mixture(invocation, picked.size());
        List<String> names = mixture.names();
        boolean byName = columns.names().isEmpty()
                && !names.isEmpty()
                && names.stream().allMatch(name -> table.find(name).isPresent());
        if (byName) {
            picked = names.stream().map(table::column).toList();
        }
        if (picked.size() != mixture.dimension()) {
            throw new InvalidInputException("The dimension is " + mixture.dimension() + ", but " + table.name()
                    + " gives " + Wording.count(picked.size(), "column") + ": " + Table.names(picked) + ".");
        }
        Observations data = series.observe(table, picked);
        Densities densities = copula ? mixture.copulaDensity(data.rows()) : mixture.density(data.rows());
        double[] logs = densities.logDensities();
        double[] distances = densities.distances();
        double[] weights = densities.weights();
        int least = IntStream.range(0, logs.length)
                .reduce(0, (a, b) -> (copula ? logs[b] < logs[a] : distances[b] > distances[a]) ? b : a);
        return Report.titled("Density of " + Wording.count(data.size(), "row")
                        + (copula ? " under the copula of " : " under ") + ModelOptions.describe(mixture))
                .field("columns", data.names())
                .field("log_density", logs)
                .field("distances", distances)
                .field("weights", weights)
                .following(OwnTable.rowsOf(data), "log_density", "distances", "weights", "table")
                .show("log_likelihood", "log-likelihood", densities.logLikelihood())
                .table(ResultTable.ofRows(logs.length)
                        .column("row", data::label, data::typedLabel)
                        .column("log_density", logs)
                        .column("distance", distances)
                        .column("weight", weights)
                        .shownInText())
                .chart(() -> Chart.titled("Log-density of each row", data.hasDates() ? "date" : "row", "log-density")
                        .datesOnX(data.hasDates())
                        .points("log-density", data.times(), logs)
                        .caption("The lowest points are the rows that the model finds most surprising."))
                .caveats(model.caveats())
                .caveats(data.caveats())
                .qualifiedBy(densities)
                .finding("The least likely row is " + data.label(least) + ", at a squared distance of "
                        + Wording.number(distances[least], 3) + ".");
    }
}
