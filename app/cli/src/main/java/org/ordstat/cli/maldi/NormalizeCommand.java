package org.ordstat.cli.maldi;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.Takes;
import org.ordstat.maldi.imzml.ImzmlWriter;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.report.Report;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "normalize",
        description = "Normalise spectra, and save them.",
        footer = "  ordstat maldi normalize examples/data/tissue.imzML --steps trend,tic --window 31")
final class NormalizeCommand extends ReportingCommand {
    @Mixin
    SpectraOptions input;

    @Takes(Takes.Kind.OUTPUT)
    @Option(
            names = "--write",
            paramLabel = "FILE",
            description = "Save the spectra as FILE.imzML, or as FILE.csv with their labels.")
    @Nullable
    Path target;

    @Override
    protected Report run(Invocation invocation) {
        if (target != null) {
            invocation.output(target);
            if (SpectraOptions.isImage(target)) {
                invocation.output(ImzmlWriter.binaryFileOf(target));
            } else if (target.toString().toLowerCase(Locale.ROOT).matches(".*\\.(xlsx?|ibd|tsv)")) {
                throw new InvalidInputException(target + " cannot be written: name a .imzML or a .csv file.");
            }
        }
        Dataset data = input.read(invocation);
        double[] mean = data.spectra().mean(invocation.execution());
        if (target != null) {
            save(data, target, invocation);
        }
        List<String> steps = input.steps.stream()
                .map(step -> step.name().toLowerCase(Locale.ROOT))
                .toList();
        return Report.titled(
                        steps.isEmpty()
                                ? "Spectra as they are, since no --steps were given"
                                : "Spectra after " + String.join(", ", steps))
                .show("spectra", "spectra", data.spectra().count())
                .show("channels", "channels", mean.length)
                .field("mean_spectrum", mean)
                .table(data.channelTable().column("mean", mean))
                .chart(() -> SpectrumCharts.mean(data, mean))
                .with(input::addTo)
                .finding(target == null ? "--write saves them." : "They are saved.");
    }

    private void save(Dataset data, Path file, Invocation invocation) {
        if (!SpectraOptions.isImage(file)) {
            SpectraTables.write(data, true, file);
            return;
        }
        int[] sources =
                data.places().sources().stream().mapToInt(Integer::intValue).toArray();
        input.image(invocation)
                .map(image -> ImzmlWriter.derived(data.spectra(), image, sources))
                .orElseGet(() -> writerOfTable(data))
                .withExecution(invocation.execution())
                .write(file);
    }

    private ImzmlWriter writerOfTable(Dataset data) {
        List<Pixel> pixels = data.pixels();
        if (pixels.isEmpty()) {
            pixels = IntStream.rangeClosed(1, data.spectra().count())
                    .mapToObj(x -> new Pixel(x, 1))
                    .toList();
            input.caveats.add(Caveat.note(
                    CaveatKind.INPUT_GUESSED, "The table has no pixels, so the image is one line of spectra."));
        }
        ImzmlWriter writer = ImzmlWriter.of(data.spectra(), pixels);
        return data.places().slices().isEmpty()
                ? writer
                : writer.withSlices(data.places().slices());
    }
}
