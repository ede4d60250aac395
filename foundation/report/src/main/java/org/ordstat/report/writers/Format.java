package org.ordstat.report.writers;

import java.io.IOException;
import java.io.Writer;
import org.ordstat.spi.description.Report;

/** The formats of standard output. */
public enum Format {
    TEXT,
    JSON,
    CSV;

    /** Writes the report, and leaves the writer open. */
    public void write(Report report, Writer out) throws IOException {

        switch (this) {
            case TEXT -> TextFormat.write(report, out);
            case JSON -> JsonFormat.write(report, out);
            case CSV -> CsvFormat.write(report, out);
        }
        out.flush();
    }
}
