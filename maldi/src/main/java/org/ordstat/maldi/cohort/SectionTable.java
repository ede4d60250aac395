package org.ordstat.maldi.cohort;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.Section;
import org.ordstat.maldi.names.ClassNames;
import org.ordstat.maldi.table.LabelCells;
import org.ordstat.maldi.table.Regions;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;
import org.ordstat.spi.TableView;

/**
 * Reads the table of a cohort. Each row names an imzML image in the column {@code file}, and may name a table of its pixels' labels, or a mask, in {@code labels}, both relative to the table. A class or group that the row leaves empty comes from there. Immutable.
 */
public final class SectionTable {
    /** The column of the sections that no mask labels, where masks give the classes. */
    private static final String USUAL_CLASS_COLUMN = "class";

    /** Null if masks give the classes. */
    private final @Nullable String classColumn;

    private final @Nullable String groupColumn;
    private final Function<Path, ? extends TableView> reader;

    private final List<String> covariates;
    private final @Nullable Mask mask;
    private final List<String> regions;

    private SectionTable(
            @Nullable String classColumn,
            @Nullable String groupColumn,
            Function<Path, ? extends TableView> reader,
            List<String> covariates,
            @Nullable Mask mask,
            List<String> regions) {
        this.regions = regions;
        this.covariates = covariates;
        this.mask = mask;
        this.classColumn = classColumn;
        this.groupColumn = groupColumn;
        this.reader = Objects.requireNonNull(reader, "reader");
    }

    /** Each section is a group of its own. Every pass reads a section's labels anew, on any thread. */
    public static SectionTable of(String classColumn, Function<Path, ? extends TableView> reader) {
        return new SectionTable(
                Objects.requireNonNull(classColumn, "classColumn"), null, reader, List.of(), null, List.of());
    }

    /** The same where the colours of masks are the classes. A section without a mask has its class in the column {@code class}. */
    public static SectionTable ofMasks(Mask mask, Function<Path, ? extends TableView> reader) {
        return new SectionTable(null, null, reader, List.of(), Objects.requireNonNull(mask, "mask"), List.of());
    }

    /** The column that names the patient or core. */
    public SectionTable withGroupColumn(String column) {
        return new SectionTable(
                classColumn, Objects.requireNonNull(column, "column"), reader, covariates, mask, regions);
    }

    /** The columns of the cohort's table that the moderated t adjusts for. */
    public SectionTable withCovariates(List<String> columns) {
        return new SectionTable(classColumn, groupColumn, reader, List.copyOf(columns), mask, regions);
    }

    /** The colours of the PNG files in the column {@code labels}. Where a row has a class, its mask only chooses the pixels. */
    public SectionTable withMask(Mask mask) {
        return new SectionTable(
                classColumn, groupColumn, reader, covariates, Objects.requireNonNull(mask, "mask"), regions);
    }

    /** Keeps the pixels that a mask or the labels put in these regions. A section without any is left out, and a region that no section has is refused. */
    public SectionTable withRegions(List<String> regions) {
        return new SectionTable(classColumn, groupColumn, reader, covariates, mask, Regions.names(regions));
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
        List<String> classes = names(table, classColumn(), labelsAllPixels);
        List<String> groups = groupColumn == null ? images : names(table, groupColumn, labelsAllPixels);
        List<String> wholeRegions = regions.isEmpty() || labelsAllPixels
                ? Collections.nCopies(images.size(), "")
                : Regions.of(table, regions);
        List<Section> sections = new ArrayList<>();
        List<Supplier<Annotation>> annotations = new ArrayList<>();
        Map<Integer, Path> masks = new LinkedHashMap<>();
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
                Annotation whole = new Annotation(List.of(), Set.of(wholeRegions.get(row)));
                annotations.add(() -> whole);
            } else {
                Path pixels = beside(file, labels.get(row), table, row, "labels");
                boolean isMask = pixels.toString().toLowerCase(Locale.ROOT).endsWith(".png");
                Supplier<Annotation> annotation = isMask
                        ? () -> masked(pixels, image, classColumn == null ? "" : className, group)
                        : () -> labels(reader.apply(pixels), className, group);
                sections.add(Section.of(image, () -> annotation.get().labels()));
                annotations.add(annotation);
                if (isMask) {
                    masks.put(row, pixels);
                }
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
        List<Caveat> caveats = new ArrayList<>();
        if (classColumn != null && masks.size() == sections.size() && !table.hasColumn(classColumn)) {
            caveats.add(Caveat.note(
                    CaveatKind.UNUSED_OPTION,
                    table.name() + " has no column \"" + classColumn + "\", so the masks give the classes."));
        } else if (classColumn != null) {
            requireOneKindOfClass(table, classes, masks.keySet());
        }
        boolean masksGiveAll = masks.size() == sections.size() && (classColumn == null || classes.contains(""));
        List<Section> kept = regions.isEmpty() ? sections : inRegions(sections, annotations, caveats);
        if (regions.isEmpty()) {
            checkColours(masks, sections, masksGiveAll, caveats);
        }
        return kept.stream().map(section -> section.withCaveats(caveats)).toList();
    }

    private String classColumn() {
        return Objects.requireNonNullElse(classColumn, USUAL_CLASS_COLUMN);
    }

    /** A gap among the outcomes must not make a class of each colour. */
    private void requireOneKindOfClass(TableView table, List<String> classes, Set<Integer> masked) {
        if (masked.stream().anyMatch(row -> !classes.get(row).isEmpty())) {
            for (int row : masked) {
                if (classes.get(row).isEmpty()) {
                    throw table.refusal(
                            row,
                            classColumn(),
                            "the other sections with a mask have their class here, so this one needs it too.");
                }
            }
        }
    }

    /** A section's labels within the chosen regions, and all the regions that it has. */
    private record Annotation(List<Section.Label> labels, Set<String> regions) {}

    private List<Section> inRegions(
            List<Section> sections, List<Supplier<Annotation>> annotations, List<Caveat> caveats) {
        Set<String> found = new HashSet<>();
        List<Section> kept = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (int row = 0; row < sections.size(); row++) {
            Chunks.stopIfInterrupted();
            Set<String> own = annotations.get(row).get().regions();
            found.addAll(own);
            if (Collections.disjoint(own, regions)) {
                leftOut.add(String.valueOf(sections.get(row).file().getFileName()));
            } else {
                kept.add(sections.get(row));
            }
        }
        Regions.requireAll(regions, found);
        if (!leftOut.isEmpty()) {
            caveats.add(Caveat.note(
                    CaveatKind.ROWS_LEFT_OUT,
                    "Sections with no pixel in the regions were left out: " + ClassNames.listed(leftOut) + "."));
        }
        return kept;
    }

    /** Reads masks until every class has been seen, which the first mostly does. */
    private void checkColours(
            Map<Integer, Path> masks, List<Section> sections, boolean givesClasses, List<Caveat> caveats) {
        if (mask == null || masks.isEmpty()) {
            return;
        }
        Map<String, Section.Label> seen = new HashMap<>();
        for (Map.Entry<Integer, Path> each : masks.entrySet()) {
            mask.painted(each.getValue(), sections.get(each.getKey()).file())
                    .forEach(label -> seen.putIfAbsent(label.className(), label));
            if (mask.absentFrom(seen.keySet()).isEmpty()) {
                return;
            }
        }
        Caveat note = mask.unpainted(masks.values().iterator().next(), List.copyOf(seen.values()))
                .orElseThrow();
        if (givesClasses && seen.size() < 2) {
            throw new InvalidInputException(note.message());
        }
        caveats.add(note);
    }

    private boolean keeps(String region) {
        return regions.isEmpty() || regions.contains(region);
    }

    private Annotation masked(Path picture, Path image, String className, String group) {
        if (mask == null) {
            throw new InvalidInputException(picture + " is a mask. Give the colours of the classes.")
                    .withRemedies(Remedy.of("colours"));
        }
        if (group.isEmpty()) {
            throw new InvalidInputException("A mask names no group, so the cohort's table must.");
        }
        List<Section.Label> painted = regions.isEmpty() ? mask.read(picture, image) : mask.painted(picture, image);
        return new Annotation(
                painted.stream()
                        .filter(label -> keeps(label.className()))
                        .map(label -> new Section.Label(
                                label.pixel(),
                                label.slice(),
                                className.isEmpty() ? label.className() : className,
                                group))
                        .toList(),
                painted.stream().map(Section.Label::className).collect(Collectors.toSet()));
    }

    private static List<String> names(TableView table, String column, boolean optional) {
        return optional && !table.hasColumn(column)
                ? Collections.nCopies(table.rowCount(), "")
                : table.texts(column).stream().map(LabelCells::spelling).toList();
    }

    private Annotation labels(TableView table, String className, String group) {
        List<String> classes = className.isEmpty()
                ? names(table, classColumn(), false)
                : Collections.nCopies(table.rowCount(), className);
        List<String> groups = group.isEmpty() && groupColumn != null
                ? names(table, groupColumn, false)
                : Collections.nCopies(table.rowCount(), group);
        List<Pixel> pixels = LabelCells.pixels(table);
        List<Integer> slices =
                LabelCells.hasSlices(table) ? LabelCells.slices(table) : Collections.nCopies(table.rowCount(), 1);
        List<String> regionOf =
                regions.isEmpty() ? Collections.nCopies(table.rowCount(), "") : Regions.of(table, regions);
        return new Annotation(
                IntStream.range(0, pixels.size())
                        .filter(row -> keeps(regionOf.get(row)))
                        .mapToObj(row ->
                                new Section.Label(pixels.get(row), slices.get(row), classes.get(row), groups.get(row)))
                        .filter(label ->
                                !label.className().isEmpty() && !label.group().isEmpty())
                        .toList(),
                Set.copyOf(regionOf));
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
