package org.ordstat.maldi.imzml;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.storage.KeptSummaries;
import org.ordstat.numerics.Checks;
import org.ordstat.numerics.Summary;
import org.ordstat.spi.Execution;

/**
 * Many sections, and how they get one axis. Immutable.
 *
 * <pre>{@code
 * CohortSpectra units = Cohort.of(sections).withAxis(MzAxis.aligned(10, 0.05)).units();
 * Selection markers = Screening.moderatedT().select(units.spectra(), units.labels());
 * }</pre>
 */
public final class Cohort {
    private final CohortPasses.Settings settings;

    private Cohort(
            List<Section> sections,
            MzAxis axis,
            Normalization normalization,
            List<String> classes,
            @Nullable String positive,
            @Nullable Polarity polarity,
            @Nullable SectionRunner runner,
            int folds,
            Execution execution) {
        settings = new CohortPasses.Settings(
                sections, axis, normalization, classes, positive, polarity, runner, folds, execution);
    }

    /** These sections, on their stored axis and without normalisation. */
    public static Cohort of(List<Section> sections) {
        Checks.count("The number of sections", sections.size(), 1, Integer.MAX_VALUE);
        return new Cohort(
                List.copyOf(sections),
                MzAxis.stored(),
                Normalization.of(),
                List.of(),
                null,
                null,
                null,
                0,
                Execution.defaults());
    }

    public Cohort withAxis(MzAxis axis) {
        Objects.requireNonNull(axis, "axis");
        return new Cohort(
                settings.sections(),
                axis,
                settings.normalization(),
                settings.classes(),
                settings.positive(),
                settings.polarity(),
                settings.runner(),
                settings.folds(),
                settings.execution());
    }

    /** It runs on each section alone, with that section's groups. */
    public Cohort withNormalization(Normalization normalization) {
        Objects.requireNonNull(normalization, "normalization");
        return new Cohort(
                settings.sections(),
                settings.axis(),
                normalization,
                settings.classes(),
                settings.positive(),
                settings.polarity(),
                settings.runner(),
                settings.folds(),
                settings.execution());
    }

    /** Keeps these two classes of several. */
    public Cohort withClasses(String one, String other) {
        return withClasses(List.of(one, other));
    }

    /** Keeps these classes. More than two are for the moderated F. */
    public Cohort withClasses(List<String> classes) {
        Checks.count("The number of classes", Set.copyOf(classes).size(), 2, Integer.MAX_VALUE);
        return new Cohort(
                settings.sections(),
                settings.axis(),
                settings.normalization(),
                List.copyOf(classes),
                settings.positive(),
                settings.polarity(),
                settings.runner(),
                settings.folds(),
                settings.execution());
    }

    /** Class 1; by default the later in the alphabet. */
    public Cohort withPositive(String className) {
        Objects.requireNonNull(className, "className");
        return new Cohort(
                settings.sections(),
                settings.axis(),
                settings.normalization(),
                settings.classes(),
                className,
                settings.polarity(),
                settings.runner(),
                settings.folds(),
                settings.execution());
    }

    /** Keeps the spectra of this sign. */
    public Cohort withPolarity(Polarity polarity) {
        Objects.requireNonNull(polarity, "polarity");
        return new Cohort(
                settings.sections(),
                settings.axis(),
                settings.normalization(),
                settings.classes(),
                settings.positive(),
                polarity,
                settings.runner(),
                settings.folds(),
                settings.execution());
    }

    /** Where the passes over the files run; by default on {@link SectionRunner#installed}. The result does not depend on it. */
    public Cohort withRunner(SectionRunner runner) {
        Objects.requireNonNull(runner, "runner");
        return new Cohort(
                settings.sections(),
                settings.axis(),
                settings.normalization(),
                settings.classes(),
                settings.positive(),
                settings.polarity(),
                runner,
                settings.folds(),
                settings.execution());
    }

    /** The folds of a later cross-validation. If the groups are fewer, the cohort is refused before a spectrum is read. */
    public Cohort withFolds(int folds) {
        return new Cohort(
                settings.sections(),
                settings.axis(),
                settings.normalization(),
                settings.classes(),
                settings.positive(),
                settings.polarity(),
                settings.runner(),
                Checks.count("The number of folds", folds, 2, Integer.MAX_VALUE),
                settings.execution());
    }

    public Cohort withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return new Cohort(
                settings.sections(),
                settings.axis(),
                settings.normalization(),
                settings.classes(),
                settings.positive(),
                settings.polarity(),
                settings.runner(),
                settings.folds(),
                execution);
    }

    /**
     * The mean spectrum of each class in each group. Every file, its labels and the design are checked before any is read
     * through. The heap holds one section for each thread, and the means.
     */
    public CohortSpectra units() {
        return new CohortPasses(settings, null).units();
    }

    /**
     * The same, keeping each file's finished summaries in a folder, so that a killed run goes on where it stopped. A
     * summary is made again if its settings, its labels, or the UUID, size or time of a file that it rests on have changed.
     */
    public CohortSpectra units(Path workFolder) {
        return new CohortPasses(settings, new KeptSummaries(Objects.requireNonNull(workFolder, "workFolder"))).units();
    }

    /** Every labelled spectrum. All sections stay open, so the heap grows with their pixels. */
    public CohortSpectra pixels() {
        return new CohortPasses(settings, null).pixels();
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("sections", settings.sections().size())
                .with("axis", settings.axis())
                .toString();
    }
}
