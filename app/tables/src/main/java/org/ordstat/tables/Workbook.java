package org.ordstat.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.InvalidInputException;

/** The rows of one sheet of an xlsx file. */
final class Workbook {
    /** Quoted text, escapes, and colours or locales in brackets. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]");

    private static final Pattern DATE_CODE = Pattern.compile("(?i)[dy]|mmm");

    private Workbook() {}

    /** Reads the sheet that is named or numbered, or else the only visible one that holds numbers. */
    static Table read(Path file, String name, @Nullable String wanted, BiFunction<String, Iterator<Row>, Table> reader)
            throws IOException {
        boolean styled = checkArchive(file, name);
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(styled, true))) {
            List<Sheet> sheets = book.getSheets().toList();
            Sheet sheet = wanted == null ? onlySheet(sheets, name) : sheetCalled(wanted, sheets, name);
            try (Stream<Row> rows = rows(sheet)) {
                return reader.apply(
                        sheets.size() == 1 ? name : name + ", sheet " + Cells.quoted(sheet.getName()), rows.iterator());
            }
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

    /** Unpacks everything once, for the stated sizes may lie. Returns whether the workbook has styles. */
    private static boolean checkArchive(Path file, String name) throws IOException {
        long limit = Limits.unpackedBytes(Files.size(file));
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry("[Content_Types].xml") == null
                    || zip.stream().noneMatch(entry -> entry.getName().matches(".*workbook.*\\.xml"))) {
                throw new InvalidInputException(
                        name + " is an archive but no xlsx workbook. Save the table as xlsx or CSV.");
            }
            long total = 0;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (total + entry.getSize() > limit) {
                    throw Limits.exceeded(name, limit, "unpacked bytes");
                }
                try (InputStream in =
                        new CountedStream(zip.getInputStream(entry), name, () -> limit, "unpacked bytes")) {
                    total += in.transferTo(OutputStream.nullOutputStream());
                }
            }
            return zip.stream().anyMatch(entry -> entry.getName().endsWith("styles.xml"));
        }
    }

    private static Sheet sheetCalled(String wanted, List<Sheet> sheets, String name) {
        Optional<Sheet> named = sheets.stream()
                .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.strip()))
                .findFirst();
        return named.or(() -> sheets.stream()
                        .filter(sheet -> Integer.toString(sheet.getIndex() + 1).equals(wanted))
                        .findFirst())
                .orElseThrow(() -> new InvalidInputException(
                        name + " has no sheet " + Cells.quoted(wanted) + ". It has: " + names(sheets) + "."));
    }

    private static Sheet onlySheet(List<Sheet> sheets, String name) throws IOException {
        List<Sheet> candidates = new ArrayList<>();
        for (Sheet sheet : sheets) {
            try (Stream<Row> rows = rows(sheet)) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE
                        && rows.limit(Layout.HEAD_ROWS)
                                        .filter(row -> row.cells().stream()
                                                .anyMatch(cell -> WrittenNumber.parse(cell) != null))
                                        .count()
                                > 1) {
                    candidates.add(sheet);
                }
            }
        }
        if (candidates.size() > 1) {
            throw new InvalidInputException(
                    name + " has tables on the sheets " + names(candidates) + ". Pick one with --sheet.");
        }
        return candidates.isEmpty() ? sheets.get(0) : candidates.get(0);
    }

    private static String names(List<Sheet> sheets) {
        return String.join(
                ", ",
                sheets.stream().map(sheet -> Cells.quoted(sheet.getName())).toList());
    }

    private static Stream<Row> rows(Sheet sheet) throws IOException {
        return sheet.openStream().map(row -> {
            List<String> cells = new ArrayList<>();
            row.forEach(cell -> cells.add(cell == null ? "" : text(cell)));
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                cells.remove(cells.size() - 1);
            }
            return new Row(row.getRowNum(), cells);
        });
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            if (isDate(cell)) {
                return cell.asDate().toString();
            }
            // A stored 1.234 is no ambiguous text; a fourth decimal says so.
            return number.scale() == 3 ? number + "0" : number.toString();
        }
        if (cell.getValue() == null && cell.getRawValue() == null && cell.getFormula() != null) {
            // A formula that was never calculated is not a missing value.
            return "=" + cell.getFormula();
        }
        return Cells.strip(cell.getValue() == null && cell.getRawValue() != null ? cell.getRawValue() : cell.getText());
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
