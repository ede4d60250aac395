package org.ordstat.spi.columns;

import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.ColumnView;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.TableView;
import org.ordstat.spi.description.Wording;

/** A square of numbers in a table, such as a scale matrix. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record NamedMatrix(List<String> names, double[][] rows, List<Caveat> caveats) {
    /** Rows that bear the columns' names may stand in another order. {@code what} names the matrix in a refusal. */
    public static NamedMatrix of(TableView table, String what) {
        List<? extends ColumnView> numeric =
                table.columns().stream().filter(ColumnView::isNumeric).toList();
        if (numeric.isEmpty()) {
            throw new InvalidInputException(
                    table.name() + " has no column of numbers. It has: " + Wording.columns(table.columns()) + ".");
        }
        List<ColumnView> inOrderOfRows = table.columns().stream()
                .filter(column -> !column.isNumeric() && !column.isMissing(0))
                .limit(1)
                .flatMap(labels -> IntStream.range(0, table.rowCount()).mapToObj(labels::text))
                .flatMap(label -> Inputs.find(table, label).stream())
                .toList();
        List<? extends ColumnView> columns =
                inOrderOfRows.size() == numeric.size() && inOrderOfRows.containsAll(numeric) ? inOrderOfRows : numeric;
        double[][] rows = new double[table.rowCount()][columns.size()];
        for (int index = 0; index < columns.size(); index++) {
            double[] values = columns.get(index).numbers();
            for (int row = 0; row < rows.length; row++) {
                if (!Double.isFinite(values[row])) {
                    throw columns.get(index)
                            .refusal(
                                    row,
                                    Double.isNaN(values[row])
                                            ? what + " can have no missing value."
                                            : "the value is infinite.");
                }
                rows[row][index] = values[row];
            }
        }
        return new NamedMatrix(columns.stream().map(ColumnView::name).toList(), rows, Inputs.caveats(table));
    }
}
