package org.ordstat.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.spi.InvalidInputException;

/**
 * Reads a table from text, gzip or xlsx, which it knows by the content. It finds out whatever is left null.
 *
 * @param sheet a workbook's sheet, or the number of a table in a text that holds several
 * @param missingCodes what stands for a missing value; if empty, the customary codes, and for "none" nothing
 * @param expectedNames the columns that the caller will ask for, which helps to find the header
 * @param helper splits text ahead of the caller
 */
public record TableReader(
        @Nullable Separator separator,
        @Nullable DecimalMark decimal,
        @Nullable DateOrder dateOrder,
        @Nullable Boolean hasHeader,
        @Nullable String sheet,
        List<String> missingCodes,
        List<String> expectedNames,
        Purpose purpose,
        Executor helper) {
    public static final TableReader DEFAULT =
            new TableReader(null, null, null, null, null, List.of(), List.of(), Purpose.NUMBERS, Runnable::run);

    private static final int GZIP = 0x1F8B;
    private static final int ZIP = 0x504B0304;
    private static final int OLD_EXCEL = 0xD0CF11E0;

    /** What the table is read for. */
    public enum Purpose {
        NUMBERS,
        /** {@link Column#text} gives numbers as they were written. That takes more memory. */
        TEXT,
        /** The reading that is square is preferred, and a triangle is mirrored. */
        SYMMETRIC_MATRIX
    }

    public Table read(Path file) {
        String name = file.toString();
        try {
            if (Files.isDirectory(file)) {
                throw new InvalidInputException(name + " is a folder, not a file.");
            }
            if (Files.size(file) > Limits.BYTES) {
                throw Limits.exceeded(name, Limits.BYTES, "bytes");
            }
            return read(Source.of(file), name);
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    /** Reads the stream to its end, and leaves it open. */
    public Table read(InputStream stream, String name) {
        return read(new Spool(stream), name);
    }

    private Table read(Source source, String name) {
        return purpose == Purpose.SYMMETRIC_MATRIX
                ? SquareReading.of(this, reader -> reader.readOnce(source, name))
                : readOnce(source, name);
    }

    TableReader with(@Nullable Separator otherSeparator, @Nullable Boolean headed) {
        return new TableReader(
                otherSeparator, decimal, dateOrder, headed, sheet, missingCodes, expectedNames, purpose, helper);
    }

    private Table readOnce(Source source, String name) {
        try (InputStream packed = source.open();
                BufferedInputStream in = unpacked(packed, name)) {
            return switch (signature(in)) {
                case ZIP -> Workbook.read(in, name, this);
                case OLD_EXCEL ->
                    throw new InvalidInputException(
                            name + " is an xls file, or a workbook with a password. Save it as plain xlsx or as CSV.");
                default -> TextTable.read(new TextDecoder(in, name), source, name, this);
            };
        } catch (IOException | UncheckedIOException failure) {
            throw unreadable(name, failure);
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
                InputStream in = unpacked(packed, name)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    static BufferedInputStream unpacked(InputStream stream, String name) throws IOException {
        CountedStream packed = new CountedStream(stream, name, () -> Limits.BYTES, "bytes");
        BufferedInputStream in = new BufferedInputStream(packed);
        return signature(in) >>> 16 != GZIP
                ? in
                : new BufferedInputStream(new CountedStream(
                        new GZIPInputStream(in, 1 << 16),
                        name,
                        () -> Limits.unpackedBytes(packed.count()),
                        "unpacked bytes"));
    }

    private static int signature(BufferedInputStream in) throws IOException {
        in.mark(4);
        int signature = 0;
        for (int i = 0; i < 4; i++) {
            signature = signature << 8 | (in.read() & 0xFF);
        }
        in.reset();
        return signature;
    }

    Set<String> nameKeys() {
        return expectedNames.stream().map(Cells::nameKey).collect(Collectors.toSet());
    }

    static InvalidInputException unreadable(String name, Exception thrown) {
        Throwable failure = thrown instanceof UncheckedIOException ? Objects.requireNonNull(thrown.getCause()) : thrown;
        String reason = failure instanceof NoSuchFileException
                ? "there is no such file"
                : failure instanceof AccessDeniedException
                        ? "permission is denied"
                        : failure instanceof EOFException ? "it is cut off" : failure.getMessage();
        return new InvalidInputException(name + " cannot be read: " + reason + ".", failure);
    }
}
