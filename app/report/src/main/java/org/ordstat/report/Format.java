package org.ordstat.report;

import java.io.IOException;
import java.io.Writer;
import java.util.concurrent.Executor;

/** The formats of standard output. */
public enum Format {
    TEXT,
    JSON,
    CSV;

    /** Writes the report, and leaves the writer open. */
    public void write(Report report, Writer out) throws IOException {
        write(report, out, Runnable::run);
    }

    /** The helper shares the work on a long table. */
    public void write(Report report, Writer out, Executor helper) throws IOException {
        switch (this) {
            case TEXT -> TextFormat.write(report, out);
            case JSON -> JsonFormat.write(report, out);
            case CSV -> CsvFormat.write(report, out, helper);
        }
        out.flush();
    }
}
