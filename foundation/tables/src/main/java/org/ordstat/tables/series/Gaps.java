package org.ordstat.tables.series;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;
import org.ordstat.tables.cell.Period;

/** Finds the steps of a series that are too long for one return. */
public final class Gaps {
    private static final int LONGEST = 10;
    private static final int NAMED = 3;

    private Gaps() {}

    /** The observations that follow a gap. {@code periods} is empty if there are no dates. */
    static BitSet before(int[] rows, Period[] periods) {
        double[] steps = IntStream.range(1, rows.length)
                .mapToDouble(i -> periods.length == 0
                        ? rows[i] - rows[i - 1] - 1
                        : Duration.between(periods[rows[i - 1]].instant(), periods[rows[i]].instant())
                                .toSeconds())
                .toArray();
        double longest = LONGEST * (periods.length == 0 ? 1 : medianOfPositive(steps));
        BitSet gaps = new BitSet();
        IntStream.range(0, steps.length).filter(i -> steps[i] > longest).forEach(i -> gaps.set(i + 1));
        return gaps;
    }

    private static double medianOfPositive(double[] steps) {
        double[] sorted = Arrays.stream(steps).filter(step -> step > 0).sorted().toArray();
        return sorted.length == 0 ? 0 : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    static Caveat caveat(BitSet gaps, Observations levels) {
        IntFunction<String> place = i -> levels.hasDates() ? levels.label(i) : levels.rowName(i);
        int count = gaps.cardinality();
        return Caveat.note(
                        CaveatKind.LONG_GAP,
                        "No return is taken across the " + (count == 1 ? "gap " : "gaps ")
                                + gaps.stream()
                                        .limit(NAMED)
                                        .mapToObj(i -> "from " + place.apply(i - 1) + " to " + place.apply(i))
                                        .collect(Collectors.joining(", "))
                                + (count > NAMED ? " and " + (count - NAMED) + " more" : "")
                                + ". To take one, span the gaps.")
                .withRemedy(Remedy.of("span-gaps"));
    }
}
