package org.ordstat.report.writers;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/** The main table, with every digit. */
final class CsvFormat {
    /** What a spreadsheet would run. */
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+@-]");

    /** A lone sign, or a signed number in any of its forms. */
    private static final Pattern HARMLESS = Pattern.compile(
            "(?i)[+-](\\p{Sc}?(\\d[\\d.,'\\h]*|[.,]\\d+)([ed][+-]?\\d+)?\\h?[%\\p{Sc}]?|inf(inity)?|nan)?");

    private CsvFormat() {}

    static void write(Report report, Writer out) throws IOException {
        ResultTable table = report.tableOrSingleValues();
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        try {
            csv.writeRecord(table.names().stream().map(CsvFormat::cell).toList());
            String[] cells = new String[table.names().size()];
            for (int row = 0; row < table.rows(); row++) {
                for (int column = 0; column < cells.length; column++) {
                    cells[column] = cell(table.columns().get(column).apply(row));
                }
                csv.writeRecord(cells);
            }
            csv.flush();
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? NumberOutput.toString(number, true) : Wording.number(number);
        }
        if (value instanceof String text) {
            return isFormula(text) ? "'" + text : text;
        }
        return value == null ? "NA" : value.toString();
    }

    private static boolean isFormula(String text) {
        return !text.isEmpty()
                && !Character.isLetterOrDigit(text.charAt(0))
                && !isPlainNegative(text)
                && FORMULA.matcher(text).lookingAt()
                && !HARMLESS.matcher(text).matches();
    }

    /** Half of a column of effects is such, and the patterns would take a tenth of the time to copy it. */
    private static boolean isPlainNegative(String text) {
        int end = 1;
        while (end < text.length()
                && (text.charAt(end) == '.' || (text.charAt(end) >= '0' && text.charAt(end) <= '9'))) {
            end++;
        }
        return end == text.length() && text.charAt(0) == '-';
    }
}
