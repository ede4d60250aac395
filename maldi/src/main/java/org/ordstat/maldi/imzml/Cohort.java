package org.ordstat.maldi.imzml;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.passes.CohortPasses;
import org.ordstat.maldi.passes.Member;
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
    /** Changed only while a copy is made. */
    private static final class Settings {
        MzAxis axis = MzAxis.stored();
        Normalization normalization = Normalization.of();
        List<String> classes = List.of();

        @Nullable
        String positive;

        @Nullable
        Polarity polarity;

        @Nullable
        SectionRunner runner;

        int folds;
        Execution execution = Execution.defaults();
    }

    private final List<Section> sections;
    private final Settings settings;

    private Cohort(List<Section> sections, Settings settings) {
        this.sections = sections;
        this.settings = settings;
    }

    private Cohort with(Consumer<Settings> change) {
        Settings copy = new Settings();
        copy.axis = settings.axis;
        copy.normalization = settings.normalization;
        copy.classes = settings.classes;
        copy.positive = settings.positive;
        copy.polarity = settings.polarity;
        copy.runner = settings.runner;
        copy.folds = settings.folds;
        copy.execution = settings.execution;
        change.accept(copy);
        return new Cohort(sections, copy);
    }

    /** These sections, on their stored axis and without normalisation. */
    public static Cohort of(List<Section> sections) {
        Checks.count("The number of sections", sections.size(), 1, Integer.MAX_VALUE);
        return new Cohort(List.copyOf(sections), new Settings());
    }

    /** How the sections get one m/z axis; by default they must share their stored one. */
    public Cohort withAxis(MzAxis axis) {
        Objects.requireNonNull(axis, "axis");
        return with(copy -> copy.axis = axis);
    }

    /** It runs on each section alone, with that section's groups. */
    public Cohort withNormalization(Normalization normalization) {
        Objects.requireNonNull(normalization, "normalization");
        return with(copy -> copy.normalization = normalization);
    }

    /** Keeps these two classes of several. */
    public Cohort withClasses(String one, String other) {
        return withClasses(List.of(one, other));
    }

    /** Keeps these classes. More than two are for the moderated F. */
    public Cohort withClasses(List<String> classes) {
        Checks.count("The number of classes", Set.copyOf(classes).size(), 2, Integer.MAX_VALUE);
        return with(copy -> copy.classes = List.copyOf(classes));
    }

    /** Class 1; by default the later in the alphabet. */
    public Cohort withPositive(String className) {
        Objects.requireNonNull(className, "className");
        return with(copy -> copy.positive = className);
    }

    /** Keeps the spectra of this sign. */
    public Cohort withPolarity(Polarity polarity) {
        Objects.requireNonNull(polarity, "polarity");
        return with(copy -> copy.polarity = polarity);
    }

    /** Where the passes over the files run; by default on {@link SectionRunner#installed}. The result does not depend on it. */
    public Cohort withRunner(SectionRunner runner) {
        Objects.requireNonNull(runner, "runner");
        return with(copy -> copy.runner = runner);
    }

    /** The folds of a later cross-validation. If the groups are fewer, the cohort is refused before a spectrum is read. */
    public Cohort withFolds(int folds) {
        return with(copy -> copy.folds = Checks.count("The number of folds", folds, 2, Integer.MAX_VALUE));
    }

    /** The seed, the threads and the listener. The result does not depend on the threads. */
    public Cohort withExecution(Execution execution) {
        Objects.requireNonNull(execution, "execution");
        return with(copy -> copy.execution = execution);
    }

    /**
     * The mean spectrum of each class in each group. Every file, its labels and the design are checked before any is read
     * through. The heap holds one section for each thread, and the means.
     */
    public CohortSpectra units() {
        return result(passes(null).units());
    }

    /**
     * The same, keeping each file's finished summaries in a folder, so that a killed run goes on where it stopped. A
     * summary is made again if its settings, its labels, or the UUID, size or time of a file that it rests on have changed.
     */
    public CohortSpectra units(Path workFolder) {
        return result(passes(new KeptSummaries(Objects.requireNonNull(workFolder, "workFolder")))
                .units());
    }

    /** Every labelled spectrum. All sections stay open, so the heap grows with their pixels. */
    public CohortSpectra pixels() {
        return result(passes(null).pixels());
    }

    private CohortPasses passes(@Nullable KeptSummaries work) {
        List<Member> members = sections.stream()
                .map(section -> new Member(
                        section,
                        section.classAndGroup,
                        section.labels,
                        section.covariates,
                        section.patient,
                        section.caveats))
                .toList();
        return new CohortPasses(
                new CohortPasses.Settings(
                        members,
                        settings.axis.plan,
                        settings.normalization,
                        settings.classes,
                        settings.positive,
                        settings.polarity,
                        settings.runner,
                        settings.folds,
                        settings.execution),
                work);
    }

    private CohortSpectra result(CohortPasses.Result passed) {
        return new CohortSpectra(passed, settings.axis.fitted(passed.recipe(), settings.normalization));
    }

    @Override
    public String toString() {
        return Summary.of(this)
                .with("sections", sections.size())
                .with("axis", settings.axis)
                .toString();
    }
}
