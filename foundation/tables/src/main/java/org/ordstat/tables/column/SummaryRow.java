package org.ordstat.tables.column;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.tables.cell.WrittenNumber;
import org.ordstat.tables.text.Row;

/** A row under the table that sums or averages it. A scale may be called Total too, so the numbers decide. */
public final class SummaryRow {

    private static final int MOST_DECIMALS = 12;

    private SummaryRow() {}

    static boolean sumsUp(Row row, List<ColumnBuilder> columns) {
        return IntStream.range(1, columns.size()).allMatch(index -> {
            WrittenNumber number = WrittenNumber.parse(row.cell(index));
            ColumnBuilder column = columns.get(index);
            return number == null
                    || isSumOrMean(number.value(), column)
                    || (number.ambiguous() && isSumOrMean(WrittenNumber.asThousands(number.value()), column));
        });
    }

    private static boolean isSumOrMean(double shown, ColumnBuilder column) {
        DoubleSummaryStatistics above = column.presentValues().summaryStatistics();
        if (above.getCount() == 0 || !Double.isFinite(shown)) {
            return false;
        }
        double step = column.presentValues().map(SummaryRow::lastDigit).min().orElseThrow();
        // One digit is more likely a value of its own, or has lost its zeros, than a coarsely rounded sum.
        double own = Math.abs(shown) < 10 * lastDigit(shown) ? Math.min(lastDigit(shown), 10 * step) : lastDigit(shown);
        // The roundings of n rows add up to at most n half steps, and 3√n of those are five standard deviations.
        double summed = step / 2 * Math.min((double) above.getCount(), 3 * Math.sqrt((double) above.getCount()));
        double slack = own / 2 + 1e-12 * Math.abs(shown);
        return Math.abs(shown - above.getSum()) <= slack + summed
                || Math.abs(shown - above.getAverage()) <= slack + summed / above.getCount();
    }

    /** The worth of the last decimal that is not zero, or 1. */
    private static double lastDigit(double value) {
        double scale = 1;
        for (int decimals = 0; decimals < MOST_DECIMALS && Math.rint(value * scale) / scale != value; decimals++) {
            scale *= 10;
        }
        return 1 / scale;
    }
}
