package org.ordstat.maldi.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.PixelJoin;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.numerics.Indices;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.ColumnView;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.TableView;
import org.ordstat.spi.columns.Inputs;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Wording;

/** Spectra and labels from tables, and back. */
public final class SpectraTables {
    private static final String MZ_PREFIX = "^(?i:m[/._]?z)[ ._=:]?";

    private static final Pattern AXIS_NAME = Pattern.compile("(?i)(row )?m[/._]?z");
    private static final Pattern FEATURE_PROPERTY =
            Pattern.compile("(?i)(row )?(rt|retention[ _.]time|charge|ccs|mobility|m[/._]?z[ _.]?(min|max))( .*)?");

    private SpectraTables() {}

    /**
     * What a command asks of a table.
     *
     * @param columns those that label the spectra, the class first
     * @param covariates those among them whose numbers count as numbers
     * @param incomplete whether a spectrum with a missing intensity is kept
     */
    public record Wanted(List<String> columns, List<String> covariates, boolean incomplete) {}

    /** One spectrum a row. Beside channels that are named by their m/z, columns x, y and z are the place. */
    public static Dataset read(TableView table, Wanted wanted, List<Caveat> caveats) {
        List<String> annotationNames = wanted.columns();
        List<ColumnView> channels = new ArrayList<>(
                table.dataColumns(annotationNames.stream().map(table::column).toList()));
        // R names a column X600.51 after its header, and X1 if it had none.
        boolean counted = channels.stream().anyMatch(column -> column.name().equals("X1"));
        Function<ColumnView, OptionalDouble> mzOf = column -> mzOf(column, counted);
        List<ColumnView> place = Stream.of("x", "y", "z")
                .flatMap(name -> Inputs.find(table, name).stream())
                .filter(column -> column.isNumeric()
                        && annotationNames.stream().map(table::column).noneMatch(column::equals))
                .toList();
        Optional<? extends ColumnView> axis = table.columns().stream()
                .filter(column ->
                        column.isNumeric() && AXIS_NAME.matcher(column.name()).matches())
                .findFirst();
        if (axis.isPresent()
                && channels.stream()
                        .noneMatch(column ->
                                mzOf.apply(column).orElse(0) >= axis.get().numbers()[0])) {
            return ofColumns(table, axis.get(), channels, annotationNames, caveats);
        }
        boolean placed = Stream.of("x", "y")
                        .allMatch(name ->
                                Inputs.find(table, name).filter(place::contains).isPresent())
                && channels.stream().anyMatch(column -> mzOf.apply(column).isPresent());
        if (placed) {
            channels.removeAll(place);
        }
        if (channels.isEmpty()) {
            throw new InvalidInputException(table.name() + " has no column of intensities.");
        }
        List<ColumnView> named =
                channels.stream().filter(column -> mzOf.apply(column).isEmpty()).toList();
        if (!named.isEmpty() && named.size() < channels.size()) {
            caveats.add(Caveat.note(
                    CaveatKind.INPUT_GUESSED,
                    "These numeric columns count as channels, though no m/z heads them: " + Wording.columns(named)
                            + "."));
        }
        double[] mz = Vectors.of(
                channels.size(),
                j -> named.isEmpty() ? mzOf.apply(channels.get(j)).orElseThrow() : j + 1);
        double[][] columns = channels.stream().map(ColumnView::numbers).toArray(double[][]::new);
        Spectra.Source source = (row, from, to, into) -> {
            for (int j = from; j < to; j++) {
                into[j - from] = columns[j][row];
            }
        };
        Spectra spectra = wanted.incomplete()
                ? Spectra.ofIncomplete(table.rowCount(), mz, source)
                : Spectra.of(table.rowCount(), mz, source);
        Set<ColumnView> notAnnotations = new HashSet<>(channels);
        notAnnotations.addAll(placed ? place : List.of());
        Dataset all = new Dataset(
                spectra,
                named.isEmpty()
                        ? List.of()
                        : channels.stream().map(ColumnView::name).toList(),
                Places.of(
                        placed ? LabelCells.pixels(table) : List.of(),
                        placed && place.size() == 3 ? LabelCells.slices(table) : List.of()),
                annotations(table, notAnnotations, wanted, Indices.below(table.rowCount())));
        int[] whole = Indices.where(
                table.rowCount(),
                row -> wanted.incomplete()
                        ? Arrays.stream(columns).anyMatch(column -> !Double.isNaN(column[row]))
                        : Arrays.stream(columns).noneMatch(column -> Double.isNaN(column[row])));
        return keep(all, whole, wanted.incomplete() ? "without any intensity" : "with a missing intensity", caveats);
    }

    /** One channel a row, and so one spectrum a column, as programs export features. */
    private static Dataset ofColumns(
            TableView table,
            ColumnView axis,
            List<ColumnView> numeric,
            List<String> annotationNames,
            List<Caveat> caveats) {
        List<ColumnView> columns = numeric.stream()
                .filter(column -> !column.equals(axis)
                        && !FEATURE_PROPERTY.matcher(column.name()).matches())
                .toList();
        if (columns.isEmpty() || !annotationNames.isEmpty()) {
            throw new InvalidInputException(
                    table.name()
                            + " has one m/z value a row, so each further column must be a spectrum, and none can label the spectra. For classes, save one spectrum a row.");
        }
        double[] mz = axis.numbers();
        for (int row = 0; row < mz.length; row++) {
            if (!Double.isFinite(mz[row])) {
                throw axis.refusal(row, "a channel needs its m/z value.");
            }
        }
        int[] order = IntStream.range(0, mz.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> mz[row]))
                .mapToInt(row -> row)
                .toArray();
        double[][] values = columns.stream().map(ColumnView::numbers).toArray(double[][]::new);
        Spectra spectra = Spectra.of(values.length, Vectors.pick(mz, order), (spectrum, from, to, into) -> {
            for (int j = from; j < to; j++) {
                into[j - from] = values[spectrum][order[j]];
            }
        });
        caveats.add(Caveat.note(
                CaveatKind.INPUT_GUESSED,
                table.name() + " has one m/z value a row, so each of these columns is a spectrum: "
                        + Wording.columns(columns) + "."));
        return keep(
                new Dataset(
                        spectra,
                        List.of(),
                        Places.none(),
                        Map.of("sample", columns.stream().map(ColumnView::name).toList())),
                Indices.where(
                        values.length,
                        spectrum -> Arrays.stream(values[spectrum]).noneMatch(Double::isNaN)),
                "with a missing intensity",
                caveats);
    }

    /** The pixels of an image that the table lists, in the image's order. */
    public static Dataset join(Dataset image, TableView labels, Wanted wanted, List<Caveat> caveats) {
        wanted.columns().forEach(labels::column);
        List<Pixel> labelled = LabelCells.pixels(labels);
        // Beside one slice, and pixels that are listed once, a column z may be anything.
        boolean byZ = Inputs.find(labels, "z").isPresent()
                && (image.places().isStack() || Set.copyOf(labelled).size() < labelled.size());
        PixelJoin join;
        try {
            join = PixelJoin.of(
                    image.pixels(), image.places().slices(), labelled, byZ ? LabelCells.slices(labels) : List.of());
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(labels.name() + ": " + refused.getMessage(), refused);
        }
        caveats.addAll(join.caveats());
        Set<ColumnView> place = Stream.of("x", "y", "z")
                .limit(byZ ? 3 : 2)
                .flatMap(name -> Inputs.find(labels, name).stream())
                .collect(Collectors.toSet());
        return image.subset(join.spectra()).annotated(annotations(labels, place, wanted, join.rows()));
    }

    public static Dataset keep(Dataset all, int[] rows, String reason, List<Caveat> caveats) {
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

    public static ResultTable tableOf(Dataset data, boolean withIntensities) {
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
        return table;
    }

    private static Map<String, List<String>> annotations(
            TableView table, Set<ColumnView> skipped, Wanted wanted, int[] rows) {
        Map<String, List<String>> annotations = new LinkedHashMap<>();
        for (ColumnView column : table.columns()) {
            if (!skipped.contains(column)) {
                annotations.put(
                        column.name(),
                        Lists.at(rows, row -> column.isMissing(row) ? "" : LabelCells.spelling(column.text(row))));
            }
        }
        for (String covariate : wanted.covariates()) {
            annotations.put(table.column(covariate).name(), Dataset.pick(LabelCells.covariate(table, covariate), rows));
        }
        return annotations;
    }

    private static OptionalDouble mzOf(ColumnView column, boolean countsWithX) {
        String name = LabelCells.spelling(column.name()).replaceFirst(countsWithX ? MZ_PREFIX : MZ_PREFIX + "|^X", "");
        return !column.isLeftOutOfHeader() && name.matches("\\d+([.,]\\d*)?([eE][+-]?\\d{1,2})?")
                ? OptionalDouble.of(Double.parseDouble(name.replace(',', '.')))
                : OptionalDouble.empty();
    }

    /** Those spectra that have a class and a group, where either list is not empty. */
    public static Dataset withLabels(Dataset all, List<String> classes, List<String> groups, List<Caveat> caveats) {
        return keep(
                all,
                Indices.where(
                        all.spectra().count(),
                        row -> (classes.isEmpty() || !classes.get(row).isEmpty())
                                && (groups.isEmpty() || !groups.get(row).isEmpty())),
                "without a label",
                caveats);
    }
}
