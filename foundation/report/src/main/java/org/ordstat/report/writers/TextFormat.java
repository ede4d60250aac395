package org.ordstat.report.writers;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/** A short result for a person. */
final class TextFormat {
    private static final int MOST_ROWS = 40;
    private static final int ROWS_AT_EACH_END = 5;

    private TextFormat() {}

    static void write(Report report, Writer out) throws IOException {
        List<String> paragraphs = new ArrayList<>(List.of(printable(report.title())));
        if (!report.lines().isEmpty()) {
            int width = report.lines().stream()
                    .mapToInt(line -> line.label().length())
                    .max()
                    .orElseThrow();
            paragraphs.add(String.join(
                    "\n",
                    report.lines().stream()
                            .map(line -> printable("  " + line.label()
                                    + " ".repeat(width + 3 - line.label().length()) + line.value()
                                    + (line.remark().isEmpty() ? "" : "  (" + line.remark() + ")")))
                            .toList()));
        }
        report.tableForText().ifPresent(table -> paragraphs.add(table(table, report.wholeTable())));
        if (!report.finding().isEmpty()) {
            paragraphs.add(printable(report.finding()));
        }
        String qualifications = Stream.concat(Stream.of(report.assumptionLine()), report.caveatLines().stream())
                .filter(line -> !line.isEmpty())
                .map(TextFormat::printable)
                .collect(Collectors.joining("\n"));
        if (!qualifications.isEmpty()) {
            paragraphs.add(qualifications);
        }
        out.write(String.join("\n\n", paragraphs) + "\n");
    }

    private static String table(ResultTable table, String whole) {
        boolean cut = table.rows() > MOST_ROWS;
        List<List<String>> rows = new ArrayList<>(
                List.of(table.names().stream().map(TextFormat::printable).toList()));
        for (int row = 0; row < table.rows(); row++) {
            if (cut && row == ROWS_AT_EACH_END) {
                rows.add(Collections.nCopies(table.names().size(), "..."));
                row = table.rows() - ROWS_AT_EACH_END;
            }
            int index = row;
            rows.add(IntStream.range(0, table.names().size())
                    .mapToObj(column -> printable(table.shown(index, column)))
                    .toList());
        }
        int[] widths = IntStream.range(0, table.names().size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append(" ".repeat(2 + widths[column] - row.get(column).length()))
                        .append(row.get(column));
            }
            lines.add(line.toString());
        }
        if (cut) {
            lines.add("  (" + whole + " gives all " + Wording.count(table.rows(), "row") + ")");
        }
        return String.join("\n", lines);
    }

    /** A control character in a user's text must not drive the terminal. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
