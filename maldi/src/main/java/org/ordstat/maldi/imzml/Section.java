package org.ordstat.maldi.imzml;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.storage.Spot;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.InvalidInputException;

/** One image of a cohort, with the class and the group of its pixels. Immutable. */
public final class Section {
    private final Path file;
    private final List<String> classAndGroup;
    private final @Nullable Supplier<List<Label>> labels;
    private final Map<String, String> covariates;

    /** The name of a column and the patient in it, or nothing. */
    private final List<String> patient;

    /**
     * The label of one pixel.
     *
     * @param pixel its place
     * @param slice its z position, which counts only in a stack
     * @param className its class
     * @param group its patient or core
     */
    public record Label(Pixel pixel, int slice, String className, String group) {}

    /** The labelled spectra of an image, each with its class and group. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Matched(int[] rows, List<String> classes, List<String> groups, List<Caveat> caveats) {
        Matched keeping(List<String> wanted) {
            int[] kept = IntStream.range(0, rows.length)
                    .filter(i -> wanted.isEmpty() || wanted.contains(classes.get(i)))
                    .toArray();
            return new Matched(
                    IntStream.of(kept).map(i -> rows[i]).toArray(),
                    IntStream.of(kept).mapToObj(classes::get).toList(),
                    IntStream.of(kept).mapToObj(groups::get).toList(),
                    caveats);
        }

        /** The places in {@link #rows} of each group and class, in order of first appearance. */
        Map<List<String>, List<Integer>> units() {
            return IntStream.range(0, rows.length)
                    .boxed()
                    .collect(Collectors.groupingBy(
                            i -> List.of(groups.get(i), classes.get(i)), LinkedHashMap::new, Collectors.toList()));
        }
    }

    private Section(Path file, List<String> classAndGroup, @Nullable Supplier<List<Label>> labels) {
        this(file, classAndGroup, labels, Map.of(), List.of());
    }

    private Section(
            Path file,
            List<String> classAndGroup,
            @Nullable Supplier<List<Label>> labels,
            Map<String, String> covariates,
            List<String> patient) {
        this.covariates = covariates;
        this.patient = patient;
        this.file = Objects.requireNonNull(file, "file");
        this.classAndGroup = classAndGroup;
        this.labels = labels;
    }

    /** An image whose pixels all have one class and one group. */
    public static Section of(Path file, String className, String group) {
        if (className.isBlank() || group.isBlank()) {
            throw new InvalidInputException(
                    "The section " + file + " has no label for its " + (className.isBlank() ? "class." : "group."));
        }
        return new Section(file, List.of(className, group), null);
    }

    /** An image with labelled pixels; the others are left out. The labels are not kept: each pass asks for them, on any thread. */
    public static Section of(Path file, Supplier<List<Label>> labels) {
        return new Section(file, List.of(), Objects.requireNonNull(labels, "labels"));
    }

    /** A value for the whole section, as for {@link Labels#withCovariate}. Every section of a cohort needs the same names. */
    public Section withCovariate(String name, String value) {
        Map<String, String> all = new LinkedHashMap<>(covariates);
        all.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(value, "value"));
        return new Section(file, classAndGroup, labels, all, patient);
    }

    /** Whom it is from, as this column says. One patient in several groups raises a doubt. */
    public Section withPatient(String column, String name) {
        return new Section(file, classAndGroup, labels, covariates, List.of(column, name));
    }

    Map<String, String> covariates() {
        return covariates;
    }

    List<String> patient() {
        return patient;
    }

    public Path file() {
        return file;
    }

    /** Asks for the labels. */
    PortableSection portable() {
        Supplier<List<Label>> source = labels;
        return source == null
                ? PortableSection.ofWhole(file, classAndGroup)
                : PortableSection.naming(file.toString(), () -> PortableSection.ofPixels(file, source.get()));
    }

    Matched match(List<Spot> spots) {
        if (labels == null) {
            return new Matched(
                    IntStream.range(0, spots.size()).toArray(),
                    Collections.nCopies(spots.size(), classAndGroup.get(0)),
                    Collections.nCopies(spots.size(), classAndGroup.get(1)),
                    List.of());
        }
        List<Label> all = labels.get();
        List<Integer> slices = spots.stream()
                .map(spot -> Objects.requireNonNullElse(spot.z(), 1))
                .toList();
        boolean stack = slices.stream().distinct().count() > 1;
        PixelJoin join = PixelJoin.of(
                spots.stream().map(Spot::pixel).toList(),
                slices,
                all.stream().map(Label::pixel).toList(),
                stack ? all.stream().map(Label::slice).toList() : List.of());
        List<Label> found = IntStream.of(join.rows()).mapToObj(all::get).toList();
        return new Matched(
                join.spectra(),
                found.stream().map(Label::className).toList(),
                found.stream().map(Label::group).toList(),
                join.caveats());
    }

    @Override
    public String toString() {
        return Summary.of(this).with("file", file.toString()).toString();
    }
}
