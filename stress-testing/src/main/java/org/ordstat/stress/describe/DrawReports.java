package org.ordstat.stress.describe;

import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.reverse.ScenarioDraws;

/** Scenarios that were drawn from the tail. */
public final class DrawReports {
    private DrawReports() {}

    public static Report of(LossTail book, ScenarioDraws draws) {
        int count = draws.count();
        ResultTable rows = ResultTable.ofRows(count).shownInText();
        IntStream.range(0, book.factors().size())
                .forEach(j -> rows.column(book.factors().name(j), row -> draws.get(row, j)));
        return book.report(Wording.count(count, "extreme scenario"))
                .qualifiedBy(draws)
                .field("draws", count)
                .show("mean", "mean", draws.mean())
                .field("covariance", draws.covariance())
                .table(rows)
                .chart(() -> chart(book, draws));
    }

    private static Chart chart(LossTail book, ScenarioDraws draws) {
        Factors factors = book.factors();
        int second = Math.min(1, factors.size() - 1);
        List<double[]> rows = List.of(draws.rows());
        List<double[]> tail = List.of(book.history().tail(book.level()));
        return Chart.titled("The scenarios and the observed tail", factors.name(0), factors.name(second))
                .points("scenarios", PairPlots.column(rows, 0), PairPlots.column(rows, second))
                .highlights("tail", PairPlots.column(tail, 0), PairPlots.column(tail, second));
    }
}
