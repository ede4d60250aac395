package org.ordstat.cli.maldi;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.Integrity;
import org.ordstat.maldi.imzml.Polarity;
import org.ordstat.maldi.imzml.Representation;
import org.ordstat.report.Report;
import org.ordstat.report.ResultTable;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "info",
        description = "Describe an image or a table of spectra, and check an image's binary file.",
        footer = "  ordstat maldi info examples/data/tissue.imzML")
final class InfoCommand extends ReportingCommand {
    /** For spectra without a common axis, when no bin width is given. */
    private static final int DEFAULT_BINS = 2_000;

    @Mixin
    SpectraOptions input;

    @Override
    protected Report run(Invocation invocation) {
        SpectraFile file = new SpectraFile(input.source, invocation);
        Optional<ImzmlImage> image = file.image();
        Optional<ImzmlImage> unbinned = image.filter(opened ->
                !opened.hasCommonAxis() && !input.axis.resamples() && !input.axis.needsMz() && input.steps.isEmpty());
        unbinned.ifPresent(opened -> input.axis.binWidth =
                Double.toString(Math.max(1, opened.greatestMz() - opened.leastMz()) / DEFAULT_BINS));
        Dataset data = SpectraInput.read(input, file, invocation).data();
        double[] mz = data.spectra().mz();
        double[] totals = data.spectra().totals(invocation.execution());
        Report report = Report.titled(image.isPresent() ? "imzML image" : "Table of spectra")
                .show("spectra", "spectra", totals.length)
                .show(
                        "channels",
                        "channels",
                        unbinned.map(ImzmlImage::longestSpectrum).orElse(mz.length),
                        unbinned.isPresent() ? "in the longest spectrum" : "")
                .show(
                        "mz_min",
                        "least m/z",
                        image.map(ImzmlImage::leastMz)
                                .orElse(Arrays.stream(mz).min().orElseThrow()))
                .show(
                        "mz_max",
                        "greatest m/z",
                        image.map(ImzmlImage::greatestMz)
                                .orElse(Arrays.stream(mz).max().orElseThrow()))
                .field("tic", totals)
                .show(
                        "polarity",
                        "polarity",
                        word(image.map(ImzmlImage::polarity).orElse(Polarity.UNKNOWN)))
                .show(
                        "representation",
                        "representation",
                        word(image.map(ImzmlImage::representation).orElse(Representation.UNKNOWN)))
                .show("uuid", "UUID", word(image.map(ImzmlImage::uuid).orElse(Integrity.ABSENT)))
                .show(
                        "checksum",
                        "checksum",
                        word(image.map(ImzmlImage::checksum).orElse(Integrity.ABSENT)));
        ResultTable table = ResultTable.ofRows(totals.length).positions("spectrum", row -> row);
        return report.table(data.places().addTo(table).column("tic", totals))
                .chart(() -> SpectrumCharts.mean(data, data.spectra().mean(invocation.execution())))
                .chart(() -> SpectrumCharts.bySpectrum(data, "Total ion count", "ion count", totals, List.of()))
                .with(file::addTo)
                .finding(Sentence.of(
                        unbinned.isPresent()
                                ? "Each spectrum has its own m/z values, so the other commands need {ppm} or {bin-width}."
                                : "The spectra share one m/z axis."));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
