package org.ordstat.tables;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Qualified;
import org.ordstat.tables.series.Observations;

/** Some columns over the same periods, the oldest first, with every value finite. Its caveats include its table's. */
public final class DatedSeries implements Qualified {
    private final Observations data;

    DatedSeries(Observations data) {
        this.data = data;
    }

    public List<String> names() {
        return data.names();
    }

    /** One period a row. */
    public double[][] rows() {
        return data.rows();
    }

    public double[] column(int index) {
        return data.column(Objects.checkIndex(index, names().size())).clone();
    }

    /** The start of each period as the table writes it; for a change, that of the later row. Empty if the table has no dates. */
    public List<LocalDateTime> times() {
        return data.starts();
    }

    /** Whether the periods are mostly a day or less apart. */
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
}
