package org.ordstat.cli.maldi;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ordstat.cli.shell.Invocation;
import org.ordstat.maldi.describe.ImageReports;
import org.ordstat.maldi.imzml.ImzmlWriter;
import org.ordstat.maldi.simulate.SimulatedImage;
import org.ordstat.maldi.simulate.Simulation;
import org.ordstat.maldi.table.Dataset;
import org.ordstat.maldi.table.Places;
import org.ordstat.maldi.table.SpectraTables;
import org.ordstat.numerics.Lists;
import org.ordstat.spi.description.Report;
import org.ordstat.spi.description.ResultTable;
import org.ordstat.spi.description.Sentence;
import picocli.CommandLine.Option;

/** The options of {@code simulate} that make it write a cohort. */
final class SimulatedCohort {
    @Option(
            names = "--patients",
            paramLabel = "N",
            description = "Write a cohort: FILE.csv is its table, and one image for each patient lies beside it.")
    @Nullable
    Integer patients;

    @Option(names = "--paired", description = "Give each patient both tissues, and not one.")
    boolean paired;

    @Option(
            names = "--patient-effect",
            paramLabel = "S",
            description = "The standard deviation of the log of a patient's factor on a channel. Default: 0.1.")
    @Nullable
    Double patientEffect;

    @Option(
            names = "--drift",
            paramLabel = "PPM",
            description = "The most by which a section's m/z values are off. Default: 3.")
    @Nullable
    Double drift;

    boolean isAsked() {
        return patients != null || paired || patientEffect != null || drift != null;
    }

    Report write(Simulation simulation, Path table, Invocation invocation) {
        if (patients == null || patients < 1 || patients > 2_000 || SourceOptions.isImage(table)) {
            throw Sentence.refusal("A cohort needs {patients}, from 1 to 2,000, and a .csv file for its table.");
        }
        int count = patients;
        String stem = table.getFileName().toString().replaceFirst("\\.[^.]*$", "-");
        IntFunction<String> imageName = patient -> stem + (patient + 1) + ".imzML";
        IntFunction<String> labelsName = patient -> stem + (patient + 1) + ".csv";
        ResultTable rows = ResultTable.ofRows(count)
                .column("file", imageName::apply)
                .column("patient", patient -> "P" + (patient + 1))
                .column(
                        paired ? "labels" : "tissue",
                        patient -> paired ? labelsName.apply(patient) : tissue(patient % 2 == 1));
        // The table of an earlier run names its own files.
        boolean isRerun = SideFiles.holds(table, rows);
        for (int patient = 0; patient < count; patient++) {
            Path image = table.resolveSibling(imageName.apply(patient));
            SideFiles.claim(image, isRerun, invocation);
            SideFiles.claim(ImzmlWriter.binaryFileOf(image), isRerun, invocation);
            if (paired) {
                SideFiles.claim(table.resolveSibling(labelsName.apply(patient)), isRerun, invocation);
            }
        }
        for (int patient = 0; patient < count; patient++) {
            SimulatedImage image = section(simulation, patient);
            ImzmlWriter.of(image.spectra(), image.pixels())
                    .withSinglePrecision()
                    .withExecution(invocation.execution())
                    .write(table.resolveSibling(imageName.apply(patient)));
            if (paired) {
                List<String> tissues = Lists.of(
                        image.pixels().size(), row -> tissue(image.labels().isPositive(row)));
                SideFiles.write(
                        SpectraTables.tableOf(
                                new Dataset(
                                        image.spectra(),
                                        List.of(),
                                        Places.of(image.pixels(), List.of()),
                                        Map.of("tissue", tissues)),
                                false),
                        table.resolveSibling(labelsName.apply(patient)));
            }
        }

        SideFiles.write(rows, table);
        return ImageReports.ofSimulatedCohort(simulation.simulateSection(0, 0, 0), count, invocation.execution());
    }

    private SimulatedImage section(Simulation simulation, int patient) {
        double spread = patientEffect == null ? 0.1 : patientEffect;
        double ppm = drift == null ? 3 : drift;
        return paired
                ? simulation.simulateSection(patient, spread, ppm)
                : simulation.simulateSection(patient, spread, ppm, patient % 2 == 1);
    }

    private static String tissue(boolean tumour) {
        return tumour ? "tumour" : "stroma";
    }
}
