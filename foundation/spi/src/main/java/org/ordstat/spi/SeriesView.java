package org.ordstat.spi;

import java.time.LocalDateTime;
import java.util.List;

/** Named columns over the same periods, the oldest first, for a domain that reads no files. {@code ordstat-tables} gives one. A result that is made from it keeps its caveats. */
public interface SeriesView extends Qualified {
    /** Of the columns. */
    List<String> names();

    /** The number of periods. */
    int size();

    /** One column's values, which are all finite. */
    double[] column(int index);

    /** One period a row. */
    default double[][] rows() {
        double[][] rows = new double[size()][names().size()];
        for (int index = 0, width = names().size(); index < width; index++) {
            double[] values = column(index);
            for (int row = 0; row < rows.length; row++) {
                rows[row][index] = values[row];
            }
        }
        return rows;
    }

    /** The start of each period, or nothing if there are no dates. */
    List<LocalDateTime> times();

    /** What a reader calls a period, such as its date. */
    String label(int period);

    /** How many periods were left out for a missing value just before this one. For {@link #size}, those after the last. */
    default int missingBefore(int period) {
        return 0;
    }

    /** Whether the periods are mostly a day or less apart. */
    boolean isDaily();

    /** Whether the values are known to be simple returns. */
    default boolean holdsSimpleReturns() {
        return false;
    }

    /** Whether the values are known to be log returns. */
    default boolean holdsLogReturns() {
        return false;
    }
}
