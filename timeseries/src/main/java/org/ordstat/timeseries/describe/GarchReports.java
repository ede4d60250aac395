package org.ordstat.timeseries.describe;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.DataRows;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;
import org.ordstat.timeseries.garch.FittedGarch;
import org.ordstat.timeseries.garch.GarchParameters;

/** A fitted GARCH. */
public final class GarchReports {
    private GarchReports() {}

    /** The data have no column if only the fit is known. {@code valuesName} is what an axis calls them. */
    public static Report of(FittedGarch fit, DataRows data, String valuesName, @Nullable Integer horizon) {
        boolean known = !data.names().isEmpty();
        ResultTable periods = ResultTable.ofRows(data.size())
                .column(data.hasDates() ? "date" : "period", data::label, data::typedLabel);
        Report report = Report.titled(fit.variant().replace("-t", "").toUpperCase(Locale.ROOT) + "(1,1)"
                        + (fit.variantParameters().containsKey("df") ? " with t residuals" : "") + " of "
                        + (known ? data.names().get(0) + ", " : "") + Wording.count(data.size(), "value"))
                .with(lead -> known ? lead.field("column", data.names().get(0)) : lead)
                .field("variant", fit.variant())
                .field("n", data.size());
        Map<String, Double> errors = byName(fit.standardErrors(), fit.variantStandardErrors());
        byName(fit.parameters(), fit.variantParameters())
                .forEach((name, value) ->
                        report.within(name, name, value, "standard error", errors.getOrDefault(name, Double.NaN)));
        double[] volatilities = fit.volatilities();
        return report.field("standard_errors", errors)
                .estimate(
                        "persistence",
                        "persistence",
                        fit.persistence(),
                        fit.variantParameters().containsKey("gamma") ? "alpha + beta + gamma/2" : "alpha + beta")
                .field("log_likelihood", fit.logLikelihood())
                .line("log-likelihood", String.format(Locale.ROOT, "%,.2f", fit.logLikelihood()), "")
                .estimate("forecast", "next volatility", fit.forecast())
                .with(lead -> horizon == null
                        ? lead
                        : lead.field("horizon", horizon)
                                .estimate(
                                        "horizon_volatility",
                                        "over " + Wording.count(horizon, "period"),
                                        fit.horizonVolatility(horizon),
                                        "the root of the summed variances"))
                .show("converged", "converged", fit.converged())
                .table((known ? periods.column("value", data.column(0)) : periods)
                        .column("volatility", volatilities)
                        .column("residual", fit.residuals()))
                .following(data.inputRows(), "table")
                .charts(() -> charts(data, fit, valuesName))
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

    private static List<Chart> charts(DataRows data, FittedGarch fit, String name) {
        String axis = data.hasDates() ? "date" : "position";
        double[] times = data.axis();
        double[] volatilities = fit.volatilities();
        double mean = fit.parameters().mean();
        Chart own = Chart.titled("The volatility of each period", axis, "volatility")
                .datesOnX(data.hasDates())
                .line("volatility", times, volatilities)
                .horizontalMarks("next period", fit.forecast());
        return data.names().isEmpty()
                ? List.of(own)
                : List.of(
                        Chart.titled("The series and its volatility", axis, name)
                                .datesOnX(data.hasDates())
                                .points(name, times, data.column(0))
                                .line(
                                        "mean ± 2 volatilities",
                                        times,
                                        Vectors.map(volatilities, sigma -> mean + 2 * sigma))
                                .line(
                                        "mean ± 2 volatilities",
                                        times,
                                        Vectors.map(volatilities, sigma -> mean - 2 * sigma))
                                .caption("About one value in twenty should lie outside the lines, evenly over time."),
                        own);
    }
}
