package org.ordstat.maldi.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.names.SharedPlaces;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Sentence;

/**
 * Where the spectra of a data set come from.
 *
 * @param pixels nothing if the spectra have no place
 * @param slices the z positions, or nothing
 * @param sources each spectrum's index in its image, or nothing for a table
 * @param shownSlice the slice in the pictures; null for the lowest
 */
public record Places(
        List<Pixel> pixels,
        List<Integer> slices,
        List<Integer> sources,
        @Nullable Integer shownSlice) {
    public static Places of(List<Pixel> pixels, List<Integer> slices) {
        return new Places(pixels, slices, List.of(), null);
    }

    public static Places none() {
        return of(List.of(), List.of());
    }

    public static Places of(ImzmlImage image) {
        return new Places(
                image.pixels(),
                image.slices(),
                IntStream.range(0, image.pixels().size()).boxed().toList(),
                null);
    }

    public Places subset(int[] rows) {
        return new Places(
                Dataset.pick(pixels, rows), Dataset.pick(slices, rows), Dataset.pick(sources, rows), shownSlice);
    }

    /** With each spectrum's own index as its source. */
    public Places numbered(int count) {
        return new Places(pixels, slices, IntStream.range(0, count).boxed().toList(), shownSlice);
    }

    public Places showing(@Nullable Integer slice) {
        if (slice != null && !slices.contains(slice)) {
            throw Sentence.refusal("{slice} is {}, but no spectrum has that z position.", slice);
        }
        return new Places(pixels, slices, sources, slice);
    }

    public boolean isStack() {
        return slices.stream().distinct().count() > 1;
    }

    /** Names a position that several spectra have. */
    public Optional<String> shared() {
        boolean stack = isStack();
        return SharedPlaces.find(IntStream.range(0, pixels.size())
                .mapToObj(row -> stack
                        ? List.of(pixels.get(row).x(), pixels.get(row).y(), slices.get(row))
                        : List.of(pixels.get(row).x(), pixels.get(row).y())));
    }

    /** Adds x, y and, in a stack, z. */
    public ResultTable addTo(ResultTable table) {
        if (!pixels.isEmpty()) {
            table.column("x", row -> pixels.get(row).x())
                    .column("y", row -> pixels.get(row).y());
        }
        return isStack() ? table.column("z", slices::get) : table;
    }

    /** {@code regions} has each spectrum's class, for the outlines, or nothing. */
    public Chart picture(String title, String label, double[] values, List<String> regions) {
        boolean stack = isStack();
        int shown = !stack ? 0 : shownSlice != null ? shownSlice : Collections.min(slices);
        int[] rows = Indices.where(values.length, row -> !stack || slices.get(row) == shown);
        double[] x = Vectors.at(rows, row -> pixels.get(row).x());
        double[] y = Vectors.at(rows, row -> pixels.get(row).y());
        Chart chart = Chart.image(stack ? title + ", slice " + shown : title, label, x, y, Vectors.pick(values, rows));
        chart = regions.isEmpty() ? chart : chart.borders(x, y, Dataset.pick(regions, rows));
        return stack
                ? chart.caption(Sentence.of(
                        "One of {} slices. {slice} shows another.",
                        slices.stream().distinct().count()))
                : chart;
    }
}
