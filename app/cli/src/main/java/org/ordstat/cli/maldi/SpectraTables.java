package org.ordstat.cli.maldi;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.PixelJoin;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.report.Format;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.report.WholeFile;
import org.ordstat.report.Wording;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;

/** Spectra and labels from tables, and back. */
final class SpectraTables {
    private static final String MZ_PREFIX = "^(?i:m[/._]?z)[ ._=:]?";

    private SpectraTables() {}

    /** One spectrum a row. Beside channels that are named by their m/z, columns x, y and z are the place. */
    static Dataset read(Table table, List<String> annotationNames, List<Caveat> caveats) {
        List<Column> channels = new ArrayList<>(table.numericColumns());
        annotationNames.forEach(name -> channels.remove(table.column(name)));
        // R names a column X600.51 after its header, and X1 if it had none.
        boolean counted = channels.stream().anyMatch(column -> column.name().equals("X1"));
        Function<Column, OptionalDouble> mzOf = column -> mzOf(column, counted);
        List<Column> place = Stream.of("x", "y", "z")
                .flatMap(name -> table.find(name).stream())
                .filter(channels::contains)
                .toList();
        boolean placed = Stream.of("x", "y")
                        .allMatch(
                                name -> table.find(name).filter(place::contains).isPresent())
                && channels.stream().anyMatch(column -> mzOf.apply(column).isPresent());
        if (placed) {
            channels.removeAll(place);
        }
        if (channels.isEmpty()) {
            throw new InvalidInputException(table.name() + " has no column of intensities.");
        }
        List<Column> named =
                channels.stream().filter(column -> mzOf.apply(column).isEmpty()).toList();
        if (!named.isEmpty() && named.size() < channels.size()) {
            caveats.add(Caveat.note(
                    CaveatKind.INPUT_GUESSED,
                    "These numeric columns count as channels, though no m/z heads them: " + Table.names(named) + "."));
        }
        double[] mz = IntStream.range(0, channels.size())
                .mapToDouble(j -> named.isEmpty() ? mzOf.apply(channels.get(j)).orElseThrow() : j + 1)
                .toArray();
        double[][] columns = channels.stream().map(Column::numbers).toArray(double[][]::new);
        Spectra spectra = Spectra.of(table.rowCount(), mz, (row, from, to, into) -> {
            for (int j = from; j < to; j++) {
                into[j - from] = columns[j][row];
            }
        });
        Set<Column> notAnnotations = new HashSet<>(channels);
        notAnnotations.addAll(placed ? place : List.of());
        Dataset all = new Dataset(
                spectra,
                named.isEmpty()
                        ? List.of()
                        : channels.stream().map(Column::name).toList(),
                Places.of(placed ? pixels(table) : List.of(), placed && place.size() == 3 ? slices(table) : List.of()),
                annotations(
                        table,
                        notAnnotations,
                        IntStream.range(0, table.rowCount()).toArray()));
        int[] whole = IntStream.range(0, table.rowCount())
                .filter(row -> Arrays.stream(columns).noneMatch(column -> Double.isNaN(column[row])))
                .toArray();
        return keep(all, whole, "with a missing intensity", caveats);
    }

    /** The pixels of an image that the table lists, in the image's order. */
    static Dataset join(Dataset image, Table labels, List<Caveat> caveats) {
        List<Pixel> labelled = pixels(labels);
        // Beside one slice, and pixels that are listed once, a column z may be anything.
        boolean byZ = labels.find("z").isPresent()
                && (image.places().isStack() || Set.copyOf(labelled).size() < labelled.size());
        PixelJoin join;
        try {
            join = PixelJoin.of(image.pixels(), image.places().slices(), labelled, byZ ? slices(labels) : List.of());
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(labels.name() + ": " + refused.getMessage(), refused);
        }
        caveats.addAll(join.caveats());
        Dataset kept = image.subset(join.spectra());
        Map<String, List<String>> annotations = new LinkedHashMap<>(kept.annotations());
        Set<Column> place =
                Stream.of("x", "y", "z").limit(byZ ? 3 : 2).map(labels::column).collect(Collectors.toSet());
        annotations.putAll(annotations(labels, place, join.rows()));
        return new Dataset(kept.spectra(), kept.names(), kept.places(), annotations);
    }

    static Dataset keep(Dataset all, int[] rows, String reason, List<Caveat> caveats) {
        int lost = all.spectra().count() - rows.length;
        if (rows.length == 0) {
            throw new InvalidInputException("No spectrum is left once those " + reason + " are left out.");
        }
        if (lost > 0) {
            caveats.add(Caveat.note(
                    CaveatKind.ROWS_LEFT_OUT, "Spectra " + reason + " were left out: " + Wording.count(lost) + "."));
        }
        return lost == 0 ? all : all.subset(rows);
    }

    /** Writes CSV, a row for each spectrum: its pixel, its annotations and, if asked, its intensities. */
    static void write(Dataset data, boolean withIntensities, Path file) {
        ResultTable table =
                data.places().addTo(ResultTable.ofRows(data.spectra().count()));
        data.annotations().forEach((name, cells) -> table.column(name, cells::get));
        double[] mz = data.spectra().mz();
        double[] spectrum = new double[mz.length];
        for (int j = 0; withIntensities && j < mz.length; j++) {
            int channel = j;
            table.column(
                    data.names().isEmpty()
                            ? Double.toString(mz[j])
                            : data.names().get(j),
                    row -> {
                        // The cells of a row are asked for in order.
                        if (channel == 0) {
                            data.spectra().read(row, 0, mz.length, spectrum);
                        }
                        return spectrum[channel];
                    });
        }
        WholeFile.write(file, out -> Format.CSV.write(Report.titled("").table(table), out));
    }

    private static Map<String, List<String>> annotations(Table table, Set<Column> skipped, int[] rows) {
        Map<String, List<String>> annotations = new LinkedHashMap<>();
        for (Column column : table.columns()) {
            if (!skipped.contains(column)) {
                annotations.put(
                        column.name(),
                        Arrays.stream(rows)
                                .mapToObj(row -> column.isMissing(row) ? "" : label(column.text(row)))
                                .toList());
            }
        }
        return annotations;
    }

    /** One spelling for text that looks the same, such as a composed and a decomposed é. */
    static String label(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
    }

    static List<Pixel> pixels(Table table) {
        int[] x = coordinates(table.column("x"));
        int[] y = coordinates(table.column("y"));
        return IntStream.range(0, x.length)
                .mapToObj(row -> new Pixel(x[row], y[row]))
                .toList();
    }

    static List<Integer> slices(Table table) {
        return IntStream.of(coordinates(table.column("z"))).boxed().toList();
    }

    private static int[] coordinates(Column column) {
        double[] values = column.numbers();
        int[] whole = new int[values.length];
        for (int row = 0; row < whole.length; row++) {
            whole[row] = (int) values[row];
            if (whole[row] != values[row]) {
                throw column.refusal(row, "a pixel's coordinate must be a whole number.");
            }
        }
        return whole;
    }

    private static OptionalDouble mzOf(Column column, boolean countsWithX) {
        String name = label(column.name()).replaceFirst(countsWithX ? MZ_PREFIX : MZ_PREFIX + "|^X", "");
        return !column.isLeftOutOfHeader() && name.matches("\\d+([.,]\\d*)?([eE][+-]?\\d{1,2})?")
                ? OptionalDouble.of(Double.parseDouble(name.replace(',', '.')))
                : OptionalDouble.empty();
    }
}
