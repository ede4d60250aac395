package org.ordstat.cli.shell;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordstat.tables.DateOrder;
import org.ordstat.tables.DecimalMark;
import org.ordstat.tables.Separator;
import org.ordstat.tables.Table;
import org.ordstat.tables.TableReader;
import picocli.CommandLine.Option;

/** The options of every command that reads a table. They settle what a file leaves open. */
public final class TableOptions {
    private static final int ORDER = 900;

    enum Answer {
        YES,
        NO
    }

    @Option(
            names = "--sheet",
            order = ORDER,
            paramLabel = "NAME",
            description = "The sheet of a workbook, by name or number.")
    @Nullable
    String sheet;

    @Option(
            names = "--separator",
            order = ORDER,
            paramLabel = "S",
            description = "comma, semicolon, tab, bar, space or none. Default: found from the file.")
    @Nullable
    Separator separator;

    @Option(
            names = "--decimal",
            order = ORDER,
            paramLabel = "MARK",
            description = "point or comma, where 1,234 could be either.")
    @Nullable
    DecimalMark decimal;

    @Option(
            names = "--date-order",
            order = ORDER,
            paramLabel = "O",
            description = "dmy or mdy, where 01/02/2020 could be either.")
    @Nullable
    DateOrder dateOrder;

    @Option(
            names = "--header",
            order = ORDER,
            paramLabel = "yes|no",
            description = "Whether the first row names the columns. Default: found from the file.")
    @Nullable
    Answer header;

    /** Reads a file, or standard input for "-". {@code expectedNames} are the columns that the command will ask for. */
    public Table read(Invocation invocation, Path file, List<String> expectedNames) {
        return read(invocation, file, expectedNames, false);
    }

    /** The same, with every cell also kept as it was written. */
    public Table readKeepingText(Invocation invocation, Path file, List<String> expectedNames) {
        return read(invocation, file, expectedNames, true);
    }

    private Table read(Invocation invocation, Path file, List<String> expectedNames, boolean keepsAllText) {
        TableReader reader = new TableReader(
                separator,
                decimal,
                dateOrder,
                header == null ? null : header == Answer.YES,
                sheet,
                expectedNames,
                keepsAllText,
                invocation.execution().threads() > 1 ? invocation.execution().executor() : Runnable::run);
        if (file.toString().equals("-")) {
            // The shell may have redirected a file here.
            invocation.input(Path.of("/dev/stdin"));
            return reader.read(System.in, "standard input");
        }
        return reader.read(invocation.input(file));
    }
}
