package org.ordstat.maldi.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/**
 * Spectra with what the input says of them.
 *
 * @param names the channels' headers, or nothing if they are m/z values
 *
 * @param annotations the columns that describe the spectra, by name
 * @param peaks whether the channels are picked or aligned peaks
 */
public record Dataset(
        Spectra spectra, List<String> names, Places places, Map<String, List<String>> annotations, boolean peaks) {
    public Dataset(Spectra spectra, List<String> names, Places places, Map<String, List<String>> annotations) {
        this(spectra, names, places, annotations, false);
    }

    /** With further columns. */
    public Dataset annotated(Map<String, List<String>> more) {
        Map<String, List<String>> all = new LinkedHashMap<>(annotations);
        all.putAll(more);
        return new Dataset(spectra, names, places, all, peaks);
    }

    public Dataset subset(int[] rows) {
        Map<String, List<String>> kept = new LinkedHashMap<>();
        annotations.forEach((name, cells) -> kept.put(name, pick(cells, rows)));
        return new Dataset(spectra.subset(rows), names, places.subset(rows), kept, peaks);
    }

    public List<Pixel> pixels() {
        return places.pixels();
    }

    public static <T> List<T> pick(List<T> all, int[] rows) {
        return all.isEmpty() ? all : Lists.at(rows, all::get);
    }

    /** The channel nearest to an m/z value, which may lie half a unit beyond the axis. */
    public int nearestChannel(double wanted) {
        if (!names.isEmpty()) {
            throw new InvalidInputException(
                    "The channels have names, such as " + names.get(0) + ", and no m/z values.");
        }
        double[] mz = spectra.mz();
        DoubleSummaryStatistics range = Arrays.stream(mz).summaryStatistics();
        if (!(wanted >= range.getMin() - 0.5 && wanted <= range.getMax() + 0.5)) {
            throw new InvalidInputException(
                    "The m/z " + Wording.number(wanted, 7) + " lies outside the spectra, which reach from "
                            + Wording.number(range.getMin(), 7) + " to " + Wording.number(range.getMax(), 7) + ".");
        }
        return IntStream.range(0, mz.length)
                .boxed()
                .min(Comparator.comparingDouble(j -> Math.abs(mz[j] - wanted)))
                .orElseThrow();
    }

    public String axisLabel() {
        return names.isEmpty() ? "m/z" : "channel";
    }

    public String channelName(int channel) {
        return names.isEmpty() ? "m/z " + Wording.number(spectra.mz()[channel], 7) : names.get(channel);
    }

    /** A row for each of these channels, with its position and its m/z or name. */
    public ResultTable channelTable(int[] channels) {
        double[] mz = spectra.mz();
        ResultTable table = ResultTable.ofRows(channels.length).positions("channel", row -> channels[row]);
        return names.isEmpty()
                ? table.column("mz", row -> mz[channels[row]])
                : table.column("name", row -> names.get(channels[row]));
    }

    public ResultTable channelTable() {
        return channelTable(Indices.below(spectra.channels()));
    }

    /** An image's places, with spectra that are blank: they are laid on an axis once it is known which are kept. */
    public static Dataset blank(ImzmlImage image) {
        return new Dataset(
                Spectra.of(image.pixels().size(), new double[1], (row, from, to, into) -> Arrays.fill(into, 0)),
                List.of(),
                Places.of(image),
                Map.of());
    }

    /** Each spectrum's index in its image. */
    public int[] sources() {
        return places.sources().stream().mapToInt(Integer::intValue).toArray();
    }

    /** With the groups and the pixels, where there are any. */
    public Labels labels(List<String> classes, List<String> groups) {
        Labels labels = Labels.ofClasses(classes);
        labels = groups.isEmpty() ? labels : labels.withGroups(groups);
        return pixels().isEmpty() ? labels : labels.withPixels(pixels());
    }
}
