package org.ordstat.timeseries.split;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Remedy;
import org.ordstat.timeseries.block.Series;

/** The zeros of a price that often stands still. A run of them is a regime only if it is too long for chance. */
public final class ZeroRuns {
    /** From this share of scattered zeros on, their runs would pass for regimes in most series. */
    private static final double MANY = 0.2;

    /** A run is too long for chance if fewer than this many are expected in the whole series. */
    private static final double EXPECTED_RUNS = 0.002;

    private static final int SHORTEST_PEG = 20;

    private final double[] values;
    private final int longestByChance;
    private final int[] kept;

    public ZeroRuns(double[] values) {
        this.values = values;
        int longest = values.length;
        int[] moves = positionsOutsideRunsUpTo(longest);
        int zeros = values.length - moves.length;
        // Each long run that is set aside lowers the share of zeros, and so the length that chance explains.
        for (int shorter = longestByChance(zeros, moves.length);
                shorter < longest;
                shorter = longestByChance(zeros, moves.length)) {
            longest = shorter;
            zeros = values.length - positionsOutsideRunsUpTo(longest).length;
        }
        longestByChance = longest;
        kept = zeros > MANY * (zeros + moves.length) ? positionsOutsideRunsUpTo(longest) : Indices.below(values.length);
    }

    /** For a feature to which 0 is a value like any other. */
    public static ZeroRuns none(int size) {
        return new ZeroRuns(Vectors.filled(size, 1));
    }

    /** Among all orders of the values, each of the gaps around the moves starts with so many zeros with a falling chance. */
    private static int longestByChance(int zeros, int moves) {
        int length = 0;
        for (double expected = moves + 1.0; length < zeros; length++) {
            expected *= (double) (zeros - length) / (zeros + moves - length);
            if (expected < EXPECTED_RUNS) {
                break;
            }
        }
        return length;
    }

    private int[] positionsOutsideRunsUpTo(int longest) {
        int[] positions = new int[values.length];
        int count = 0;
        for (int from = 0, to; from < values.length; from = to) {
            to = from + 1;
            while (values[from] == 0 && to < values.length && values[to] == 0) {
                to++;
            }
            for (int i = from; i < to && (values[from] != 0 || to - from > longest); i++) {
                positions[count++] = i;
            }
        }
        return Arrays.copyOf(positions, count);
    }

    /** An inner end of the first peg, at least {@code margin} from both ends. No GARCH stands still for so long. */
    public OptionalInt edgeOfPeg(int margin) {
        // Rounded values are more often 0 in a calm cluster than their order alone explains.
        int least = Math.max(SHORTEST_PEG, 3 * longestByChance);
        for (int from = 0, to; from < values.length; from = to + 1) {
            to = from;
            while (to < values.length && values[to] == 0) {
                to++;
            }
            OptionalInt edge = to - from < least
                    ? OptionalInt.empty()
                    : IntStream.of(from, to)
                            .filter(end -> end >= margin && end <= values.length - margin)
                            .findFirst();
            if (edge.isPresent()) {
                return edge;
            }
        }
        return OptionalInt.empty();
    }

    /** Whether the scattered zeros are so many that they are left out. */
    public boolean isThinned() {
        return kept.length < values.length;
    }

    /** Whether thinning leaves fewer than so many values, or only equal ones. */
    public boolean leavesTooLittle(long least) {
        return isThinned()
                && (kept.length < least
                        || Arrays.stream(kept).allMatch(position -> values[position] == values[kept[0]]));
    }

    /** The values from which the changes are dated. */
    public double[] thinned() {
        return isThinned() ? Vectors.pick(values, kept) : values;
    }

    /** Where stretches of the thinned values end in the whole series. */
    public int[] wholeEnds(int[] thinnedEnds) {
        return Indices.map(thinnedEnds, end -> end == kept.length ? values.length : kept[end - 1] + 1);
    }

    public int[] thinnedEnds(int[] wholeEnds) {
        return Arrays.stream(wholeEnds)
                .map(end -> Arrays.binarySearch(kept, end))
                .map(found -> found < 0 ? -found - 1 : found)
                .toArray();
    }

    /** On regimes with these ends in the whole series. */
    public List<Caveat> caveats(int[] ends) {
        if (isThinned()) {
            return List.of(Caveat.note(
                    CaveatKind.ZERO_RUNS,
                    String.format(
                            Locale.ROOT,
                            "%,d of the values are scattered zeros, as of a price that often stands still. The changes are dated from the other values, and only a run of over %,d zeros can be a regime.",
                            values.length - kept.length,
                            longestByChance)));
        }
        boolean byChance = Indices.any(
                ends.length,
                regime -> Series.length(ends, regime) <= longestByChance
                        && Arrays.stream(values, Series.start(ends, regime), ends[regime])
                                .allMatch(value -> value == 0));
        return byChance
                ? List.of(Caveat.doubt(
                                CaveatKind.ZERO_RUNS,
                                "A regime is only a run of zeros that is short enough to be chance. To rule that out, take a wider margin of "
                                        + (longestByChance + 1) + ".")
                        .withRemedy(Remedy.of("margin")))
                : List.of();
    }
}
