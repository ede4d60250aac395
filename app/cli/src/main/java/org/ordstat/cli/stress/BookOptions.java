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
import org.ordstat.cli.shell.SeriesOptions;
import org.ordstat.cli.shell.Takes;
import org.ordstat.report.Wording;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.reverse.History;
import org.ordstat.stress.reverse.QuadraticLoss;
import org.ordstat.stress.skew.Portfolio;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.series.Observations;
import org.ordstat.tables.series.Returns;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What loses. */
class BookOptions {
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
            names = "--gamma",
            paramLabel = "FILE",
            description = "With --weights, a square table G of second derivatives: a move x loses -(w'x + x'Gx/2).")
    @Nullable
    Path gamma;

    @Mixin
    SeriesInput input;

    /**
     * Reads the table.
     *
     * @param aside columns that serve another purpose
     * @param withFactors whether the factors are needed beside a column of losses
     */
    Ledger read(Invocation invocation, Path file, SeriesOptions series, List<String> aside, boolean withFactors) {
        if (weights != null && lossColumn != null) {
            throw unclearLoss();
        }
        if (gamma != null && weights == null) {
            throw Sentence.refusal("{gamma} needs {weights}, the first derivatives. In a hedged book they are 0.");
        }
        if (lossColumn != null) {
            Table table = read(
                    invocation,
                    file,
                    input.columns.names(),
                    Stream.concat(aside.stream(), Stream.of(lossColumn)).toList());
            Column losses = table.column(lossColumn);
            return withFactors
                            && !(input.columns.names().isEmpty()
                                    && table.dataColumns(List.of()).equals(List.of(losses)))
                    ? withLosses(table, losses, series)
                    : ofLossesAlone(table, losses, withFactors ? series : series.withoutReturns());
        }
        Holdings listed = Holdings.parse(invocation, Objects.requireNonNullElse(weights, "equal"));
        Optional<Gammas> gammas = Optional.ofNullable(gamma).map(path -> Gammas.read(invocation, path));
        boolean picksColumns =
                input.columns.names().isEmpty() && !listed.names().isEmpty();
        Table table = read(invocation, file, picksColumns ? listed.names() : input.columns.names(), aside);
        Holdings holdings = listed.among(table::hasColumn);
        List<Column> columns = picksColumns
                ? holdings.columns(table)
                : input.columns.pick(table, aside.stream().map(table::column).toArray(Column[]::new));
        Observations data = series.observe(
                table,
                picksColumns
                        ? gammas.map(second -> second.joinedTo(columns, table)).orElse(columns)
                        : columns);
        if (weights == null && data.names().size() > 1) {
            throw unclearLoss();
        }
        Factors factors = new Factors(data.names());
        Holdings spelled = holdings.spelledAs(table);
        List<Caveat> caveats = new ArrayList<>(data.caveats());
        caveats.addAll(holdings.caveats());
        if (gammas.isPresent()) {
            caveats.addAll(gammas.get().matrix().caveats());
            QuadraticLoss loss = QuadraticLoss.of(
                    spelled.weights(factors, table.name()), gammas.get().inOrderOf(factors));
            return ledger(factors, History.revalued(data.rows(), loss), table, data, series, caveats);
        }
        Portfolio portfolio = spelled.portfolio(factors, table.name());
        return ledger(
                new Factors(data.names(), areReturns(portfolio)),
                History.of(data.rows(), portfolio),
                table,
                data,
                series,
                caveats);
    }

    private Table read(Invocation invocation, Path file, List<String> names, List<String> aside) {
        return input.tables
                .read(
                        invocation,
                        file,
                        Stream.concat(names.stream(), aside.stream()).toList())
                .asSeries();
    }

    private static InvalidInputException unclearLoss() {
        return Sentence.refusal("Give either {weights} or {loss-column}, to say what is lost.");
    }

    /** A loss is a share of the book only if the moves are simple returns and the weights are shares. */
    private boolean areReturns(Portfolio portfolio) {
        return input.series.returns().equals(Optional.of(Returns.SIMPLE))
                && Math.abs(Arrays.stream(portfolio.weights()).sum() - 1) < 1e-3;
    }

    /** The profit is then the only factor. */
    private static Ledger ofLossesAlone(Table table, Column column, SeriesOptions series) {
        Observations losses = series.observe(table, List.of(column));
        Observations data = losses.withValues(
                new double[][] {
                    Arrays.stream(losses.column(0)).map(loss -> -loss).toArray()
                },
                List.of());
        return ledger(
                new Factors(List.of("-" + column.name())),
                History.of(data.rows(), Portfolio.of(1)),
                table,
                data,
                series,
                data.caveats());
    }

    private Ledger withLosses(Table table, Column column, SeriesOptions series) {
        Observations data = series.observe(table, input.columns.pick(table, column));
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
                series.alike(
                        IntStream.of(kept)
                                .mapToDouble(i -> losses[data.tableRow(i)])
                                .toArray(),
                        column.name(),
                        caveats));
        return new Ledger(
                new Factors(data.names()),
                described(history, data, series),
                table,
                data,
                IntStream.of(kept).boxed().toList(),
                series.assumes(),
                caveats);
    }

    private static Ledger ledger(
            Factors factors,
            History history,
            Table table,
            Observations data,
            SeriesOptions series,
            List<Caveat> caveats) {
        return new Ledger(
                factors,
                described(history, data, series),
                table,
                data,
                IntStream.range(0, data.size()).boxed().toList(),
                series.assumes(),
                caveats);
    }

    private static History described(History plain, Observations data, SeriesOptions series) {
        History dated = data.isDaily() && !series.isFiltered() ? plain.withDailyPeriods() : plain;
        return series.returns().equals(Optional.of(Returns.LOG)) ? dated.withLogReturns() : dated;
    }

    Holdings holdings(Invocation invocation) {
        return Holdings.parse(invocation, Objects.requireNonNull(weights));
    }
}
