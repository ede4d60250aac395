package org.ordstat.tables.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.cell.Cells;
import org.ordstat.tables.cell.WrittenNumber;
import org.ordstat.tables.text.Row;

/** Numbers and words that stand for a missing value: those that the user declared, or else the customary ones. */
public final class MissingCodes {

    private static final List<String> CUSTOMARY_CODES = List.of("-9999", "-999", "-99.99");
    private static final double DEVIATIONS = 5;
    private static final int TOO_OFTEN_FOR_CHANCE = 3;

    private final Set<String> words;
    private final double[] numbers;
    private final boolean guesses;

    MissingCodes(List<String> declared) {
        words = declared.stream()
                .map(Cells::strip)
                .filter(code -> !code.equals("none"))
                .collect(Collectors.toSet());
        numbers = words.stream()
                .map(WrittenNumber::parse)
                .filter(Objects::nonNull)
                .mapToDouble(WrittenNumber::value)
                .toArray();
        guesses = declared.isEmpty();
    }

    DoubleStream declaredNumbers() {
        return Arrays.stream(numbers);
    }

    boolean isDeclared(String cell, @Nullable WrittenNumber number) {
        if (number == null) {
            return !words.isEmpty() && words.contains(cell);
        }
        for (double code : numbers) {
            if (code == number.value()) {
                return true;
            }
        }
        return false;
    }

    /** The rows without the declared words, which would else make data look like a header. */
    List<Row> masked(List<Row> rows) {
        return words.isEmpty()
                ? rows
                : rows.stream()
                        .map(row -> new Row(
                                row.line(),
                                row.cells().stream()
                                        .map(cell -> words.contains(cell) && Cells.isWord(cell) ? "NA" : cell)
                                        .toList()))
                        .toList();
    }

    /** Makes the customary codes missing where they lie far below the rest of their column, and says so. */
    List<Caveat> remove(List<ColumnBuilder> columns) {
        List<Caveat> caveats = new ArrayList<>();
        List<ColumnBuilder> suspects = guesses
                ? columns.stream()
                        .filter(column -> column.isNumeric() && column.least() <= -99.99)
                        .toList()
                : List.of();
        for (String written : CUSTOMARY_CODES) {
            double code = Double.parseDouble(written);
            List<ColumnBuilder> coded =
                    suspects.stream().filter(column -> isCode(code, column)).toList();
            long cells =
                    coded.stream().mapToLong(column -> column.makeMissing(code)).sum();
            if (cells > 0) {
                caveats.add(Caveat.note(
                                CaveatKind.MISSING_VALUES,
                                String.format(
                                        Locale.ROOT,
                                        "Took %s for a missing value in %,d cell%s of %s. If it is a value, declare that there are no such codes.",
                                        written,
                                        cells,
                                        cells == 1 ? "" : "s",
                                        Wording.names(coded.stream()
                                                .map(ColumnBuilder::name)
                                                .toList())))
                        .withRemedy(Remedy.of("missing", "none")));
            }
        }
        return caveats;
    }

    private static boolean isCode(double code, ColumnBuilder column) {
        long count = column.presentValues().filter(value -> value == code).count();
        if (count == 0) {
            return false;
        }
        double[] others = column.presentValues()
                .filter(value -> value != -9999 && value != -999 && value != -99.99)
                .toArray();
        DoubleSummaryStatistics rest = Arrays.stream(others).summaryStatistics();
        double mean = rest.getAverage();
        double deviation = Math.sqrt(Arrays.stream(others)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(0));
        return rest.getMin() >= 0
                || (rest.getMin() > 0.8 * code
                        && (count >= TOO_OFTEN_FOR_CHANCE || mean - code > DEVIATIONS * deviation));
    }
}
