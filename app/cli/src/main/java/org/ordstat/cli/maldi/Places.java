package org.ordstat.cli.maldi;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.report.Chart;
import org.ordstat.report.ResultTable;
import org.ordstat.spi.description.Sentence;

/**
 * Where the spectra of a data set come from.
 *
 * @param pixels nothing if the spectra have no place
 * @param slices the z positions, or nothing
 * @param sources each spectrum's index in its image, or nothing for a table
 * @param shownSlice the slice in the pictures; null for the lowest
 */
record Places(
        List<Pixel> pixels,
        List<Integer> slices,
        List<Integer> sources,
        @Nullable Integer shownSlice) {
    static Places of(List<Pixel> pixels, List<Integer> slices) {
        return new Places(pixels, slices, List.of(), null);
    }

    static Places of(ImzmlImage image) {
        return new Places(
                image.pixels(),
                image.slices(),
                IntStream.range(0, image.pixels().size()).boxed().toList(),
                null);
    }

    Places subset(int[] rows) {
        return new Places(
                Dataset.pick(pixels, rows), Dataset.pick(slices, rows), Dataset.pick(sources, rows), shownSlice);
    }

    /** With each spectrum's own index as its source. */
    Places numbered(int count) {
        return new Places(pixels, slices, IntStream.range(0, count).boxed().toList(), shownSlice);
    }

    Places showing(@Nullable Integer slice) {
        if (slice != null && !slices.contains(slice)) {
            throw Sentence.refusal("{slice} is {}, but no spectrum has that z position.", slice);
        }
        return new Places(pixels, slices, sources, slice);
    }

    boolean isStack() {
        return slices.stream().distinct().count() > 1;
    }

    /** Adds x, y and, in a stack, z. */
    ResultTable addTo(ResultTable table) {
        if (!pixels.isEmpty()) {
            table.column("x", row -> pixels.get(row).x())
                    .column("y", row -> pixels.get(row).y());
        }
        return isStack() ? table.column("z", slices::get) : table;
    }

    /** {@code regions} has each spectrum's class, for the outlines, or nothing. */
    Chart picture(String title, String label, double[] values, List<String> regions) {
        boolean stack = isStack();
        int shown = !stack ? 0 : shownSlice != null ? shownSlice : Collections.min(slices);
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> !stack || slices.get(row) == shown)
                .toArray();
        int[] x = IntStream.of(rows).map(row -> pixels.get(row).x()).toArray();
        int[] y = IntStream.of(rows).map(row -> pixels.get(row).y()).toArray();
        Chart chart =
                Chart.image(stack ? title + ", slice " + shown : title, label, x, y, SpectrumCharts.pick(values, rows));
        chart = regions.isEmpty() ? chart : chart.borders(x, y, Dataset.pick(regions, rows));
        return stack
                ? chart.caption("One of " + slices.stream().distinct().count() + " slices. --slice shows another.")
                : chart;
    }
}
