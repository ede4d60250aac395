package org.ordstat.tables.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.files.FileErrors;
import org.ordstat.tables.column.ReadOptions;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.text.Limits;
import org.ordstat.tables.text.Packing;
import org.ordstat.tables.text.Source;
import org.ordstat.tables.text.Splitter;
import org.ordstat.tables.text.Spool;
import org.ordstat.tables.text.TextDecoder;
import org.ordstat.tables.workbook.Workbook;

/** Reads a table from text, gzip or xlsx, which it knows by the content. */
public final class TableFiles {
    private static final int ZIP = 0x504B0304;
    private static final int OLD_EXCEL = 0xD0CF11E0;

    private TableFiles() {}

    public static Table read(Path file, ReadOptions options) {
        String name = file.toString();
        try {
            if (Files.isDirectory(file)) {
                throw new InvalidInputException(name + " is a folder, not a file.");
            }
            if (Files.size(file) > Limits.BYTES) {
                throw Limits.exceeded(name, Limits.BYTES, "bytes");
            }
            return read(Source.of(file), name, options);
        } catch (IOException failure) {
            throw FileErrors.unreadable(name, failure);
        }
    }

    /** Reads the stream to its end, and leaves it open. */
    public static Table read(InputStream stream, String name, ReadOptions options) {
        return read(new Spool(stream), name, options);
    }

    private static Table read(Source source, String name, ReadOptions options) {
        return options.purpose() == ReadOptions.Purpose.SYMMETRIC_MATRIX
                ? SquareReading.of(options, tried -> readOnce(source, name, tried))
                : readOnce(source, name, options);
    }

    private static Table readOnce(Source source, String name, ReadOptions options) {
        try (InputStream packed = source.open();
                BufferedInputStream in = Packing.unpacked(packed, name)) {
            ForeignFormats.refuse(in, name);
            return switch (Packing.signature(in)) {
                case ZIP -> Workbook.read(in, name, options);
                case OLD_EXCEL ->
                    throw new InvalidInputException(
                            name + " is an xls file, or a workbook with a password. Save it as plain xlsx or as CSV.");
                default -> TextTable.read(new TextDecoder(in, name), source, name, options);
            };
        } catch (IOException | UncheckedIOException failure) {
            throw FileErrors.unreadable(name, failure);
        } catch (OutOfMemoryError full) {
            refuseIfPastLimit(source, name);
            throw full;
        } catch (CsvParseException | Splitter.OpenQuote failure) {
            if (failure.getCause() instanceof InvalidInputException worded) {
                throw worded;
            }
            throw new InvalidInputException(
                    name + ", " + (failure.getCause() == null ? failure : failure.getCause()).getMessage() + ".",
                    failure);
        }
    }

    /** The rows before the limit may fill a small heap, and then more memory is the wrong advice. */
    private static void refuseIfPastLimit(Source source, String name) {
        try (InputStream packed = source.open();
                InputStream in = Packing.unpacked(packed, name)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException failure) {
            throw FileErrors.unreadable(name, failure);
        }
    }
}
