package org.ordstat.cli.stress;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.SeriesInput;
import org.ordstat.cli.shell.Takes;
import org.ordstat.report.Wording;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.series.Observations;
import org.ordstat.tables.series.Returns;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What loses, and how much. */
final class LossOptions {
    static final String FILE = "A table with one period a row and one factor a column.";

    @Takes(Takes.Kind.TEXT_OR_TABLE)
    @Option(
            names = "--weights",
            paramLabel = "W",
            description =
                    "The holdings: a list, equal, NAME=w,NAME=w or a table of names and weights. The loss is minus their sum of moves. One column needs none.")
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

    @Mixin
    SeriesInput input;

    Book read(Invocation invocation, Path file) {
        if (weights != null && lossColumn != null) {
            throw unclearLoss();
        }
        if ((loss == null) == (quantile == null)) {
            throw new InvalidInputException("Give either --loss or --quantile, to say how much is lost.");
        }
        if (lossColumn != null) {
            Table table = input.tables.read(
                    invocation,
                    file,
                    Stream.concat(input.columns.names().stream(), Stream.of(lossColumn))
                            .toList());
            return withLosses(table, table.column(lossColumn));
        }
        Holdings listed = Holdings.parse(invocation, Objects.requireNonNullElse(weights, "equal"));
        boolean picksColumns =
                input.columns.names().isEmpty() && !listed.names().isEmpty();
        Table table = input.tables.read(invocation, file, picksColumns ? listed.names() : input.columns.names());
        Holdings holdings = listed.among(table::hasColumn);
        Observations data =
                input.series.observe(table, picksColumns ? holdings.columns(table) : input.columns.pick(table));
        if (weights == null && data.names().size() > 1) {
            throw unclearLoss();
        }
        Portfolio portfolio = holdings.spelledAs(table).portfolio(new Factors(data.names()), table.name());
        return book(
                new Factors(data.names(), areReturns(portfolio)),
                History.of(data.rows(), portfolio),
                data,
                IntStream.range(0, data.size()).boxed().toList(),
                Stream.concat(data.caveats().stream(), holdings.caveats().stream())
                        .toList());
    }

    private static InvalidInputException unclearLoss() {
        return new InvalidInputException("Give either --weights or --loss-column, to say what is lost.");
    }

    /** A loss is a share of the book only if the moves are simple returns and the weights are shares. */
    private boolean areReturns(Portfolio portfolio) {
        return input.series.returns().equals(Optional.of(Returns.SIMPLE))
                && Math.abs(Arrays.stream(portfolio.weights()).sum() - 1) < 1e-3;
    }

    private Book withLosses(Table table, Column column) {
        if (input.columns.names().isEmpty() && table.dataColumns(List.of()).equals(List.of(column))) {
            // The profit is then the only factor.
            Observations losses = input.series.observe(table, List.of(column));
            Observations data = losses.withValues(
                    new double[][] {
                        Arrays.stream(losses.column(0)).map(loss -> -loss).toArray()
                    },
                    List.of());
            return book(
                    new Factors(List.of("-" + column.name())),
                    History.of(data.rows(), Portfolio.of(1)),
                    data,
                    IntStream.range(0, data.size()).boxed().toList(),
                    data.caveats());
        }
        Observations data = input.series.observe(table, input.columns.pick(table, column));
        double[] losses = column.numbers();
        double[][] rows = data.rows();
        int[] kept = IntStream.range(0, data.size())
                .filter(i -> !Double.isNaN(losses[data.tableRow(i)]))
                .toArray();
        List<Caveat> caveats = new ArrayList<>(data.caveats());
        if (kept.length < data.size()) {
            caveats.add(Caveat.note(
                    CaveatKind.MISSING_VALUES,
                    "Left out " + Wording.count(data.size() - kept.length, "row") + " with a missing loss."));
        }
        History history = History.of(
                IntStream.of(kept).mapToObj(i -> rows[i]).toArray(double[][]::new),
                input.series.alike(
                        IntStream.of(kept)
                                .mapToDouble(i -> losses[data.tableRow(i)])
                                .toArray(),
                        column.name(),
                        caveats));
        return book(
                new Factors(data.names()),
                history,
                data,
                IntStream.of(kept).boxed().toList(),
                caveats);
    }

    private Book book(Factors factors, History plain, Observations data, List<Integer> kept, List<Caveat> caveats) {
        History dated = data.isDaily() && !input.series.isFiltered() ? plain.withDailyPeriods() : plain;
        History history = input.series.returns().equals(Optional.of(Returns.LOG)) ? dated.withLogReturns() : dated;
        return quantile == null
                ? new Book(
                        factors, history, Objects.requireNonNull(loss), "", data, kept, input.series.assumes(), caveats)
                : new Book(
                        factors,
                        history,
                        history.lossQuantile(quantile),
                        "the " + Wording.number(100 * quantile) + "% quantile of the observed losses",
                        data,
                        kept,
                        input.series.assumes(),
                        caveats);
    }

    Holdings holdings(Invocation invocation) {
        return Holdings.parse(invocation, Objects.requireNonNull(weights));
    }
}
