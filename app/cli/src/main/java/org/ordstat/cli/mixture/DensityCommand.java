package org.ordstat.cli.mixture;

import java.nio.file.Path;
import java.util.List;
import org.ordstat.cli.shell.ColumnsOption;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.SeriesOptions;
import org.ordstat.mixture.describe.Models;
import org.ordstat.mixture.describe.RowReports;
import org.ordstat.mixture.distribution.Densities;
import org.ordstat.mixture.distribution.Mixture;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Wording;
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
                    + " gives " + Wording.count(picked.size(), "column") + ": " + Wording.columns(picked) + ".");
        }
        Observations data = series.observe(table, picked);
        Densities densities = copula ? mixture.copulaDensity(data.rows()) : mixture.density(data.rows());
        return RowReports.addTo(
                Report.titled("Density of " + Wording.count(data.size(), "row")
                                + (copula ? " under the copula of " : " under ") + Models.describe(mixture))
                        .field("columns", data.names())
                        .caveats(model.caveats()),
                densities,
                data,
                copula);
    }
}
