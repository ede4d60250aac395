package org.ordstat.cli.maldi;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.NumberList;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.Takes;
import org.ordstat.maldi.cohort.MaskTemplate;
import org.ordstat.maldi.describe.ImageReports;
import org.ordstat.maldi.imzml.ImzmlImage;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "info",
        description = "Describe an image or a table of spectra, and check an image's binary file.",
        footer = "  ordstat maldi info examples/data/tissue.imzML")
final class InfoCommand extends ReportingCommand {

    @Mixin
    SpectraOptions input;

    @Option(
            names = "--mz",
            paramLabel = "A,B",
            description = "Show the ion images of the channels nearest to these m/z values.")
    @Nullable
    NumberList mz;

    @Takes(Takes.Kind.OUTPUT)
    @Option(
            names = "--template",
            paramLabel = "FILE",
            description = "Save those ion images, or the total ion image, as a PNG picture to paint a mask on.")
    @Nullable
    Path template;

    @Override
    protected Report run(Invocation invocation) {
        input.noteUnused(invocation);
        invocation.usesOnlyIf(false, Sentence.of("where no classes are compared"), "positive");
        Path picture = template == null ? null : invocation.output(template);
        SpectraFile file = new SpectraFile(input.source, invocation);
        Optional<ImzmlImage> image = file.image();
        Optional<ImzmlImage> unbinned = image.filter(opened ->
                !opened.hasCommonAxis() && !input.axis.resamples() && !input.axis.needsMz() && input.steps.isEmpty());
        unbinned.ifPresent(opened -> input.axis.binWidth = Double.toString(ImageReports.usualBinWidth(opened)));
        Dataset data = SpectraInput.read(input, file, invocation).data();
        int[] channels = Arrays.stream(mz == null ? new double[0] : mz.values())
                .mapToInt(data::nearestChannel)
                .toArray();
        List<double[]> ionImages = Lists.at(channels, data.spectra()::channel);
        if (picture != null) {
            if (data.pixels().isEmpty() || data.places().isStack()) {
                throw Sentence.refusal("{template} needs spectra with pixels, and in one slice, as a mask does.");
            }
            Pixel size = ImageReports.size(data, image);
            MaskTemplate.of(size.x(), size.y(), data.pixels())
                    .write(
                            picture,
                            ionImages.isEmpty() ? List.of(data.spectra().totals(invocation.execution())) : ionImages);
        }
        return ImageReports.withIonImages(
                        ImageReports.of(data, image, unbinned.isPresent(), invocation.execution()),
                        data,
                        channels,
                        ionImages)
                .with(file::addTo);
    }
}
