package org.ordstat.maldi.describe;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ordstat.maldi.imzml.CohortSpectra;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.Integrity;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.imzml.Polarity;
import org.ordstat.maldi.imzml.Representation;
import org.ordstat.maldi.simulate.SimulatedImage;
import org.ordstat.maldi.spectra.Normalization;
import org.ordstat.maldi.spectra.Spectra;
import org.ordstat.maldi.storage.ScanSettings;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.maldi.table.Places;
import org.ordstat.numerics.Lists;
import org.ordstat.numerics.Vectors;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.Execution;
import org.ordstat.spi.description.Chart;
import org.ordstat.spi.description.Positions;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Sentence;
import org.ordstat.spi.description.Wording;

/** Spectra as they were read, normalised or simulated. */
public final class ImageReports {
    private static final int GROUPS_SHOWN = 12;

    private static final int USUAL_BINS = 2_000;

    private ImageReports() {}

    /** For the figures of spectra without a common axis. */
    public static double usualBinWidth(ImzmlImage image) {
        return Math.max(1, image.greatestMz() - image.leastMz()) / USUAL_BINS;
    }

    /** {@code unbinned} says that the spectra of the image have no common axis, and were binned only for the figures. */
    public static Report of(Dataset data, Optional<ImzmlImage> image, boolean unbinned, Execution execution) {
        double[] mz = data.spectra().mz();
        double[] totals = data.spectra().totals(execution);
        Report report = Report.titled(image.isPresent() ? "imzML image" : "Table of spectra")
                .show("spectra", "spectra", totals.length)
                .show(
                        "channels",
                        "channels",
                        image.filter(opened -> unbinned)
                                .map(ImzmlImage::longestSpectrum)
                                .orElse(mz.length),
                        unbinned ? "in the longest spectrum" : "")
                .show("mz_min", "smallest m/z", image.map(ImzmlImage::leastMz).orElse(Vectors.min(mz)))
                .show("mz_max", "largest m/z", image.map(ImzmlImage::greatestMz).orElse(Vectors.max(mz)))
                .field("tic", totals)
                .show(
                        "polarity",
                        "polarity",
                        Wording.word(image.map(ImzmlImage::polarity).orElse(Polarity.UNKNOWN)))
                .show(
                        "representation",
                        "representation",
                        Wording.word(image.map(ImzmlImage::representation).orElse(Representation.UNKNOWN)))
                .show("uuid", "UUID", Wording.word(image.map(ImzmlImage::uuid).orElse(Integrity.ABSENT)))
                .show(
                        "checksum",
                        "checksum",
                        Wording.word(image.map(ImzmlImage::checksum).orElse(Integrity.ABSENT)));
        if (!data.pixels().isEmpty()) {
            Pixel size = size(data, image);
            report.show("width", "width", size.x()).show("height", "height", size.y());
            data.places().shared().ifPresent(found -> report.caveat(Caveat.note(CaveatKind.UNMATCHED_NAMES, found)));
        }
        ResultTable table = ResultTable.ofRows(totals.length).positions("spectrum", row -> row);
        return report.table(data.places().addTo(table).column("tic", totals))
                .chart(() -> SpectrumCharts.mean(data, data.spectra().mean(execution)))
                .chart(() -> SpectrumCharts.bySpectrum(data, "Total ion count", "ion count", totals, List.of()))
                .finding(Sentence.of(
                        unbinned
                                ? "Each spectrum has its own m/z values, so the other commands need {ppm} or {bin-width}."
                                : "The spectra share one m/z axis."));
    }

    /** The size that a mask must have. */
    public static Pixel size(Dataset data, Optional<ImzmlImage> image) {
        return image.map(opened -> new Pixel(opened.width(), opened.height()))
                .orElseGet(() -> ScanSettings.UNKNOWN.sizeFor(data.pixels()));
    }

    /** {@code images} are the intensities of these channels. */
    public static Report withIonImages(Report report, Dataset data, int[] channels, List<double[]> images) {
        if (channels.length == 0) {
            return report;
        }
        return report.field("mz", Vectors.pick(data.spectra().mz(), channels))
                .field("ion_images", images)
                .line(
                        "ion images",
                        IntStream.of(channels).mapToObj(data::channelName).collect(Collectors.joining(", ")),
                        "the nearest channels")
                .charts(() -> Lists.at(channels, channel -> SpectrumCharts.ionImage(data, channel, List.of())));
    }

    public static Report ofNormalised(Dataset data, double[] mean, Normalization normalization, Supplier<Spectra> raw) {
        List<String> steps = normalization.steps().stream().map(Wording::word).toList();
        return Report.titled(
                        steps.isEmpty()
                                ? Sentence.of("Spectra as they are, since no {steps} were given")
                                : Sentence.text("Spectra after " + String.join(", ", steps)))
                .show("spectra", "spectra", data.spectra().count())
                .show("channels", "channels", mean.length)
                .field("mean_spectrum", mean)
                .table(data.channelTable().column("mean", mean))
                .chart(() -> SpectrumCharts.mean(data, mean))
                .charts(() -> steps.isEmpty()
                        ? List.of()
                        : List.of(
                                varianceTrend("before", raw.get(), data, normalization),
                                varianceTrend("after", data.spectra(), data, normalization)));
    }

    private static Chart varianceTrend(String when, Spectra spectra, Dataset data, Normalization normalization) {
        Chart chart = Chart.titled(
                        "Trend of the variance " + when + " the steps",
                        data.axisLabel(),
                        "running median of the variance")
                .logY();
        Map<String, double[]> trends = normalization.varianceTrends(spectra);
        trends.entrySet().stream()
                .limit(GROUPS_SHOWN)
                .forEach(trend -> chart.line(
                        trend.getKey().isEmpty() ? "all spectra" : trend.getKey(), spectra.mz(), trend.getValue()));
        return chart.caption("Where the steps work, the groups' lines are level and agree."
                + (trends.size() > GROUPS_SHOWN ? " The first " + GROUPS_SHOWN + " groups are shown." : ""));
    }

    public static Report withShifts(Report report, CohortSpectra cohort) {
        double[] shifts = cohort.shifts();
        if (shifts.length == 0) {
            return report;
        }
        DoubleSummaryStatistics range = Arrays.stream(shifts).summaryStatistics();
        return report.field(
                        "sections",
                        cohort.sections().stream()
                                .map(section -> String.valueOf(section.file().getFileName()))
                                .toList())
                .field("shifts", shifts)
                .line("shifts", Wording.number(range.getMin(), 3) + " to " + Wording.number(range.getMax(), 3), "ppm")
                .chart(() -> Chart.titled("Recalibration", "section", "shift (ppm)")
                        .bars("shift", Chart.counting(shifts.length), shifts));
    }

    public static Report ofSimulation(SimulatedImage image, Dataset data, Execution execution) {
        int[] planted = image.markers().stream().mapToInt(Integer::intValue).toArray();
        return Report.titled("Simulated image")
                .show("spectra", "spectra", image.spectra().count())
                .show("channels", "channels", image.spectra().channels())
                .field("markers", Positions.of(planted))
                .table(data.channelTable(planted).shownInText())
                .chart(() -> SpectrumCharts.mean(data, data.spectra().mean(execution), "markers", planted))
                .charts(() -> Arrays.stream(planted)
                        .limit(2)
                        .mapToObj(channel -> SpectrumCharts.ionImage(
                                data, channel, data.annotations().getOrDefault("tissue", List.of())))
                        .toList())
                .finding("The image has " + Wording.count(planted.length, "marker")
                        + ". Its labels are the columns tissue and core of the .csv file.");
    }

    /** {@code truth} is a section with no patient's effect. */
    public static Report ofSimulatedCohort(SimulatedImage truth, int count, Execution execution) {
        Dataset data = new Dataset(truth.spectra(), List.of(), Places.of(truth.pixels(), List.of()), Map.of());
        int[] planted = truth.markers().stream().mapToInt(Integer::intValue).toArray();
        return Report.titled("Simulated cohort")
                .show("sections", "sections", count)
                .show("spectra", "spectra", truth.spectra().count(), "in each")
                .show("channels", "channels", truth.spectra().channels())
                .field("markers", Positions.of(planted))
                .table(data.channelTable(planted).shownInText())
                .chart(() -> SpectrumCharts.mean(data, data.spectra().mean(execution), "markers", planted))
                .finding("The cohort has " + Wording.count(planted.length, "marker")
                        + ". Its labels are the columns tissue and patient.");
    }
}
