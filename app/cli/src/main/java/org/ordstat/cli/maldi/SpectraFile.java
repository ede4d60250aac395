package org.ordstat.cli.maldi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.maldi.cohort.Mask;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.PixelJoin;
import org.ordstat.maldi.imzml.Section;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.maldi.table.LabelCells;
import org.ordstat.maldi.table.SpectraTables;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import org.ordstat.tables.column.Table;

/** One file of spectra as it is stored, with its labels, and what was noticed in reading them. */
final class SpectraFile {
    final List<Caveat> caveats = new ArrayList<>();

    private final SourceOptions options;
    private final Invocation invocation;
    private @Nullable ImzmlImage image;

    /** Those of a table of spectra that were taken for intensities or places. */
    private @Nullable List<String> columns;

    /** The table that the labels are in. */
    private @Nullable Table labelling;

    SpectraFile(SourceOptions options, Invocation invocation) {
        this.options = options;
        this.invocation = invocation;
    }

    /** Says which columns were taken, and what was made of the input. */
    Report addTo(Report report) {
        return (columns == null ? report : report.field("columns", columns)).caveats(caveats);
    }

    Path path() {
        if (options.file == null) {
            throw new InvalidInputException(
                    "Missing required parameter: 'FILE', an imzML image or a table of spectra.");
        }
        if (options.file.toString().toLowerCase(Locale.ROOT).endsWith(".ibd")) {
            throw new InvalidInputException(options.file + " is the binary half of an image. Name its .imzML file.");
        }
        return options.file;
    }

    /** The image, unless the file is a table. */
    Optional<ImzmlImage> image() {
        if (image == null && SourceOptions.isImage(path())) {
            ImzmlImage whole = ImzmlImage.open(invocation.input(path()), invocation.execution());
            image = options.polarity == null ? whole : whole.withPolarity(options.polarity);
            invocation.input(image.binaryFile());
            caveats.addAll(image.caveats());
        }
        return Optional.ofNullable(image);
    }

    /** Every spectrum. Those of an image are blank: they are laid on an axis once it is known which are kept. */
    Dataset all(SpectraTables.Wanted wanted) {
        if ((options.mask == null) != options.colours.isEmpty() || (options.mask != null && options.labels != null)) {
            throw Sentence.refusal(
                    "{mask} and {colours} go together, as in {colours tumour=#ff0000,stroma=#008000}, and stand in place of {labels}.");
        }
        return image().map(Dataset::blank)
                .orElseGet(() -> rows(
                        isLabelledApart()
                                ? new SpectraTables.Wanted(List.of(), List.of(), wanted.incomplete())
                                : wanted));
    }

    private boolean isLabelledApart() {
        return options.labels != null || options.mask != null;
    }

    private Dataset rows(SpectraTables.Wanted wanted) {
        if (options.polarity != null) {
            throw Sentence.refusal("{polarity} is for imzML images, but {} is a table.", path());
        }
        Table table = table(path(), wanted.columns());
        Dataset data = SpectraTables.read(table, wanted, caveats);
        columns = data.annotations().containsKey("sample") && !table.hasColumn("sample")
                ? data.annotations().get("sample")
                : table.columnNames().stream()
                        .filter(name -> !data.annotations().containsKey(name))
                        .toList();
        return data;
    }

    /** Those of {@link #all} that the labels or the mask list. */
    Dataset labelled(Dataset all, SpectraTables.Wanted wanted) {
        if (isLabelledApart() && all.pixels().isEmpty()) {
            throw Sentence.refusal(
                    "{} is joined on pixels, but {} has no columns x and y.",
                    Remedy.of(options.mask == null ? "labels" : "mask"),
                    path());
        }
        if (options.labels != null) {
            return SpectraTables.join(
                    all,
                    table(
                            options.labels,
                            Stream.concat(Stream.of("x", "y"), wanted.columns().stream())
                                    .toList()),
                    wanted,
                    caveats);
        }
        if (options.mask != null) {
            return masked(all, invocation.input(options.mask), wanted);
        }
        if (image != null && !wanted.columns().isEmpty()) {
            throw Sentence.refusal(
                    "An image has no columns. Give {labels}, a table with x, y and {}, or a {mask}.",
                    wanted.columns().get(0));
        }
        return all;
    }

    private Dataset masked(Dataset all, Path picture, SpectraTables.Wanted wanted) {
        if (wanted.columns().size() > 1) {
            throw Sentence.refusal(
                    "A mask gives only the class, and no column {}. Give {labels}, or list the masks in a {cohort}.",
                    wanted.columns().get(1));
        }
        Mask mask = Mask.of(options.colours);
        List<Section.Label> labels =
                image == null ? mask.read(picture, all.pixels()) : mask.read(picture, invocation.input(path()));
        PixelJoin join = PixelJoin.of(
                all.pixels(), labels.stream().map(Section.Label::pixel).toList());
        caveats.addAll(join.caveats());
        return all.subset(join.spectra())
                .annotated(Map.of(
                        wanted.columns().get(0),
                        IntStream.of(join.rows())
                                .mapToObj(row -> labels.get(row).className())
                                .toList()));
    }

    private Table table(Path path, List<String> wanted) {
        labelling = options.tables.read(invocation, path, wanted);
        caveats.addAll(labelling.caveats());
        return labelling;
    }

    /** The cells of a column, however the user spelt its name; nothing for null. */
    List<String> cells(Dataset data, @Nullable String column) {
        if (column == null) {
            return List.of();
        }
        return data.annotations()
                .getOrDefault(
                        labelling == null || options.mask != null
                                ? column
                                : labelling.column(column).name(),
                        List.of());
    }

    /** For a study without groups. */
    void checkForPatients() {
        Optional.ofNullable(labelling).flatMap(LabelCells::repeatedGroups).ifPresent(caveats::add);
    }
}
