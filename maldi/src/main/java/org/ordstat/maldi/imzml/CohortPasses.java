package org.ordstat.maldi.imzml;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.axis.Drift;
import org.ordstat.maldi.axis.Recipe;
import org.ordstat.maldi.axis.Survey;
import org.ordstat.maldi.group.ClassNames;
import org.ordstat.maldi.group.Design;
import org.ordstat.maldi.group.RegionSizes;
import org.ordstat.maldi.imzml.ImzmlImage.Checksums;
import org.ordstat.maldi.imzml.SectionReader.CommonAxis;
import org.ordstat.maldi.imzml.SectionReader.Opened;
import org.ordstat.maldi.spatial.Lattice;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.storage.KeptSummaries;
import org.ordstat.maldi.sweep.Folds;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.Remedy;

/** The passes over the files of a cohort. Each gives a small summary of a file, and the summaries merge in the table's order. */
final class CohortPasses {
    private static final int MOST_CAVEATS = 20;

    private final Settings settings;
    private final MzAxis axis;
    private final SectionRunner runner;
    private final SectionReader reader;
    private final @Nullable KeptSummaries work;
    private final Map<Section, String> keys = new HashMap<>();
    private final Roster roster;
    private final List<Section> sections;
    private final List<Caveat> caveats = new ArrayList<>();

    /** In the order in which they count. */
    private final List<String> classes;

    /** What {@link Cohort} was given. */
    record Settings(
            List<Section> sections,
            MzAxis axis,
            Normalization normalization,
            List<String> classes,
            @Nullable String positive,
            @Nullable Polarity polarity,
            @Nullable SectionRunner runner,
            int folds,
            Execution execution) {}

    /** A section that stays open in this process. */
    private record Viewed(Opened opened, Spectra spectra) {}

    /** Checks every file and its labels, without reading a spectrum. */
    CohortPasses(Settings settings, @Nullable KeptSummaries work) {
        this.settings = settings;
        this.work = work;
        axis = settings.axis();
        runner = Objects.requireNonNullElseGet(settings.runner(), SectionRunner::installed);
        axis.requireSuited(settings.normalization());
        Set<Path> seen = new HashSet<>();
        for (Section section : settings.sections()) {
            if (!seen.add(section.file().toAbsolutePath().normalize())) {
                throw new InvalidInputException("The section " + section.file() + " is listed twice.");
            }
        }
        roster = new Roster(settings.classes());
        checkSections();
        sections = roster.sections();
        classes = roster.classes(settings.positive());
        if (settings.folds() > 0) {
            Folds.requireEnough(roster.labels(classes), settings.folds());
        }
        roster.repeatedPatient().ifPresent(caveats::add);
        reader = new SectionReader(
                axis.settings(),
                settings.normalization().steps(),
                settings.normalization().window(),
                classes,
                settings.polarity());
    }

    private void checkSections() {
        Polarity polarity = settings.polarity();
        runner.run(
                new OrderedPass<SectionReader.Checked>(
                        "checking sections",
                        settings.sections(),
                        section -> () -> SectionReader.check(section, polarity),
                        section -> Optional.empty(),
                        (section, checked) -> {},
                        (section, checked) -> {
                            keys.put(section, checked.key());
                            roster.add(section, checked.units());
                        },
                        settings.execution().progress()),
                settings.execution());
    }

    CohortSpectra units() {
        Labels planned = roster.labels(classes);
        Design design = Design.of(planned);
        Design.model(planned.subset(design.rows()), design.paired());
        Fitted fitted = commonAxis();
        CommonAxis common = fitted.common();
        SpectrumSums sums = new SpectrumSums();
        summarise(
                "sections",
                sections,
                restsOn(surveyed()),
                (own, section) -> own.units(section, common),
                (section, summary) -> warn(section, sums.add(summary)));
        Spectra means = sums.means();
        Labels labels = roster.labels(sums.units(), classes);
        RegionSizes.check(means, labels, sums.sizes(), sums.variations()).ifPresent(caveats::add);
        return result(means, sums.offsets(), labels, fitted);
    }

    /** The spectra are views of the files, so the last pass stays in this process. */
    CohortSpectra pixels() {
        if (classes.size() > 2) {
            throw ClassNames.notTwo(classes);
        }
        Fitted fitted = commonAxis();
        CommonAxis common = fitted.common();
        List<List<Pixel>> pixels = new ArrayList<>();
        List<Spectra> partOf = new ArrayList<>();
        IntStream.Builder places = IntStream.builder();
        List<List<String>> labels = new ArrayList<>();
        SpectrumSums sums = new SpectrumSums();
        List<Viewed> parts = Chunks.on(settings.execution())
                .map("sections", sections.size(), section -> view(sections.get(section), common, Checksums.COMPARED));
        for (int section = 0; section < parts.size(); section++) {
            Viewed part = parts.get(section);
            Section.Matched own = part.opened().labels();
            for (int row = 0; row < own.rows().length; row++) {
                partOf.add(part.spectra());
                places.add(row);
                labels.add(List.of(own.groups().get(row), own.classes().get(row)));
            }
            pixels.add(IntStream.of(own.rows())
                    .mapToObj(part.opened().image().pixels()::get)
                    .toList());
            sums.addOffsets(SectionReader.offsets(part.opened(), common));
            warn(sections.get(section), part.opened().caveats());
        }
        int[] place = places.build().toArray();
        return result(
                Spectra.of(
                        place.length,
                        partOf.get(0).mz(),
                        (row, from, to, into) -> partOf.get(row).read(place[row], from, to, into)),
                sums.offsets(),
                roster.labels(labels, classes).withPixels(Lattice.sideBySide(pixels)),
                fitted);
    }

    /** The common axis, the m/z values that are normalised if peaks are picked from them, and each section's shift in ppm. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Fitted(CommonAxis common, double[] profile, double[] shifts) {}

    private Fitted commonAxis() {
        Map<String, Double> drifts = recalibration();
        List<Survey> merged = new ArrayList<>();
        List<double[]> landmarks = new ArrayList<>();
        survey((section, stored) -> {
            Survey survey = stored.without(drifts.getOrDefault(section.file().toString(), 1.0));
            landmarks.add(survey.landmarks());
            if (merged.isEmpty()) {
                merged.add(survey);
            } else {
                merged.get(0).add(survey);
            }
        });
        checkDrift(landmarks);
        double[] shifts =
                drifts.values().stream().mapToDouble(drift -> (1 - drift) * 1e6).toArray();
        CommonAxis unpicked = new CommonAxis(merged.get(0).channels(), null, drifts);
        caveats.addAll(unpicked.channels().caveats());
        if (!axis.picksPeaks()) {
            return new Fitted(unpicked, new double[0], shifts);
        }
        SpectrumSums total = new SpectrumSums();
        summarise(
                "mean of the sections",
                sections,
                restsOn(surveyed()),
                (own, section) -> own.total(section, unpicked),
                (section, summary) -> total.add(summary));
        Spectra mean = total.means();
        return new Fitted(
                new CommonAxis(unpicked.channels(), axis.peaks(mean.mz(), mean.spectrum(0)), drifts),
                mean.mz(),
                shifts);
    }

    private void survey(BiConsumer<Section, Survey> merge) {
        summarise(
                "surveying sections",
                surveyed(),
                "",
                SectionReader::survey,
                (section, summary) -> merge.accept(section, Survey.of(summary)));
    }

    /** The factor by which each section's m/z values are too large. It takes a pass of its own, since surveys merge as they come. */
    private Map<String, Double> recalibration() {
        double most = axis.settings().recalibration();
        Map<String, Double> drifts = new LinkedHashMap<>();
        if (most > 0) {
            List<double[]> landmarks = new ArrayList<>();
            survey((section, survey) -> landmarks.add(survey.landmarks()));
            double[] offsets =
                    Drift.of(landmarks, Math.max(most, axis.settings().size()));
            for (int i = 0; i < offsets.length; i++) {
                drifts.put(sections.get(i).file().toString(), 1 + Drift.removed(offsets[i], most) * 1e-6);
            }
        }
        return drifts;
    }

    private void checkDrift(List<double[]> landmarks) {
        double tolerance = axis.settings().size();
        double[] offsets =
                Drift.of(landmarks, Math.max(tolerance, axis.settings().recalibration()));
        double needed = axis.settings().recalibration()
                + 2 * Arrays.stream(offsets).map(Math::abs).max().orElse(0);
        Drift.split(
                        offsets,
                        sections.stream()
                                .map(section -> section.file().toString())
                                .toList(),
                        tolerance)
                .ifPresent(split -> caveats.add(Caveat.doubt(
                                CaveatKind.MASS_DRIFT, split + " Recalibrate the sections.")
                        .withRemedy(Remedy.of("recalibrate", Long.toString(10 * (long) Math.ceil(needed / 10))))));
    }

    private List<Section> surveyed() {
        return axis.isStored() && !axis.picksPeaks() ? sections.subList(0, 1) : sections;
    }

    private String restsOn(List<Section> files) {
        return KeptSummaries.digest(files.stream().map(this::key));
    }

    private String key(Section section) {
        return Objects.requireNonNull(keys.get(section));
    }

    /** It travels with its task, so it must not capture this object. */
    @FunctionalInterface
    private interface Summariser extends Serializable {
        KeptSummaries.Entry summary(SectionReader reader, PortableSection section);
    }

    /** One pass. {@code earlier} is the digest of the sections that gave its axis. */
    private void summarise(
            String title,
            List<Section> files,
            String earlier,
            Summariser summariser,
            BiConsumer<Section, KeptSummaries.Entry> merge) {
        String pass = KeptSummaries.digest(Stream.of(title, earlier, reader.key()));
        SectionReader own = reader;
        Optional<KeptSummaries> folder = Optional.ofNullable(work);
        runner.run(
                new OrderedPass<KeptSummaries.Entry>(
                        title,
                        files,
                        section -> () -> summariser.summary(own, section),
                        section -> folder.flatMap(kept -> kept.find(pass + key(section))),
                        (section, summary) -> folder.ifPresent(kept -> kept.keep(pass + key(section), summary)),
                        merge,
                        settings.execution().progress()),
                settings.execution());
    }

    private Viewed view(Section section, CommonAxis common, Checksums checksums) {
        PortableSection portable = section.portable();
        return portable.apply(own -> {
            Opened opened = reader.open(own, portable, checksums);
            return new Viewed(opened, reader.view(opened, common));
        });
    }

    private static Spectra named(Spectra spectra, double[] mz) {
        return Spectra.of(spectra.count(), mz, spectra::read);
    }

    private void warn(Section section, List<Caveat> own) {
        own.forEach(caveat -> caveats.add(caveat.about(section.file().toString())));
    }

    /** The spectra's m/z values are the channels' centres, which the peaks' {@code offsets} move. */
    private CohortSpectra result(Spectra centred, double[] offsets, Labels labels, Fitted fitted) {
        CommonAxis common = fitted.common();
        Spectra spectra = named(centred, common.channels().settled(centred.mz(), offsets));
        double[] normalised = axis.picksPeaks() ? fitted.profile() : centred.mz();
        Recipe recipe = Recipe.of(common.channels(), normalised, common.peaks(), spectra.mz());
        // The doubts come first, so that notes on many sections cannot crowd one out.
        List<Caveat> shown = caveats.stream()
                .sorted(Comparator.comparing(caveat -> !caveat.isDoubt()))
                .limit(MOST_CAVEATS)
                .collect(Collectors.toCollection(ArrayList::new));
        if (shown.size() < caveats.size()) {
            shown.add(Caveat.note(
                    CaveatKind.OTHER, "More warnings on single sections: " + (caveats.size() - shown.size()) + "."));
        }
        return new CohortSpectra(
                spectra,
                labels,
                axis.fitted(recipe, settings.normalization()),
                fitted.shifts(),
                sections,
                section -> {
                    Viewed viewed = view(section, common, Checksums.PASSED_OVER);
                    ImzmlImage image = viewed.opened().image();
                    int[] rows = viewed.opened().labels().rows();
                    List<Integer> slices = image.slices();
                    return new CohortSpectra.Image(
                            named(viewed.spectra(), spectra.mz()),
                            IntStream.of(rows).mapToObj(image.pixels()::get).toList(),
                            slices.isEmpty()
                                    ? slices
                                    : IntStream.of(rows).mapToObj(slices::get).toList(),
                            viewed.opened().labels().classes());
                },
                shown);
    }
}
