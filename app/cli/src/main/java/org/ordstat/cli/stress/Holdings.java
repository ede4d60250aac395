package org.ordstat.cli.stress;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.cli.shell.Caller;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.ReadOptions;
import org.ordstat.tables.column.SentTable;
import org.ordstat.tables.column.Table;
import picocli.CommandLine.TypeConversionException;

/**
 * The value of {@code --weights}: equal weights if there are no values, else weights in the factors' order if there are no names.
 *
 * @param summaries how many of the last sum up those above, unless the data have a column of their name
 */
record Holdings(List<String> names, List<Double> values, List<Caveat> caveats, int summaries) {
    Holdings(List<String> names, List<Double> values, List<Caveat> caveats) {
        this(names, values, caveats, 0);
    }

    static Holdings parse(Invocation invocation, String text) {
        Caller caller = invocation.caller();
        Optional<SentTable> sent = caller.table(text);
        if (sent.isPresent()) {
            return fromTable(sent.get()
                    .read(ReadOptions.DEFAULT.forPurpose(ReadOptions.Purpose.HOLDINGS), caller.firstPosition()));
        }
        if (text.strip().equalsIgnoreCase("equal")) {
            return new Holdings(List.of(), List.of(), List.of());
        }
        List<String> parts = List.of(text.split(",", -1));
        try {
            return new Holdings(
                    List.of(), parts.stream().map(part -> Amount.parse(part)).toList(), List.of());
        } catch (TypeConversionException notNumbers) {
            if (text.equals("-") || isFile(caller, text)) {
                return fromTable(new TableOptions().readHoldings(invocation, Path.of(text)));
            }
            if (text.contains("=")) {
                return new Holdings(
                        parts.stream()
                                .map(part -> part.substring(0, equalsSign(part)).strip())
                                .toList(),
                        parts.stream()
                                .map(part -> weight(part.substring(equalsSign(part) + 1)))
                                .toList(),
                        List.of());
            }
            throw Sentence.refusal(
                    "{weights} takes numbers, equal, NAME=WEIGHT pairs or a table's file. No file \"{}\" exists, and {}.",
                    text,
                    String.valueOf(notNumbers.getMessage()));
        }
    }

    private static boolean isFile(Caller caller, String text) {
        try {
            return !text.isEmpty() && Files.exists(caller.resolve(Path.of(text)));
        } catch (InvalidPathException notAName) {
            return false;
        }
    }

    /** The last one, as a name such as EURUSD=X may hold another. */
    private static int equalsSign(String part) {
        if (part.lastIndexOf('=') < 1) {
            throw Sentence.refusal("In {weights}, \"{}\" must have the form NAME=WEIGHT.", part);
        }
        return part.lastIndexOf('=');
    }

    private static double weight(String text) {
        try {
            return Amount.parse(text);
        } catch (TypeConversionException notANumber) {
            throw Sentence.refusal("In {weights}, {}.", String.valueOf(notANumber.getMessage()));
        }
    }

    /** A row for each holding, or one row under a header of names. */
    private static Holdings fromTable(Table table) {
        List<Column> columns = table.columns();
        if (table.rowCount() == 1 && columns.stream().allMatch(Column::isNumeric)) {
            return new Holdings(
                    columns.stream().map(Column::name).toList(),
                    columns.stream().map(column -> weight(column, 0)).toList(),
                    table.caveats());
        }
        Column weights = table.find("weight").or(() -> table.find("weights")).orElseGet(() -> unnamedWeights(table));
        List<Column> others =
                columns.stream().filter(column -> !column.equals(weights)).toList();
        Column labels = others.stream()
                .filter(Column::hasWords)
                .findFirst()
                .or(() -> others.stream().findFirst())
                .orElseThrow(
                        () -> new InvalidInputException(table.name() + " has no column of names beside its weights."));
        return new Holdings(
                IntStream.range(0, table.rowCount())
                        .mapToObj(row -> labels.text(row).strip())
                        .toList(),
                IntStream.range(0, table.rowCount())
                        .mapToObj(row -> weight(weights, row))
                        .toList(),
                table.caveats(),
                table.summaryRows());
    }

    private static Column unnamedWeights(Table table) {
        if (table.columns().size() == 2
                && table.columns().get(0).isNumeric() == table.columns().get(1).isNumeric()) {
            return table.columns().get(1);
        }
        List<Column> numeric = table.dataColumns(List.of());
        if (numeric.size() > 1) {
            throw new InvalidInputException(table.name() + " has several columns of numbers: " + Table.names(numeric)
                    + ". Call the one with the holdings \"weight\".");
        }
        return numeric.get(0);
    }

    private static double weight(Column column, int row) {
        double weight = column.numbers()[row];
        if (!Double.isFinite(weight)) {
            throw column.refusal(row, "a holding needs a finite weight.");
        }
        return weight;
    }

    /** Without the closing summaries that are no factor. */
    Holdings among(Predicate<String> isFactor) {
        int kept = names.size();
        while (kept > names.size() - summaries && !isFactor.test(names.get(kept - 1))) {
            kept--;
        }
        return kept == names.size()
                ? this
                : new Holdings(
                        names.subList(0, kept),
                        values.subList(0, kept),
                        Stream.concat(
                                        caveats.stream(),
                                        Stream.of(Caveat.note(
                                                CaveatKind.ROWS_LEFT_OUT,
                                                "Left out the weights from \"" + names.get(kept)
                                                        + "\" on, as totals under the table.")))
                                .toList());
    }

    /** The columns that the names pick, in the table's order. */
    List<Column> columns(Table table) {
        List<Column> held = names.stream()
                .map(name -> table.find(name)
                        .orElseThrow(() -> Sentence.refusal(
                                "{weights} names \"{}\", which is no column of {}. It has: {}.",
                                name,
                                table.name(),
                                table.numericColumns().stream()
                                        .map(Column::name)
                                        .collect(Collectors.joining(", ")))))
                .toList();
        return table.columns().stream().filter(held::contains).toList();
    }

    /** With each name as the table writes it. */
    Holdings spelledAs(Table table) {
        return new Holdings(
                names.stream()
                        .map(name -> table.find(name).map(Column::name).orElse(name))
                        .toList(),
                values,
                caveats);
    }

    /** They may all be 0, which no portfolio's may. One 0 stands for all. */
    double[] weights(Factors factors, String source) {
        boolean hedged = !values.isEmpty() && values.stream().allMatch(value -> value == 0);
        return hedged && (!names.isEmpty() || values.size() == 1 || values.size() == factors.size())
                ? new double[factors.size()]
                : portfolio(factors, source).weights();
    }

    Portfolio portfolio(Factors factors, String source) {
        if (values.isEmpty()) {
            return Portfolio.equal(factors.size());
        }
        if (names.isEmpty()) {
            return Portfolio.of(factors.values(
                    "weights",
                    new NumberList(
                            List.of(),
                            values.stream().mapToDouble(value -> value).toArray()),
                    source));
        }
        Map<String, Double> byName = new LinkedHashMap<>();
        for (int k = 0; k < names.size(); k++) {
            if (byName.put(names.get(k), values.get(k)) != null) {
                throw Sentence.refusal("{weights} names {} twice.", names.get(k));
            }
        }
        return Portfolio.ofNamed(byName, factors.names());
    }
}
