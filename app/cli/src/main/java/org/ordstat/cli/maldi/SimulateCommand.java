package org.ordstat.cli.maldi;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.cli.shell.ReportingCommand;
import org.ordstat.cli.shell.Takes;
import org.ordstat.maldi.cohort.Mask;
import org.ordstat.maldi.describe.ImageReports;
import org.ordstat.maldi.imzml.ImzmlWriter;
import org.ordstat.maldi.imzml.Section;
import org.ordstat.maldi.simulate.SimulatedImage;
import org.ordstat.maldi.simulate.Simulation;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.maldi.table.Places;
import org.ordstat.maldi.table.SpectraTables;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.InvalidInputException;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = "Simulate an image, or a cohort, of tumour and stroma with known markers.",
        footer = "  ordstat maldi simulate --write target/simulated.imzML --width 40 --height 30 --channels 500")
final class SimulateCommand extends ReportingCommand {
    @Takes(Takes.Kind.OUTPUT)
    @Option(
            names = "--write",
            required = true,
            paramLabel = "FILE",
            description = "FILE.imzML, with its labels in FILE.csv; or FILE.csv alone, for a table.")
    Path target;

    @Option(names = "--width", paramLabel = "N", description = "In pixels. Default: 40.")
    int width = 40;

    @Option(names = "--height", paramLabel = "N", description = "In pixels. Default: 30.")
    int height = 30;

    @Option(names = "--channels", paramLabel = "N", description = "Default: 1000.")
    int channels = 1000;

    @Option(
            names = "--markers",
            paramLabel = "N",
            description = "The channels that differ between the tissues. Default: 10.")
    @Nullable
    Integer markers;

    @Option(
            names = "--effect",
            paramLabel = "E",
            description = "The share by which a marker rises or falls. Default: 0.25.")
    double effect = 0.25;

    @Takes(Takes.Kind.OUTPUT)
    @Option(
            names = "--mask",
            paramLabel = "FILE",
            description = "Also draw the tissues as a PNG mask, with tumour=#ff0000 and stroma=#008000.")
    @Nullable
    Path mask;

    @Mixin
    SimulatedCohort cohort;

    @Override
    protected Report run(Invocation invocation) {
        boolean asImage = SourceOptions.isImage(target);
        if (!asImage && !target.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            throw new InvalidInputException(target + " cannot be written: name a .imzML or a .csv file.");
        }
        invocation.output(target);
        Path table = asImage ? Path.of(target.toString().replaceFirst("[^.]*$", "csv")) : target;
        Simulation simulation =
                Simulation.of(width, height, channels).withEffect(effect).withExecution(invocation.execution());
        simulation = markers == null ? simulation : simulation.withMarkers(markers);
        if (mask != null) {
            drawMask(simulation.simulateSection(0, 0, 0), mask, invocation);
        }
        if (cohort.isAsked()) {
            return cohort.write(simulation, target, invocation);
        }
        SimulatedImage image = simulation.simulate();
        Map<String, List<String>> labels = new LinkedHashMap<>();
        labels.put(
                "tissue", Lists.of(image.pixels().size(), row -> image.labels().isPositive(row) ? "tumour" : "stroma"));
        labels.put("core", image.labels().groups());
        Dataset data = new Dataset(image.spectra(), List.of(), Places.of(image.pixels(), List.of()), labels);
        if (asImage) {
            SideFiles.claim(table, SideFiles.holds(table, SpectraTables.tableOf(data, false)), invocation);
            SideFiles.claim(ImzmlWriter.binaryFileOf(target), Files.exists(target), invocation);
            ImzmlWriter.of(image.spectra(), image.pixels())
                    .withSinglePrecision()
                    .withExecution(invocation.execution())
                    .write(target);
        }
        SideFiles.write(SpectraTables.tableOf(data, !asImage), table);
        return ImageReports.ofSimulation(image, data, invocation.execution());
    }

    private void drawMask(SimulatedImage image, Path file, Invocation invocation) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png") || (cohort.isAsked() && !cohort.paired)) {
            throw Sentence.refusal(
                    "{mask} takes a .png file, and is for sections with both tissues: one image, or a {paired} cohort.");
        }
        Mask.of(List.of("tumour=#ff0000", "stroma=#008000"))
                .write(
                        invocation.output(file),
                        Lists.of(
                                image.pixels().size(),
                                row -> new Section.Label(
                                        image.pixels().get(row),
                                        1,
                                        image.labels().isPositive(row) ? "tumour" : "stroma",
                                        "")));
    }
}
