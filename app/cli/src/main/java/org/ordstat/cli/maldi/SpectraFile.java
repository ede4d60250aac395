package org.ordstat.cli.maldi;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.maldi.cohort.Mask;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.PixelJoin;
import org.ordstat.maldi.imzml.Section;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.maldi.table.LabelCells;
import org.ordstat.maldi.table.Regions;
import org.ordstat.maldi.table.SpectraTables;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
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

    /** Names the classes of the mask that no pixel has. */
    private Optional<Caveat> unpainted = Optional.empty();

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
        return image().map(Dataset::blank).orElseGet(() -> rows(wanted));
    }

    private boolean isLabelledApart() {
        return options.labels != null || options.mask != null;
    }

    private Dataset rows(SpectraTables.Wanted wanted) {
        if (options.polarity != null) {
            throw Sentence.refusal("{polarity} is for imzML images, but {} is a table.", path());
        }
        Table table = table(path(), isLabelledApart() ? List.of() : wanted.columns());
        Predicate<String> isOwn = column -> !isLabelledApart() || (options.mask != null && givesColumn(table, column));
        Dataset data = SpectraTables.read(
                table,
                new SpectraTables.Wanted(
                        wanted.columns().stream().filter(isOwn).toList(),
                        wanted.covariates().stream().filter(isOwn).toList(),
                        wanted.incomplete()),
                caveats);
        columns = data.annotations().containsKey("sample") && !table.hasColumn("sample")
                ? data.annotations().get("sample")
                : table.columnNames().stream()
                        .filter(name -> !data.annotations().containsKey(name))
                        .toList();
        return data;
    }

    /** Beside a mask, a table of spectra gives the columns that the user named. */
    private boolean givesColumn(@Nullable Table table, String column) {
        return table != null
                && table.hasColumn(column)
                && (options.classColumn != null || !column.equals(options.classColumn()));
    }

    /** Those of {@link #all} that the labels or the mask list, within the regions. */
    Dataset labelled(Dataset all, SpectraTables.Wanted wanted) {
        Dataset listed = listed(all, wanted);
        if (options.regions.isEmpty() || options.mask != null) {
            return listed;
        }
        if (image != null && options.labels == null) {
            throw Sentence.refusal("{region} needs a {mask} or {labels} that say where the regions are.");
        }
        List<String> names = Regions.names(options.regions);
        return listed.subset(
                Regions.rows(Regions.of(listed.annotations(), listed.spectra().count(), names), names));
    }

    private Dataset listed(Dataset all, SpectraTables.Wanted wanted) {
        if (isLabelledApart() && all.pixels().isEmpty()) {
            throw Sentence.refusal(
                    "{} is joined on pixels, but {} has no columns x and y.",
                    Remedy.of(options.mask == null ? "labels" : "mask"),
                    path());
        }
        if (options.labels != null) {
            return SpectraTables.join(
                    all, table(options.labels, Lists.joined(List.of("x", "y"), wanted.columns())), wanted, caveats);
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
        for (String column : wanted.columns().subList(1, wanted.columns().size())) {
            if (!givesColumn(labelling, column)) {
                throw Sentence.refusal(
                        "A mask gives only the class, and no column {}. Give {labels}, or list the masks in a {cohort}.",
                        column);
            }
        }
        Mask mask = Mask.of(options.colours).withRegions(options.regions);
        List<Section.Label> labels =
                image == null ? mask.read(picture, all.pixels()) : mask.read(picture, invocation.input(path()));
        PixelJoin join = PixelJoin.of(
                all.pixels(), labels.stream().map(Section.Label::pixel).toList());
        caveats.addAll(join.caveats());
        unpainted = mask.unpainted(picture, labels);
        unpainted.ifPresent(caveats::add);
        if (givesColumn(labelling, wanted.columns().get(0))) {
            return all.subset(join.spectra());
        }
        if (options.classColumn != null) {
            caveats.add(Caveat.note(
                    CaveatKind.UNUSED_OPTION,
                    "There is no column \"" + options.classColumn + "\", so the mask gives the classes."));
        }
        return all.subset(join.spectra())
                .annotated(Map.of(
                        wanted.columns().get(0),
                        Lists.at(join.rows(), row -> labels.get(row).className())));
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
                        labelling == null || (options.mask != null && !givesColumn(labelling, column))
                                ? column
                                : labelling.column(column).name(),
                        List.of());
    }

    /** Where a study has one class, the cause is often a colour that is not in the mask. */
    void requirePainted(List<String> classes) {
        if (unpainted.isPresent() && Set.copyOf(classes).size() < 2) {
            throw new InvalidInputException(unpainted.get().message());
        }
    }

    /** For a study without groups. */
    void checkForPatients() {
        Optional.ofNullable(labelling).flatMap(LabelCells::repeatedGroups).ifPresent(caveats::add);
    }
}
