package org.ordstat.cli.maldi;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.Takes;
import org.ordstat.maldi.describe.ImageReports;
import org.ordstat.maldi.imzml.ImzmlWriter;
import org.ordstat.maldi.imzml.Pixel;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.maldi.table.SpectraTables;
import org.ordstat.spi.Caveat;
import org.ordstat.spi.CaveatKind;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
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
        input.noteUnused(invocation);
        invocation.usesOnlyIf(false, Sentence.of("where no classes are compared"), "positive");
        if (target != null) {
            invocation.output(target);
            if (SourceOptions.isImage(target)) {
                invocation.output(ImzmlWriter.binaryFileOf(target));
            } else if (target.toString().toLowerCase(Locale.ROOT).matches(".*\\.(xlsx?|ibd|tsv)")) {
                throw new InvalidInputException(target + " cannot be written: name a .imzML or a .csv file.");
            }
        }
        SpectraFile source = new SpectraFile(input.source, invocation);
        SpectraInput read = SpectraInput.read(input, source, invocation);
        Dataset data = read.data();
        double[] mean = data.spectra().mean(invocation.execution());
        if (target != null) {
            save(data, source, target, invocation);
        }
        return ImageReports.ofNormalised(
                        data, mean, input.normalization().withGroups(read.groups()), read::unnormalised)
                .with(source::addTo)
                .finding(Sentence.of(target == null ? "{write} saves them." : "They are saved."));
    }

    private static void save(Dataset data, SpectraFile source, Path file, Invocation invocation) {
        if (!SourceOptions.isImage(file)) {
            SideFiles.write(SpectraTables.tableOf(data, true), file);
            return;
        }

        source.image()
                .map(image -> ImzmlWriter.derived(data.spectra(), image, data.sources()))
                .orElseGet(() -> writerOfTable(data, source))
                .withExecution(invocation.execution())
                .write(file);
    }

    private static ImzmlWriter writerOfTable(Dataset data, SpectraFile source) {
        List<Pixel> pixels = data.pixels();
        if (pixels.isEmpty()) {
            pixels = IntStream.rangeClosed(1, data.spectra().count())
                    .mapToObj(x -> new Pixel(x, 1))
                    .toList();
            source.caveats.add(Caveat.note(
                    CaveatKind.INPUT_GUESSED, "The table has no pixels, so the image is one line of spectra."));
        }
        ImzmlWriter writer = ImzmlWriter.of(data.spectra(), pixels);
        return data.places().slices().isEmpty()
                ? writer
                : writer.withSlices(data.places().slices());
    }
}
