package org.ordstat.spi.description;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Assumption;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.SeriesView;

/** Some periods of a series, or mere numbers if there is none, with columns of their own. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PickedRows(
        @Nullable SeriesView whole,
        int[] periods,
        List<String> names,
        IntFunction<double[]> columns,
        boolean holdsSimpleReturns,
        List<Caveat> caveats)
        implements DataRows {
    @Override
    public int size() {
        return periods.length;
    }

    @Override
    public double[] column(int index) {
        return columns.apply(index);
    }

    @Override
    public List<LocalDateTime> times() {
        List<LocalDateTime> all = whole == null ? List.of() : whole.times();
        return all.isEmpty() ? all : IntStream.of(periods).mapToObj(all::get).toList();
    }

    @Override
    public double[] axis() {
        double[] all = whole instanceof DataRows rows ? rows.axis() : DataRows.super.axis();
        return whole instanceof DataRows
                ? IntStream.of(periods).mapToDouble(period -> all[period]).toArray()
                : all;
    }

    @Override
    public String label(int period) {
        return whole == null ? Integer.toString(period + 1) : whole.label(periods[period]);
    }

    @Override
    public @Nullable Object typedLabel(int period) {
        return whole instanceof DataRows rows ? rows.typedLabel(periods[period]) : label(period);
    }

    @Override
    public String tableName() {
        return whole instanceof DataRows rows ? rows.tableName() : "the data";
    }

    @Override
    public int tableRow(int period) {
        return whole instanceof DataRows rows ? rows.tableRow(periods[period]) : periods[period];
    }

    @Override
    public boolean isDaily() {
        return whole != null && whole.isDaily();
    }

    @Override
    public boolean holdsLogReturns() {
        return whole != null && whole.holdsLogReturns();
    }

    @Override
    public List<Assumption> assumes() {
        return whole == null ? List.of() : whole.assumes();
    }

    @Override
    public String toString() {
        return "SeriesView[periods=" + size() + ", columns=" + names.size() + "]";
    }

    @Override
    public int missingBefore(int period) {
        if (whole == null) {
            return 0;
        }
        int from = period == 0 ? 0 : periods[period - 1] + 1;
        int to = period == size() ? whole.size() : periods[period];
        return to
                - from
                + IntStream.rangeClosed(from, to).map(whole::missingBefore).sum();
    }
}
