package org.ordstat.cli.maldi;

import java.util.Optional;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.maldi.describe.ImageReports;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.spi.description.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "info",
        description = "Describe an image or a table of spectra, and check an image's binary file.",
        footer = "  ordstat maldi info examples/data/tissue.imzML")
final class InfoCommand extends ReportingCommand {

    @Mixin
    SpectraOptions input;

    @Override
    protected Report run(Invocation invocation) {
        SpectraFile file = new SpectraFile(input.source, invocation);
        Optional<ImzmlImage> image = file.image();
        Optional<ImzmlImage> unbinned = image.filter(opened ->
                !opened.hasCommonAxis() && !input.axis.resamples() && !input.axis.needsMz() && input.steps.isEmpty());
        unbinned.ifPresent(opened -> input.axis.binWidth = Double.toString(ImageReports.usualBinWidth(opened)));
        Dataset data = SpectraInput.read(input, file, invocation).data();
        return ImageReports.of(data, image, unbinned.isPresent(), invocation.execution())
                .with(file::addTo);
    }
}
