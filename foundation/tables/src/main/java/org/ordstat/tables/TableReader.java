package org.ordstat.tables;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.tables.cell.DateOrder;
import org.ordstat.tables.cell.DecimalMark;
import org.ordstat.tables.column.ReadOptions;
import org.ordstat.tables.file.GmtFile;
import org.ordstat.tables.file.TableFiles;
import org.ordstat.tables.text.Separator;

/**
 * Reads a table from text, gzip or xlsx. It finds the form of a file from its content, and refuses what that leaves open;
 * the refusal's remedies name the setting that settles it. Immutable and thread-safe.
 */
public final class TableReader {
    private final ReadOptions options;

    private TableReader(ReadOptions options) {
        this.options = options;
    }

    /** Finds the separator, the decimal mark, the header and the order of dates from the content. */
    public static TableReader defaults() {
        return new TableReader(ReadOptions.DEFAULT.forPurpose(ReadOptions.Purpose.TEXT));
    }

    /** A comma, a semicolon, a tab, a bar, or a space for any run of blanks. */
    public TableReader withSeparator(char separator) {
        Separator known = Stream.of(Separator.values())
                .filter(each -> each.character == separator)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("The separator is '" + separator
                        + "', but must be a comma, a semicolon, a tab, a bar or a space."));
        return new TableReader(options.with(known, options.hasHeader()));
    }

    /** Whether 1,234 has a decimal comma. Otherwise the decimal mark is a point. */
    public TableReader withDecimalComma(boolean comma) {
        return with(
                comma ? DecimalMark.COMMA : DecimalMark.POINT,
                options.dateOrder(),
                options.sheet(),
                options.missingCodes());
    }

    /** Whether 01/02/2020 is in February. */
    public TableReader withDayFirst(boolean dayFirst) {
        return with(
                options.decimal(), dayFirst ? DateOrder.DMY : DateOrder.MDY, options.sheet(), options.missingCodes());
    }

    /** Whether the first row names the columns. */
    public TableReader withHeader(boolean header) {
        return new TableReader(options.with(options.separator(), header));
    }

    /** A workbook's sheet by its name or its number from 1, or the number of a table in a text that holds several. */
    public TableReader withSheet(String sheet) {
        return with(
                options.decimal(), options.dateOrder(), Objects.requireNonNull(sheet, "sheet"), options.missingCodes());
    }

    /** These stand for a missing value, in place of the customary −99.99, −999 and −9999. There may be none. */
    public TableReader withMissingCodes(String... codes) {
        return with(
                options.decimal(),
                options.dateOrder(),
                options.sheet(),
                codes.length == 0 ? List.of("none") : List.of(codes));
    }

    private TableReader with(
            @Nullable DecimalMark decimal, @Nullable DateOrder order, @Nullable String sheet, List<String> codes) {
        return new TableReader(new ReadOptions(
                options.separator(),
                decimal,
                order,
                options.hasHeader(),
                sheet,
                codes,
                List.of(),
                options.purpose(),
                options.helper()));
    }

    /** A file that cannot be read, or is no table, is refused with an {@link InvalidInputException}. */
    public DataTable read(Path file) {
        return new DataTable(TableFiles.read(file, options));
    }

    /** Reads the stream to its end, and leaves it open. {@code name} is what messages call it. */
    public DataTable read(InputStream stream, String name) {
        return new DataTable(TableFiles.read(
                Objects.requireNonNull(stream, "stream"), Objects.requireNonNull(name, "name"), options));
    }

    @Override
    public String toString() {
        return "TableReader[header=" + options.hasHeader() + ", sheet=" + options.sheet() + "]";
    }

    /** The members of each set of a GMT file, which may be packed with gzip, in the file's order. */
    public static Map<String, List<String>> readSets(Path gmtFile) {
        return GmtFile.read(Objects.requireNonNull(gmtFile, "gmtFile"));
    }
}
