package org.ordstat.cli.homogeneity;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.homogeneity.events.WeightedSample;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import org.ordstat.tables.series.Observations;

/** One of the two samples: a table's rows, or those of one group in it. */
final class Side {
    final Table table;
    final String name;
    private final IntPredicate rows;
    private final @Nullable Column weights;
    private final boolean counts;

    /** A side that has no weight in any of its rows is not weighted, as observed events seldom are. */
    Side(Table table, String name, IntPredicate rows, @Nullable Column column, boolean counts) {
        this.table = table;
        this.name = name;
        this.rows = rows;
        this.counts = counts;
        weights = column != null && Indices.any(table.rowCount(), row -> rows.test(row) && !column.isMissing(row))
                ? column
                : null;
    }

    /** The table's row of each of the sample's values. */
    int[] tableRows(Observations data) {
        return IntStream.range(0, data.size()).map(data::tableRow).filter(rows).toArray();
    }

    WeightedSample sample(Observations data, int column) {
        double[] all = data.column(column);
        double[] values = IntStream.range(0, all.length)
                .filter(index -> rows.test(data.tableRow(index)))
                .mapToDouble(index -> all[index])
                .toArray();
        if (weights == null || values.length == 0) {
            return WeightedSample.of(values);
        }
        String noun = counts ? "count" : "weight";
        double[] given = weights.numbers();
        int[] used = tableRows(data);
        for (int row : used) {
            if (!(given[row] >= 0 && Double.isFinite(given[row])) || (counts && given[row] != Math.rint(given[row]))) {
                throw weights.refusal(
                        row,
                        "the " + noun
                                + (Double.isNaN(given[row])
                                        ? " is missing."
                                        : " must be " + (counts ? "whole" : "finite") + " and not negative."));
            }
        }
        double[] picked = Vectors.pick(given, used);
        if (Arrays.stream(picked).allMatch(weight -> weight == 0)) {
            throw weights.refusal(used[0], "from here on, every " + noun + " of " + name + " is 0.");
        }
        return counts ? WeightedSample.ofCounts(values, picked) : WeightedSample.ofEvents(values, picked);
    }
}
