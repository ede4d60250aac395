package org.ordstat.cli.maldi;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.report.Positions;
import org.ordstat.report.ResultTable;
import org.ordstat.report.Wording;

/**
 * Spectra with what the input says of them.
 *
 * @param names the channels' headers, or nothing if they are m/z values
 *
 * @param annotations the columns that describe the spectra, by name
 * @param peaks whether the channels are picked or aligned peaks
 */
record Dataset(
        Spectra spectra, List<String> names, Places places, Map<String, List<String>> annotations, boolean peaks) {
    Dataset(Spectra spectra, List<String> names, Places places, Map<String, List<String>> annotations) {
        this(spectra, names, places, annotations, false);
    }

    /** With further columns. */
    Dataset annotated(Map<String, List<String>> more) {
        Map<String, List<String>> all = new LinkedHashMap<>(annotations);
        all.putAll(more);
        return new Dataset(spectra, names, places, all, peaks);
    }

    Dataset subset(int[] rows) {
        Map<String, List<String>> kept = new LinkedHashMap<>();
        annotations.forEach((name, cells) -> kept.put(name, pick(cells, rows)));
        return new Dataset(spectra.subset(rows), names, places.subset(rows), kept, peaks);
    }

    List<Pixel> pixels() {
        return places.pixels();
    }

    static <T> List<T> pick(List<T> all, int[] rows) {
        return all.isEmpty() ? all : Arrays.stream(rows).mapToObj(all::get).toList();
    }

    String axisLabel() {
        return names.isEmpty() ? "m/z" : "channel";
    }

    String channelName(int channel) {
        return names.isEmpty() ? "m/z " + Wording.number(spectra.mz()[channel], 7) : names.get(channel);
    }

    /** A row for each of these channels, with its position and its m/z or name. */
    ResultTable channelTable(int[] channels) {
        double[] mz = spectra.mz();
        ResultTable table = ResultTable.ofRows(channels.length).positions("channel", row -> channels[row]);
        return names.isEmpty()
                ? table.column("mz", row -> mz[channels[row]])
                : table.column("name", row -> names.get(channels[row]));
    }

    ResultTable channelTable() {
        return channelTable(IntStream.range(0, spectra.channels()).toArray());
    }

    static Positions positions(int[] channels) {
        return Positions.of(channels);
    }
}
