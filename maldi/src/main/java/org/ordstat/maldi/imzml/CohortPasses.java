package org.ordstat.maldi.imzml;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.axis.Survey;
import org.ordstat.maldi.group.Design;
import org.ordstat.maldi.imzml.ImzmlImage.Checksums;
import org.ordstat.maldi.imzml.SectionReader.CommonAxis;
import org.ordstat.maldi.imzml.SectionReader.Opened;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.storage.KeptSummaries;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/** The passes over the files of a cohort. Each gives a small summary of a file, and the summaries merge in the table's order. */
final class CohortPasses {
    private static final int MOST_CAVEATS = 20;

    private final Settings settings;
    private final MzAxis axis;
    private final SectionRunner runner;
    private final SectionReader reader;
    private final @Nullable KeptSummaries work;
    private final Map<Section, String> keys = new HashMap<>();
    private final List<Section> sections = new ArrayList<>();
    private final Set<List<String>> groupsAndClasses = new LinkedHashSet<>();
    private final List<Caveat> caveats = new ArrayList<>();

    /** Class 0 and class 1. */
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
        classes = twoClasses(checkSections());
        reader = new SectionReader(
                axis.settings(),
                settings.normalization().steps(),
                settings.normalization().window(),
                classes,
                settings.polarity());
    }

    /** Notes the sections and units that are kept, and returns the names of all classes. */
    private Set<String> checkSections() {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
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
                            checked.units().forEach(unit -> names.add(unit.get(1)));
                            List<List<String>> kept = checked.units().stream()
                                    .filter(unit -> settings.classes().isEmpty()
                                            || settings.classes().contains(unit.get(1)))
                                    .toList();
                            groupsAndClasses.addAll(kept);
                            if (!kept.isEmpty()) {
                                sections.add(section);
                            }
                        },
                        settings.execution().progress()),
                settings.execution());
        return names;
    }

    private List<String> twoClasses(Set<String> names) {
        List<String> kept = names.stream()
                .filter(name ->
                        settings.classes().isEmpty() || settings.classes().contains(name))
                .toList();
        if (kept.size() != 2) {
            throw new InvalidInputException("There must be two classes"
                    + (settings.classes().isEmpty() ? "" : ", " + String.join(" and ", settings.classes()))
                    + ", but the cohort has " + names.size() + ": " + Design.listed(names)
                    + (kept.size() > 2 ? ". Pick two." : "."));
        }
        String positive = Objects.requireNonNullElse(settings.positive(), kept.get(1));
        if (!kept.contains(positive)) {
            throw new InvalidInputException(
                    "There is no class \"" + positive + "\". There are: " + Design.listed(kept) + ".");
        }
        return List.of(kept.get(1 - kept.indexOf(positive)), positive);
    }

    CohortSpectra units() {
        Design.of(labels(groupsAndClasses), classes);
        CommonAxis common = commonAxis();
        SpectrumSums sums = new SpectrumSums();
        summarise(
                "sections",
                sections,
                restsOn(surveyed()),
                (own, section) -> own.units(section, common),
                (section, summary) -> warn(section, sums.add(summary)));
        Spectra means = sums.means();
        return result(
                named(means, common.channels().settled(means.mz(), sums.offsets())), labels(sums.units()), common);
    }

    /** The spectra are views of the files, so the last pass stays in this process. */
    CohortSpectra pixels() {
        CommonAxis common = commonAxis();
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
            sums.addOffsets(SectionReader.offsets(part.opened(), common));
            warn(sections.get(section), part.opened().caveats());
        }
        int[] place = places.build().toArray();
        return result(
                Spectra.of(
                        place.length,
                        common.channels().settled(partOf.get(0).mz(), sums.offsets()),
                        (row, from, to, into) -> partOf.get(row).read(place[row], from, to, into)),
                labels(labels),
                common);
    }

    private CommonAxis commonAxis() {
        List<Survey> merged = new ArrayList<>();
        summarise("surveying sections", surveyed(), "", SectionReader::survey, (section, summary) -> {
            Survey survey = Survey.of(summary);
            if (merged.isEmpty()) {
                merged.add(survey);
            } else {
                merged.get(0).add(survey);
            }
        });
        CommonAxis unpicked = new CommonAxis(merged.get(0).channels(), null);
        caveats.addAll(unpicked.channels().caveats());
        if (!axis.picksPeaks()) {
            return unpicked;
        }
        SpectrumSums total = new SpectrumSums();
        summarise(
                "mean of the sections",
                sections,
                restsOn(surveyed()),
                (own, section) -> own.total(section, unpicked),
                (section, summary) -> total.add(summary));
        Spectra mean = total.means();
        return new CommonAxis(unpicked.channels(), axis.peaks(mean.mz(), mean.spectrum(0)));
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

    private Labels labels(Collection<List<String>> units) {
        return Labels.of(units.stream().map(unit -> unit.get(1)).toList(), classes.get(1))
                .withGroups(units.stream().map(unit -> unit.get(0)).toList());
    }

    private CohortSpectra result(Spectra spectra, Labels labels, CommonAxis common) {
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
                classes,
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
                                    : IntStream.of(rows).mapToObj(slices::get).toList());
                },
                shown);
    }
}
