package org.ordstat.tables.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.cell.Cells;
import org.ordstat.tables.cell.WrittenNumber;
import org.ordstat.tables.column.Origin;
import org.ordstat.tables.column.ReadOptions;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.column.TableBuilder;
import org.ordstat.tables.layout.Layout;
import org.ordstat.tables.text.Row;

/** The rows of one sheet of an xlsx file. */
public final class Workbook {
    /** Quoted text, escapes, and colours or locales in brackets. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]");

    private static final Pattern DATE_CODE = Pattern.compile("(?i)[dy]|mmm");

    private Workbook() {}

    /** A zip archive is read from its end, so it goes through a file. */
    public static Table read(InputStream in, String name, ReadOptions reader) throws IOException {
        Path copy = Files.createTempFile("ordstat", ".xlsx");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return read(copy, name, reader);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    /** Reads the sheet that is named or numbered, or else the only visible one that holds numbers. */
    private static Table read(Path file, String name, ReadOptions reader) throws IOException {
        boolean styled = new WorkbookArchive(file, name).hasStyles;
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true))) {
            List<Sheet> sheets = book.getSheets().toList();
            Sheet sheet = reader.sheet() == null ? onlySheet(sheets, name) : sheetCalled(reader.sheet(), sheets, name);
            return table(
                    sheet, sheets.size() == 1 ? name : name + ", sheet " + Wording.quoted(sheet.getName()), reader);
        } catch (InvalidInputException worded) {
            throw worded;
        } catch (ExcelReaderException
                | IllegalArgumentException
                | IllegalStateException
                | IndexOutOfBoundsException
                | NoSuchElementException
                | DateTimeException damaged) {
            throw new InvalidInputException(name + " is a damaged workbook: " + damaged.getMessage(), damaged);
        }
    }

    private static Table table(Sheet sheet, String name, ReadOptions reader) throws IOException {
        IntSummaryStatistics hidden = new IntSummaryStatistics();
        try (Stream<org.dhatim.fastexcel.reader.Row> stored = sheet.openStream()) {
            Iterator<Row> rows = stored.map(row -> {
                        row.stream()
                                .filter(Workbook::isUncalculated)
                                .findFirst()
                                .ifPresent(cell -> {
                                    throw new InvalidInputException(
                                            name + ", cell " + cell.getAddress() + ": the formula has no stored"
                                                    + " value. Open the workbook in a spreadsheet program and save it.");
                                });
                        Row read = row(row);
                        if (row.isHidden() && !read.isEmpty()) {
                            hidden.accept(row.getRowNum());
                        }
                        return read;
                    })
                    .iterator();
            Grid grid = new Grid(TableBuilder.head(rows, Layout.HEAD_ROWS), rows);
            return TableBuilder.build(new Origin(name, reader, null), reader, grid.head(), grid, Runnable::run)
                    .withCaveat(
                            hidden.getCount() == 0
                                    ? Optional.empty()
                                    : Optional.of(Caveat.doubt(
                                            CaveatKind.HIDDEN_ROWS,
                                            String.format(
                                                    Locale.ROOT,
                                                    "%s has %,d hidden row%s, the first on line %d. Hidden rows count like the others:"
                                                            + " delete those that should not.",
                                                    name,
                                                    hidden.getCount(),
                                                    hidden.getCount() == 1 ? "" : "s",
                                                    hidden.getMin()))));
        }
    }

    private static boolean isUncalculated(@Nullable Cell cell) {
        return cell != null
                && cell.getFormula() != null
                && cell.getValue() == null
                && (cell.getRawValue() == null || cell.getRawValue().isEmpty());
    }

    private static Sheet sheetCalled(String wanted, List<Sheet> sheets, String name) {
        Optional<Sheet> named = sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip()))
                .findFirst();
        return named.or(() -> sheets.stream()
                        .filter(sheet -> Integer.toString(sheet.getIndex() + 1).equals(wanted))
                        .findFirst())
                .orElseThrow(() -> new InvalidInputException(
                                name + " has no sheet " + Wording.quoted(wanted) + ". It has: " + names(sheets) + ".")
                        .withRemedies(Remedy.of("sheet")));
    }

    private static Sheet onlySheet(List<Sheet> sheets, String name) throws IOException {
        List<Sheet> candidates = new ArrayList<>();
        for (Sheet sheet : sheets) {
            try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE
                        && rows.limit(Layout.HEAD_ROWS)
                                        .filter(row -> row.stream()
                                                .anyMatch(cell -> isUncalculated(cell)
                                                        || (cell != null && WrittenNumber.parse(text(cell)) != null)))
                                        .count()
                                > 1) {
                    candidates.add(sheet);
                }
            }
        }
        if (candidates.size() > 1) {
            throw new InvalidInputException(name + " has tables on the sheets " + names(candidates) + ". Pick one.")
                    .withRemedies(Remedy.of("sheet"));
        }
        return candidates.isEmpty() ? sheets.get(0) : candidates.get(0);
    }

    private static String names(List<Sheet> sheets) {
        return String.join(
                ", ",
                sheets.stream().map(sheet -> Wording.quoted(sheet.getName())).toList());
    }

    private static Row row(org.dhatim.fastexcel.reader.Row row) {
        List<String> cells = new ArrayList<>();
        BitSet numbers = new BitSet();
        for (Cell cell : row) {
            numbers.set(cells.size(), cell != null && cell.getValue() instanceof BigDecimal);
            cells.add(cell == null ? "" : text(cell));
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Row(row.getRowNum(), cells, numbers);
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return isDate(cell) ? dateText(cell.asDate()) : number.toString();
        }
        return Cells.clean(cell.getValue() == null && cell.getRawValue() != null ? cell.getRawValue() : cell.getText());
    }

    private static String dateText(LocalDateTime date) {
        return date.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? date.toLocalDate().toString()
                : date.toString();
    }

    /** The built-in date formats of ECMA-376, or a custom one with a day, a year or a month's name. */
    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        if (id != null && ((id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 50 && id <= 58))) {
            return true;
        }
        String format = cell.getDataFormatString();
        return format != null
                && DATE_CODE.matcher(LITERALS.matcher(format).replaceAll("")).find();
    }
}
