package org.ordstat.cli.stress;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.report.Wording;
import org.ordstat.spi.description.Sentence;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.series.Observations;

/** The table of {@code --gamma}. */
record Gammas(Observations matrix) {
    static Gammas read(Invocation invocation, Path file) {
        return new Gammas(new TableOptions().readMatrix(invocation, file, "second derivatives"));
    }

    /** The held columns, and those that have second derivatives alone, in the table's order. */
    List<Column> joinedTo(List<Column> held, Table table) {
        List<Column> own = matrix.names().stream()
                .flatMap(name -> table.find(name).stream())
                .toList();
        return table.columns().stream()
                .filter(column -> held.contains(column) || own.contains(column))
                .toList();
    }

    /** By name, or by position if it names no factor. */
    double[][] inOrderOf(Factors factors) {
        double[][] rows = matrix.rows();
        List<String> names = matrix.names();
        if (rows.length != factors.size() || names.size() != factors.size()) {
            throw Sentence.refusal(
                    "{gamma} has {} and {}, but the second derivatives must have one of each for the {}: {}.",
                    Wording.count(rows.length, "row"),
                    Wording.count(names.size(), "column"),
                    Wording.count(factors.size(), "factor"),
                    String.join(", ", factors.names()));
        }
        if (names.stream().noneMatch(name -> factors.names().stream().anyMatch(name.strip()::equalsIgnoreCase))) {
            return rows;
        }
        int[] places =
                names.stream().mapToInt(name -> factors.index("gamma", name)).toArray();
        if (IntStream.of(places).distinct().count() < places.length) {
            throw Sentence.refusal("{gamma} names a factor twice: {}.", String.join(", ", names));
        }
        double[][] ordered = new double[rows.length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < rows.length; j++) {
                ordered[places[i]][places[j]] = rows[i][j];
            }
        }
        return ordered;
    }
}
