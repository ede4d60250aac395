package org.ordstat.stress.describe;

import java.util.Arrays;
import org.ordstat.spi.description.DataRows;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Wording;
import org.ordstat.stress.reverse.History;

/** A history as it is put to a reader. */
public record Ledger(History history, DataRows data, Factors factors) {
    public static Ledger of(History history) {
        DataRows data = DataRows.of(history.series());
        // A loss is a share of the book only if the moves are simple returns and the weights are shares.
        boolean relative = data.holdsSimpleReturns()
                && history.portfolio()
                        .filter(held -> Math.abs(Arrays.stream(held.weights()).sum() - 1) < 1e-3)
                        .isPresent();
        return new Ledger(history, data, new Factors(data.names(), relative));
    }

    /** Adds what the data are. */
    Report addTo(Report report) {
        return report.field("columns", factors.names())
                .field("n", data.size())
                .line("data", Wording.count(data.size(), "row"), data.label(0) + " to " + data.label(data.size() - 1))
                .assumes(data.assumes())
                .caveats(data.caveats());
    }
}
