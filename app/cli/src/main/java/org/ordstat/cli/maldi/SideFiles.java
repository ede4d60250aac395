package org.ordstat.cli.maldi;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.report.writers.Format;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.files.WholeFile;

/** Guards the files that a simulation writes beside the one that the user named. */
final class SideFiles {
    private SideFiles() {}

    /** Whether the file holds just this table, as after an earlier run of the same simulation. */
    static boolean holds(Path file, ResultTable table) {
        StringWriter text = new StringWriter();
        try {
            Format.CSV.write(Report.titled("").table(table), text);
            byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
            return Files.isRegularFile(file)
                    && Files.size(file) == bytes.length
                    && Arrays.equals(Files.readAllBytes(file), bytes);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Declares the file as an output, and refuses it if it exists and may not be replaced. */
    static void claim(Path file, boolean replaceable, Invocation invocation) {
        if (Files.exists(invocation.output(file)) && !replaceable) {
            throw Sentence.refusal(
                    "{} exists, and the simulation would replace it. Delete it, or give {write} another name.", file);
        }
    }

    static void write(ResultTable table, Path file) {
        WholeFile.write(file, out -> Format.CSV.write(Report.titled("").table(table), out));
    }
}
