package org.ordstat.tables;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.SeriesView;
import org.ordstat.tables.series.Observations;

/** Some columns over the same periods, the oldest first, with every value finite. Its caveats include its table's. */
public final class DatedSeries implements SeriesView {
    private final Observations data;

    DatedSeries(Observations data) {
        this.data = data;
    }

    @Override
    public List<String> names() {
        return data.names();
    }

    /** One period a row. */
    @Override
    public double[][] rows() {
        return data.rows();
    }

    @Override
    public double[] column(int index) {
        return data.column(Objects.checkIndex(index, names().size())).clone();
    }

    /** The start of each period as the table writes it; for a change, that of the later row. Empty if the table has no dates. */
    @Override
    public List<LocalDateTime> times() {
        return data.times();
    }

    /** Whether the periods are mostly a day or less apart. */
    @Override
    public boolean isDaily() {
        return data.isDaily();
    }

    @Override
    public List<Assumption> assumes() {
        return data.assumes();
    }

    @Override
    public List<Caveat> caveats() {
        return data.caveats();
    }

    @Override
    public String toString() {
        return "DatedSeries[periods=" + data.size() + ", columns=" + names().size() + ", caveats="
                + caveats().size() + "]";
    }

    @Override
    public int size() {
        return data.size();
    }

    @Override
    public String label(int period) {
        return data.label(period);
    }

    @Override
    public boolean holdsSimpleReturns() {
        return data.holdsSimpleReturns();
    }

    @Override
    public boolean holdsLogReturns() {
        return data.holdsLogReturns();
    }

    @Override
    public int missingBefore(int period) {
        return data.missingBefore(period);
    }
}
