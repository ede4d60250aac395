package org.ordstat.timeseries.describe;

import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.description.DataRows;
import org.ordstat.spi.description.Describer;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.timeseries.garch.FilteredReturns;
import org.ordstat.timeseries.garch.FittedGarch;
import org.ordstat.timeseries.volatility.Constancy;
import org.ordstat.timeseries.volatility.Regimes;

/** Describes a result from what it holds itself, for {@code Reports}. */
public final class TimeseriesDescriber implements Describer {
    @Override
    public @Nullable Report describe(Object result) {
        if (result instanceof Constancy constancy) {
            return BreakReports.of(constancy);
        }
        if (result instanceof Regimes regimes) {
            return BreakReports.of(regimes);
        }
        if (result instanceof FittedGarch fit) {
            return GarchReports.of(
                    fit, DataRows.numbered(fit.residuals().length, 0, column -> new double[0]), "value", null);
        }
        if (result instanceof FilteredReturns filtered) {
            double[][] rows = filtered.rows();
            ResultTable table = ResultTable.ofRows(rows.length);
            IntStream.range(0, filtered.fits().size())
                    .forEach(column -> table.column("x" + (column + 1), row -> rows[row][column]));
            return Report.titled("Returns at the next period's volatility")
                    .field("n", rows.length)
                    .field("rows", rows)
                    .table(table)
                    .qualifiedBy(filtered);
        }
        return null;
    }

    @Override
    public Map<String, String> spellings() {
        return Map.ofEntries(
                Map.entry("block-ends", "ConstancyTest.withBlockEnds"),
                Map.entry("centre", "ConstancyTest.withCentring()"),
                Map.entry("margin", "RecursiveSplitting.withMargin"),
                Map.entry("method=recursive", "RecursiveSplitting.of"),
                Map.entry("null=garch", "ConstancyTest.withNull(NullModel.GARCH)"));
    }
}
