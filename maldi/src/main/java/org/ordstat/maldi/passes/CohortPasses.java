package org.ordstat.maldi.passes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.axis.AxisPlan;
import org.ordstat.maldi.axis.Recipe;
import org.ordstat.maldi.design.Design;
import org.ordstat.maldi.design.Folds;
import org.ordstat.maldi.design.Lattice;
import org.ordstat.maldi.design.RegionSizes;
import org.ordstat.maldi.imzml.CohortSpectra;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.Polarity;
import org.ordstat.maldi.imzml.Section;
import org.ordstat.maldi.imzml.SectionRunner;
import org.ordstat.maldi.names.ClassNames;
import org.ordstat.maldi.passes.AxisPasses.Fitted;
import org.ordstat.maldi.passes.SectionReader.CommonAxis;
import org.ordstat.maldi.passes.SectionReader.Opened;
import org.ordstat.maldi.spectra.Labels;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.storage.ImageFile;
import org.ordstat.maldi.storage.ImageFile.Checksums;
import org.ordstat.maldi.storage.KeptSummaries;
import org.ordstat.numerics.Chunks;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Wording;

/** The passes over the files of a cohort. Each gives a small summary of a file, and the summaries merge in the table's order. */
public final class CohortPasses {
    private static final int MOST_CAVEATS = 20;

    private final Settings settings;
    private final SectionPasses passes;
    private final SectionReader reader;
    private final Roster roster;
    private final List<Member> sections;
    private final List<Caveat> caveats = new ArrayList<>();
    /** The sections that each caveat is about. */
    private final Map<Caveat, List<String>> filesOf = new LinkedHashMap<>();

    /** In the order in which they count. */
    private final List<String> classes;

    /** The cohort on one axis. {@code shifts} are the sections', in ppm. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Result(
            Spectra spectra,
            Labels labels,
            Recipe recipe,
            double[] shifts,
            List<Section> sections,
            IntFunction<CohortSpectra.Image> images,
            List<Caveat> caveats) {}

    /** What a cohort was given. */
    public record Settings(
            List<Member> sections,
            AxisPlan axis,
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
    public CohortPasses(Settings settings, @Nullable KeptSummaries work) {
        this.settings = settings;
        passes = new SectionPasses(
                Objects.requireNonNullElseGet(settings.runner(), SectionRunner::installed), work, settings.execution());
        settings.axis().requireSuited(settings.normalization());
        Set<Path> seen = new HashSet<>();
        for (Member section : settings.sections()) {
            if (!seen.add(section.file().toAbsolutePath().normalize())) {
                throw new InvalidInputException("The section " + section.file() + " is listed twice.");
            }
        }
        settings.sections().stream()
                .flatMap(section -> section.caveats().stream())
                .distinct()
                .forEach(caveats::add);
        roster = new Roster(settings.classes());
        passes.check(settings.sections(), settings.polarity(), roster);
        sections = roster.sections();
        classes = roster.classes(settings.positive());
        if (settings.folds() > 0) {
            Folds.requireEnough(roster.labels(classes), settings.folds());
        }
        roster.repeatedPatient().ifPresent(caveats::add);
        reader = new SectionReader(
                settings.axis(),
                settings.normalization().steps(),
                settings.normalization().window(),
                classes,
                settings.polarity());
    }

    public Result units() {
        Labels planned = roster.labels(classes);
        Design design = Design.of(planned);
        Design.model(planned.subset(design.rows()), design.paired());
        AxisPasses axis = new AxisPasses(passes, reader, sections);
        Fitted fitted = axis.commonAxis();
        caveats.addAll(fitted.caveats());
        CommonAxis common = fitted.common();
        SpectrumSums sums = new SpectrumSums();
        passes.summarise(
                reader,
                "sections",
                sections,
                axis.digest(),
                (own, section) -> own.units(section, common),
                (section, summary) -> warn(section, sums.add(summary)));
        Spectra means = sums.means();
        Labels labels = roster.labels(sums.units(), classes);
        RegionSizes.check(means, labels, sums.sizes(), sums.variations()).ifPresent(caveats::add);
        return result(means, sums.offsets(), labels, fitted);
    }

    /** The spectra are views of the files, so the last pass stays in this process. */
    public Result pixels() {
        if (classes.size() > 2) {
            throw ClassNames.notTwo(classes);
        }
        Fitted fitted = new AxisPasses(passes, reader, sections).commonAxis();
        caveats.addAll(fitted.caveats());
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
            PortableSection.Matched own = part.opened().labels();
            for (int row = 0; row < own.rows().length; row++) {
                partOf.add(part.spectra());
                places.add(row);
                labels.add(List.of(own.groups().get(row), own.classes().get(row)));
            }
            pixels.add(Lists.at(own.rows(), part.opened().image().pixels()::get));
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

    private Viewed view(Member section, CommonAxis common, Checksums checksums) {
        PortableSection portable = section.portable();
        return portable.apply(file -> {
            Opened opened = reader.open(file, portable, checksums);
            return new Viewed(opened, reader.view(opened, common));
        });
    }

    private static Spectra named(Spectra spectra, double[] mz) {
        return Spectra.of(spectra.count(), mz, spectra::read);
    }

    private void warn(Member section, List<Caveat> own) {
        own.forEach(caveat -> filesOf.computeIfAbsent(caveat, first -> new ArrayList<>())
                .add(section.file().toString()));
    }

    /** The spectra's m/z values are the channels' centres, which the peaks' {@code offsets} move. */
    private Result result(Spectra centred, double[] offsets, Labels labels, Fitted fitted) {
        CommonAxis common = fitted.common();
        Spectra spectra = named(centred, common.channels().settled(centred.mz(), offsets));
        double[] normalised = settings.axis().picksPeaks() ? fitted.profile() : centred.mz();
        Recipe recipe = Recipe.of(common.channels(), normalised, common.peaks(), spectra.mz());
        filesOf.forEach((caveat, files) -> caveats.add(caveat.about(
                files.size() == 1 || caveat.isDoubt()
                        ? ClassNames.listed(files)
                        : Wording.count(files.size(), "section"))));
        // The doubts come first, so that notes on many sections cannot crowd one out.
        List<Caveat> shown = caveats.stream()
                .sorted(Comparator.comparing(caveat -> !caveat.isDoubt()))
                .limit(MOST_CAVEATS)
                .collect(Collectors.toCollection(ArrayList::new));
        if (shown.size() < caveats.size()) {
            shown.add(Caveat.note(
                    CaveatKind.OTHER, "More warnings on single sections: " + (caveats.size() - shown.size()) + "."));
        }
        return new Result(
                spectra,
                labels,
                recipe,
                fitted.shifts(),
                sections.stream().map(Member::section).toList(),
                section -> {
                    Viewed viewed = view(sections.get(section), common, Checksums.PASSED_OVER);
                    ImageFile image = viewed.opened().image();
                    int[] rows = viewed.opened().labels().rows();
                    List<Integer> slices = image.slices();
                    return new CohortSpectra.Image(
                            named(viewed.spectra(), spectra.mz()),
                            Lists.at(rows, image.pixels()::get),
                            slices.isEmpty() ? slices : Lists.at(rows, slices::get),
                            viewed.opened().labels().classes());
                },
                List.copyOf(shown));
    }
}
