package org.ordstat.maldi.passes;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordstat.maldi.axis.AxisPlan;
import org.ordstat.maldi.axis.Channels;
import org.ordstat.maldi.axis.PeakLists;
import org.ordstat.maldi.axis.Spans;
import org.ordstat.maldi.imzml.Polarity;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.storage.Header;
import org.ordstat.maldi.storage.ImageFile;
import org.ordstat.maldi.storage.ImageFile.Checksums;
import org.ordstat.maldi.storage.KeptSummaries;
import org.ordstat.maldi.storage.Spot;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.Execution;
import org.ordstat.spi.InvalidInputException;

/**
 * What the passes do with one file, on one thread of any machine.
 *
 * @param classes those that are kept
 */
record SectionReader(
        AxisPlan axis,
        List<Normalization.Step> steps,
        int window,
        List<String> classes,
        @Nullable Polarity polarity) implements Serializable {
    private static final Execution ALONE = Execution.defaults().withThreads(1);

    /** A section's groups and classes, and a digest of its UUID, its files' stamps and its labels. */
    record Checked(List<List<String>> units, String key) implements Serializable {}

    /** What the earlier passes found: the common channels, the peaks on them if those are picked, and the recalibrated sections' drifts by their names. */
    record CommonAxis(Channels channels, @Nullable Spans peaks, Map<String, Double> drifts) implements Serializable {
        Channels of(Opened opened) {
            return channels.drifted(drifts.getOrDefault(opened.name(), 1.0));
        }
    }

    record Opened(
            String name, ImageFile image, PeakLists lists, PortableSection.Matched labels, List<Caveat> caveats) {}

    /** Checks a file and its labels, without reading a spectrum. */
    static Checked check(PortableSection portable, @Nullable Polarity polarity) {
        return portable.apply(file -> {
            Header header = ImageFile.checkedHeader(file);
            List<Spot> spots = header.entries().stream()
                    .map(Header.Entry::spot)
                    .filter(spot -> polarity == null || spot.polarity() == polarity)
                    .toList();
            if (spots.isEmpty()) {
                throw new InvalidInputException("It has no spectrum of that polarity.");
            }
            PortableSection.Matched labels = portable.match(spots);
            String key = KeptSummaries.digest(Stream.of(
                            Stream.of(file, ImageFile.findBinaryFile(file)).map(KeptSummaries::stamp),
                            Stream.of(header.uuid()),
                            IntStream.of(labels.rows()).mapToObj(Integer::toString),
                            labels.classes().stream(),
                            labels.groups().stream(),
                            Caveat.messages(labels.caveats()).stream())
                    .flatMap(words -> words));
            return new Checked(List.copyOf(labels.units().keySet()), key);
        });
    }

    KeptSummaries.Entry survey(PortableSection portable) {
        return portable.apply(file -> {
            Opened opened = open(file, portable, Checksums.PASSED_OVER);
            axis.requireSuited(normalization(), opened.lists());
            return AxisPlan.merged(axis.surveys(
                            opened.lists(),
                            opened.labels().rows(),
                            opened.labels().classes()))
                    .entry();
        });
    }

    /** The sum of all labelled spectra, as one unit. */
    KeptSummaries.Entry total(PortableSection portable, CommonAxis common) {
        return portable.apply(file -> {
            Opened opened = open(file, portable, Checksums.PASSED_OVER);
            List<Integer> all =
                    IntStream.range(0, opened.labels().rows().length).boxed().toList();
            return SpectrumSums.summary(
                    view(opened, common), new double[0], Map.of(List.of("", ""), all), List.of(), ALONE);
        });
    }

    KeptSummaries.Entry units(PortableSection portable, CommonAxis common) {
        return portable.apply(file -> {
            Opened opened = open(file, portable, Checksums.COMPARED);
            return SpectrumSums.summary(
                    view(opened, common),
                    offsets(opened, common),
                    opened.labels().units(),
                    opened.caveats(),
                    ALONE);
        });
    }

    Opened open(Path file, PortableSection portable, Checksums checksums) {
        ImageFile whole = ImageFile.open(file, checksums, ALONE);
        ImageFile image = polarity == null ? whole : whole.withPolarity(polarity);
        PortableSection.Matched labels = portable.match(image.spots()).keeping(classes);
        return new Opened(
                portable.name(), image, new PeakLists(image), labels, Lists.joined(image.caveats(), labels.caveats()));
    }

    /** The labelled spectra, normalised and on the common axis. */
    Spectra view(Opened opened, CommonAxis common) {
        Spectra raw =
                common.of(opened).of(opened.lists()).subset(opened.labels().rows());
        Spectra normalised = normalization()
                .withGroups(opened.labels().groups())
                .withExecution(ALONE)
                .apply(axis.inRange(raw));
        Spans peaks = common.peaks();
        return peaks == null ? normalised : peaks.of(normalised);
    }

    static double[] offsets(Opened opened, CommonAxis common) {
        return common.of(opened).offsets(opened.lists(), opened.labels().rows());
    }

    /** Every setting, in full. */
    String key() {
        return axis + " " + steps + " " + window + " "
                + KeptSummaries.digest(classes.stream().sorted()) + " " + polarity;
    }

    private Normalization normalization() {
        return Normalization.of(steps.toArray(Normalization.Step[]::new)).withWindow(window);
    }
}
