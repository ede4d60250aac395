package org.ordstat.tables.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Wording;
import org.ordstat.tables.column.Column;

/** Knows prices that were given where changes belong. */
public final class PriceLevels {
    private static final int FEWEST = 10;

    /** Von Neumann's ratio is near 2 for independent values, and near 6/n for a random walk. */
    private static final double MOST_RATIO = 0.6;

    private static final double MOST_MEAN_MOVE = 0.25;

    private PriceLevels() {}

    static Optional<Caveat> caveat(List<Column> columns, Observations data) {
        List<Column> levels = IntStream.range(0, columns.size())
                .filter(index -> areLevels(data.column(index), data.hasDates()))
                .mapToObj(columns::get)
                .toList();
        return levels.isEmpty()
                ? Optional.empty()
                : Optional.of(Caveat.doubt(
                                CaveatKind.PRICE_LEVELS,
                                "The values of " + Wording.columns(levels)
                                        + " are positive and follow each other closely, as"
                                        + " prices do, but were taken as they are. For their changes, take log, simple or diff returns.")
                        .withRemedy(Remedy.of("returns")));
    }

    private static boolean areLevels(double[] values, boolean dated) {
        if (values.length < FEWEST || !Arrays.stream(values).allMatch(value -> value > 0)) {
            return false;
        }
        double mean = Arrays.stream(values).average().orElseThrow();
        double spread = Arrays.stream(values)
                .map(value -> (value / mean - 1) * (value / mean - 1))
                .sum();
        double squaredSteps = 0;
        double moves = 0;
        boolean rises = false;
        boolean falls = false;
        for (int i = 1; i < values.length; i++) {
            double step = values[i] - values[i - 1];
            squaredSteps += step / mean * (step / mean);
            moves += Math.abs(step) / Math.max(values[i], values[i - 1]);
            rises |= step > 0;
            falls |= step < 0;
        }
        boolean sortedSample = !dated && !(rises && falls);
        return !sortedSample && squaredSteps < MOST_RATIO * spread && moves < MOST_MEAN_MOVE * values.length;
    }
}
