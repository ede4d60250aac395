package org.ordstat.cli.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.tables.cell.DateOrder;
import org.ordstat.tables.cell.DecimalMark;
import org.ordstat.tables.column.ReadOptions;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.file.TableFiles;
import org.ordstat.tables.text.Separator;
import picocli.CommandLine.Option;

/** The options of every command that reads a table. They settle what a file leaves open. */
public final class TableOptions {
    private static final int ORDER = 900;

    enum Answer {
        YES,
        NO
    }

    @Takes(Takes.Kind.POSITION)
    @Option(
            names = "--sheet",
            order = ORDER,
            paramLabel = "NAME",
            description = "The sheet of a workbook, by name or number, or the number of a table in a text.")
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

    @Option(
            names = "--missing",
            order = ORDER,
            split = ",",
            hideParamSyntax = true,
            paramLabel = "LIST",
            description =
                    "The codes for a missing value, or none. Default: -99.99, -999 and -9999, if far below the rest.")
    List<String> missing = new ArrayList<>();

    @Option(
            names = "--pivot",
            order = ORDER,
            paramLabel = "NAME",
            description = "For a table with a row for each date and name: make a column of each name in this column.")
    @Nullable
    String pivot;

    /** Reads a file, or standard input for "-". {@code expectedNames} are the columns that the command will ask for. */
    public Table read(Invocation invocation, Path file, List<String> expectedNames) {
        return read(invocation, file, expectedNames, ReadOptions.Purpose.NUMBERS);
    }

    /** The same, with every cell also kept as it was written. */
    public Table readKeepingText(Invocation invocation, Path file, List<String> expectedNames) {
        return read(invocation, file, expectedNames, ReadOptions.Purpose.TEXT);
    }

    /** Reads a small table of text that goes with the main one, which alone these options describe. */
    public static Table readBeside(Invocation invocation, Path file, boolean headed) {
        return open(
                invocation,
                file,
                ReadOptions.DEFAULT.forPurpose(ReadOptions.Purpose.TEXT).with(null, headed));
    }

    /** Reads names and weights. */
    public Table readHoldings(Invocation invocation, Path file) {
        return read(invocation, file, List.of(), ReadOptions.Purpose.HOLDINGS);
    }

    /** Reads a square, or a triangle that it mirrors. */
    public Table readMatrix(Invocation invocation, Path file) {
        return read(invocation, file, List.of(), ReadOptions.Purpose.SYMMETRIC_MATRIX);
    }

    private Table read(Invocation invocation, Path file, List<String> expectedNames, ReadOptions.Purpose purpose) {
        return read(invocation, file, options(invocation, expectedNames, purpose));
    }

    private Table read(Invocation invocation, Path file, ReadOptions reader) {
        Table table = open(invocation, file, reader);
        return pivot == null ? table : table.pivoted(pivot);
    }

    private ReadOptions options(Invocation invocation, List<String> expectedNames, ReadOptions.Purpose purpose) {
        return new ReadOptions(
                separator,
                decimal,
                dateOrder,
                header == null ? null : header == Answer.YES,
                sheet,
                missing,
                Stream.concat(expectedNames.stream(), Stream.ofNullable(pivot)).toList(),
                purpose,
                invocation.execution().threads() > 1 ? invocation.execution().executor() : Runnable::run);
    }

    private static Table open(Invocation invocation, Path file, ReadOptions reader) {
        Caller caller = invocation.caller();
        return caller.table(file)
                .map(sent -> sent.read(reader, caller.firstPosition()))
                .orElseGet(() -> openFile(invocation, file, reader).countingFrom(caller.firstPosition()));
    }

    private static Table openFile(Invocation invocation, Path file, ReadOptions reader) {
        boolean piped = file.toString().equals("-");
        // The shell may have redirected a file to standard input.
        Path input = invocation.input(piped ? Path.of("/dev/stdin") : file);
        return piped ? TableFiles.read(System.in, "standard input", reader) : TableFiles.read(input, reader);
    }
}
