package org.ordstat.cli.stress;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.ColumnsOption;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.SeriesOptions;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.cli.shell.Takes;
import org.ordstat.report.Wording;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.tables.Column;
import org.ordstat.tables.Observations;
import org.ordstat.tables.Returns;
import org.ordstat.tables.Table;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What loses, and how much. */
final class LossOptions {
    static final String FILE = "A table with one period a row and one factor a column.";

    @Takes(Takes.Kind.TEXT_OR_TABLE)
    @Option(
            names = "--weights",
            paramLabel = "W",
            description =
                    "The holdings: a list, equal, NAME=w,NAME=w or a table of names and weights. The loss is minus their sum of moves.")
    @Nullable
    String weights;

    @Option(
            names = "--loss-column",
            paramLabel = "NAME",
            description = "In place of --weights, each row's loss. --returns leaves it as it is.")
    @Nullable
    String lossColumn;

    @Option(
            names = "--loss",
            paramLabel = "L",
            converter = Amount.class,
            description = "The loss level, such as 0.02 or 2%%.")
    @Nullable
    Double loss;

    @Option(
            names = "--quantile",
            paramLabel = "Q",
            converter = Amount.class,
            description = "In place of --loss, that quantile of the observed losses.")
    @Nullable
    Double quantile;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Mixin
    ColumnsOption columns;

    @Mixin
    SeriesOptions series;

    @Mixin
    TableOptions input;

    Book read(Invocation invocation, Path file) {
        if ((weights == null) == (lossColumn == null)) {
            throw new InvalidInputException("Give either --weights or --loss-column, to say what is lost.");
        }
        if ((loss == null) == (quantile == null)) {
            throw new InvalidInputException("Give either --loss or --quantile, to say how much is lost.");
        }
        if (lossColumn != null) {
            Table table = input.read(
                    invocation,
                    file,
                    Stream.concat(columns.names().stream(), Stream.of(lossColumn))
                            .toList());
            return withLosses(table, table.column(lossColumn));
        }
        Holdings holdings = holdings(invocation);
        boolean picksColumns = columns.names().isEmpty() && !holdings.names().isEmpty();
        Table table = input.read(invocation, file, picksColumns ? holdings.names() : columns.names());
        Observations data = series.observe(table, picksColumns ? holdings.columns(table) : columns.pick(table));
        Portfolio portfolio = holdings.spelledAs(table).portfolio(new Factors(data.names()), table.name());
        return book(
                new Factors(data.names(), areReturns(portfolio)),
                History.of(data.rows(), portfolio),
                data,
                IntStream.range(0, data.size()).boxed().toList(),
                Stream.concat(data.warnings().stream(), holdings.warnings().stream())
                        .toList());
    }

    /** A loss is a share of the book only if the moves are returns and the weights are shares. */
    private boolean areReturns(Portfolio portfolio) {
        Returns returns = command.findOption("--returns").getValue();
        return returns != null
                && returns != Returns.DIFF
                && Math.abs(Arrays.stream(portfolio.weights()).sum() - 1) < 1e-3;
    }

    private Book withLosses(Table table, Column column) {
        Observations data = series.observe(table, columns.pick(table, column));
        double[] losses = column.numbers();
        double[][] rows = data.rows();
        int[] kept = IntStream.range(0, data.size())
                .filter(i -> !Double.isNaN(losses[data.tableRow(i)]))
                .toArray();
        List<String> warnings = new ArrayList<>(data.warnings());
        if (kept.length < data.size()) {
            warnings.add("Left out " + Wording.count(data.size() - kept.length, "row") + " with a missing loss.");
        }
        History history = History.of(
                IntStream.of(kept).mapToObj(i -> rows[i]).toArray(double[][]::new),
                series.alike(
                        IntStream.of(kept)
                                .mapToDouble(i -> losses[data.tableRow(i)])
                                .toArray(),
                        column.name(),
                        warnings));
        return book(
                new Factors(data.names()),
                history,
                data,
                IntStream.of(kept).boxed().toList(),
                warnings);
    }

    private Book book(Factors factors, History history, Observations data, List<Integer> kept, List<String> warnings) {
        return quantile == null
                ? new Book(factors, history, Objects.requireNonNull(loss), "", data, kept, warnings)
                : new Book(
                        factors,
                        history,
                        history.lossQuantile(quantile),
                        "the " + Wording.number(100 * quantile) + "% quantile of the observed losses",
                        data,
                        kept,
                        warnings);
    }

    Holdings holdings(Invocation invocation) {
        return Holdings.parse(invocation, Objects.requireNonNull(weights));
    }
}
