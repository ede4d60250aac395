package org.ordstat.cli.stress;

import java.util.List;
import org.ordstat.report.Report;
import org.ordstat.report.Wording;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.stress.reverse.History;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.series.Observations;

/** A table's moves and losses. {@code kept} are the observations that have a loss. */
record Ledger(
        Factors factors,
        History history,
        Table table,
        Observations data,
        List<Integer> kept,
        List<Assumption> assumes,
        List<Caveat> caveats) {
    String period(int row) {
        return data.label(kept.get(row));
    }

    /** Adds what the data are. */
    Report addTo(Report report) {
        return report.field("columns", factors.names())
                .field("n", kept.size())
                .line("data", Wording.count(kept.size(), "row"), period(0) + " to " + period(kept.size() - 1))
                .assumes(assumes)
                .caveats(caveats);
    }
}
