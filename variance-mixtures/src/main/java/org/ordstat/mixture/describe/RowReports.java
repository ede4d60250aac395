package org.ordstat.mixture.describe;

import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.mixture.distribution.Densities;
import org.ordstat.mixture.distribution.Draws;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.DataRows;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/** The densities of rows, and rows that were drawn. */
public final class RowReports {
    private RowReports() {}

    public static Report addTo(Report report, Densities densities, DataRows data, boolean copula) {
        double[] logs = densities.logDensities();
        double[] distances = densities.distances();
        double[] weights = densities.weights();
        int least = IntStream.range(0, logs.length)
                .reduce(0, (a, b) -> (copula ? logs[b] < logs[a] : distances[b] > distances[a]) ? b : a);
        return report.field("log_density", logs)
                .field("distances", distances)
                .field("weights", weights)
                .following(data.inputRows(), "log_density", "distances", "weights", "table")
                .show("log_likelihood", "log-likelihood", densities.logLikelihood())
                .table(ResultTable.ofRows(logs.length)
                        .column("row", data::label, data::typedLabel)
                        .column("log_density", logs)
                        .column("distance", distances)
                        .column("weight", weights)
                        .ofEstimates()
                        .shownInText())
                .chart(() -> Chart.titled("Log-density of each row", data.hasDates() ? "date" : "row", "log-density")
                        .datesOnX(data.hasDates())
                        .points("log-density", data.axis(), logs)
                        .caption("The lowest points are the rows that the model finds most surprising."))
                .caveats(data.caveats())
                .qualifiedBy(densities)
                .finding("The least likely row is " + data.label(least) + ", at a squared distance of "
                        + Wording.number(distances[least], 3) + ".");
    }

    /** {@code given} are the coordinates' names, if they have any. */
    public static Report addTo(Report report, Draws draws, List<String> given) {
        int count = draws.count();
        List<String> names = given.isEmpty() ? Models.numbered(draws.dimension()) : given;
        ResultTable table = ResultTable.ofRows(count).shownInText();
        IntStream.range(0, names.size()).forEach(j -> table.column(names.get(j), row -> draws.get(row, j)));
        return report.field("n", count)
                .show("mean", "mean", draws.mean())
                .field("covariance", draws.covariance())
                .table(table)
                .chart(() -> names.size() == 1
                        ? Chart.titled("The draws", "draw", names.get(0))
                                .points(
                                        "draws",
                                        IntStream.rangeClosed(1, count)
                                                .asDoubleStream()
                                                .toArray(),
                                        draws.column(0))
                        : Chart.titled("The first two coordinates", names.get(0), names.get(1))
                                .points("draws", draws.column(0), draws.column(1)));
    }
}
