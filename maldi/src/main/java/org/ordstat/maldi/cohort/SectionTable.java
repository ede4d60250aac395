package org.ordstat.maldi.cohort;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.Section;
import org.ordstat.maldi.table.LabelCells;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.TableView;

/**
 * Reads the table of a cohort. Each row names an imzML image in the column {@code file}, and may name a table of its pixels' labels, or a mask, in {@code labels}, both relative to the table. A class or group that the row leaves empty comes from there. Immutable.
 */
public final class SectionTable {
    private final String classColumn;
    private final @Nullable String groupColumn;
    private final Function<Path, ? extends TableView> reader;

    private final List<String> covariates;
    private final @Nullable Mask mask;

    private SectionTable(
            String classColumn,
            @Nullable String groupColumn,
            Function<Path, ? extends TableView> reader,
            List<String> covariates,
            @Nullable Mask mask) {
        this.covariates = covariates;
        this.mask = mask;
        this.classColumn = Objects.requireNonNull(classColumn, "classColumn");
        this.groupColumn = groupColumn;
        this.reader = Objects.requireNonNull(reader, "reader");
    }

    /** Each section is a group of its own. Every pass reads a section's labels anew, on any thread. */
    public static SectionTable of(String classColumn, Function<Path, ? extends TableView> reader) {
        return new SectionTable(classColumn, null, reader, List.of(), null);
    }

    /** The column that names the patient or core. */
    public SectionTable withGroupColumn(String column) {
        return new SectionTable(classColumn, Objects.requireNonNull(column, "column"), reader, covariates, mask);
    }

    /** The columns of the cohort's table that the moderated t adjusts for. */
    public SectionTable withCovariates(List<String> columns) {
        return new SectionTable(classColumn, groupColumn, reader, List.copyOf(columns), mask);
    }

    /** The colours of the PNG files in the column {@code labels}. */
    public SectionTable withMask(Mask mask) {
        return new SectionTable(classColumn, groupColumn, reader, covariates, Objects.requireNonNull(mask, "mask"));
    }

    /**
     * The sections that this table lists in its column {@code file}, whose images lie beside it. A row without a file or a
     * class is refused.
     */
    public List<Section> read(Path file) {
        TableView table = reader.apply(Objects.requireNonNull(file, "file"));
        List<String> images = table.texts("file");
        List<String> labels =
                table.hasColumn("labels") ? table.texts("labels") : Collections.nCopies(images.size(), "");
        boolean labelsAllPixels = !labels.contains("");
        List<String> classes = names(table, classColumn, labelsAllPixels);
        List<String> groups = groupColumn == null ? images : names(table, groupColumn, labelsAllPixels);
        List<Section> sections = new ArrayList<>();
        for (int row = 0; row < images.size(); row++) {
            if (images.get(row).isEmpty()) {
                throw table.refusal(row, "file", "a section needs its file.");
            }
            if (!images.get(row).toLowerCase(Locale.ROOT).endsWith(".imzml")) {
                throw table.refusal(row, "file", "a section must be an imzML file.");
            }
            Path image = beside(file, images.get(row), table, row, "file");
            String className = classes.get(row);
            String group = groups.get(row);
            if (labels.get(row).isEmpty()) {
                sections.add(Section.of(image, className, group));
            } else {
                Path pixels = beside(file, labels.get(row), table, row, "labels");
                sections.add(Section.of(
                        image,
                        () -> pixels.toString().toLowerCase(Locale.ROOT).endsWith(".png")
                                ? masked(pixels, image, group)
                                : labels(reader.apply(pixels), className, group)));
            }
        }
        for (String column : covariates) {
            List<String> values = LabelCells.covariate(table, column);
            for (int row = 0; row < values.size(); row++) {
                if (values.get(row).isEmpty()) {
                    throw table.refusal(row, column, "a covariate needs a value for each section.");
                }
                sections.set(row, sections.get(row).withCovariate(column, values.get(row)));
            }
        }
        LabelCells.patientColumn(table).ifPresent(column -> {
            List<String> patients = table.texts(column);
            IntStream.range(0, patients.size())
                    .filter(row -> !patients.get(row).isEmpty())
                    .forEach(row -> sections.set(row, sections.get(row).withPatient(column, patients.get(row))));
        });
        return sections;
    }

    private List<Section.Label> masked(Path picture, Path image, String group) {
        if (mask == null) {
            throw new InvalidInputException(picture + " is a mask. Give the colours of the classes.")
                    .withRemedies(Remedy.of("colours"));
        }
        if (group.isEmpty()) {
            throw new InvalidInputException("A mask names no group, so the cohort's table must.");
        }
        return mask.read(picture, image).stream()
                .map(label -> new Section.Label(label.pixel(), label.slice(), label.className(), group))
                .toList();
    }

    private static List<String> names(TableView table, String column, boolean optional) {
        return optional && !table.hasColumn(column)
                ? Collections.nCopies(table.rowCount(), "")
                : table.texts(column).stream().map(LabelCells::spelling).toList();
    }

    private List<Section.Label> labels(TableView table, String className, String group) {
        List<String> classes = className.isEmpty()
                ? names(table, classColumn, false)
                : Collections.nCopies(table.rowCount(), className);
        List<String> groups = group.isEmpty() && groupColumn != null
                ? names(table, groupColumn, false)
                : Collections.nCopies(table.rowCount(), group);
        List<Pixel> pixels = LabelCells.pixels(table);
        List<Integer> slices =
                LabelCells.hasSlices(table) ? LabelCells.slices(table) : Collections.nCopies(table.rowCount(), 1);
        return IntStream.range(0, pixels.size())
                .mapToObj(row -> new Section.Label(pixels.get(row), slices.get(row), classes.get(row), groups.get(row)))
                .filter(label -> !label.className().isEmpty() && !label.group().isEmpty())
                .toList();
    }

    /** A table from Windows has backslashes. */
    private static Path beside(Path file, String name, TableView table, int row, String column) {
        try {
            return file.resolveSibling(name.replace('\\', '/'));
        } catch (InvalidPathException notAPath) {
            throw table.refusal(row, column, "this is no file name.");
        }
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("classColumn", classColumn)
                .with("groupColumn", groupColumn)
                .toString();
    }
}
