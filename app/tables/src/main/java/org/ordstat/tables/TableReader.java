package org.ordstat.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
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
 * @param expectedNames the columns that the caller will ask for, which helps to find the header
 * @param keepsAllText whether {@link Column#text} must give numbers as they were written. That takes more memory.
 * @param helper splits text ahead of the caller
 */
public record TableReader(
        @Nullable Separator separator,
        @Nullable DecimalMark decimal,
        @Nullable DateOrder dateOrder,
        @Nullable Boolean hasHeader,
        @Nullable String sheet,
        List<String> expectedNames,
        boolean keepsAllText,
        Executor helper) {
    public static final TableReader DEFAULT =
            new TableReader(null, null, null, null, null, List.of(), false, Runnable::run);

    private static final int GZIP = 0x1F8B;
    private static final int ZIP = 0x504B0304;
    private static final int OLD_EXCEL = 0xD0CF11E0;

    /** The head grows past this only to hold a few lines. */
    private static final int HEAD_CHARACTERS = 1 << 18;

    private static final int FEW_LINES = 8;

    public Table read(Path file) {
        String name = file.toString();
        try {
            if (Files.isDirectory(file)) {
                throw new InvalidInputException(name + " is a folder, not a file.");
            }
            if (Files.size(file) > Limits.BYTES) {
                throw Limits.exceeded(name, Limits.BYTES, "bytes");
            }
            // Unlike a channel, this stream can read a pipe.
            try (InputStream in = new FileInputStream(file.toFile())) {
                return read(in, name);
            }
        } catch (IOException failure) {
            throw unreadable(name, failure);
        }
    }

    /** Reads the stream to its end, and leaves it open. */
    public Table read(InputStream source, String name) {
        try {
            CountedStream packed = new CountedStream(source, name, () -> Limits.BYTES, "bytes");
            BufferedInputStream in = new BufferedInputStream(packed);
            if (signature(in) >>> 16 == GZIP) {
                in = new BufferedInputStream(new CountedStream(
                        new GZIPInputStream(in, 1 << 16),
                        name,
                        () -> Limits.unpackedBytes(packed.count()),
                        "unpacked bytes"));
            }
            return switch (signature(in)) {
                case ZIP -> readWorkbook(in, name);
                case OLD_EXCEL ->
                    throw new InvalidInputException(
                            name + " is an xls file, or a workbook with a password. Save it as plain xlsx or as CSV.");
                default -> readText(new TextDecoder(in, name), name);
            };
        } catch (IOException failure) {
            throw unreadable(name, failure);
        } catch (UncheckedIOException failure) {
            throw unreadable(name, failure);
        } catch (CsvParseException | Splitter.OpenQuote failure) {
            if (failure.getCause() instanceof InvalidInputException worded) {
                throw worded;
            }
            throw new InvalidInputException(
                    name + ", " + (failure.getCause() == null ? failure : failure.getCause()).getMessage() + ".",
                    failure);
        }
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

    private Table readText(Reader text, String name) throws IOException {
        if (sheet != null) {
            throw new InvalidInputException(name + " is a text file, and has no sheet " + Cells.quoted(sheet) + ".");
        }
        StringBuilder head = new StringBuilder();
        int lines = 0;
        int wholeLines = 0;
        char[] one = new char[1];
        while (lines < Layout.HEAD_ROWS && (head.length() < HEAD_CHARACTERS || lines < FEW_LINES)) {
            if (text.read(one) < 0) {
                wholeLines = head.length();
                break;
            }
            boolean afterReturn = head.length() > 0 && head.charAt(head.length() - 1) == '\r';
            head.append(one[0]);
            if (one[0] == '\r' || (one[0] == '\n' && !afterReturn)) {
                lines++;
                wholeLines = head.length();
            }
        }
        Separator chosen = separator != null
                ? separator
                : SeparatorGuess.of(head.substring(0, wholeLines), name, decimal, nameKeys());
        PushbackReader all = new PushbackReader(text, head.length() + 1);
        all.unread(head.toString().toCharArray());
        Iterator<Row> rows = Splitter.rows(all, chosen, head.toString());
        return build(name, head(rows, Math.max(lines, 1)), rows, helper);
    }

    /** A zip archive is read from its end, so it goes through a file. */
    private Table readWorkbook(InputStream in, String name) throws IOException {
        Path copy = Files.createTempFile("ordstat", ".xlsx");
        try (OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
            out.flush();
            return Workbook.read(copy, name, sheet, (sheetName, rows) -> {
                Grid grid = new Grid(head(rows, Layout.HEAD_ROWS), rows);
                return build(sheetName, grid.head(), grid, Runnable::run);
            });
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private static List<Row> head(Iterator<Row> rows, int most) {
        List<Row> head = new ArrayList<>();
        while (head.size() <= most && rows.hasNext()) {
            head.add(rows.next());
        }
        return head;
    }

    private Table build(String name, List<Row> head, Iterator<Row> rest, Executor ahead) {
        return new TableBuilder(
                        new Origin(name, decimal, dateOrder), new Layout(head, nameKeys(), hasHeader), keepsAllText)
                .build(head, rest, ahead);
    }

    private Set<String> nameKeys() {
        return expectedNames.stream().map(Cells::nameKey).collect(Collectors.toSet());
    }

    private static InvalidInputException unreadable(String name, Exception thrown) {
        Throwable failure = thrown instanceof UncheckedIOException ? Objects.requireNonNull(thrown.getCause()) : thrown;
        String reason = failure instanceof NoSuchFileException
                ? "there is no such file"
                : failure instanceof AccessDeniedException
                        ? "permission is denied"
                        : failure instanceof EOFException ? "it is cut off" : failure.getMessage();
        return new InvalidInputException(name + " cannot be read: " + reason + ".", failure);
    }
}
