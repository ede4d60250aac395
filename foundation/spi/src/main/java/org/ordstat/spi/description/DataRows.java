package org.ordstat.spi.description;

import java.time.ZoneOffset;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.SeriesView;

/** The rows that a result was made from, with what a description needs of them. */
public interface DataRows extends SeriesView {
    /** What to call their table in a message. */
    String tableName();

    /** The row of that table that a period comes from. */
    int tableRow(int period);

    /** The label for a program: a LocalDateTime, a cell or a number. */
    @Nullable
    Object typedLabel(int period);

    static DataRows of(SeriesView series) {
        return series instanceof DataRows rows
                ? rows
                : new PickedRows(
                        series,
                        IntStream.range(0, series.size()).toArray(),
                        series.names(),
                        series::column,
                        series.holdsSimpleReturns(),
                        series.caveats());
    }

    /** Rows that have only their numbers from 1. A lone column is called "value", and several x1, x2 and so on. */
    static DataRows numbered(int size, int columns, IntFunction<double[]> column) {
        List<String> names = columns == 1
                ? List.of("value")
                : IntStream.rangeClosed(1, columns)
                        .mapToObj(index -> "x" + index)
                        .toList();
        return new PickedRows(null, IntStream.range(0, size).toArray(), names, column, false, List.of());
    }

    default boolean hasDates() {
        return !times().isEmpty();
    }

    /** For a figure's axis: milliseconds since 1970 if there are dates, else positions from 1. */
    default double[] axis() {
        return hasDates()
                ? times().stream()
                        .mapToDouble(time -> time.toInstant(ZoneOffset.UTC).toEpochMilli())
                        .toArray()
                : Chart.counting(size());
    }

    default InputRows inputRows() {
        return InputRows.some(
                tableName(),
                () -> IntStream.range(0, size()).map(this::tableRow).toArray());
    }

    /** Only these periods, with further caveats. */
    default DataRows keeping(int[] periods, List<Caveat> more) {
        return new PickedRows(
                this,
                periods,
                names(),
                index -> {
                    double[] all = column(index);
                    return IntStream.of(periods)
                            .mapToDouble(period -> all[period])
                            .toArray();
                },
                holdsSimpleReturns(),
                Stream.concat(caveats().stream(), more.stream()).toList());
    }

    default DataRows noting(List<Caveat> more) {
        return keeping(IntStream.range(0, size()).toArray(), more);
    }

    /** The same periods with one other column, which is no share of anything. */
    default DataRows showing(String name, double[] values) {
        return new PickedRows(
                this, IntStream.range(0, size()).toArray(), List.of(name), index -> values, false, caveats());
    }
}
