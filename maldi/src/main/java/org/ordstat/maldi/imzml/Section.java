package org.ordstat.maldi.imzml;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.InvalidInputException;

/** One image of a cohort, with the class and the group of its pixels. Immutable. */
public final class Section {
    private final Path file;
    final List<String> classAndGroup;
    final @Nullable Supplier<List<Label>> labels;
    final Map<String, String> covariates;

    /** The name of a column and the patient in it, or nothing. */
    final List<String> patient;

    final List<Caveat> caveats;

    /**
     * The label of one pixel.
     *
     * @param pixel its place
     * @param slice its z position, which counts only in a stack
     * @param className its class
     * @param group its patient or core
     */
    public record Label(Pixel pixel, int slice, String className, String group) {}

    private Section(Path file, List<String> classAndGroup, @Nullable Supplier<List<Label>> labels) {
        this(file, classAndGroup, labels, Map.of(), List.of(), List.of());
    }

    private Section(
            Path file,
            List<String> classAndGroup,
            @Nullable Supplier<List<Label>> labels,
            Map<String, String> covariates,
            List<String> patient,
            List<Caveat> caveats) {
        this.caveats = caveats;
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
        return new Section(file, classAndGroup, labels, all, patient, caveats);
    }

    /** Whom it is from, as this column says. One patient in several groups raises a doubt. */
    public Section withPatient(String column, String name) {
        return new Section(file, classAndGroup, labels, covariates, List.of(column, name), caveats);
    }

    /** What was noticed in listing it. The cohort's result has each such caveat once. */
    public Section withCaveats(List<Caveat> caveats) {
        return new Section(file, classAndGroup, labels, covariates, patient, List.copyOf(caveats));
    }

    /** Its imzML file. */
    public Path file() {
        return file;
    }

    @Override
    public String toString() {
        return Summary.of(this).with("file", file.toString()).toString();
    }
}
