package org.ordstat.cli.timeseries;

import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.SeriesOptions;
import org.ordstat.spi.VolatilityFilter;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.tables.series.Observations;
import org.ordstat.timeseries.describe.Filtering;
import org.ordstat.timeseries.describe.GarchReports;
import org.ordstat.timeseries.garch.Garch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "garch",
        description = "Fit GARCH(1,1) or a variant, and forecast the next period's volatility.",
        footer = "  ordstat timeseries garch examples/data/prices.csv --returns log")
final class GarchCommand extends ReportingCommand {
    @Option(names = "--variant", paramLabel = "MODEL", description = SeriesOptions.MODELS + " Default: garch.")
    String variant = "garch";

    @Option(names = "--horizon", paramLabel = "H", description = "Add the volatility of the next H periods together.")
    @Nullable
    Integer horizon;

    @Mixin
    OneSeries input;

    @Override
    protected Report run(Invocation invocation) {
        if (!Filtering.isGarch(variant)) {
            VolatilityFilter.named(variant);
            if (horizon != null) {
                throw Sentence.refusal(
                        "{horizon} is for the built-in models. For a plugin's, stress shortfall simulates a horizon.");
            }
            return Filtering.report(variant, input.read(invocation));
        }
        Garch model = Garch.named(variant);
        Observations data = input.read(invocation);
        return GarchReports.of(
                model.fit(data), data, input.series.valuesOf(data.names().get(0)), horizon);
    }
}
