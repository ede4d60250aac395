package org.ordstat.maldi.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Shuffles;
import org.ordstat.numerics.Vectors;

/** The places of some pixels, counted from 0 in steps of their own spacing, so that micrometres serve as well as indices. */
public final class Lattice {
    /** The number of {@link #trends}. */
    public static final int TRENDS = 3;

    public final long[] x;
    public final long[] y;

    /** For each y, the x values in rising order, each with its row in the lower half of the word. */
    private final Map<Long, long[]> lines = new HashMap<>();

    public Lattice(List<Pixel> pixels) {
        x = steps(pixels.stream().mapToLong(Pixel::x).toArray());
        y = steps(pixels.stream().mapToLong(Pixel::y).toArray());
        index(IntStream.range(0, x.length), lines);
    }

    /** The pixels of several sections on one plane, in a square, with a quarter of a section between them. */
    public static List<Pixel> sideBySide(List<List<Pixel>> sections) {
        List<Lattice> lattices = sections.stream().map(Lattice::new).toList();
        long pitch = 2
                + lattices.stream()
                                .flatMapToLong(own -> LongStream.concat(LongStream.of(own.x), LongStream.of(own.y)))
                                .max()
                                .orElse(0)
                        * 5
                        / 4;
        int columns = (int) Math.ceil(Math.sqrt(sections.size()));
        List<Pixel> pixels = new ArrayList<>();
        for (int i = 0; i < lattices.size(); i++) {
            Lattice own = lattices.get(i);
            for (int row = 0; row < own.x.length; row++) {
                pixels.add(new Pixel(
                        (int) (1 + own.x[row] + i % columns * pitch), (int) (1 + own.y[row] + i / columns * pitch)));
            }
        }
        return pixels;
    }

    private void index(IntStream rows, Map<Long, long[]> into) {
        Map<Long, LongStream.Builder> found = new HashMap<>();
        rows.forEach(row ->
                found.computeIfAbsent(y[row], line -> LongStream.builder()).add(word(x[row]) | row));
        found.forEach((line, words) -> into.put(line, words.build().sorted().toArray()));
    }

    private static long word(long x) {
        return Math.min(x, 0xFFFF_FFFFL) << 31;
    }

    /** The step is the median distance between lines, so positions may have been rounded. */
    private static long[] steps(long[] values) {
        long[] distinct = LongStream.of(values).sorted().distinct().toArray();
        long[] gaps = IntStream.range(1, distinct.length)
                .mapToLong(i -> distinct[i] - distinct[i - 1])
                .sorted()
                .toArray();
        double step = gaps.length == 0 ? 1 : (double) gaps[(gaps.length - 1) / 2];
        long[] places = new long[distinct.length];
        for (int i = 1; i < places.length; i++) {
            places[i] = places[i - 1] + Math.round((distinct[i] - distinct[i - 1]) / step);
        }
        return LongStream.of(values)
                .map(value -> places[Arrays.binarySearch(distinct, value)])
                .toArray();
    }

    /** The ways in which a whole section may lean, by row and about their means: in x, in y, and from its centre to its edge. */
    public List<double[]> trends() {
        double[] across = Vectors.centred(LongStream.of(x).asDoubleStream().toArray());
        double[] down = Vectors.centred(LongStream.of(y).asDoubleStream().toArray());
        return List.of(
                across,
                down,
                Vectors.centred(Vectors.of(x.length, row -> across[row] * across[row] + down[row] * down[row])));
    }

    /** A row on this line from {@code least} to {@code greatest}, or −1. */
    private static int find(long @Nullable [] line, long least, long greatest) {
        if (line == null) {
            return -1;
        }
        int found = Arrays.binarySearch(line, word(Math.max(0, least)));
        int at = found < 0 ? -found - 1 : found;
        return at < line.length && line[at] >>> 31 <= greatest ? (int) (line[at] & Integer.MAX_VALUE) : -1;
    }

    /** Pairs of rows, one after the other, that lie this far apart. They start from at most {@code most} pixels. */
    public int[] pairs(int across, int down, int most) {
        IntStream.Builder pairs = IntStream.builder();
        for (int row : Shuffles.evenlySpread(x.length, most)) {
            int other = find(lines.get(y[row] + down), x[row] + across, x[row] + across);
            if (other >= 0) {
                pairs.add(row).add(other);
            }
        }
        return pairs.build().toArray();
    }

    /** Those of the rows that lie more than {@code gap} from all the others, in x or in y. */
    public int[] apart(int[] rows, int[] others, Reach gap) {
        Map<Long, long[]> taken = new HashMap<>();
        index(IntStream.of(others), taken);
        return Indices.where(
                rows,
                row -> LongStream.rangeClosed(y[row] - gap.down(), y[row] + gap.down())
                        .allMatch(line -> find(taken.get(line), x[row] - gap.across(), x[row] + gap.across()) < 0));
    }

    /** Compact blocks of about one size, by cutting again and again the side that holds the reach more often. */
    public List<int[]> blocks(int[] rows, int count, Reach reach) {
        if (count == 1) {
            return List.of(rows);
        }
        boolean wide = extent(x, rows) * reach.down() >= extent(y, rows) * reach.across();
        int[] sorted = IntStream.of(rows)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(row -> wide ? x[row] : y[row])
                        .thenComparingLong(row -> wide ? y[row] : x[row]))
                .mapToInt(row -> row)
                .toArray();
        int cut = (int) ((long) rows.length * (count / 2) / count);
        return Lists.joined(
                blocks(Arrays.copyOf(sorted, cut), count / 2, reach),
                blocks(Arrays.copyOfRange(sorted, cut, sorted.length), count - count / 2, reach));
    }

    private static long extent(long[] values, int[] rows) {
        return IntStream.of(rows).mapToLong(row -> values[row]).max().orElse(0)
                - IntStream.of(rows).mapToLong(row -> values[row]).min().orElse(0);
    }
}
