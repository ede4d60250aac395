package org.ordstat.timeseries.describe;

import java.util.List;
import java.util.Locale;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;
import org.ordstat.spi.FittedVolatility;
import org.ordstat.spi.SeriesView;
import org.ordstat.spi.VolatilityFilter;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.DataRows;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;
import org.ordstat.spi.filters.Filters;
import org.ordstat.timeseries.garch.FilteredReturns;
import org.ordstat.timeseries.garch.FittedGarch;
import org.ordstat.timeseries.garch.Garch;

/** Rescales histories to their next period's volatility, by a built-in model or a plugin's. */
public final class Filtering {
    private Filtering() {}

    public static boolean isGarch(String model) {
        return Garch.variants().contains(model.strip().toLowerCase(Locale.ROOT));
    }

    public static FittedVolatility fit(String model, double[] values) {
        return Filters.checked(VolatilityFilter.named(model).fit(values.clone(), model), values, model);
    }

    /** One array for each column. What the fits showed goes to {@code caveats}. A fit takes about as long as reading its column did, so it gets no threads. */
    public static double[][] filtered(String model, SeriesView series, List<Caveat> caveats) {
        List<String> names =
                series.names().stream().map(name -> "column \"" + name + "\"").toList();
        if (isGarch(model)) {
            FilteredReturns filtered = Garch.named(model)
                    .withExecution(Execution.defaults().withThreads(1))
                    .filter(series.rows(), names);
            caveats.addAll(filtered.caveats());
            return filtered.fits().stream().map(FittedGarch::filtered).toArray(double[][]::new);
        }
        return Vectors.rows(names.size(), column -> {
            FittedVolatility fit = fit(model, series.column(column));
            fit.volatilityCaveats().forEach(caveat -> caveats.add(caveat.about(names.get(column))));
            return Vectors.map(fit.residuals(), z -> fit.nextMean() + fit.forecast() * z);
        });
    }

    /** The fit of a plugin's model, which has no parameters to show. */
    public static Report report(String model, DataRows data) {
        FittedVolatility fit = fit(model, data.column(0));
        double[] residuals = fit.residuals();
        return Report.titled(
                        "Fit of " + model + " to " + data.names().get(0) + ", " + Wording.count(data.size(), "value"))
                .field("column", data.names().get(0))
                .field("variant", model)
                .field("n", data.size())
                .estimate("forecast", "next volatility", fit.forecast())
                .show("converged", "converged", fit.converged())
                .table(ResultTable.ofRows(data.size())
                        .column(data.hasDates() ? "date" : "period", data::label, data::typedLabel)
                        .column("value", data.column(0))
                        .column("residual", residuals))
                .following(data.inputRows(), "table")
                .chart(() -> Chart.titled(
                                "The standardised residuals", data.hasDates() ? "date" : "position", "residual")
                        .datesOnX(data.hasDates())
                        .points("residual", data.axis(), residuals))
                .assumes(List.of(Assumption.STATED_MODEL, Assumption.STATIONARY_PERIODS))
                .caveats(data.caveats())
                .caveats(fit.volatilityCaveats())
                .finding("In the period after " + data.label(data.size() - 1) + " the volatility is "
                        + Wording.number(fit.forecast(), 3) + ".");
    }
}
