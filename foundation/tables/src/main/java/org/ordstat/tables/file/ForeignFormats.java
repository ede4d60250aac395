package org.ordstat.tables.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ordstat.spi.InvalidInputException;

/** Formats that hold tables and are not read, known by their first bytes. */
final class ForeignFormats {
    private static final int LONGEST = 16;

    /** The bytes, as ISO 8859-1, and then the name. */
    private static final List<String> FORMATS = List.of(
            "PAR1\025",
            "a Parquet file",
            "ARROW1\0",
            "an Arrow or Feather file",
            "FEA1\0",
            "a Feather file",
            "\211HDF",
            "an HDF5 file",
            "SQLite format 3\0",
            "an SQLite database",
            "X\n\0\0\0",
            "an RDS file of R",
            "RDX2\n",
            "an RData file",
            "RDX3\n",
            "an RData file",
            "$FL2@",
            "an SPSS file",
            "<stata_dta>",
            "a Stata file",
            "\223NUMPY",
            "a NumPy file",
            "%PDF-",
            "a PDF file",
            "BZh91AY",
            "packed with bzip2",
            "\3757zXZ",
            "packed with xz",
            "(\265/\375",
            "packed with Zstandard");

    private ForeignFormats() {}

    /** It leaves the stream where it was. */
    static void refuse(BufferedInputStream in, String name) throws IOException {
        in.mark(LONGEST);
        String start = new String(in.readNBytes(LONGEST), StandardCharsets.ISO_8859_1);
        in.reset();
        for (int k = 0; k < FORMATS.size(); k += 2) {
            if (start.startsWith(FORMATS.get(k))) {
                throw new InvalidInputException(name + " is " + FORMATS.get(k + 1)
                        + ", which is not read. Save the table as CSV, as gzipped CSV or as xlsx.");
            }
        }
    }
}
