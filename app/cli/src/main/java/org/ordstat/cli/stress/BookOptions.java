package org.ordstat.cli.stress;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.SeriesInput;
import org.ordstat.cli.shell.SeriesOptions;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.cli.shell.Takes;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.DataRows;
import org.ordstat.spi.description.Sentence;
import org.ordstat.stress.book.Holdings;
import org.ordstat.stress.reverse.History;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.series.Observations;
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

    record Read(Table table, History history) {}

    /**
     * Reads the table.
     *
     * @param aside columns that serve another purpose
     * @param withFactors whether the factors are needed beside a column of losses
     */
    Read read(Invocation invocation, Path file, SeriesOptions series, List<String> aside, boolean withFactors) {
        if (weights != null && lossColumn != null) {
            throw unclearLoss();
        }
        if (gamma != null && weights == null) {
            throw Sentence.refusal("{gamma} needs {weights}, the first derivatives. In a hedged book they are 0.");
        }
        if (lossColumn != null) {
            Table table = read(invocation, file, input.columns.names(), Lists.joined(aside, List.of(lossColumn)));
            Column losses = table.column(lossColumn);
            return new Read(
                    table,
                    withFactors
                                    && !(input.columns.names().isEmpty()
                                            && table.dataColumns(List.of()).equals(List.of(losses)))
                            ? withLosses(table, losses, series)
                            : History.ofLosses(
                                    (withFactors ? series : series.withoutReturns()).observe(table, List.of(losses))));
        }
        Holdings listed = NamedAmounts.parse(invocation, "weights", Objects.requireNonNullElse(weights, "equal"));
        Holdings holdings = gamma == null ? listed : listed.withGamma(new TableOptions().readMatrix(invocation, gamma));
        boolean picksColumns =
                input.columns.names().isEmpty() && !listed.names().isEmpty();
        Table table = read(invocation, file, picksColumns ? listed.names() : input.columns.names(), aside);
        Observations data = series.observe(
                table,
                picksColumns
                        ? holdings.columnsIn(table).stream().map(table::column).toList()
                        : input.columns.pick(
                                table, aside.stream().map(table::column).toArray(Column[]::new)));
        if (weights == null && data.names().size() > 1) {
            throw unclearLoss();
        }
        return new Read(
                table,
                weights == null ? History.of(data) : holdings.matchedTo(table).history(data));
    }

    private Table read(Invocation invocation, Path file, List<String> names, List<String> aside) {
        return input.tables.read(invocation, file, Lists.joined(names, aside)).asSeries();
    }

    private static InvalidInputException unclearLoss() {
        return Sentence.refusal("Give either {weights} or {loss-column}, to say what is lost.");
    }

    private History withLosses(Table table, Column column, SeriesOptions series) {
        Observations data = series.observe(table, input.columns.pick(table, column));
        History plain = History.of(data, inRowsOf(data, column));
        List<Caveat> ofFilter = new ArrayList<>();
        double[] filtered = series.alike(DataRows.of(plain.series()).showing(column.name(), plain.losses()), ofFilter);
        return series.isFiltered() ? History.of(DataRows.of(plain.series()).noting(ofFilter), filtered) : plain;
    }

    static double[] inRowsOf(DataRows data, Column column) {
        double[] all = column.numbers();
        return Vectors.of(data.size(), period -> all[data.tableRow(period)]);
    }
}
