package org.ordstat.maldi.imzml;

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
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.axis.Spans;
import org.ordstat.maldi.axis.Survey;
import org.ordstat.maldi.group.Design;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.storage.KeptSummaries;
import org.ordstat.maldi.storage.PeakLists;
import org.ordstat.maldi.storage.Spot;
import org.ordstat.numerics.Chunks;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/** The passes over the files of a cohort. Each gives a small summary of a file, and the summaries merge in the table's order. */
final class CohortPasses {
    private static final int MOST_WARNINGS = 20;

    private final Settings settings;
    private final MzAxis axis;
    private final @Nullable KeptSummaries work;
    private final Map<Section, String> keys = new HashMap<>();

    /** For the work on one file, which has one thread. */
    private final Execution alone;

    private final List<Section> sections = new ArrayList<>();
    private final Set<List<String>> groupsAndClasses = new LinkedHashSet<>();
    private final List<String> warnings = new ArrayList<>();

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
            Execution execution) {}

    private record Opened(ImzmlImage image, Section.Matched labels) {}

    /** A section's groups and classes, and a digest of its files' stamps and its labels. */
    private record Checked(List<List<String>> units, String key) {}

    /** Checks every file and its labels, without reading a spectrum. */
    CohortPasses(Settings settings, @Nullable KeptSummaries work) {
        this.settings = settings;
        this.work = work;
        axis = settings.axis();
        alone = settings.execution().silent().withThreads(1);
        axis.requireSuited(settings.normalization());
        Set<Path> seen = new HashSet<>();
        for (Section section : settings.sections()) {
            if (!seen.add(section.file().toAbsolutePath().normalize())) {
                throw new InvalidInputException("The section " + section.file() + " is listed twice.");
            }
        }
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
        inOrder("checking sections", settings.sections(), this::check, (section, checked) -> {
            List<List<String>> units = checked.units();
            keys.put(section, checked.key());
            units.forEach(unit -> names.add(unit.get(1)));
            List<List<String>> kept = units.stream()
                    .filter(unit ->
                            settings.classes().isEmpty() || settings.classes().contains(unit.get(1)))
                    .toList();
            groupsAndClasses.addAll(kept);
            if (!kept.isEmpty()) {
                sections.add(section);
            }
        });
        classes = twoClasses(names);
    }

    private Checked check(Section section) {
        List<Spot> spots = ImzmlImage.checkedSpots(section.file()).stream()
                .filter(spot -> settings.polarity() == null || spot.polarity() == settings.polarity())
                .toList();
        if (spots.isEmpty()) {
            throw new InvalidInputException("It has no spectrum of that polarity.");
        }
        Section.Matched labels = section.match(spots);
        String key = work == null
                ? ""
                : KeptSummaries.digest(Stream.of(
                                Stream.of(section.file(), ImzmlImage.findBinaryFile(section.file()))
                                        .map(KeptSummaries::stamp),
                                IntStream.of(labels.rows()).mapToObj(Integer::toString),
                                labels.classes().stream(),
                                labels.groups().stream(),
                                labels.warnings().stream())
                        .flatMap(words -> words));
        return new Checked(List.copyOf(labels.units().keySet()), key);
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
        Design.of(labels(groupsAndClasses));
        Function<Opened, Spectra> view = commonAxis();
        SpectrumSums sums = new SpectrumSums();
        summarise(
                "sections",
                sections,
                restsOn(axis.picksPeaks() ? sections : surveyed()),
                (section, opened) -> SpectrumSums.summary(
                        view.apply(opened), opened.labels().units(), warningsOf(section, opened), alone),
                sums::add);
        warnings.addAll(sums.warnings());
        return result(sums.means(), labels(sums.units()), view);
    }

    CohortSpectra pixels() {
        Function<Opened, Spectra> view = commonAxis();
        List<Spectra> partOf = new ArrayList<>();
        IntStream.Builder places = IntStream.builder();
        List<List<String>> labels = new ArrayList<>();
        inOrder(
                "sections",
                sections,
                section -> {
                    Opened opened = open(section);
                    return Map.entry(opened, view.apply(opened));
                },
                (section, part) -> {
                    Section.Matched own = part.getKey().labels();
                    for (int row = 0; row < own.rows().length; row++) {
                        partOf.add(part.getValue());
                        places.add(row);
                        labels.add(List.of(own.groups().get(row), own.classes().get(row)));
                    }
                    warnings.addAll(warningsOf(section, part.getKey()));
                });
        int[] place = places.build().toArray();
        return result(
                Spectra.of(
                        place.length,
                        partOf.get(0).mz(),
                        (row, from, to, into) -> partOf.get(row).read(place[row], from, to, into)),
                labels(labels),
                view);
    }

    private Function<Opened, Spectra> commonAxis() {
        List<Survey> merged = new ArrayList<>();
        summarise(
                "surveying sections",
                surveyed(),
                "",
                (section, opened) -> {
                    axis.requireSuited(settings.normalization(), opened.image());
                    return axis.survey(opened.image(), opened.labels().rows()).entry();
                },
                summary -> {
                    Survey survey = Survey.of(summary);
                    if (merged.isEmpty()) {
                        merged.add(survey);
                    } else {
                        merged.get(0).add(survey);
                    }
                });
        Function<PeakLists, Spectra> channels = merged.get(0).channels();
        Function<Opened, Spectra> normalised = opened -> settings.normalization()
                .withGroups(opened.labels().groups())
                .withExecution(alone)
                .apply(axis.inRange(channels.apply(opened.image().peakLists())
                        .subset(opened.labels().rows())));
        return axis.picksPeaks() ? normalised.andThen(peaks(normalised)::of) : normalised;
    }

    private Spans peaks(Function<Opened, Spectra> view) {
        SpectrumSums total = new SpectrumSums();
        summarise(
                "mean of the sections",
                sections,
                restsOn(surveyed()),
                (section, opened) -> SpectrumSums.summary(
                        view.apply(opened),
                        Map.of(
                                List.of("", ""),
                                IntStream.range(0, opened.labels().rows().length)
                                        .boxed()
                                        .toList()),
                        List.of(),
                        alone),
                total::add);
        Spectra mean = total.means();
        return axis.peaks(mean.mz(), mean.spectrum(0));
    }

    private List<Section> surveyed() {
        return axis.isStored() ? sections.subList(0, 1) : sections;
    }

    private String restsOn(List<Section> files) {
        return KeptSummaries.digest(files.stream().map(this::key));
    }

    private String key(Section section) {
        return Objects.requireNonNull(keys.get(section));
    }

    /** One pass. {@code earlier} is the digest of the sections that gave its axis. */
    private void summarise(
            String task,
            List<Section> files,
            String earlier,
            BiFunction<Section, Opened, KeptSummaries.Entry> summary,
            Consumer<KeptSummaries.Entry> merge) {
        String pass = KeptSummaries.digest(Stream.of(
                        task,
                        earlier,
                        axis.key(),
                        settings.normalization().steps(),
                        settings.normalization(),
                        classes.stream().sorted().toList(),
                        String.valueOf(settings.polarity()))
                .map(Object::toString));
        inOrder(
                task,
                files,
                section -> {
                    Supplier<KeptSummaries.Entry> fresh = () -> summary.apply(section, open(section));
                    return work == null ? fresh.get() : work.get(pass + key(section), fresh);
                },
                (section, entry) -> merge.accept(entry));
    }

    private Opened open(Section section) {
        ImzmlImage whole = ImzmlImage.open(section.file());
        Polarity polarity = settings.polarity();
        ImzmlImage image = polarity == null ? whole : whole.withPolarity(polarity);
        return new Opened(image, section.match(image.spots()).keeping(classes));
    }

    private static List<String> warningsOf(Section section, Opened opened) {
        return Stream.concat(opened.image().warnings().stream(), opened.labels().warnings().stream())
                .map(warning -> section.file() + ": " + warning)
                .toList();
    }

    private Labels labels(Collection<List<String>> units) {
        return Labels.of(units.stream().map(unit -> unit.get(1)).toList(), classes.get(1))
                .withGroups(units.stream().map(unit -> unit.get(0)).toList());
    }

    private CohortSpectra result(Spectra spectra, Labels labels, Function<Opened, Spectra> view) {
        List<String> shown = new ArrayList<>(warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size())));
        if (shown.size() < warnings.size()) {
            shown.add("More warnings on single sections: " + (warnings.size() - shown.size()) + ".");
        }
        return new CohortSpectra(
                spectra,
                labels,
                classes,
                sections,
                section -> {
                    Opened opened = open(section);
                    int[] rows = opened.labels().rows();
                    List<Integer> slices = opened.image().slices();
                    return new CohortSpectra.Image(
                            view.apply(opened),
                            IntStream.of(rows)
                                    .mapToObj(opened.image().pixels()::get)
                                    .toList(),
                            slices.isEmpty()
                                    ? slices
                                    : IntStream.of(rows).mapToObj(slices::get).toList());
                },
                shown);
    }

    /** Only a few summaries for each thread wait to be merged. A refusal names its section. */
    private <T> void inOrder(
            String task, List<Section> files, Function<Section, T> summary, BiConsumer<Section, T> merge) {
        Execution execution = settings.execution();
        Chunks chunks = Chunks.on(execution.silent());
        int step = (int) Math.min(files.size(), 4L * execution.threads());
        for (int first = 0; first < files.size(); first += step) {
            List<Section> batch = files.subList(first, Math.min(files.size(), first + step));
            List<T> summaries = chunks.map(task, batch.size(), i -> named(batch.get(i), summary));
            for (int i = 0; i < batch.size(); i++) {
                merge.accept(batch.get(i), summaries.get(i));
            }
            execution.progress().advanced(task, first + batch.size(), files.size());
        }
    }

    private static <T> T named(Section section, Function<Section, T> work) {
        try {
            return work.apply(section);
        } catch (InvalidInputException refused) {
            String message = String.valueOf(refused.getMessage());
            throw message.contains(section.file().toString())
                    ? refused
                    : new InvalidInputException(section.file() + ": " + message, refused);
        }
    }
}
