package org.ordstat.cli.timeseries;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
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

@Command(
        name = "garch",
        description = "Fit GARCH(1,1), and forecast the next period's volatility.",
        footer = "  ordstat timeseries garch examples/data/prices.csv --returns log")
final class GarchCommand extends ReportingCommand {
    @Mixin
    OneSeries input;

    @Override
    protected Report run(Invocation invocation) {
        Observations data = input.read(invocation);
        double[] values = data.column(0);
        FittedGarch fit = Garch.gaussian().fit(values);
        Report report = Report.titled(
                        "GARCH(1,1) of " + data.names().get(0) + ", " + Wording.count(data.size(), "value"))
                .field("column", data.names().get(0))
                .field("n", data.size());
        Map<String, Double> errors = byName(fit.standardErrors());
        byName(fit.parameters())
                .forEach((name, value) -> report.show(
                        name,
                        name,
                        value,
                        "standard error " + Wording.number(errors.getOrDefault(name, Double.NaN), 2)));
        double[] volatilities = fit.volatilities();
        return report.field("standard_errors", errors)
                .show("persistence", "persistence", fit.persistence(), "alpha + beta")
                .field("log_likelihood", fit.logLikelihood())
                .line("log-likelihood", String.format(Locale.ROOT, "%,.2f", fit.logLikelihood()), "")
                .show("forecast", "next volatility", fit.forecast())
                .show("converged", "converged", fit.converged())
                .table(ResultTable.ofRows(data.size())
                        .column(data.hasDates() ? "date" : "period", data::label, data::typedLabel)
                        .column("value", values)
                        .column("volatility", volatilities)
                        .column("residual", fit.residuals()))
                .charts(() -> charts(data, fit))
                .caveats(data.caveats())
                .qualifiedBy(fit)
                .finding((fit.clusters() ? "The volatility clusters. " : "") + "In the period after "
                        + data.label(data.size() - 1)
                        + " the volatility is " + Wording.number(fit.forecast(), 3) + ", against "
                        + Wording.number(Arrays.stream(volatilities).average().orElseThrow(), 3) + " on average.");
    }

    private static Map<String, Double> byName(GarchParameters parameters) {
        Map<String, Double> fields = new LinkedHashMap<>();
        fields.put("mean", parameters.mean());
        fields.put("omega", parameters.omega());
        fields.put("alpha", parameters.alpha());
        fields.put("beta", parameters.beta());
        return fields;
    }

    private static List<Chart> charts(Observations data, FittedGarch fit) {
        String name = data.names().get(0);
        String axis = data.hasDates() ? "date" : "position";
        double[] times = data.times();
        double[] volatilities = fit.volatilities();
        double mean = fit.parameters().mean();
        return List.of(
                Chart.titled("The series and its volatility", axis, name)
                        .datesOnX(data.hasDates())
                        .points(name, times, data.column(0))
                        .line(
                                "mean ± 2σ",
                                times,
                                Arrays.stream(volatilities)
                                        .map(sigma -> mean + 2 * sigma)
                                        .toArray())
                        .line(
                                "mean ± 2σ",
                                times,
                                Arrays.stream(volatilities)
                                        .map(sigma -> mean - 2 * sigma)
                                        .toArray())
                        .caption("About one value in twenty should lie outside the lines, evenly over time."),
                Chart.titled("The volatility of each period", axis, "σ")
                        .datesOnX(data.hasDates())
                        .line("σ", times, volatilities)
                        .horizontalMarks("next period", fit.forecast()));
    }
}
