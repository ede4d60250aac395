package org.ordstat.cli.maldi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.TableOptions;
import org.ordstat.maldi.cohort.LabelTables;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.MzAxis;
import org.ordstat.maldi.imzml.Polarity;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.report.Report;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.tables.column.Column;
import org.ordstat.tables.column.Table;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which spectra a command works on, and how they are labelled and normalised. */
final class SpectraOptions {
    private static final int CLASSES_IN_A_MESSAGE = 20;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "An imzML image, or a table with one spectrum a row.")
    @Nullable
    Path source;

    @Option(
            names = "--labels",
            paramLabel = "FILE",
            description = "A table that labels the pixels, joined on its columns x, y and, in a stack, z.")
    @Nullable
    Path labelsFile;

    @Option(names = "--class", paramLabel = "COLUMN", description = "The column that names each spectrum's class.")
    @Nullable
    String classColumn;

    @Option(
            names = "--classes",
            split = ",",
            paramLabel = "A,B",
            hideParamSyntax = true,
            description = "The two classes to keep.")
    List<String> classes = new ArrayList<>();

    @Option(names = "--positive", paramLabel = "NAME", description = "Class 1. Default: the later in the alphabet.")
    @Nullable
    String positive;

    @Option(names = "--group", paramLabel = "COLUMN", description = "The column that names the patient or core.")
    @Nullable
    String groupColumn;

    @Mixin
    AxisOptions axis;

    @Option(
            names = "--steps",
            split = ",",
            paramLabel = "LIST",
            hideParamSyntax = true,
            description = "Normalise first, in order: baseline, trend, tic, median, rms, sqrt, log.")
    List<Normalization.Step> steps = new ArrayList<>();

    @Option(
            names = "--window",
            paramLabel = "N",
            description =
                    "The odd number of channels in the trend's running median. The baseline reaches a third as far. Default: 301.")
    int window = 301;

    @Option(
            names = "--polarity",
            paramLabel = "SIGN",
            description = "positive or negative: keep only those spectra of an image.")
    @Nullable
    Polarity polarity;

    @Option(
            names = "--slice",
            paramLabel = "Z",
            description = "The slice of a stack that the pictures show. Default: the lowest.")
    @Nullable
    Integer slice;

    @Mixin
    TableOptions tables;

    final List<Caveat> caveats = new ArrayList<>();
    private @Nullable ImzmlImage image;

    /** Those of a table of spectra that were taken for intensities or places. */
    private @Nullable List<String> columns;

    /** Says which columns were taken, and what was made of the input. */
    Report addTo(Report report) {
        return (columns == null ? report : report.field("columns", columns)).caveats(caveats);
    }

    static boolean isImage(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".imzml");
    }

    private Path file() {
        if (source == null) {
            throw new InvalidInputException(
                    "Missing required parameter: 'FILE', an imzML image or a table of spectra.");
        }
        return source;
    }

    Normalization normalization() {
        return Normalization.of(steps.toArray(Normalization.Step[]::new)).withWindow(window);
    }

    /** The image, unless the file is a table. */
    Optional<ImzmlImage> image(Invocation invocation) {
        Path file = file();
        if (image == null && isImage(file)) {
            ImzmlImage whole = ImzmlImage.open(invocation.input(file), invocation.execution());
            image = polarity == null ? whole : whole.withPolarity(polarity);
            invocation.input(image.binaryFile());
            caveats.addAll(image.caveats());
        }
        return Optional.ofNullable(image);
    }

    /** The spectra that are kept, normalised. */
    Dataset read(Invocation invocation) {
        Normalization normalization = normalization();
        MzAxis common = axis.axis();
        Dataset data = withKnownLabels(load(invocation));
        if (axis.needsMz() && !data.names().isEmpty()) {
            throw new InvalidInputException(
                    "--peaks and --mz-range need m/z values, but the channels of " + file() + " have names.");
        }
        Normalization grouped = normalization.withGroups(groups(data));
        int[] rows =
                data.places().sources().stream().mapToInt(Integer::intValue).toArray();
        return new Dataset(
                image == null
                        ? common.apply(data.spectra(), grouped, invocation.execution())
                        : common.apply(image, rows, grouped, invocation.execution()),
                data.names(),
                data.places().showing(slice),
                data.annotations());
    }

    /** The same, for a command that needs two classes. */
    Dataset readLabelled(Invocation invocation) {
        Path file = file();
        if (classColumn == null) {
            throw new InvalidInputException("Name the column with the classes, as in --class tissue"
                    + (isImage(file) && labelsFile == null ? ", and the table that has it with --labels." : "."));
        }
        return read(invocation);
    }

    Labels labels(Dataset data) {
        Labels labels = Labels.of(classNames(data), positiveClass(data));
        return groupColumn == null ? labels : labels.withGroups(groups(data));
    }

    String negativeClass(Dataset data) {
        String other = positiveClass(data);
        return classNames(data).stream()
                .filter(name -> !name.equals(other))
                .findFirst()
                .orElseThrow();
    }

    String positiveClass(Dataset data) {
        SortedSet<String> names = alphabetical(classNames(data));
        if (names.size() != 2) {
            throw new InvalidInputException("There must be two classes, but \"" + classColumn + "\" has " + names.size()
                    + ": " + listed(names) + (names.size() > 2 ? ". Pick two with --classes A,B." : "."));
        }
        return positive == null ? names.last() : known(positive, names);
    }

    private Dataset load(Invocation invocation) {
        Path file = file();
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".ibd")) {
            throw new InvalidInputException(file + " is the binary half of an image. Name its .imzML file.");
        }
        List<String> wanted =
                Stream.of(classColumn, groupColumn).filter(Objects::nonNull).toList();
        Dataset data = image(invocation)
                .map(this::pixelsOf)
                .orElseGet(() -> rowsOf(invocation, labelsFile == null ? wanted : List.of()));
        if (labelsFile == null) {
            if (isImage(file) && !wanted.isEmpty()) {
                throw new InvalidInputException(
                        "An image has no columns. Give --labels, a table with x, y and " + wanted.get(0) + ".");
            }
            return data;
        }
        if (data.pixels().isEmpty()) {
            throw new InvalidInputException("--labels is joined on pixels, but " + file + " has no columns x and y.");
        }
        Table labels = table(
                invocation,
                labelsFile,
                Stream.concat(Stream.of("x", "y"), wanted.stream()).toList());
        adoptSpelling(labels);
        return SpectraTables.join(data, labels, caveats);
    }

    /** The pixels alone: their spectra are laid on an axis once it is known which are kept. */
    private Dataset pixelsOf(ImzmlImage opened) {
        if (!axis.resamples() && !opened.hasCommonAxis()) {
            throw new InvalidInputException("The spectra of " + file()
                    + " have different m/z values. Put them on one axis with --ppm or --bin-width.");
        }
        Spectra blank =
                Spectra.of(opened.pixels().size(), new double[1], (row, from, to, into) -> Arrays.fill(into, 0));
        return new Dataset(blank, List.of(), Places.of(opened), Map.of());
    }

    private Dataset rowsOf(Invocation invocation, List<String> wanted) {
        Path file = file();
        if (axis.resamples() || polarity != null) {
            throw new InvalidInputException(
                    (axis.binWidth != null ? "--bin-width" : axis.ppm != null ? "--ppm" : "--polarity")
                            + " is for imzML images, but " + file + " is a table.");
        }
        Table table = table(invocation, file, wanted);
        if (labelsFile == null) {
            adoptSpelling(table);
        }
        Dataset data = SpectraTables.read(table, wanted, caveats);
        columns = data.annotations().containsKey("sample") && !table.hasColumn("sample")
                ? data.annotations().get("sample")
                : table.columns().stream()
                        .map(Column::name)
                        .filter(name -> !data.annotations().containsKey(name))
                        .toList();
        return data;
    }

    private Table table(Invocation invocation, Path path, List<String> wanted) {
        Table table = tables.read(invocation, path, wanted);
        caveats.addAll(table.caveats());
        return table;
    }

    private void adoptSpelling(Table table) {
        classColumn = classColumn == null ? null : table.column(classColumn).name();
        groupColumn = groupColumn == null ? null : table.column(groupColumn).name();
    }

    private Dataset withKnownLabels(Dataset all) {
        List<String> names = classNames(all);
        List<String> groups = groups(all);
        int[] known = IntStream.range(0, all.spectra().count())
                .filter(row -> (names.isEmpty() || !names.get(row).isEmpty())
                        && (groups.isEmpty() || !groups.get(row).isEmpty()))
                .toArray();
        Dataset data = SpectraTables.keep(all, known, "without a label", caveats);
        if (classes.isEmpty()) {
            return data;
        }
        List<String> kept = classNames(data);
        if (classColumn == null || Set.copyOf(classes).size() != 2) {
            throw new InvalidInputException("--classes takes two different values of the column that --class names.");
        }
        List<String> picked =
                classes.stream().map(name -> known(name, alphabetical(kept))).toList();
        return data.subset(IntStream.range(0, kept.size())
                .filter(row -> picked.contains(kept.get(row)))
                .toArray());
    }

    private List<String> classNames(Dataset data) {
        return classColumn == null ? List.of() : data.annotations().getOrDefault(classColumn, List.of());
    }

    private List<String> groups(Dataset data) {
        return groupColumn == null ? List.of() : data.annotations().getOrDefault(groupColumn, List.of());
    }

    private static String known(String name, Set<String> names) {
        if (!names.contains(LabelTables.spelling(name))) {
            throw new InvalidInputException("There is no class \"" + name + "\". There are: " + listed(names) + ".");
        }
        return LabelTables.spelling(name);
    }

    private static SortedSet<String> alphabetical(List<String> names) {
        SortedSet<String> sorted =
                new TreeSet<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
        sorted.addAll(names);
        return sorted;
    }

    private static String listed(Set<String> names) {
        return names.stream().limit(CLASSES_IN_A_MESSAGE).collect(Collectors.joining(", "))
                + (names.size() > CLASSES_IN_A_MESSAGE ? " and more" : "");
    }
}
