package org.ordstat.tables.layout;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.cell.Cells;
import org.ordstat.tables.cell.DecimalMark;
import org.ordstat.tables.text.Limits;
import org.ordstat.tables.text.Row;
import org.ordstat.tables.text.Separator;
import org.ordstat.tables.text.Splitter;

/** Finds the separator under which the first lines of a file look most like a table. */
public final class SeparatorGuess {

    private SeparatorGuess() {}

    public static Separator of(String head, String name, @Nullable DecimalMark decimal, Set<String> expectedNames) {
        Separator best = Separator.NONE;
        double bestScore = -1;
        for (Separator separator : Separator.values()) {
            if (head.regionMatches(true, 0, "sep=" + separator.character, 0, 5)) {
                return separator;
            }
            double score = separator == Separator.NONE || head.indexOf(separator.character) >= 0
                    ? score(separator, head, expectedNames)
                    : -1;
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best == Separator.NONE && head.indexOf(',') >= 0 ? oneColumnOrTwo(head, name, decimal) : best;
    }

    /** How much of the text is numbers and dates; −1 if the rows are not equally wide. */
    private static double score(Separator separator, String head, Set<String> expectedNames) {
        List<Row> rows = StackedHeader.joined(rows(separator, head));
        Layout layout = new Layout(rows, expectedNames, null);
        List<Row> data = rows.subList(layout.firstDataRow, rows.size()).stream()
                .filter(row -> !row.isEmpty() && !layout.isComment(row))
                .toList();
        long fitting = data.stream().filter(row -> row.width() == layout.width).count();
        if (separator != Separator.NONE && (layout.width < 2 || 2 * fitting < data.size())) {
            return -1;
        }
        if (separator == Separator.SPACE
                && data.stream()
                        .allMatch(row ->
                                row.cells().stream().anyMatch(cell -> cell.endsWith(",") || cell.endsWith(";")))) {
            return -1;
        }
        long valued = data.stream()
                .flatMap(row -> row.cells().stream().limit(Limits.SAMPLED_COLUMNS))
                .filter(Cells::isValue)
                .mapToLong(String::length)
                .sum();
        // Names and labels hold spaces too, so a header split at spaces counts only if there is no other separator.
        boolean doubtful =
                separator == Separator.SPACE && head.chars().anyMatch(character -> ",;\t|".indexOf(character) >= 0);
        return (valued + 0.5) * (doubtful ? 1 : headerBonus(separator, layout, data));
    }

    /** A fitting header tells "a,b" over "1,2" from "p" over "1,2". One with numbers in it may be data cut in the wrong places.   */
    private static double headerBonus(Separator separator, Layout layout, List<Row> data) {
        if (layout.header == null
                || data.isEmpty()
                || !(data.get(0).width() == layout.width || isRagged(layout.header, data, layout.width))
                || layout.header.cells().stream().anyMatch(Cells::isValue)
                || separator == Separator.NONE
                || (layout.hasRowNames && !countsFromOne(data))) {
            return 1;
        }
        return 4;
    }

    /** Whether the first row is the only one of another width. */
    private static boolean isRagged(Row header, List<Row> data, int width) {
        return data.size() > 1
                && header.width() == width
                && data.get(0).line() == header.line() + 1
                && data.get(0).hasValue()
                && data.stream().skip(1).allMatch(row -> row.width() == width);
    }

    private static boolean countsFromOne(List<Row> rows) {
        return rows.size() > 2
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(i + 1)));
    }

    /** Lines like 12,5 with no header may be one column with decimal commas, or two of whole numbers. */
    private static Separator oneColumnOrTwo(String head, String name, @Nullable DecimalMark decimal) {
        List<String> lines = head.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("```"))
                .toList();
        boolean pairs = lines.stream().allMatch(line -> line.matches("-?\\d+,(0|[1-9]\\d*)"));
        if (!pairs
                || decimal == DecimalMark.COMMA
                || (decimal == null && lines.stream().allMatch(line -> line.matches("-?0,.*")))) {
            return Separator.NONE;
        }
        if (decimal == null) {
            throw new InvalidInputException(name + ": " + Wording.quoted(lines.get(0))
                            + " may be one number or two. Say what the comma is.")
                    .withRemedies(Remedy.of("decimal", "comma"), Remedy.of("separator", "comma"));
        }
        return lines.stream().allMatch(line -> line.matches("-?\\d{1,3},\\d{3}")) ? Separator.NONE : Separator.COMMA;
    }

    private static List<Row> rows(Separator separator, String head) {
        List<Row> rows = new ArrayList<>();
        try {
            for (Iterator<Row> all = new Sections(Splitter.rows(new StringReader(head), separator, head), 1);
                    all.hasNext(); ) {
                rows.add(all.next());
            }
        } catch (CsvParseException | Splitter.OpenQuote unfinished) {
            // The head may end inside quotes. If the fault is real, reading the file reports it.
            return rows;
        }
        return rows;
    }
}
