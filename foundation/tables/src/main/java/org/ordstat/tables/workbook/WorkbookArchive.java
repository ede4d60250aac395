package org.ordstat.tables.workbook;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.tables.text.CountedStream;
import org.ordstat.tables.text.Limits;

/** The zip archive of a workbook: held to the limits, and put into the dialect that the library reads. */
public final class WorkbookArchive {
    private static final int LONGEST_TAG = 1 << 16;
    private static final String ISO_DATE = " t=\"d\"";
    private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private static final String TRANSITIONAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static final String TEXT = " t=\"str\"";

    /** What calls for a translation, each as the last six bytes of a stream. */
    private static final long ISO_DATE_BYTES = lastBytes(ISO_DATE);

    private static final long STRICT_BYTES = lastBytes("/ooxml");
    private static final long TEXT_BYTES = lastBytes("=\"str\"");
    private static final long EMPTY_VALUE_BYTES = lastBytes("<v></v");
    private static final long CLOSED_VALUE_BYTES = lastBytes("<v/></");

    final boolean hasStyles;
    private boolean isOtherDialect;
    private boolean hasTextFormula;
    private boolean hasEmptyValue;

    /** Unpacks everything once, for the stated sizes may lie. It may replace the file. */
    WorkbookArchive(Path file, String name) throws IOException {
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
                try (CountedStream in =
                        new CountedStream(zip.getInputStream(entry), name, () -> limit, "unpacked bytes")) {
                    scan(in);
                    total += in.count();
                }
            }
            hasStyles = zip.stream().anyMatch(entry -> entry.getName().endsWith("styles.xml"));
        }
        if (isOtherDialect || (hasTextFormula && hasEmptyValue)) {
            translate(file);
        }
    }

    private static long lastBytes(String text) {
        return text.chars().asLongStream().reduce(0, (bytes, next) -> bytes << 8 | next);
    }

    private void scan(InputStream in) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long last = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            for (int i = 0; i < read; i++) {
                last = (last << 8 | (buffer[i] & 0xFF)) & 0xFFFF_FFFF_FFFFL;
                isOtherDialect |= last == ISO_DATE_BYTES || last == STRICT_BYTES;
                hasTextFormula |= last == TEXT_BYTES;
                hasEmptyValue |= last == EMPTY_VALUE_BYTES || last == CLOSED_VALUE_BYTES;
            }
        }
    }

    private static void translate(Path file) throws IOException {
        Path copy = Files.createTempFile("ordstat", ".xlsx");
        try {
            try (ZipFile zip = new ZipFile(file.toFile());
                    ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
                out.setLevel(Deflater.BEST_SPEED);
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    try (Reader xml = new InputStreamReader(zip.getInputStream(entry), StandardCharsets.ISO_8859_1)) {
                        translateTags(
                                new BufferedReader(xml),
                                new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.ISO_8859_1)));
                    }
                }
            }
            Files.move(copy, file, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    /**
     * A date becomes a cell of text. A formula's text gets a space, for the library cannot tell an empty one from none.
     */
    private static void translateTags(Reader in, Writer out) throws IOException {
        StringBuilder tag = new StringBuilder();
        boolean inText = false;
        for (int next = in.read(); next >= 0; next = in.read()) {
            if (next != '<' && tag.isEmpty()) {
                out.write(next);
            } else if (tag.append((char) next).length() > LONGEST_TAG || next == '>') {
                String known = tag.toString().replace(ISO_DATE, TEXT).replace(STRICT, TRANSITIONAL);
                inText = known.startsWith("<c ") ? known.contains(TEXT) : inText;
                out.write(inText ? known.replace("<v>", "<v> ").replace("<v/>", "<v> </v>") : known);
                tag.setLength(0);
            }
        }
        out.append(tag).flush();
    }
}
