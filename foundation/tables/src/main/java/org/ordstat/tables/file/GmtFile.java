package org.ordstat.tables.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.files.FileErrors;
import org.ordstat.tables.text.Packing;
import org.ordstat.tables.text.Separator;
import org.ordstat.tables.text.Splitter;
import org.ordstat.tables.text.TextDecoder;

/** Sets of names, one a line: its name, a description and then its members, between tabs. */
public final class GmtFile {
    private GmtFile() {}

    public static boolean isNamedSo(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches(".*\\.gmt(\\.txt)?(\\.gz)?");
    }

    public static Map<String, List<String>> read(Path file) {
        String name = file.toString();
        Map<String, List<String>> sets = new LinkedHashMap<>();
        try (InputStream packed = Files.newInputStream(file);
                BufferedInputStream in = Packing.unpacked(packed, name)) {
            Splitter.rows(new TextDecoder(in, name), Separator.TAB, "").forEachRemaining(row -> {
                if (row.filled() > 0) {
                    if (row.width() < 2) {
                        throw new InvalidInputException(name + ", line " + row.line()
                                + ": a GMT file has a set's name, a description and its members, between tabs.");
                    }
                    row.cells().stream()
                            .skip(2)
                            .filter(member -> !member.isEmpty())
                            .forEach(sets.computeIfAbsent(row.cell(0), first -> new ArrayList<>())::add);
                }
            });
        } catch (IOException | UncheckedIOException failure) {
            throw FileErrors.unreadable(name, failure);
        } catch (CsvParseException | Splitter.OpenQuote failure) {
            throw new InvalidInputException(name + ", " + failure.getMessage() + ".", failure);
        }
        return sets;
    }
}
