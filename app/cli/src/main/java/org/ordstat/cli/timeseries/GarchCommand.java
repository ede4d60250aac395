package org.ordstat.cli.timeseries;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.OwnTable;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.SeriesOptions;
import org.ordstat.report.Chart;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;
import org.ordstat.tables.series.Observations;
import org.ordstat.timeseries.garch.FittedGarch;
import org.ordstat.timeseries.garch.Garch;
import org.ordstat.timeseries.garch.GarchParameters;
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
        Garch model = Garch.named(variant);
        Observations data = input.read(invocation);
        double[] values = data.column(0);
        FittedGarch fit = model.fit(values);
        Report report = Report.titled(fit.variant().replace("-t", "").toUpperCase(Locale.ROOT) + "(1,1)"
                        + (fit.variantParameters().containsKey("df") ? " with t residuals" : "") + " of "
                        + data.names().get(0) + ", " + Wording.count(data.size(), "value"))
                .field("column", data.names().get(0))
                .field("variant", fit.variant())
                .field("n", data.size());
        Map<String, Double> errors = byName(fit.standardErrors(), fit.variantStandardErrors());
        byName(fit.parameters(), fit.variantParameters())
                .forEach((name, value) -> report.show(
                        name,
                        name,
                        value,
                        "standard error " + Wording.number(errors.getOrDefault(name, Double.NaN), 2)));
        double[] volatilities = fit.volatilities();
        return report.field("standard_errors", errors)
                .show(
                        "persistence",
                        "persistence",
                        fit.persistence(),
                        fit.variantParameters().containsKey("gamma") ? "alpha + beta + gamma/2" : "alpha + beta")
                .field("log_likelihood", fit.logLikelihood())
                .line("log-likelihood", String.format(Locale.ROOT, "%,.2f", fit.logLikelihood()), "")
                .show("forecast", "next volatility", fit.forecast())
                .with(lead -> horizon == null
                        ? lead
                        : lead.field("horizon", horizon)
                                .show(
                                        "horizon_volatility",
                                        "over " + Wording.count(horizon, "period"),
                                        fit.horizonVolatility(horizon),
                                        "the root of the summed variances"))
                .show("converged", "converged", fit.converged())
                .table(ResultTable.ofRows(data.size())
                        .column(data.hasDates() ? "date" : "period", data::label, data::typedLabel)
                        .column("value", values)
                        .column("volatility", volatilities)
                        .column("residual", fit.residuals()))
                .following(OwnTable.rowsOf(data), "table")
                .charts(() -> charts(data, fit))
                .caveats(data.caveats())
                .qualifiedBy(fit)
                .finding((fit.clusters() ? "The volatility clusters. " : "") + "In the period after "
                        + data.label(data.size() - 1)
                        + " the volatility is " + Wording.number(fit.forecast(), 3) + ", against "
                        + Wording.number(Arrays.stream(volatilities).average().orElseThrow(), 3) + " on average.");
    }

    private static Map<String, Double> byName(GarchParameters parameters, Map<String, Double> added) {
        Map<String, Double> fields = new LinkedHashMap<>();
        fields.put("mean", parameters.mean());
        fields.put("omega", parameters.omega());
        fields.put("alpha", parameters.alpha());
        fields.put("beta", parameters.beta());
        fields.putAll(added);
        return fields;
    }

    private List<Chart> charts(Observations data, FittedGarch fit) {
        String name = input.series.valuesOf(data.names().get(0));
        String axis = data.hasDates() ? "date" : "position";
        double[] times = data.times();
        double[] volatilities = fit.volatilities();
        double mean = fit.parameters().mean();
        return List.of(
                Chart.titled("The series and its volatility", axis, name)
                        .datesOnX(data.hasDates())
                        .points(name, times, data.column(0))
                        .line(
                                "mean ± 2 volatilities",
                                times,
                                Arrays.stream(volatilities)
                                        .map(sigma -> mean + 2 * sigma)
                                        .toArray())
                        .line(
                                "mean ± 2 volatilities",
                                times,
                                Arrays.stream(volatilities)
                                        .map(sigma -> mean - 2 * sigma)
                                        .toArray())
                        .caption("About one value in twenty should lie outside the lines, evenly over time."),
                Chart.titled("The volatility of each period", axis, "volatility")
                        .datesOnX(data.hasDates())
                        .line("volatility", times, volatilities)
                        .horizontalMarks("next period", fit.forecast()));
    }
}
