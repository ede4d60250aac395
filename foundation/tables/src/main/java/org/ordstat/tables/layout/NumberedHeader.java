package org.ordstat.tables.layout;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ordstat.tables.cell.Cells;
import org.ordstat.tables.cell.WrittenDate;
import org.ordstat.tables.cell.WrittenNumber;
import org.ordstat.tables.text.Row;

/** Knows a header of numbers, such as tenors or the codes of securities, by how unlike they are to the values below. */
final class NumberedHeader {
    private static final int FEWEST_ROWS = 5;

    /** The share of the values below that must have a fraction. Among counts, a whole number is no sign. */
    private static final double FRACTIONS = 0.7;

    private NumberedHeader() {}

    static boolean heads(Row first, List<Row> below, int[] valueColumns) {
        int[] numbered = IntStream.of(valueColumns)
                .filter(column -> WrittenNumber.parse(first.cell(column)) != null)
                .toArray();
        if (numbered.length < 2 || below.size() < FEWEST_ROWS) {
            return false;
        }
        double[] names = IntStream.of(numbered)
                .mapToDouble(column -> numbersIn(List.of(first), column)[0])
                .toArray();
        boolean whole =
                IntStream.of(numbered).allMatch(column -> first.cell(column).matches("\\d{1,9}"));
        boolean rise = names.length > 2 && IntStream.range(1, names.length).allMatch(k -> names[k] > names[k - 1]);
        boolean tenors = rise
                && IntStream.of(numbered).allMatch(column -> first.cell(column).matches("\\d\\d?([.,]\\d{1,3})?"));
        if (!(whole || tenors) || Arrays.stream(names).distinct().count() < names.length) {
            return false;
        }
        // A word above the dates is no data, whatever stands beside it.
        if (IntStream.of(valueColumns)
                .anyMatch(column -> Cells.isWord(first.cell(column))
                        && WrittenDate.parse(below.get(0).cell(column)) != null)) {
            return true;
        }
        List<double[]> columns = IntStream.of(numbered)
                .mapToObj(column -> numbersIn(below, column))
                .toList();
        double fractions = columns.stream()
                .flatMapToDouble(Arrays::stream)
                .map(value -> value == Math.rint(value) ? 0 : 1)
                .average()
                .orElse(0);
        long far = IntStream.range(0, names.length)
                .filter(k -> isFar(names[k], columns.get(k)))
                .count();
        boolean counts = names.length > 2
                && names[0] <= 1
                && IntStream.range(1, names.length).allMatch(k -> names[k] == names[k - 1] + 1);
        return fractions >= FRACTIONS && (counts || 2 * far >= names.length || (whole && rise && far > 0));
    }

    private static double[] numbersIn(List<Row> rows, int column) {
        return rows.stream()
                .map(row -> WrittenNumber.parse(row.cell(column)))
                .filter(Objects::nonNull)
                .mapToDouble(WrittenNumber::value)
                .toArray();
    }

    /** Further from the values than they are from each other. */
    private static boolean isFar(double name, double[] values) {
        DoubleSummaryStatistics ends = Arrays.stream(values).summaryStatistics();
        double range = ends.getMax() - ends.getMin();
        return values.length > 0 && (name > ends.getMax() + range || name < ends.getMin() - range);
    }
}
